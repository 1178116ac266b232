import { invalid, type Place } from '../errors.ts';
import type { DenseMatrix } from '../model/graph.ts';
import { isEdgeCell } from '../model/matrix-adjacency.ts';
import { quoted, type VertexNames } from '../model/names.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import type { Reading } from './input.ts';

/** Compared tile by tile, so that the mirrored cells stay in cache. */
const TILE = 64;
/** A few steps of a 32-bit float. */
const ROUNDING = 1e-6;

export function checkSquare(rows: number, columns: number, place?: Place): void {
  if (rows === columns) return;
  throw invalid(
    `The matrix has ${rows} rows and ${columns} columns, but a general graph needs a square one. For two separate sides, use /assignment or /bipartite/max.`,
    place,
  );
}

/** Whether two numbers differ by no more than rounding. Two integers have not been rounded. */
export function isNearly(a: number, b: number): boolean {
  return a === b || (!(Number.isInteger(a) && Number.isInteger(b)) && Math.abs(a - b) <= ROUNDING * Math.abs(a));
}

/** Mirrors a square matrix that has one half empty, or halves that differ by rounding. Refuses any other difference. */
export function makeSymmetric(
  matrix: DenseMatrix,
  names: VertexNames,
  reading: Reading,
  placeOf?: (row: number, column: number) => Place,
): void {
  const { leftCount: size, cells } = matrix;
  const { isWeighted } = reading;
  if (findDifference(matrix, isWeighted, false) === null) return;
  const emptyHalf = (['lower', 'upper'] as const).find((half) => isEmpty(matrix, half, isWeighted));
  const difference = emptyHalf ? null : findDifference(matrix, isWeighted, true);
  if (difference !== null) {
    const [row, column] = difference;
    const [a, b] = difference.map((vertex) => quoted(names.idOf(vertex)));
    const values = [cells[row * size + column], cells[column * size + row]];
    const [here, there] = values.map((value) => (Number.isNaN(value) ? 'forbidden' : value));
    throw invalid(
      `A general graph needs a symmetric matrix, but (${a}, ${b}) is ${here} and (${b}, ${a}) is ${there}.`,
      placeOf?.(row, column),
    );
  }
  for (let row = 1; row < size; row++) {
    checkpoint(row);
    for (let column = 0; column < row; column++) {
      if (emptyHalf === 'upper') cells[column * size + row] = cells[row * size + column];
      else cells[row * size + column] = cells[column * size + row];
    }
  }
  const cause = emptyHalf ? `The ${emptyHalf} triangle is empty` : 'The two triangles differ by rounding';
  reading.warn(
    'matrix-mirrored',
    `${cause}, so the ${emptyHalf === 'upper' ? 'lower' : 'upper'} one was used for both.`,
  );
}

/** The first cell below the diagonal that says something else than its mirror image. */
function findDifference(
  { leftCount: size, cells }: DenseMatrix,
  isWeighted: boolean,
  allowsRounding: boolean,
): [number, number] | null {
  for (let firstColumn = 0; firstColumn < size; firstColumn += TILE) {
    checkpoint(TILE * size);
    for (let row = firstColumn + 1; row < size; row++) {
      for (let column = firstColumn, end = Math.min(row, firstColumn + TILE); column < end; column++) {
        const cell = cells[row * size + column];
        const mirror = cells[column * size + row];
        if (cell === mirror || (allowsRounding && isNearly(cell, mirror))) continue;
        const isEdge = isEdgeCell(cell, isWeighted);
        if (isEdge !== isEdgeCell(mirror, isWeighted) || (isEdge && isWeighted)) return [row, column];
      }
    }
  }
  return null;
}

/** All forbidden, or all 0, as NumPy's triu and tril leave it. */
function isEmpty({ leftCount: size, cells }: DenseMatrix, half: 'lower' | 'upper', isWeighted: boolean): boolean {
  const filler = cells[half === 'lower' ? size : 1];
  for (let row = 0; row < size; row++) {
    checkpoint(size);
    const line =
      half === 'lower'
        ? cells.subarray(row * size, row * size + row)
        : cells.subarray(row * size + row + 1, (row + 1) * size);
    if (line.some((cell) => isEdgeCell(cell, false) || (isWeighted && Number.isNaN(cell) !== Number.isNaN(filler))))
      return false;
  }
  return true;
}
