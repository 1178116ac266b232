import { allocateMatrix } from '../model/dense-matrix.ts';
import type { Input, Reading } from './input.ts';
import { Lines } from './lines.ts';
import { unnamedMatrix } from './unnamed-matrix.ts';

/** n, then n² numbers, wrapped at any width. */
export function readOrLibrary(bytes: Buffer, reading: Reading): Input {
  const lines = new Lines(bytes);
  lines.seekData();
  const size = lines.count('n, the number of rows');
  const miscounted = (how: string): Error =>
    lines.fault(
      `an OR-Library file with n = ${size} has ${size * size} numbers after it, but this one has ${how}. If it is a table, pass format=csv.`,
    );
  reading.budget.admitMatrix(size, size);
  if (2 * size * size > bytes.length) throw miscounted('fewer');
  const matrix = allocateMatrix(size, size, reading.memory);
  for (let cell = 0; cell < matrix.cells.length; cell++) {
    if (!lines.seekData()) throw miscounted(`only ${cell}`);
    matrix.cells[cell] = lines.weight(reading);
  }
  if (lines.seekData()) throw miscounted('more');
  return unnamedMatrix(matrix, reading);
}
