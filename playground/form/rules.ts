// Plain controls for the usual options, in the sheet's own words. Each shows and sets parameters of the query.
import { byId, checkbox, element, menu, note, scroller } from '../dom.ts';
import { type Exchange, limitOf } from '../exchange.ts';
import { aimsOf, nounsOf } from '../nouns.ts';
import { unlistedWeight } from '../sheet.ts';
import { capitalised } from '../words.ts';
import { type Changes, parametersOf, takes, type Work, withParameters } from '../work.ts';
import type { Editor } from './editor.ts';

const MOST_LISTED = 60;

/** `last` is the latest exchange that read this input. */
export function showRules(work: Work, last: Partial<Exchange>, editor: Editor): void {
  const { route } = work;
  const { graph, sheet, request } = last;
  const given = parametersOf(work.query);
  const { left, right } = nounsOf(last);
  // An option that a JSON body gives cannot be given again.
  const isOpen = (name: string): boolean =>
    takes(route, name) && (sheet !== undefined || !Object.hasOwn(last.fields ?? {}, name.split('.')[0]));
  const set = (changes: Changes): void => editor.set(withParameters(changes));
  const line = (...parts: (Node | string)[]): HTMLElement => element('div', { className: 'line' }, ...parts);

  /** `whose` is a side, or a side and an id. */
  const count = (field: 'minimum' | 'capacity', whose: string, ariaLabel: string, usual: number): HTMLElement => {
    const id = `${field}.${whose}`;
    const properties = { id, type: 'number', min: '0', placeholder: String(usual), value: given[id] ?? '', ariaLabel };
    const input = element('input', properties);
    input.oninput = () => {
      const value = input.value && String(Math.max(0, Math.floor(input.valueAsNumber)));
      const most = document.getElementById(`capacity.${whose}`) as HTMLInputElement;
      // A minimum above the capacity is refused, so the capacity rises with it.
      const rises = field === 'minimum' && Number(value) > Number(most.value || most.placeholder);
      editor.type(withParameters({ [id]: value, ...(rises && { [most.id]: value }) }), input);
    };
    return input;
  };
  const byName = (): HTMLElement[] => {
    if (!graph?.isBipartite || !request || graph.columns.length > MOST_LISTED) return [];
    const row = (tag: 'th' | 'td', ...cells: (Node | string)[]): HTMLElement =>
      element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
    const rows = graph.columns.map((column) => {
      const id = graph.ids[column];
      const usual = (field: 'minimum' | 'capacity'): number => limitOf(last as Exchange, field, 'right', id);
      const fewest = count('minimum', `right.${id}`, `The fewest for ${id}`, usual('minimum'));
      return row('td', String(id), fewest, count('capacity', `right.${id}`, `The most for ${id}`, usual('capacity')));
    });
    const table = element('table', { className: 'list' }, row('th', capitalised(right), 'Fewest', 'Most'), ...rows);
    const open = byId<HTMLDetailsElement>('by-name')?.open ?? false;
    const summary = element('summary', {}, `Set them for each ${right} by name`);
    return [element('details', { id: 'by-name', open }, summary, scroller('Places by name', table))];
  };
  /** A box that is ticked while the parameter is set. */
  const box = (text: string, name: string, value: string): HTMLElement =>
    checkbox(name, text, name === 'cardinality' ? given[name] === value : Number(given[name]) > 0, (isOn) =>
      set({ [name]: isOn ? value : '' }),
    );

  const controls: HTMLElement[] = [];
  const isChoices = sheet?.layout === 'choices';
  if (isOpen('objective') && !(isChoices && given.objective === 'min')) {
    const usual = graph?.points ? 'The lowest total' : route === '/assignment' ? 'Choose…' : 'The highest total';
    const aim = menu('objective', { '': usual, ...aimsOf(sheet) }, given.objective ?? '', (objective) =>
      set({ objective }),
    );
    controls.push(line(element('label', {}, 'Aim for', aim)));
  }
  if (isOpen('capacity.right') && isOpen('minimum.right')) {
    const fewest = count('minimum', 'right', `The fewest for each ${right}`, 0);
    const most = count('capacity', 'right', `The most for each ${right}`, 1);
    controls.push(
      line(`Each ${right} takes`, line(element('label', {}, 'from', fewest), element('label', {}, 'to', most))),
      ...(work.parts.right ? [note(`The figures in ${work.parts.right.name} go over these.`)] : []),
      ...byName(),
      line(
        element('label', {}, `Each ${left} gets at most`, count('capacity', 'left', `The most for each ${left}`, 1)),
      ),
      box(`Every ${left} must be placed`, 'minimum.left', '1'),
    );
  }
  if (route === '/general/weighted' && isOpen('cardinality'))
    controls.push(box('Everyone must be paired', 'cardinality', 'perfect'));
  if (isOpen('loadCost.right') && (graph?.edges.length || work.isEven)) {
    const setEven = (isEven: boolean): void =>
      editor.set((old) => ({ ...withParameters({ 'loadCost.right': '' })(old), isEven }));
    controls.push(checkbox('even', `Give each ${right} as even a share as can be`, work.isEven ?? false, setEven));
  }
  if (isChoices && route === '/assignment')
    controls.push(box(`If need be, use any ${right}, even one not chosen`, 'unlisted', unlistedWeight(sheet)));
  byId('rules').replaceChildren(...controls);
  for (const noun of document.querySelectorAll<HTMLElement>('[data-noun]'))
    noun.textContent = noun.dataset.noun === 'left' ? left : right;
}
