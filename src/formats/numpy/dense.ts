// A 2-D array: a matrix, or as `layout` says a list of edges or of points.

import { attempt, invalid, isInvalid } from '../../errors.ts';
import { allocateMatrix } from '../../model/dense-matrix.ts';
import type { DenseMatrix } from '../../model/graph.ts';
import { largestMagnitude, measureWeights } from '../../model/weight-range.ts';
import { checkpoint, inPieces } from '../../runtime/checkpoint.ts';
import type { Input, Reading } from '../input.ts';
import { unnamedMatrix } from '../unnamed-matrix.ts';
import { type NpyFile, numbersOf } from './array.ts';
import { forbidden, readEdgeArray } from './edges.ts';
import { readPointArray } from './points.ts';
import { withWordValues } from './word-values.ts';

const TILE = 64;
const AS_EDGES = 'If each row is an edge, pass layout=edges.';

export function readDenseArray(file: NpyFile, reading: Reading): Input {
  const { shape } = file;
  const { layout } = reading.query;
  if (shape.length !== 2) {
    throw invalid(
      `A .npy file must hold a 2-D matrix of floats, integers or bool, but its shape is (${shape.slice(0, 8).join(', ')}).`,
    );
  }
  if (layout === 'choices') throw invalid('An array is a matrix, a list of edges, or points. Send choices as CSV.');
  if (layout === 'points' && reading.query.values !== undefined)
    throw invalid('The query parameter values is for weights, but the array has points. Drop it.');
  if (layout === 'points') return readPointArray(file, reading);
  const isList = (): boolean => layout === undefined && attempt(() => readEdgeArray(file, reading.trial({}))) !== null;
  const offersList = (): boolean => layout === undefined && reading.suggestions.offer({ layout: 'edges' }) !== null;
  const isNoMatrix = !reading.isBipartite && shape[0] !== shape[1] && isList();
  reading.settled.layout = isNoMatrix ? 'edges' : (layout ?? 'matrix');
  if (reading.settled.layout === 'edges') return readEdgeArray(file, reading);
  try {
    const input = readMatrixArray(file, reading);
    const isGrid = (): boolean => (input.data as DenseMatrix).cells.every((cell) => cell === 0 || cell === 1);
    const mayBeList = shape[1] <= 3 && (reading.isWeighted ? shape[0] > shape[1] : !isGrid());
    if (mayBeList && offersList()) reading.warn('layout-guessed', `The array was read as a matrix. ${AS_EDGES}`);
    return input;
  } catch (error) {
    if (isInvalid(error) && offersList()) error.advise(AS_EDGES);
    throw error;
  }
}

function readMatrixArray(file: NpyFile, reading: Reading): Input {
  const [rows, columns] = file.shape;
  reading.budget.admitMatrix(rows, columns);
  const values = withWordValues(numbersOf(file, reading), reading);
  const matrix = allocateMatrix(rows, columns, reading.memory);
  if (file.isByColumns) transposeInto(matrix, values);
  else inPieces(values.length, (start, end) => matrix.cells.set(values.subarray(start, end), start));
  if (values instanceof Float64Array || values instanceof Float32Array) forbidInfinities(matrix, reading);
  reading.summary = `A ${rows} × ${columns} matrix`;
  return unnamedMatrix(matrix, reading);
}

/** A band of columns at a time, so that what is read stays in cache. */
function transposeInto({ leftCount: rows, rightCount: columns, cells }: DenseMatrix, values: ArrayLike<number>): void {
  for (let first = 0; first < columns; first += TILE) {
    checkpoint(TILE * rows);
    const end = Math.min(columns, first + TILE);
    for (let row = 0; row < rows; row++) {
      for (let column = first; column < end; column++) cells[row * columns + column] = values[column * rows + row];
    }
  }
}

/** Refuses NaN, and turns the infinities that forbid a pair into NaN, the matrix's own mark for that. */
function forbidInfinities(matrix: DenseMatrix, reading: Reading): void {
  const { cells, rightCount } = matrix;
  const range = measureWeights(matrix);
  const check = (index: number): number =>
    forbidden(cells[index], Math.floor(index / rightCount), index % rightCount, reading);
  if (range.hasForbidden) check(cells.findIndex(Number.isNaN));
  if (Number.isFinite(largestMagnitude(range))) return;
  for (const infinity of [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY]) {
    if (infinity !== range.lowest && infinity !== range.highest) continue;
    // The diagonal of a general graph is ignored, whatever it holds.
    const first = cells.findIndex(
      (cell, at) => cell === infinity && (reading.isBipartite || at % (rightCount + 1) !== 0),
    );
    if (first >= 0) check(first);
  }
  for (let index = 0; index < cells.length; index++) if (!Number.isFinite(cells[index])) cells[index] = Number.NaN;
}
