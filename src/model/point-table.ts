// Points as a matrix, or a list, of all their distances.
import { tooLarge } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import { allocateMatrix } from './dense-matrix.ts';
import { type ListedGraph, NONE } from './graph.ts';
import { adjacencyOfMatrix } from './matrix-adjacency.ts';
import { distanceAt, type PointCloud, rounded } from './points.ts';

/**
 * Up to this many pairs, or with at most `side` points on one side, a table of all distances is faster and still small.
 * With amounts each round of candidates costs more, so the table pays for longer.
 */
const TABLE = { bipartiteCells: 2 ** 19, cellsWithAmounts: 2 ** 22, generalCells: 2 ** 16, side: 32 } as const;

function shapeOf({ vertexCount, leftCount }: PointCloud): [rows: number, columns: number] {
  return leftCount === NONE ? [vertexCount, vertexCount] : [leftCount, vertexCount - leftCount];
}

/** Whether to solve the cloud as a table. The solver for points needs at least three points, or one on each side. */
export function prefersTable(cloud: PointCloud, hasAmounts: boolean, context: Context): boolean {
  const isGeneral = cloud.leftCount === NONE;
  const [rows, columns] = shapeOf(cloud);
  const mostCells = isGeneral ? TABLE.generalCells : hasAmounts ? TABLE.cellsWithAmounts : TABLE.bipartiteCells;
  const isSmall = Math.min(rows, columns) <= TABLE.side || rows * columns <= mostCells;
  const isTabled = isSmall && rows * columns <= context.budget.limits.maxEdges && !context.withheld.includes('table');
  return isTabled || Math.min(rows, columns) <= (isGeneral ? 2 : 0);
}

export function tabulated(cloud: PointCloud, context: Context): ListedGraph {
  const { vertexCount, leftCount } = cloud;
  const [rows, columns] = shapeOf(cloud);
  const { maxEdges } = context.budget.limits;
  if (rows * columns > maxEdges)
    throw tooLarge(`These options need a table of all ${rows * columns} distances`, maxEdges, 'MAX_EDGES');
  context.budget.admitBytes(8 * rows * columns);
  const matrix = allocateMatrix(rows, columns, context.memory);
  for (let row = 0; row < rows; row++) weighRow(cloud, row, vertexCount - columns, matrix.cells, row * columns);
  return leftCount === NONE ? adjacencyOfMatrix(matrix, { isBipartite: false, isWeighted: true }, context) : matrix;
}

/** Writes `weightOfPair` of u and each vertex from `from` on, starting at cells[start]. Those cells must be 0. */
function weighRow(cloud: PointCloud, u: number, from: number, cells: Float64Array, start: number): void {
  const { vertexCount, dimension, coordinates, metric, rounding, maxDistance, restrictions } = cloud;
  const end = start + vertexCount - from;
  for (let axis = 0; axis < dimension; axis++) {
    const own = coordinates[u * dimension + axis];
    let other = from * dimension + axis;
    if (metric === 'manhattan')
      for (let at = start; at < end; at++, other += dimension) cells[at] += Math.abs(own - coordinates[other]);
    else
      for (let at = start; at < end; at++, other += dimension)
        cells[at] += (own - coordinates[other]) * (own - coordinates[other]);
  }
  for (let at = start; at < end; at++) {
    const weight = rounded(rounding, distanceAt(metric, cells[at]));
    cells[at] = weight <= maxDistance ? weight : Number.NaN;
  }
  for (let v = from; restrictions !== undefined && v < vertexCount; v++)
    if (!restrictions.allows(u, v)) cells[start + v - from] = Number.NaN;
}
