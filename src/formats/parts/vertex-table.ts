// A table with a row for each vertex of one side.
import { invalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { IdPool } from '../../model/id-pool.ts';
import { counted, type Names, quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { fieldsOf } from '../request.ts';
import { isAbsent, isWord, likelyValue } from '../table/cells.ts';
import { folded, isIdName, isIndexName } from '../table/column-names.ts';
import { describeColumn } from '../table/plan.ts';
import { capacityAt } from '../table/read/capacities.ts';
import { Rows } from '../table/read/rows.ts';
import { WeightReader } from '../table/read/weights.ts';
import type { Row, TableText } from '../table/sample.ts';
import { checkUsedCells } from '../table/sheet-facts.ts';
import type { Frame } from '../table/weigh/frame.ts';
import {
  frameOf,
  hasIndexColumn,
  sampleFrom,
  warnOfComments,
  warnOfGuessedHeader,
  warnOfUnusedColumns,
} from './part-table.ts';

/** By the title of a column, the field of a request that it gives. */
const FIELD_OF_TITLE = {
  capacity: 'capacity',
  minimum: 'minimum',
  unmatchedCost: 'unmatchedCost',
  group: 'groups',
} as const;
const TITLES = Object.keys(FIELD_OF_TITLE) as Title[];
/** For its id and cells as strings, and for its entries in the maps of the options. */
const BYTES_PER_ROW = 400;

type Title = keyof typeof FIELD_OF_TITLE;
export type Figure = Exclude<Title, 'group'>;
export type TitledColumns = ReadonlyMap<Title, number>;

/** What a table says of each row's vertex. An empty cell is NaN, or the empty text. */
export type VertexColumns = Partial<Record<Figure, number[]>> & { group?: string[] };

export interface VertexTable {
  readonly ids: readonly string[];
  /** The title of the column of ids, if there is one. */
  readonly title?: string;
  readonly columns: VertexColumns;
}

/** `known` is the side as the main file has it, which tells a header from a first row of data. */
export function readVertexTable(text: TableText, known: Names, reading: Reading): VertexTable {
  const frame = chooseFrame(text, known, reading);
  const idColumn = Number(skipsIndex(frame, known));
  const titled = titledColumns(frame, idColumn, reading);
  checkUsedCells(frame, { ids: [idColumn], numbers: [] }, reading);
  const ids: string[] = [];
  const seen = new IdPool(reading.budget);
  const columns = readColumns(frame, titled, reading, (rows) => {
    const id = rows.text(idColumn);
    if (id === '') throw invalid(`column ${idColumn + 1} has no id. Every row needs one.`, rows.place(idColumn));
    if (~seen.keyOf(id) < ids.length)
      throw invalid(`${quoted(id)} has a second row. Each vertex has one.`, rows.place(idColumn));
    ids.push(id);
  });
  const usable = usableTitles(reading);
  const advice =
    usable.length > 0 ? `The titles that count here are ${usable.join(', ')}.` : 'Only the ids count here.';
  warnOfUnusedColumns(frame, [idColumn, ...titled.values()], advice, reading);
  const given = [...titled.keys()].map((title) => `, ${title}`).join('');
  reading.summary = `${counted(ids.length, 'row')} with ${frame.header ? 'a' : 'no'} header, ids in column ${describeColumn(frame, idColumn)}${given}`;
  return { ids, title: frame.title(idColumn), columns };
}

function usableTitles(reading: Reading): Title[] {
  return TITLES.filter((title) => fieldsOf(reading).includes(FIELD_OF_TITLE[title]));
}

export function isColumnTitle(cell: string): boolean {
  return TITLES.some((title) => folded(title) === folded(cell));
}

/** The columns after the ids whose titles mean something on this route. */
export function titledColumns(frame: Frame, idColumn: number, reading: Reading): TitledColumns {
  const columns = new Map<Title, number>();
  for (const title of usableTitles(reading)) {
    const found = frame.titles.flatMap((cell, column) =>
      column > idColumn && folded(cell) === folded(title) ? column : [],
    );
    if (found.length > 1) throw invalid(`two columns are titled ${title}. Keep one.`, frame.place);
    if (found.length > 0) columns.set(title, found[0]);
  }
  return columns;
}

export function readColumns(
  frame: Frame,
  titled: TitledColumns,
  reading: Reading,
  visit?: (rows: Rows) => void,
): VertexColumns {
  const [costColumn = NONE, groupColumn = NONE] = [titled.get('unmatchedCost'), titled.get('group')];
  checkUsedCells(frame, { ids: [], numbers: [...titled.values()], choices: [groupColumn] }, reading);
  const rows = new Rows(frame);
  const costs = new WeightReader(rows, frame, [costColumn], reading);
  const columns: VertexColumns = Object.fromEntries([...titled.keys()].map((title) => [title, []]));
  for (let count = 1; rows.next(); count++) {
    reading.budget.admitBytes(BYTES_PER_ROW);
    reading.budget.admitVertices(count);
    visit?.(rows);
    for (const [title, column] of titled) {
      const cell = rows.text(column);
      if (title === 'group') columns.group?.push(isAbsent(cell) ? '' : cell);
      else if (title === 'unmatchedCost')
        columns[title]?.push(isAbsent(cell) ? Number.NaN : costAt(rows, column, costs));
      else columns[title]?.push(capacityAt(rows, column, title));
    }
  }
  warnOfComments(rows, reading);
  return columns;
}

const COST = new Float64Array(1);

function costAt(rows: Rows, column: number, costs: WeightReader): number {
  COST[0] = Number.NaN;
  // The reader's own words are for weights, where a gap or an infinity forbids a pair.
  if (/\d/.test(rows.text(column))) costs.read(column, COST, 0);
  if (Number.isFinite(COST[0])) return COST[0];
  throw invalid(
    `${quoted(rows.text(column))} in column ${column + 1} is no unmatchedCost: a finite number.`,
    rows.place(column),
  );
}

function chooseFrame(given: TableText, known: Names, reading: Reading): Frame {
  const isVertex = (cell = ''): boolean => known.vertexOfText(cell) !== NONE;
  const isHeader = ({ cells }: Row): boolean => cells.slice(Number(isVertex(cells[0]))).some(isColumnTitle);
  const isSure = (row: Row): boolean => isHeader(row) || isVertex(row.cells[0]);
  let sample = sampleFrom(given, isSure, reading.trial({}));
  // One column of names such as "Ana Lee" looks like two with a blank between them.
  const isCutAtBlanks =
    sample.delimiter === 'blank' && sample.rows.some(({ cells }) => cells.length > 1 && isVertex(cells.join(' ')));
  sample = sampleFrom(isCutAtBlanks ? { ...given, delimiter: 'comma' } : given, isSure, reading);
  const [first, second] = sample.rows;
  if (reading.query.header || isSure(first)) return frameOf(sample, reading.query.header ?? isHeader(first), reading);
  const [id, ...others] = first.cells;
  const headsNumbers = others.some((cell, at) => isWord(cell) && !isWord(second?.cells[at + 1] ?? ''));
  if (headsNumbers || isIdName(id) || isIndexName(id)) return frameOf(sample, true, reading);
  const frame = frameOf(
    sample,
    first.cells.every((cell) => Number.isNaN(likelyValue(cell))),
    reading,
  );
  if (frame.header) warnOfGuessedHeader(frame, reading);
  return frame;
}

/** A data frame's index holds the ids unless the next column fits the main file as well. */
function skipsIndex(frame: Frame, known: Names): boolean {
  if (!hasIndexColumn(frame) || frame.sample.width < 2 || isColumnTitle(frame.title(1))) return false;
  const fitOf = (column: number): number =>
    frame.body.filter(({ cells }) => known.vertexOfText(cells[column] ?? '') !== NONE).length;
  return fitOf(1) >= fitOf(0);
}
