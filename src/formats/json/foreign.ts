// The JSON that other tools write: bare rows, pandas' records and "split", and NetworkX's node-link.
import { attempt, invalid } from '../../errors.ts';
import type { Reading } from '../input.ts';
import { CsvWriter, type Fields, writeRecords } from '../table/csv-writer.ts';
import type { TableText } from '../table/sample.ts';
import { fieldsOf, PYTHON_WORDS, readCell, readCells } from './cells.ts';
import { itemsOf, keysOf, parseValue } from './members.ts';
import { nodeLinkTable } from './node-link.ts';
import { OPEN_LIST, OPEN_OBJECT, Scanner } from './scanner.ts';

const MOST_SURVEYED_KEYS = 16;

/** The body as a table, or null if it is none of these. */
export function foreignTable(bytes: Buffer, reading: Reading): TableText | null {
  const scanner = new Scanner(bytes);
  if (scanner.peek() === OPEN_LIST) {
    const table = listTable(scanner, '', reading);
    scanner.expectEnd();
    return table;
  }
  const members = attempt(() => survey(scanner)) ?? new Map<string, number>();
  const member = (key: string): Scanner => new Scanner(bytes, members.get(key));
  const links = ['links', 'edges'].find((key) => members.has(key));
  if (members.has('nodes') && links !== undefined) return nodeLinkTable(members, member, links, reading);
  if (members.has('data') && members.has('schema'))
    return { ...listTable(member('data'), '/data', reading), keyTitles: primaryKeyOf(member('schema'), reading) };
  if (members.has('data') && members.has('columns')) return splitTable(members, member, reading);
  return null;
}

/** Advice for a body that holds a matrix but is no request: a routing service's reply, or an object of objects. */
export function adviceOnBareMatrix(bytes: Buffer): string {
  const members = attempt(() => survey(new Scanner(bytes)));
  const table = ['durations', 'times', 'distances'].find((key) => members?.has(key));
  if (table)
    return `If this is a routing service's table, send its "${table}" as "matrix": {"matrix": [[…], …]}. A null forbids its pair.`;
  if (members?.has('sources_to_targets') || members?.has('origin_addresses'))
    return `If this is a routing service's table, send one number of each of its elements, a row for each origin, as "matrix".`;
  const isBare = /^\s*\{\s*"(?!matrix"|capacity"|minimum"|points")[^"]*"\s*:\s*\{/.test(bytes.toString('utf8', 0, 500));
  return isBare
    ? `If the body is a matrix, wrap it: {"matrix": {"row": {"column": 4}}}. From pandas, write to_json(orient="split") instead: its default puts the columns outside, which would swap the sides.`
    : '';
}

/** Where each member's value starts. */
function survey(scanner: Scanner): Map<string, number> {
  const members = new Map<string, number>();
  for (const key of keysOf(scanner, '')) {
    if (members.has(key) || members.size === MOST_SURVEYED_KEYS) return new Map();
    members.set(key, scanner.at);
    scanner.skipValue(PYTHON_WORDS);
  }
  scanner.expectEnd();
  return members;
}

/** pandas names its index so. A Table Schema may give one name without a list. */
function primaryKeyOf(schema: Scanner, { budget }: Reading): string[] {
  if (schema.peek() !== OPEN_OBJECT) return [];
  for (const key of keysOf(schema, '/schema')) {
    if (key === 'primaryKey') return [parseValue(schema, '/schema/primaryKey', budget) ?? []].flat().map(String);
    schema.skipValue(PYTHON_WORDS);
  }
  return [];
}

function listTable(scanner: Scanner, pointer: string, { budget }: Reading): TableText {
  const start = scanner.at;
  scanner.take(OPEN_LIST);
  const isRecords = scanner.peek() === OPEN_OBJECT;
  const isEdgeData = /^\[[^[\]{}]+,[^[\]{}]+,\s*\{/.test(scanner.bytes.toString('utf8', scanner.at, scanner.at + 500));
  function* records(): Iterable<Fields> {
    scanner.at = start;
    for (const row of itemsOf(scanner, pointer))
      yield (isRecords ? fieldsOf : edgeFields)(scanner, `${pointer}/${row}`);
  }
  const table = { delimiter: 'comma', hasNumberIds: true } as const;
  if (isRecords || isEdgeData) {
    const bytes = writeRecords(records, isRecords ? '' : 'None', budget);
    return { ...table, bytes, firstLine: 0, implied: { header: true, skipRows: 0, decimal: 'point' } };
  }
  const out = new CsvWriter(budget);
  scanner.at = start;
  for (const row of itemsOf(scanner, pointer)) {
    out.row(
      readCells(scanner, `${pointer}/${row}`, (count) => budget.admitVertices(count)).map((cell) => cell || 'null'),
    );
  }
  return { ...table, bytes: out.finish(), implied: { decimal: 'point' } };
}

/** [a, b, {"weight": 5}] */
function* edgeFields(scanner: Scanner, pointer: string): Fields {
  for (const index of itemsOf(scanner, pointer)) {
    if (index < 2) yield [index === 0 ? 'source' : 'target', readCell(scanner, pointer)];
    else
      for (const field of fieldsOf(scanner, `${pointer}/${index}`))
        if (!['source', 'target'].includes(field[0])) yield field;
  }
}

/** As the same data frame's CSV, with its index under an empty corner. */
function splitTable(
  members: ReadonlyMap<string, number>,
  member: (key: string) => Scanner,
  { budget }: Reading,
): TableText {
  const unknown = [...members.keys()].find((key) => !['columns', 'index', 'data'].includes(key));
  if (unknown !== undefined)
    throw invalid('A data frame has only "columns", "index" and "data". Give options in the query.');
  const admit = (count: number): void => budget.admitVertices(count);
  const columns = readCells(member('columns'), '/columns', admit);
  const index = members.has('index') ? member('index') : null;
  const captions = index && itemsOf(index, '/index')[Symbol.iterator]();
  const uneven = (pointer: string): Error =>
    invalid(`${pointer} does not fit the lengths of "columns" and "index".`, { pointer });
  const out = new CsvWriter(budget);
  out.row(index ? ['', ...columns] : columns);
  const data = member('data');
  for (const row of itemsOf(data, '/data')) {
    const cells = readCells(data, `/data/${row}`, admit).map((cell) => cell || 'null');
    if (cells.length !== columns.length || captions?.next().done) throw uneven(`/data/${row}`);
    out.row(index ? [readCell(index, '/index'), ...cells] : cells);
  }
  if (captions && !captions.next().done) throw uneven('/data');
  return {
    bytes: out.finish(),
    delimiter: 'comma',
    hasNumberIds: true,
    firstLine: 0,
    implied: { header: true, skipRows: 0, decimal: 'point' },
  };
}
