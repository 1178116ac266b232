// Joins the examples, the form and the result.
import { isWeighted, type SolvingRoute } from '../schemas/routes.ts';
import { byId, element } from './dom.ts';
import { type Example, MENU } from './examples.ts';
import { Form } from './form.ts';
import { Graph } from './graph.ts';
import { parseReply } from './reply.ts';
import { type Fields, fieldsOf, send } from './request.ts';
import { ResultView } from './result.ts';

const exampleMenu = byId<HTMLSelectElement>('example');
const examples = Object.values(MENU).flat();
const form = new Form(await (await fetch('openapi.json')).json());
const result = new ResultView((query) => {
  form.suggest(query);
  solve();
});
let running = new AbortController();

/** Gives up on what was being solved or loaded. */
function restart(): AbortSignal {
  running.abort();
  running = new AbortController();
  return running.signal;
}

function lacksObjective(route: string, fields: Fields | null): boolean {
  return (
    route === '/assignment' && fields !== null && !fields.objective && !fields.points && fields.layout !== 'points'
  );
}

async function solve(example?: Example): Promise<void> {
  const signal = restart();
  result.showMessage('Solving…');
  try {
    if (example) form.fill(example.route, await bodyOf(example, signal), example.query ?? '');
    const request = form.read();
    const fields = await fieldsOf(request);
    signal.throwIfAborted();
    if (lacksObjective(request.route, fields)) return result.askObjective();
    const bytes = await (await send(request, 'application/json', signal)).blob();
    const reply = await parseReply(bytes);
    signal.throwIfAborted();
    if (reply.pointer === '/objective' && fields === null) return result.askObjective();
    const graph = reply.graph && new Graph(reply.graph, isWeighted(request.route as SolvingRoute));
    const known = fields ?? Object.fromEntries(request.query);
    result.show({ request, fields: known, bytes, reply, graph }, example?.startsOnSteps ?? false);
  } catch (error) {
    if (!signal.aborted) result.showMessage('No answer from the service', String(error), true);
  }
}

async function bodyOf({ text = '', file }: Example, signal: AbortSignal): Promise<File | string> {
  if (file === undefined) return text;
  const response = await fetch(`playground/${file}`, { signal });
  return file.endsWith('.csv') ? response.text() : new File([await response.blob()], file);
}

function useFile(file: File | undefined): void {
  if (file === undefined) return;
  restart();
  exampleMenu.value = '';
  form.setBody(file);
  result.showMessage(file.name, 'Choose the problem, and press Solve.');
}

exampleMenu.append(
  new Option('Your own input', ''),
  ...Object.entries(MENU).map(([label, own]) =>
    element(
      'optgroup',
      { label },
      ...own.map((example) => new Option(example.summary, String(examples.indexOf(example)))),
    ),
  ),
);
exampleMenu.addEventListener('change', () => exampleMenu.value && solve(examples[Number(exampleMenu.value)]));
form.fileInput.addEventListener('change', () => useFile(form.fileInput.files?.[0]));
form.textInput.addEventListener('input', () => {
  exampleMenu.value = '';
  if (form.fileInput.files?.length) form.setBody(form.textInput.value);
});
form.textInput.addEventListener('beforeinput', () => {
  const { selectionStart, selectionEnd, value } = form.textInput;
  const isReplaced = selectionEnd - selectionStart === value.length;
  if (isReplaced) form.dropSuggestions();
});
byId('form').addEventListener('submit', async (event) => {
  event.preventDefault();
  await solve();
  byId('status').scrollIntoView({ block: 'nearest' });
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  useFile(event.dataTransfer.files[0]);
});

exampleMenu.value = '0';
await solve(examples[0]);
