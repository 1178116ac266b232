// The controls that are always there: the input, the problem, the further files and the query.
import type { SolvingRoute } from '../../schemas/routes.ts';
import { button, byId, element } from '../dom.ts';
import { MENU, workOf } from '../examples.ts';
import { Trouble } from '../trouble.ts';
import { type Upload, uploadOf } from '../upload.ts';
import { BLANK, type Edit, type PartName, partsOf, type Work, withNewInput, withRoute } from '../work.ts';
import type { Editor } from './editor.ts';

const PROBLEMS: Record<SolvingRoute, string> = {
  '/assignment': 'Assign: by choices, costs or scores',
  '/bipartite/max': 'Assign as many as possible',
  '/general/weighted': 'Pair up one group: by costs or scores',
  '/general/max': 'Pair up as many as possible',
  '/bipartite/edge-cover': 'Cover two sides with the fewest edges',
  '/general/edge-cover': 'Cover a graph with the fewest edges',
  '/general/postman': 'Walk every street: the shortest round',
};

const examples = Object.values(MENU).flat();
const exampleMenu = byId<HTMLSelectElement>('example');
const routeMenu = byId<HTMLSelectElement>('route');
const text = byId<HTMLTextAreaElement>('text');
const query = byId<HTMLInputElement>('query');
const slots = [...document.querySelectorAll<HTMLElement>('[data-slot]')];

/** Puts a file in its slot of the form, or empties that. */
function withUpload(slot: string, upload: Upload | undefined): Edit {
  if (slot === 'input') return withNewInput(upload ?? '');
  return (work) => ({ ...work, parts: { ...work.parts, [slot]: upload } });
}

async function withFiles(slot: string, files: readonly File[]): Promise<Edit> {
  if (files.length === 1) return withUpload(slot, await uploadOf(files[0]));
  throw new Trouble(
    'One file at a time',
    'Drop the sheet first. Then drop each other file on its own line of the rules.',
  );
}

export function connectInput(editor: Editor): void {
  routeMenu.append(...Object.entries(PROBLEMS).map(([route, words]) => new Option(words, route)));
  routeMenu.onchange = () => editor.set(withRoute(routeMenu.value as SolvingRoute));
  for (const [label, own] of Object.entries(MENU))
    exampleMenu.append(element('optgroup', { label }, ...own.map(({ summary }) => new Option(summary))));
  exampleMenu.onchange = () => {
    const example = examples.find(({ summary }) => summary === exampleMenu.value);
    if (example) editor.press(workOf(example).then((work) => () => work));
    else editor.set(() => BLANK);
  };

  let isReplaced = false;
  text.onbeforeinput = () => {
    isReplaced = text.selectionEnd - text.selectionStart === text.value.length;
  };
  text.oninput = () => {
    const input = text.value;
    if (isReplaced) editor.set(withNewInput(input));
    else editor.type((work) => ({ ...work, input }), text);
  };
  query.oninput = () => editor.type((work) => ({ ...work, query: query.value, isEven: false }), query);

  for (const slot of slots) {
    const picker = slot.querySelector('input') as HTMLInputElement;
    const name = slot.dataset.slot as string;
    picker.onchange = () => {
      if (picker.files?.length) editor.press(withFiles(name, [...picker.files]));
      // Otherwise choosing the same file again would be no change.
      picker.value = '';
    };
    const remove = button('Remove', () => (name === 'input' ? editor.set : editor.press)(withUpload(name, undefined)));
    slot.append(element('span', { className: 'upload' }, element('b', {}), remove));
  }
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    const slot = slots.find((each) => each.contains(event.target as Node));
    editor.press(withFiles(slot?.dataset.slot ?? 'input', [...event.dataTransfer.files]));
  };
}

export function showInput({ route, input, parts, example = '', query: options }: Work): void {
  routeMenu.value = route;
  const typed = typeof input === 'string' ? input : '';
  const isUnchanged = examples.some(({ summary, text = '' }) => summary === example && text === typed);
  exampleMenu.value = isUnchanged ? example : '';
  // Assigning the same text would move the caret.
  if (text.value !== typed) text.value = typed;
  if (query.value !== options) query.value = options;
  text.rows = typed === input ? Math.min(typed.split('\n', 12).length + 2, /^\s*\{/.test(typed) ? 13 : 6) : 1;
  if (Object.values(parts).some(Boolean)) byId<HTMLDetailsElement>('more-files').open = true;
  for (const slot of slots) {
    const name = slot.dataset.slot as PartName | 'input';
    const upload = name === 'input' ? input : parts[name];
    slot.hidden = name !== 'input' && !partsOf(route).includes(name);
    (slot.querySelector('.upload b') as HTMLElement).textContent = typeof upload === 'object' ? upload.name : '';
  }
}
