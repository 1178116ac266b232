// The rows above a table that cannot be part of it.
import { isWord, likelyValue } from './cells.ts';
import { choiceRank, findEnds, isUnitName } from './column-names.ts';
import { usualWidth } from './delimiter.ts';
import type { Row } from './row-scanner.ts';

const MOST_TITLE_ROWS = 10;
const MOST_NAMED_COLUMNS = 64;

/** `rowCount` is of the whole text. */
export function countTitleRows(rows: readonly Row[], rowCount: number, mayBeRagged: boolean): number {
  const top = rows.slice(0, MOST_TITLE_ROWS + 1);
  const { width } = usualWidth(rows.map(({ cells }) => cells.length));
  const isPlainHeader = (row: Row, index: number): boolean => {
    const ends = findEnds(row.cells.slice(0, MOST_NAMED_COLUMNS));
    const isBelowProse = top.slice(0, index).every(({ cells }) => cells.filter(Boolean).length !== row.cells.length);
    if (isBelowProse && row.cells.slice(0, MOST_NAMED_COLUMNS).filter(choiceRank).length > 1) return !recurs(row, rows);
    return ends !== null && (!ends.isWeak || isBelowProse) && index < rows.length - 1 && !recurs(row, rows);
  };
  const header = top.findIndex(isPlainHeader);
  if (header >= 0) return header;
  if (mayBeRagged)
    return Math.max(
      top.findIndex(({ cells }) => cells.filter(Boolean).length > 1),
      0,
    );
  const isCountLine = rows[0].cells.length !== width && countsRowsBelow(rows[0], (count) => count === rowCount - 1);
  if (isCountLine && !headsNamedRows(rows, width)) return 1;
  let count = 0;
  while (count < top.length - 1 && isTitle(top[count], rows, width, top[count + 1])) count++;
  return count;
}

/** The row that gives only the units of the numbers below it, under a header. No reading can skip it and keep the header. */
export function findUnitRow(rows: readonly Row[]): Row | undefined {
  return rows.slice(1, MOST_TITLE_ROWS).find(({ cells }, above) => {
    const isUnit = (column: number): boolean =>
      isUnitName(cells[column]) &&
      isWord(rows[above].cells[column] ?? '') &&
      !Number.isNaN(likelyValue(rows[above + 2]?.cells[column] ?? ''));
    return (
      isUnit(cells.findLastIndex(Boolean)) && cells.every((cell, column) => /^(units?)?$/i.test(cell) || isUnit(column))
    );
  });
}

/** Whether a row is two or three counts, such as "vertices edges", of which one fits the rows below. */
export function countsRowsBelow({ cells }: Row, fits: (count: number) => boolean): boolean {
  const areCounts = cells.length >= 2 && cells.length <= 3 && cells.every((cell) => /^\d+$/.test(cell));
  return areCounts && cells.some((cell) => fits(Number(cell)));
}

/** R writes a header without the corner cell, over row names that are words or count from 1. */
function headsNamedRows([first, ...rest]: readonly Row[], width: number): boolean {
  const names = rest.map(({ cells }) => cells[0]);
  const areNames = names.every((name, row) => isWord(name) || name === `${row + 1}`);
  const counts = first.cells.every((cell, column) => Number(cell) === Number(first.cells[0]) + column);
  return first.cells.length === width - 1 && areNames && counts && new Set(names).size === names.length;
}

/** Whether one of the row's first two cells is an id of another row, as it would be in a row of data. */
function recurs(row: Row, rows: readonly Row[]): boolean {
  const ids = row.cells.slice(0, 2).filter((cell) => cell !== '');
  const isRepeat = (other: Row): boolean => other.cells.join() === row.cells.join();
  return rows.some((other) => other.cells.slice(0, 2).some((cell) => ids.includes(cell)) && !isRepeat(other));
}

function isTitle(row: Row, rows: readonly Row[], width: number, next: Row): boolean {
  const used = row.cells.filter((cell) => cell !== '');
  if (width < 2 || recurs(row, rows)) return false;
  if (row.cells.length === 1) return true;
  if (!used.some(isWord)) return false;
  // A spreadsheet pads a title to the table's width. A header of one name has it over the last column.
  if (used.length === 1) return row.cells[0] !== '' || row.cells[width - 1] !== used[0] || width > 3;
  // A pivot table repeats the name of its values over every column.
  if (row.cells[0] === '') return used.every((cell) => cell === used[0]);
  // A short row of choices has no header below it, and no number.
  if (next.cells.every(isWord) && recurs(next, rows)) return false;
  if (next.cells[0] === '' && next.cells.slice(1).some(isWord)) return true;
  if (row.cells.length === width - 1) return !lacksOnlyCorner(row, rows);
  return row.cells.length !== width && !(row.cells.length > width && row.cells.at(-1) === '');
}

/** A header without its corner has distinct row names below it, and no other header. */
function lacksOnlyCorner(header: Row, rows: readonly Row[]): boolean {
  const below = rows.filter(({ line }) => line > header.line);
  const isNextHeader = below[0].cells.some(
    (cell, column) =>
      isWord(cell) && below.length > 1 && below.slice(1).every(({ cells }) => !isWord(cells[column] ?? '')),
  );
  return !isNextHeader && new Set(below.map(({ cells }) => cells[0])).size === below.length;
}
