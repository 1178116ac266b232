import type { DenseMatrix } from '../model/graph.ts';
import { VertexNames } from '../model/names.ts';
import type { Input, Reading } from './input.ts';
import { checkSquare, makeSymmetric } from './symmetry.ts';

/** A file's matrix whose rows and columns are 0, 1, 2, … */
export function unnamedMatrix(matrix: DenseMatrix, reading: Reading): Input {
  const { leftCount: rows, rightCount: columns } = matrix;
  const names = VertexNames.counting(0, rows, reading.isBipartite ? columns : null);
  if (!reading.isBipartite) {
    checkSquare(rows, columns);
    makeSymmetric(matrix, names, reading);
  }
  return { names, data: matrix };
}
