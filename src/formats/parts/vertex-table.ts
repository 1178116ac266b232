// A table with a row for each vertex of one side.
import { invalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { IdPool } from '../../model/id-pool.ts';
import { counted, type Names, quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { fieldsOf } from '../request.ts';
import { isAbsent, isWord, likelyValue } from '../table/cells.ts';
import { folded, isIdName, isIndexName, isTotalName } from '../table/column-names.ts';
import { detectDelimiter } from '../table/delimiter.ts';
import { describeColumn } from '../table/plan.ts';
import { capacityAt } from '../table/read/capacities.ts';
import { Rows } from '../table/read/rows.ts';
import { WeightReader } from '../table/read/weights.ts';
import type { Row } from '../table/row-scanner.ts';
import type { TableText } from '../table/sample.ts';
import { hasUnit } from '../table/units.ts';
import { checkUsedCells } from '../table/used-cells.ts';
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
const SAMPLE_BYTES = 2 ** 14;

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
    if (ids.length > 1 && isTotalName(id) && known.vertexOfText(id) === NONE) {
      reading.warn('total-skipped', `The row ${quoted(id)} was skipped as a total.`);
      return false;
    }
    if (id === '') throw invalid(`column ${idColumn + 1} has no id. Every row needs one.`, rows.place(idColumn));
    if (~seen.keyOf(id) < ids.length)
      throw invalid(
        `${quoted(id)} has a second row. Each vertex has one, with its id in the first column.`,
        rows.place(idColumn),
      );
    ids.push(id);
    return true;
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
  takesRow: (rows: Rows) => boolean = () => true,
): VertexColumns {
  const [costColumn = NONE, groupColumn = NONE] = [titled.get('unmatchedCost'), titled.get('group')];
  checkUsedCells(frame, { ids: [], numbers: [...titled.values()], choices: [groupColumn] }, reading);
  const rows = new Rows(frame);
  const costs = new WeightReader(rows, frame, [costColumn], reading);
  const columns: VertexColumns = Object.fromEntries([...titled.keys()].map((title) => [title, []]));
  for (let count = 1; rows.next(); count++) {
    reading.budget.admitBytes(BYTES_PER_ROW);
    reading.budget.admitVertices(count);
    if (!takesRow(rows)) continue;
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
  const cell = rows.text(column);
  if (!Number.isNaN(likelyValue(cell)) || hasUnit(cell)) costs.read(column, COST, 0);
  if (Number.isFinite(COST[0])) return COST[0];
  throw invalid(`${quoted(cell)} in column ${column + 1} is no unmatchedCost: a finite number.`, rows.place(column));
}

function chooseFrame(text: TableText, known: Names, reading: Reading): Frame {
  const isData = ({ cells }: Row): boolean => known.vertexOfText(cells[0]) !== NONE;
  const isHeader = (row: Row): boolean =>
    row.cells.slice(Number(isData(row))).some(isColumnTitle) ||
    (row.cells.length === 1 && !isData(row) && isIdName(row.cells[0]));
  const sample = sampleFrom(
    isOneColumn(text, known) ? { ...text, delimiter: 'comma' } : text,
    isHeader,
    isData,
    reading,
  );
  const [first, second] = sample.rows;
  if (reading.query.header || isHeader(first)) return frameOf(sample, true, reading);
  if (isData(first)) return frameOf(sample, false, reading);
  const [id, ...others] = first.cells;
  const headsNumbers =
    second !== undefined && others.some((cell, at) => isWord(cell) && !isWord(second.cells[at + 1] ?? ''));
  if (headsNumbers || isIdName(id) || isIndexName(id)) return frameOf(sample, true, reading);
  const hasNumber = first.cells.some((cell) => !Number.isNaN(likelyValue(cell)));
  const frame = frameOf(sample, !hasNumber, reading);
  if (frame.header) warnOfGuessedHeader(frame, reading);
  return frame;
}

/** Names such as "Ana Lee" look like cells with blanks between them, unless some whole line is a vertex. */
function isOneColumn({ bytes, delimiter }: TableText, known: Names): boolean {
  if (delimiter !== undefined || detectDelimiter(bytes, 0, true) !== 'blank') return false;
  const lines = bytes.toString('utf8', 0, SAMPLE_BYTES).split(/[\r\n]+/);
  return lines.some((line) => known.vertexOfText(line.trim()) !== NONE);
}

/** A data frame's index holds the ids unless the next column fits the main file as well. */
function skipsIndex(frame: Frame, known: Names): boolean {
  if (!hasIndexColumn(frame) || frame.sample.width < 2 || isColumnTitle(frame.title(1))) return false;
  const fitOf = (column: number): number =>
    frame.body.filter(({ cells }) => known.vertexOfText(cells[column] ?? '') !== NONE).length;
  return fitOf(1) >= fitOf(0);
}
