// A problem's file, as pandas, R, NumPy, NetworkX and spreadsheets write it. test/long/writers.js runs the real ones.
import { npy, workbook } from './files.js';
import { edgesOf } from './tables.js';

const counting = (list, first = 0) => list.map((_, index) => first + index);
const lines = (rows, delimiter = ',', end = '\n') => rows.map((cells) => cells.join(delimiter) + end).join('');
const beside = (names, rows) => rows.map((cells, row) => [names[row], ...cells]);
const indexed = (header, rows, corner = '', first = 0) => [[corner, ...header], ...beside(counting(rows, first), rows)];
const quote = (cell) => (typeof cell === 'string' && cell !== 'NA' ? `"${cell}"` : cell);
const inR = (rows, delimiter) =>
  lines(
    rows.map((cells) => cells.map(quote)),
    delimiter,
  );
const inGerman = (rows) =>
  lines(
    rows.map((cells) => cells.map((cell) => (typeof cell === 'number' ? `${cell}`.replace('.', ',') : cell))),
    ';',
    '\r\n',
  );
const scientific = (value) =>
  Number.isFinite(value)
    ? value.toExponential(18).replace(/e(.)(\d)$/, 'e$10$2')
    : `${value}`.replace('Infinity', 'inf');
const total = (cells) => Number(cells.reduce((sum, cell) => sum + (cell || 0), 0).toFixed(9));

/** `gap` stands for a missing edge on a route with weights. */
function grid({ cells, isWeighted, isGeneral }, gap = '') {
  return cells.map((line, row) =>
    line.map((cell, column) => cell ?? (isWeighted && !(isGeneral && row === column) ? gap : 0)),
  );
}

function named(table, corner = '', gap = '') {
  return [[corner, ...table.right], ...beside(table.left, grid(table, gap))];
}

function withTotals(table, name) {
  const rows = grid(table).map((cells) => [...cells, total(cells)]);
  const last = rows[0].map((_, column) => total(rows.map((cells) => cells[column])));
  return [[table.titles[0], ...table.right, name], ...beside([...table.left, name], [...rows, last])];
}

const forbidding = ({ target }) => (target.includes('min') ? Infinity : -Infinity);
const rNames = (list) => counting(list, 1).map((number) => `V${number}`);

const MATRIX = {
  'pandas to_csv': (t) => lines(named(t)),
  'pandas pivot': (t) => lines(named(t, t.titles[0])),
  'pandas index=False': (t) => lines([t.right, ...grid(t, 'NA')]),
  'pandas header=False': (t) => lines(named(t).slice(1)),
  'pandas bare': (t) => lines(grid(t, 'NA')),
  'pandas reset_index': (t) => lines(indexed(['index', ...t.right], named(t).slice(1))),
  'pandas saved twice': (t) => lines(indexed(['Unnamed: 0', ...t.right], named(t).slice(1))),
  'pandas margins': (t) => lines(withTotals(t, 'All')),
  'pandas split': (t) => JSON.stringify({ columns: t.right, index: t.left, data: grid(t, null) }),
  'R write.csv': (t) => inR([['', ...t.right.map(String)], ...beside(t.left.map(String), grid(t, 'NA'))]),
  'R write.csv, no names': (t) =>
    inR([['', ...rNames(t.right)], ...beside(counting(t.left, 1).map(String), grid(t, 'NA'))]),
  'R row.names=FALSE': (t) => inR([rNames(t.right), ...grid(t, 'NA')]),
  'R write.table': (t) => inR([t.right.map(String), ...beside(t.left.map(String), grid(t, 'NA'))], ' '),
  'NumPy savetxt': (t) =>
    lines(
      grid(t, forbidding(t)).map((cells) => cells.map(scientific)),
      ' ',
    ),
  'NumPy save': (t) => npy('<f8', [t.left.length, t.right.length], Float64Array.from(grid(t, forbidding(t)).flat())),
  'JSON rows': (t) => JSON.stringify(grid(t, null)),
  'a German spreadsheet': (t) => inGerman(named(t, t.titles[0])),
  'a spreadsheet with a title': (t) =>
    lines([['Plan for May', ...t.right.map(() => '')], [], ...withTotals(t, 'Total')], ',', '\r\n'),
  'a workbook': (t) => workbook({ Costs: named(t) }),
};

const rows = (t) => edgesOf(t).map((edge) => edge.slice(0, t.isWeighted ? 3 : 2));
const heads = (t, titles = t.titles) => titles.slice(0, t.isWeighted ? 3 : 2);
const areNumbers = (t) => [...t.left, ...t.right].every(Number.isInteger);
/** One graph needs one name space. */
const isOneGraph = (t) => t.isGeneral || !t.left.some((id) => t.right.includes(id));

const LONG = {
  'pandas index=False': (t) => lines([heads(t), ...rows(t)]),
  'pandas to_csv': (t) => lines(indexed(heads(t), rows(t))),
  'pandas bare': (t) => lines(rows(t)),
  'pandas header=False': (t) => lines(indexed([], rows(t)).slice(1)),
  'pandas tuples': (t) => lines(indexed(heads(t, [0, 1, 2]), rows(t))),
  'pandas tuples, index=False': (t) => lines([heads(t, [0, 1, 2]), ...rows(t)]),
  'pandas stack': (t) => t.isWeighted && lines([['', '', 0], ...rows(t)]),
  'pandas stack, reset_index': (t) => lines(indexed(heads(t, ['level_0', 'level_1', 0]), rows(t))),
  'pandas melt': (t) =>
    lines([
      ['index', 'variable', 'value'],
      ...t.right.flatMap((id, column) => grid(t).map((cells, row) => [t.left[row], id, cells[column]])),
    ]).repeat(Number(!t.isGeneral)),
  'pandas records': (t) =>
    JSON.stringify(rows(t).map((edge) => Object.fromEntries(edge.map((cell, at) => [t.titles[at], cell])))),
  'R write.csv': (t) => inR([['', ...heads(t)], ...beside(counting(rows(t), 1).map(String), rows(t))]),
  'R write.csv, no names': (t) =>
    inR([['', ...heads(t, ['V1', 'V2', 'V3'])], ...beside(counting(rows(t), 1).map(String), rows(t))]),
  'R write.table': (t) => inR([heads(t), ...beside(counting(rows(t), 1).map(String), rows(t))], ' '),
  'NumPy savetxt': (t) =>
    areNumbers(t) &&
    lines(
      rows(t).map((cells) => cells.map(scientific)),
      ' ',
    ),
  'NumPy save': (t) =>
    areNumbers(t) && npy('<f8', [rows(t).length, heads(t).length], Float64Array.from(rows(t).flat())),
  'NetworkX write_edgelist': (t) =>
    isOneGraph(t) &&
    lines(
      rows(t).map(([a, b, w]) => [a, b, t.isWeighted ? `{'weight': ${w}}` : '{}']),
      ' ',
    ),
  'NetworkX write_weighted_edgelist': (t) => lines(rows(t), ' '),
  'a count line': (t) => t.isGeneral && areNumbers(t) && lines([[t.left.length, rows(t).length], ...rows(t)], ' '),
  'a German spreadsheet': (t) => inGerman([heads(t), ...rows(t)]),
  'a workbook': (t) => workbook({ Pairs: [heads(t), ...rows(t)] }),
};

export function choiceRows({ left, right, cells }) {
  return beside(
    left,
    cells.map((line) => line.filter(Boolean).map((_, place) => right[line.indexOf(place + 1)])),
  );
}

const ranks = (t, name) =>
  choiceRows(t)[0]
    .slice(1)
    .map((_, place) => name(place));
const ORDINALS = ['First', 'Second', 'Third', 'Fourth', 'Fifth'];

const CHOICES = {
  'pandas index=False': (t) => lines([['student', ...ranks(t, (place) => `choice_${place + 1}`)], ...choiceRows(t)]),
  'pandas to_csv': (t) => lines(indexed(['student', ...ranks(t, (place) => `pref${place + 1}`)], choiceRows(t))),
  'R write.csv': (t) => inR([['', ...ranks(t, (place) => `Choice.${place + 1}`)], ...choiceRows(t)]),
  'a form': (t) =>
    lines([
      ['Timestamp', 'Your name', ...ranks(t, (place) => `${ORDINALS[place]} choice`)],
      ...beside(
        t.left.map((_, row) => `2025/03/04 9:${10 + (row % 50)}:07`),
        choiceRows(t),
      ),
    ]),
  'a workbook': (t) =>
    workbook({
      Wishes: [
        ['Name', ...ranks(t, (place) => `${['1st', '2nd', '3rd', '4th', '5th'][place]} preference`)],
        ...choiceRows(t),
      ],
    }),
};

/** By form and name. A writer gives a falsy value for a problem that it cannot hold. */
export const WRITERS = { matrix: MATRIX, long: LONG, choices: CHOICES };
