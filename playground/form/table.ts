// The table as it was read, with menus that change the reading.
import type { SolvingRoute } from '../../schemas/routes.ts';
import { byId, checkbox, element, menu, note, scroller } from '../dom.ts';
import { shortNames } from '../draw/short-names.ts';
import type { Exchange } from '../exchange.ts';
import { inTheirWords } from '../nouns.ts';
import { type Layout, NO_ROLES, type Role, type Sheet } from '../sheet.ts';
import { ordinal } from '../words.ts';
import { type Changes, takes, withParameters } from '../work.ts';
import type { Editor } from './editor.ts';

const MOST_COLUMNS = 60;
/** In pixels, over all its lines. The questions of a form often differ only near their ends. */
const WIDEST_TITLE = 250;

const LAYOUTS: Record<Layout, string> = {
  choices: 'a name and its choices',
  matrix: 'a row of a grid of numbers',
  edges: 'one possible pair',
  points: 'a point with its coordinates',
};

const ROLES: Record<Layout, { [Name in Role]?: string }> = {
  choices: { source: 'Name', capacityColumn: 'How many' },
  matrix: { source: 'Name', columns: 'Numbers', capacityColumn: 'How many' },
  edges: { source: 'From', target: 'To', weight: 'Number' },
  points: { source: 'Name', columns: 'Coordinate', side: 'Side', exact: 'Must be equal', capacityColumn: 'How many' },
};

/** The roles that a column can take. A choice's is `columns` and its place, such as "columns 0". */
function rolesFor(sheet: Sheet, column: number, route: SolvingRoute): Record<string, string> {
  const others = sheet.columnsOf('columns').filter((other) => other !== column);
  const places = sheet.layout === 'choices' ? [...Array(others.length + 1).keys()] : [];
  return Object.fromEntries([
    ...Object.entries(ROLES[sheet.layout ?? 'edges']).filter(([role]) => takes(route, role)),
    ...places.map((place) => [
      `columns ${place}`,
      sheet.parameters.separator ? 'Choices' : `${ordinal(place + 1)} choice`,
    ]),
    ['ignore', 'Not used'],
  ]);
}

function tableOf(sheet: Sheet, route: SolvingRoute, change: (changes: Changes) => void): HTMLElement {
  const columns = [...sheet.roles.keys()].slice(0, MOST_COLUMNS);
  const row = (tag: 'th' | 'td', contentOf: (column: number) => Node | string): HTMLElement =>
    element('tr', {}, ...columns.map((column) => element(tag, { className: sheet.roles[column] }, contentOf(column))));
  const roleMenu = (column: number): HTMLElement => {
    const role = sheet.roles[column];
    const isChoice = role === 'columns' && sheet.layout === 'choices';
    const value = isChoice ? `columns ${sheet.columnsOf(role).indexOf(column)}` : role;
    const made = menu(`role-${column}`, rolesFor(sheet, column, route), value, (chosen) => {
      const [name, place] = chosen.split(' ');
      change(sheet.withRole(column, name as Role, place ? Number(place) : undefined));
    });
    made.ariaLabel = `The role of ${sheet.titles[column] || `column ${column + 1}`}`;
    return made;
  };
  const cell = (text = '', short = text): HTMLElement => element('span', { title: text }, short);
  const titles = shortNames(sheet.titles.slice(0, MOST_COLUMNS), WIDEST_TITLE);
  return element(
    'table',
    { className: 'sheet' },
    ...(sheet.layout ? [row('td', roleMenu)] : []),
    ...(sheet.titles.length > 0 ? [row('th', (column) => cell(sheet.titles[column], titles[column]))] : []),
    ...sheet.rows.map((cells) => row('td', (column) => cell(cells[column]))),
  );
}

export function showTable(exchange: Partial<Exchange>, editor: Editor): void {
  const { sheet, reply, request } = exchange;
  const place = byId('table');
  const scrolled = place.querySelector('.scroll')?.scrollLeft ?? 0;
  place.replaceChildren();
  if (sheet && request) {
    const change = (changes: Changes): void => editor.set(withParameters(changes));
    const { points, ...unweighted } = LAYOUTS;
    const layouts = takes(request.route, 'metric') ? LAYOUTS : unweighted;
    const layoutMenu = menu(
      'layout',
      { ...(!sheet.layout && { '': 'Choose…' }), ...layouts },
      sheet.layout ?? '',
      (layout) => change({ ...NO_ROLES, layout, header: '', skipRows: '', objective: '' }),
    );
    const table = scroller('The table as it was read', tableOf(sheet, request.route, change));
    const headerBox = checkbox('header', 'The first row holds titles', sheet.titles.length > 0, (isOn) =>
      change({ ...(sheet.layout && sheet.withRole(0, sheet.roles[0])), header: String(isOn) }),
    );
    place.append(
      table,
      element('div', { className: 'line' }, element('label', {}, 'Each row is', layoutMenu), headerBox),
    );
    table.scrollLeft = scrolled;
  }
  if (reply?.read && request)
    place.append(
      Object.assign(note(`Read as: ${inTheirWords(reply.read.summary, exchange as Exchange)}.`), { id: 'read' }),
    );
}
