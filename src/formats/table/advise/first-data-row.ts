// Where the data starts, below any number of titles and headers.
import { isAbsent, isWord, itemsOf, likelyValue } from '../cells.ts';
import { isIdName, isTimeName } from '../column-names.ts';
import { isRanking } from '../content/odd-columns.ts';
import { type Block, cellsOf } from '../content/word-blocks.ts';
import { isGrade } from '../content/word-scale.ts';
import type { Row } from '../row-scanner.ts';
import { hasUnit } from '../units.ts';
import { shareOf } from '../weigh/column.ts';
import { SHARES, SIZES } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';

/** The first of the sample's rows that is like the frame's body, of which `block` is the main content. */
export function firstDataRow(frame: Frame, block: Block | undefined): number {
  const { rows } = frame.sample;
  const { kind, columns = [], separator } = block ?? {};
  const itemsIn = (cells: readonly string[]): string[] =>
    cells.flatMap((cell) => (separator ? itemsOf(cell, separator) : cell));
  const stock = new Set(itemsIn(cellsOf(frame, columns).flat()));
  const highest = Math.max(
    ...columns.slice(0, SIZES.mostRanks).flatMap((column) => frame.column(column).numbers.map(Math.abs)),
  );
  const fits = (cell: string): boolean =>
    stock.has(cell) ||
    hasUnit(cell) ||
    (kind === 'grades' ? isWord(cell) && isGrade(cell) : Math.abs(likelyValue(cell)) <= SIZES.magnitude * highest);
  const numeric = frame.examined.filter(
    (column) => frame.column(column).filledCount > 0 && frame.column(column).words.length === 0,
  );
  const isData = ({ cells }: Row, at: number): boolean => {
    const hasWordOverNumbers = numeric.some((column) => isWord(cells[column] ?? '') && !stock.has(cells[column]));
    if (cells.filter(Boolean).length < 2 || hasWordOverNumbers || hasTitles(frame, cells)) return false;
    if (block && isWord(cells[0]) && listsOptions(frame, block, stock, cells)) return false;
    const filled = itemsIn(columns.map((column) => cells[column] ?? '').filter((cell) => !isAbsent(cell)));
    const above = rows[at - 1]?.cells ?? [];
    const isBelowHeader = columns.every((column) => above[column]) && above.some(isKnownTitle);
    if (isBelowHeader && numeric.some((column) => !columns.includes(column) && cells[column])) return true;
    if (kind !== 'choices') return filled.length === 0 || shareOf(filled, fits) > SHARES.most;
    // An option may be one that nobody else chose, but a header has a title for every column. A survey may add one of JSON.
    return filled.some(fits) || filled.length < columns.length || (isBelowHeader && !filled[0].startsWith('{'));
  };
  const top = rows.slice(0, rows.length - frame.body.length);
  return top.some(isData) ? top.findIndex(isData) : top.length;
}

function isKnownTitle(cell: string): boolean {
  return isIdName(cell) || isTimeName(cell);
}

function hasTitles(frame: Frame, cells: readonly string[]): boolean {
  return cells
    .slice(0, SIZES.leadingColumns)
    .some((cell, column) => !frame.column(column).tally.has(cell) && (cell === '' ? column === 0 : isKnownTitle(cell)));
}

/** Above choices, a row may have an option where the others have a name. Above weights, it may number the columns. */
function listsOptions(
  frame: Frame,
  { kind, columns }: Block,
  stock: ReadonlySet<string>,
  cells: readonly string[],
): boolean {
  if (kind === 'choices') return stock.has(cells[0]) && !frame.column(0).cells.some((name) => stock.has(name));
  return (
    columns.length > 2 &&
    columns.every((column, at) => cells[column] === `${at + 1}`) &&
    (kind === 'grades' || !isRanking(frame, columns))
  );
}
