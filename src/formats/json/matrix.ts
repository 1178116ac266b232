import { allocateMatrix } from '../../model/dense-matrix.ts';
import type { DenseMatrix } from '../../model/graph.ts';
import { FIRST_UNSAFE_INTEGER, type RoundedIntegers } from '../../model/rounded-integers.ts';
import { readDecimal, readPlainInteger } from '../decimal.ts';
import type { Reading } from '../input.ts';
import { NEEDED, unevenRow } from '../request.ts';
import { NumberWindow } from './number-window.ts';
import { CLOSE_LIST, COMMA, OPEN_LIST, Scanner, SPACE } from './scanner.ts';

const SHORTEST_ROW_FOR_KERNEL = 12;

/** Reads rows of numbers and nulls straight into a matrix. The opening bracket has been read. */
export function readMatrix(scanner: Scanner, pointer: string, { budget, memory, rounded }: Reading): DenseMatrix {
  const { rows, columns } = measure(new Scanner(scanner.bytes, scanner.at));
  budget.admitMatrix(rows, columns);
  const matrix = allocateMatrix(rows, columns, memory);
  if (scanner.take(CLOSE_LIST)) return matrix;
  const window = columns < SHORTEST_ROW_FOR_KERNEL ? null : NumberWindow.over(scanner, memory);
  let row = 0;
  do {
    if (!scanner.take(OPEN_LIST)) throw scanner.unexpected(scanner.at, `${pointer}/${row}`, NEEDED.row);
    const count = readRow(scanner, matrix.cells, row * columns, columns, `${pointer}/${row}`, rounded, window);
    if (count !== columns) throw unevenRow(pointer, row, count, columns);
    row++;
  } while (scanner.hasMore(CLOSE_LIST));
  return matrix;
}

/**
 * The shape, at the speed of memchr. It stops at the first row too short to be full, so the matrix is never much
 * larger than its text; on any text but a proper matrix, the real reading fails within the rows counted.
 */
function measure(scout: Scanner): { rows: number; columns: number } {
  const { bytes } = scout;
  let rows = 0;
  let columns = 0;
  while (scout.take(OPEN_LIST)) {
    const found = bytes.indexOf(CLOSE_LIST, scout.at);
    const end = found < 0 ? bytes.length : found;
    if (rows++ === 0 && scout.peek() !== CLOSE_LIST) {
      columns = 1;
      for (let at = scout.at; at < end; at++) if (bytes[at] === COMMA) columns++;
    }
    if (end - scout.at < 2 * columns - 1) break;
    scout.at = end + 1;
    if (!scout.take(COMMA)) break;
  }
  return { rows, columns };
}

/** Returns how many cells the row has. Those past `columns` are read and dropped. */
function readRow(
  scanner: Scanner,
  cells: Float64Array,
  first: number,
  columns: number,
  pointer: string,
  rounded: RoundedIntegers,
  window: NumberWindow | null,
): number {
  if (scanner.take(CLOSE_LIST)) return 0;
  let count = 0;
  do {
    const from = first + count;
    count += window
      ? window.readCells(cells, from, first + columns)
      : readPlainCells(scanner, cells, from, first + columns);
    const out = count < columns ? cells : scanner.number;
    const index = count < columns ? first + count : 0;
    const start = scanner.at;
    if (scanner.takeWord('null')) out[index] = Number.NaN;
    else if (!scanner.takeWeight(out, index, rounded)) {
      throw scanner.unexpected(start, `${pointer}/${count}`, NEEDED.cell);
    }
    count++;
  } while (scanner.hasMore(CLOSE_LIST));
  return count;
}

/** The hot loops: plain integers, then any numbers of ordinary size, that a comma follows at once. Returns how many it took. */
function readPlainCells(scanner: Scanner, cells: Float64Array, from: number, to: number): number {
  const { bytes } = scanner;
  let at = scanner.at;
  let index = from;
  for (; index < to; index++) {
    const next = readPlainInteger(bytes, bytes[at] === SPACE ? at + 1 : at, COMMA, cells, index);
    if (next < 0) break;
    at = next;
  }
  for (; index < to; index++) {
    const end = readDecimal(scanner, bytes[at] === SPACE ? at + 1 : at, cells, index, true);
    if (end < 0 || bytes[end] !== COMMA || !(Math.abs(cells[index]) < FIRST_UNSAFE_INTEGER)) break;
    at = end + 1;
  }
  scanner.at = at;
  return index - from;
}
