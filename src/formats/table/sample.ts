// The first rows of a table, which are all that its layout is told from.

import type { Query } from '../../../schemas/query.ts';
import { invalid, type MatchproofError, type Place } from '../../errors.ts';
import type { Id } from '../../model/id-pool.ts';
import { quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { isWord } from './cells.ts';
import { detectDelimiter, usualWidth } from './delimiter.ts';
import { DELIMITERS, type Delimiter, type Row, RowScanner } from './row-scanner.ts';
import { atSheetCell, type SheetFacts } from './sheet-facts.ts';
import { countsRowsBelow, countTitleRows, findUnitRow } from './titles.ts';

const SAMPLE_CELLS = 2 ** 10;
const FEWEST_ROWS = 14;
/** Very wide rows end the sample sooner. */
const MOST_CELLS = 2 ** 16;
const BYTES_PER_CELL = 64;

/** A table's text. Workbooks and JSON rows are written as CSV first, so that one set of rules reads them all. */
export interface TableText {
  readonly bytes: Buffer;
  /** Known where the text was written here. */
  readonly delimiter?: Delimiter;
  /** 0 where a header was added above the source's own first line. */
  readonly firstLine?: number;
  /** By side, the vertices that a graph declares and no edge has. */
  readonly isolated?: readonly (readonly Id[])[];
  /** Whether an integer without quotes is a number as an id, as it is in JSON. */
  readonly hasNumberIds?: boolean;
  /** Only a workbook has it. */
  readonly sheet?: SheetFacts;
  /** The titles of the columns that the source declares as its key. They hold ids, not weights. */
  readonly keyTitles?: readonly string[];
  /** What the source itself says of its layout. The caller's parameters go over it. */
  readonly implied?: Query;
}

export interface Sample {
  readonly text: TableText;
  readonly delimiter: Delimiter;
  readonly hasComments: boolean;
  /** Whether the first line was skipped as a comment, though it has the table's width, as a header `#,Name,…` has. */
  readonly hasCommentedHeader: boolean;
  /** Cut to the table's columns. The header, if there is one, comes first. */
  readonly rows: readonly Row[];
  /** The rows above them that are no data. */
  readonly titles: readonly Row[];
  /** How many empty columns stand to the left. */
  readonly margin: number;
  readonly width: number;
  /** In the whole table: exact if it is near the width or near a number in the first row, and else an estimate. */
  readonly rowCount: number;
  /** Whether a cell with a unit, such as 1:30, is evidence as its number. Otherwise it is a word, as a shift's name is. */
  readonly dropsUnits?: boolean;
}

export function takeSample(text: TableText, reading: Reading): Sample {
  const { skipRows, layout, comments: hasComments = true } = reading.query;
  const delimiter =
    text.delimiter ?? reading.query.delimiter ?? detectDelimiter(text.bytes, skipRows ?? 0, hasComments);
  const scanner = new RowScanner(text.bytes, delimiter, skipRows, text.firstLine);
  scanner.hasComments = hasComments;
  const all = firstRows(scanner, reading);
  if (all.length === 0) {
    const cause = skipRows ? `none is left below line ${skipRows}` : 'only comments, or empty cells';
    const hint = skipRows ? null : reading.suggestions.offer({ comments: false });
    throw invalid(`The table has no rows: ${cause}.${hint ? ` If the comments are data, pass ${hint}.` : ''}`, {
      line: 1,
      column: 1,
    });
  }
  const units = skipRows === undefined ? findUnitRow(all) : undefined;
  if (units) {
    const hint = reading.suggestions.offer({ skipRows: units.line - (text.firstLine ?? 1) + 1, header: false });
    const detail = `the row holds units, such as ${quoted(units.cells.findLast(Boolean) ?? '')}, and no data. Delete it, or start it with #.`;
    throw invalid(hint ? `${detail} To do without the header, pass ${hint}.` : detail, { line: units.line, column: 1 });
  }
  const total = countRows(scanner, all);
  const titleCount = skipRows === undefined ? countTitleRows(all, total, layout === 'choices') : 0;
  const rows = all.slice(titleCount);
  const widths = rows.map(({ cells }) => cells.length);
  const widest = layout === 'choices' ? Math.max(...widths) : Math.max(usualWidth(widths).width, widths[0]);
  const rowCount = total - titleCount;
  const [margin, end] = usedColumns(rows, widest, !reading.isBipartite && rowCount === widest);
  const crop = ({ cells, line }: Row): Row => {
    const stray = cells.findIndex((cell, column) => cell !== '' && column >= end);
    if (stray >= 0) throw strayCell(text, cells[stray], end - margin, { line, column: stray + 1 });
    return { cells: cells.slice(margin, end), line };
  };
  const titles = all.slice(0, titleCount);
  const [comment] = scanner.tightComments;
  const hasCommentedHeader =
    comment?.line === 1 && widest > 1 && comment.text.split(DELIMITERS[delimiter]).length === widest;
  return {
    text,
    delimiter,
    hasComments,
    hasCommentedHeader,
    rows: rows.map(crop),
    titles,
    margin,
    width: end - margin,
    rowCount,
  };
}

/** The place's column counts the margin too. */
export function strayCell(text: TableText, cell: string, width: number, place: Place): MatchproofError {
  const advice = text.sheet ? 'Clear it, or give its column a title.' : 'Quote a cell that holds the delimiter.';
  return atSheetCell(invalid(`${quoted(cell)} is outside the table's ${width} columns. ${advice}`, place), text, 0);
}

function firstRows(scanner: RowScanner, { budget }: Reading): Row[] {
  const rows: Row[] = [];
  let cellCount = 0;
  while (cellCount < (rows.length < FEWEST_ROWS ? MOST_CELLS : SAMPLE_CELLS) && scanner.next()) {
    if (isEmptyRow(scanner)) continue;
    if (scanner.count > MOST_CELLS) budget.admitVertices(scanner.count - 1);
    budget.admitBytes(BYTES_PER_CELL * scanner.count);
    const cells = scanner.texts();
    if (rows.length === 0 && /^sep=.?$/i.test(cells[0])) continue;
    rows.push({ cells, line: scanner.line });
    // Whatever their width, a title and a header need a row below them.
    if (rows.length > 2) cellCount += cells.length;
  }
  return rows;
}

export function isEmptyRow(scanner: RowScanner): boolean {
  for (let cell = 0; cell < scanner.count; cell++) if (!scanner.isEmpty(cell)) return false;
  return true;
}

/** Counting is a pass over the text, so it is done only where the count is evidence. */
function countRows(scanner: RowScanner, rows: readonly Row[]): number {
  const estimate = Math.round((rows.length * scanner.bytes.length) / scanner.at);
  const width = rows[rows.length - 1].cells.length;
  const mayBeSquare = estimate < 2 * width && width < 2 * estimate;
  if (!mayBeSquare && !countsRowsBelow(rows[0], (count) => estimate < 2 * count && count < 2 * estimate))
    return estimate;
  return rows.length + scanner.countRest();
}

/** The first column that is used, and the one after the last. */
function usedColumns(rows: readonly Row[], width: number, mustStaySquare: boolean): [number, number] {
  const isUnused = (column: number): boolean => rows.every(({ cells }) => !cells[column]);
  // Among bare numbers an empty column is a forbidden one, but for the one that a closing delimiter makes.
  if (!rows.some(({ cells }) => cells.some(isWord)))
    return [0, isUnused(width - 1) && !mustStaySquare ? width - 1 : width];
  let [start, end] = [0, width];
  while (isUnused(end - 1) && end > 1) end--;
  while (isUnused(start) && start < end - 1 && rows.length > 1) start++;
  return [start, end];
}
