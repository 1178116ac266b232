// The explanations of why a maximum matching is not larger.

import { type Graph, NONE, type SparseGraph } from '../model/graph.ts';
import type { PointCloud } from '../model/points.ts';
import { NO_ODD_SETS, type OddSets } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { ExactSum } from './exact-sum.ts';
import { Excess } from './excess.ts';
import { SetForest } from './set-forest.ts';
import { UnionFind } from './union-find.ts';

export interface HallViolator {
  readonly side: 'left' | 'right';
  readonly vertices: Int32Array;
  readonly neighbors: Int32Array;
}

export interface TutteSet {
  readonly vertices: Int32Array;
  readonly oddComponents: number;
}

function marked(vertexCount: number, vertices: Int32Array): Uint8Array {
  const isMarked = new Uint8Array(vertexCount);
  for (let index = 0; index < vertices.length; index++) isMarked[vertices[index]] = 1;
  return isMarked;
}

/** Throws unless each pair that is allowed has an end with a label, or lies in one of the sets. */
function refuseUncovered(cloud: PointCloud, labels: Uint8Array, oddSets: OddSets, complaint: string): void {
  const excess = new Excess({ labels, oddSets, pairLabel: 0 }, new SetForest(oddSets), new ExactSum());
  excess.addPoints(cloud, null);
  if (excess.count > 0) throw new BrokenRule(complaint, ...excess.worstEdge);
}

/** Confirms that the vertices have no other neighbours, and outnumber them by as many as stay unmatched. O(m). */
export function checkHallViolator(graph: Graph, { side, vertices, neighbors }: HallViolator, size: number): void {
  const { vertexCount, leftCount } = graph;
  const isNeighbor = marked(vertexCount, neighbors);
  const escapes = (u: number, v: number): BrokenRule =>
    new BrokenRule('the Hall violator omits {1}, a neighbour of {0}', u, v);
  if (graph.kind === 'points') {
    const labels = isNeighbor.slice().fill(1, ...(side === 'left' ? [0, leftCount] : [leftCount]));
    for (const vertex of vertices) labels[vertex] = 0;
    refuseUncovered(graph, labels, NO_ODD_SETS, 'the Hall violator omits the pair of {0} and {1}');
  }
  for (let index = 0; index < vertices.length && graph.kind !== 'points'; index++) {
    const u = vertices[index];
    if (graph.kind === 'sparse') {
      for (let arc = graph.firstArc[u]; arc < graph.firstArc[u + 1]; arc++) {
        if (isNeighbor[graph.head[arc]] === 0) throw escapes(u, graph.head[arc]);
      }
      continue;
    }
    for (let v = u < leftCount ? leftCount : 0, end = u < leftCount ? vertexCount : leftCount; v < end; v++) {
      if (isNeighbor[v] === 1) continue;
      if (!Number.isNaN(graph.cells[Math.min(u, v) * graph.rightCount + Math.max(u, v) - leftCount]))
        throw escapes(u, v);
    }
  }
  if (vertices.length - neighbors.length !== (side === 'left' ? leftCount : vertexCount - leftCount) - size) {
    throw new BrokenRule('the Hall violator does not account for the unmatched vertices');
  }
}

/** Confirms the count of odd components, and that it exceeds the set by as many as stay unmatched. O(m α). */
export function checkTutteSet(graph: SparseGraph, tutteSet: TutteSet, size: number): void {
  const { vertexCount, firstArc, head } = graph;
  const isRemoved = marked(vertexCount, tutteSet.vertices);
  const components = new UnionFind(vertexCount);
  for (let u = 0; u < vertexCount; u++) {
    if (isRemoved[u] === 1) continue;
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
      if (head[arc] < u && isRemoved[head[arc]] === 0) components.join(u, head[arc]);
    }
  }
  let oddCount = 0;
  for (let u = 0; u < vertexCount; u++) if (isRemoved[u] === 0) oddCount += components.sizeIfRoot(u) % 2;
  checkOddCount(vertexCount, oddCount, tutteSet, size);
}

/**
 * The same for points. No pair may join two of the sets, or a vertex that is in none, but through the Tutte set. Each
 * odd one then holds an odd component, and a matching of this size leaves room for no more.
 */
export function checkTutteSetOfPoints(cloud: PointCloud, tutteSet: TutteSet, apart: OddSets, size: number): void {
  const isRemoved = marked(cloud.vertexCount, tutteSet.vertices);
  refuseUncovered(cloud, isRemoved, apart, '{0} and {1} join two components of the Tutte set');
  const isOdd = new Uint8Array(apart.label.length);
  let loneCount = 0;
  apart.setOfVertex.forEach((set, vertex) => {
    if (isRemoved[vertex] === 1) return;
    if (set === NONE) loneCount++;
    else isOdd[set] ^= 1;
  });
  if (apart.parent.some((parent) => parent !== NONE)) throw new BrokenRule('components are nested');
  checkOddCount(
    cloud.vertexCount,
    isOdd.reduce((sum, odd) => sum + odd, loneCount),
    tutteSet,
    size,
  );
}

function checkOddCount(
  vertexCount: number,
  oddCount: number,
  { vertices, oddComponents }: TutteSet,
  size: number,
): void {
  if (oddCount !== oddComponents)
    throw new BrokenRule(`the Tutte set leaves ${oddCount} odd components, not ${oddComponents}`);
  if (oddCount - vertices.length !== vertexCount - 2 * size) {
    throw new BrokenRule('the Tutte set does not account for the unmatched vertices');
  }
}
