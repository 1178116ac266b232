// Copies of a graph without some vertices or edges, and the way back to the old numbers. The caller charges the budget.

import type { Values } from '../runtime/kernel.ts';
import type { Memory } from '../runtime/memory.ts';
import { allocateMatrix } from './dense-matrix.ts';
import { type DenseMatrix, NONE, type SparseGraph, type WeightedGraph } from './graph.ts';
import { joinedPairs } from './pair-index.ts';
import { placesIn } from './places.ts';
import { NO_CALIPERS, NO_PAIRS, Restrictions } from './point-restrictions.ts';
import type { PointCloud } from './points.ts';
import { type Duals, NO_ODD_SETS, type Pairs, type Proof } from './solution.ts';

function leftCountAmong(vertices: Int32Array, leftCount: number): number {
  return leftCount === NONE ? NONE : vertices.reduce((count, vertex) => count + Number(vertex < leftCount), 0);
}

/**
 * The subgraph whose vertex i is vertices[i], which must increase. `isKept` takes the old numbers, in either order. O(n
 * + m).
 */
export function subgraphOf(
  graph: SparseGraph,
  vertices: Int32Array,
  isKept?: (u: number, v: number) => boolean,
): SparseGraph {
  const { firstArc: oldFirstArc, head: oldHead, weight: oldWeight } = graph;
  const place = placesIn(vertices, graph.vertexCount);
  const firstArc = new Int32Array(vertices.length + 1);
  const head = new Int32Array(vertices.reduce((sum, u) => sum + oldFirstArc[u + 1] - oldFirstArc[u], 0));
  const weight = oldWeight && new Float64Array(head.length);
  let count = 0;
  for (let at = 0; at < vertices.length; at++) {
    const u = vertices[at];
    for (let arc = oldFirstArc[u], end = oldFirstArc[u + 1]; arc < end; arc++) {
      const v = oldHead[arc];
      if (isKept !== undefined && place[v] !== NONE && !isKept(u, v)) continue;
      // An arc to a vertex that is left out is written and then overwritten, which needs no branch.
      if (weight && oldWeight) weight[count] = oldWeight[arc];
      head[count] = place[v];
      count += +(place[v] !== NONE);
    }
    firstArc[at + 1] = count;
  }
  return {
    kind: 'sparse',
    vertexCount: vertices.length,
    leftCount: leftCountAmong(vertices, graph.leftCount),
    firstArc,
    head: head.subarray(0, count),
    weight: weight?.subarray(0, count) ?? null,
  };
}

export function submatrixOf(
  { leftCount, rightCount, cells }: DenseMatrix,
  vertices: Int32Array,
  memory: Memory,
): DenseMatrix {
  const rows = leftCountAmong(vertices, leftCount);
  const matrix = allocateMatrix(rows, vertices.length - rows, memory);
  for (let row = 0, cell = 0; row < rows; row++) {
    const origin = vertices[row] * rightCount - leftCount;
    for (let at = rows; at < vertices.length; at++) matrix.cells[cell++] = cells[origin + vertices[at]];
  }
  return matrix;
}

/** The edges whose sign × weight is at least the cutoff. O(n + m), with no branch on the weights. */
export function edgesFrom(graph: WeightedGraph, sign: number, cutoff: number): WeightedGraph {
  const { vertexCount, firstArc: oldFirstArc, head: oldHead, weight: oldWeight } = graph;
  const firstArc = new Int32Array(vertexCount + 1);
  const head = new Int32Array(oldHead.length);
  const weight = new Float64Array(oldHead.length);
  for (let vertex = 0, arc = 0, count = 0; vertex < vertexCount; vertex++) {
    for (const end = oldFirstArc[vertex + 1]; arc < end; arc++) {
      head[count] = oldHead[arc];
      weight[count] = oldWeight[arc];
      count += Number(sign * oldWeight[arc] >= cutoff);
    }
    firstArc[vertex + 1] = count;
  }
  const count = firstArc[vertexCount];
  return { ...graph, firstArc, head: head.subarray(0, count), weight: weight.subarray(0, count) };
}

/** Writes the value of each vertex i at its old number, vertices[i]. */
export function byOldNumber<Kind extends Values>(values: Values, vertices: Int32Array, whole: Kind): Kind {
  for (let vertex = 0; vertex < vertices.length; vertex++) whole[vertices[vertex]] = values[vertex];
  return whole;
}

/** The same labels in the old numbers. A vertex that was left out has the label 0, and is in no set. O(n). */
export function restoreDuals(
  { labels, oddSets, pairLabel, groups }: Proof,
  vertices: Int32Array,
  vertexCount: number,
): Duals {
  const setOfVertex =
    oddSets.label.length > 0
      ? byOldNumber(oddSets.setOfVertex, vertices, new Int32Array(vertexCount).fill(NONE))
      : NO_ODD_SETS.setOfVertex;
  return {
    labels: byOldNumber(labels, vertices, new Float64Array(vertexCount)),
    oddSets: { ...oddSets, setOfVertex },
    pairLabel,
    groups: groups && { ...groups, vertex: groups.vertex.map((vertex) => vertices[vertex] ?? NONE) },
  };
}

export function cloudWithout(cloud: PointCloud, pairs: Pairs): PointCloud {
  const { vertexCount, restrictions } = cloud;
  if (pairs.source.length === 0) return cloud;
  const forbidden = joinedPairs(restrictions?.forbidden ?? NO_PAIRS, pairs, vertexCount);
  return { ...cloud, restrictions: new Restrictions(vertexCount, restrictions ?? NO_CALIPERS, forbidden) };
}
