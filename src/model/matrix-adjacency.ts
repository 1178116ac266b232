import { checkpoint } from '../runtime/checkpoint.ts';
import type { Context } from '../runtime/context.ts';
import { uncleared } from '../runtime/layout.ts';
import { SPARE_BYTES_PER_VERTEX } from './adjacency.ts';
import { type DenseMatrix, NONE, type SparseGraph } from './graph.ts';

export interface MatrixReading {
  /** If false the matrix is symmetric, row i and column i are one vertex, and the diagonal is ignored. */
  readonly isBipartite: boolean;
  /** If false, a cell of 0 is not an edge, and the graph has no weights. */
  readonly isWeighted: boolean;
}

export function isEdgeCell(cell: number, isWeighted: boolean): boolean {
  return isWeighted ? !Number.isNaN(cell) : Math.abs(cell) > 0;
}

/** The graph of a matrix, in two passes. The budget is told the number of edges before they are allocated. */
export function adjacencyOfMatrix(
  { leftCount: rows, rightCount: columns, cells }: DenseMatrix,
  { isBipartite, isWeighted }: MatrixReading,
  { budget, memory }: Context,
): SparseGraph {
  const firstColumn = isBipartite ? rows : 0;
  const vertexCount = firstColumn + columns;
  // The degree of v is counted at v + 2, and its cursor is at v + 1. So after the filling, entry v is the start of v's
  // arcs.
  const cursor = new Int32Array(vertexCount + 2);
  for (let row = 0; row < rows; row++) {
    checkpoint(columns);
    for (let column = isBipartite ? 0 : row + 1; column < columns; column++) {
      if (!isEdgeCell(cells[row * columns + column], isWeighted)) continue;
      cursor[row + 2]++;
      cursor[firstColumn + column + 2]++;
    }
  }
  for (let vertex = 0; vertex <= vertexCount; vertex++) cursor[vertex + 1] += cursor[vertex];
  const arcCount = cursor[vertexCount + 1];
  budget.admitEdges(arcCount / 2);
  const { head, firstArc } = memory.layOut(
    { head: uncleared(Int32Array, arcCount), firstArc: uncleared(Int32Array, vertexCount + 1) },
    SPARE_BYTES_PER_VERTEX * vertexCount,
  );
  const weight = isWeighted ? new Float64Array(arcCount) : null;
  for (let row = 0; row < rows; row++) {
    checkpoint(columns);
    for (let column = isBipartite ? 0 : row + 1; column < columns; column++) {
      const cell = cells[row * columns + column];
      if (!isEdgeCell(cell, isWeighted)) continue;
      const forward = cursor[row + 1]++;
      const backward = cursor[firstColumn + column + 1]++;
      head[forward] = firstColumn + column;
      head[backward] = row;
      if (weight === null) continue;
      weight[forward] = cell;
      weight[backward] = cell;
    }
  }
  firstArc.set(cursor.subarray(0, vertexCount + 1));
  return { kind: 'sparse', vertexCount, leftCount: isBipartite ? rows : NONE, firstArc, head, weight };
}
