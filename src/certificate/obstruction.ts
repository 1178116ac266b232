// The explanations of why a maximum matching is not larger.
import type { Graph, SparseGraph } from '../model/graph.ts';
import { BrokenRule } from './broken-rule.ts';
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

/** Confirms that the vertices have no other neighbours, and outnumber them by as many as stay unmatched. O(m). */
export function checkHallViolator(graph: Graph, { side, vertices, neighbors }: HallViolator, size: number): void {
  const { vertexCount, leftCount } = graph;
  const isNeighbor = marked(vertexCount, neighbors);
  const escapes = (u: number, v: number): BrokenRule =>
    new BrokenRule('the Hall violator omits {1}, a neighbour of {0}', u, v);
  for (let index = 0; index < vertices.length; index++) {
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
export function checkTutteSet(graph: SparseGraph, { vertices, oddComponents }: TutteSet, size: number): void {
  const { vertexCount, firstArc, head } = graph;
  const isRemoved = marked(vertexCount, vertices);
  const components = new UnionFind(vertexCount);
  for (let u = 0; u < vertexCount; u++) {
    if (isRemoved[u] === 1) continue;
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
      if (head[arc] < u && isRemoved[head[arc]] === 0) components.join(u, head[arc]);
    }
  }
  let oddCount = 0;
  for (let u = 0; u < vertexCount; u++) if (isRemoved[u] === 0) oddCount += components.sizeIfRoot(u) % 2;
  if (oddCount !== oddComponents)
    throw new BrokenRule(`the Tutte set leaves ${oddCount} odd components, not ${oddComponents}`);
  if (oddCount - vertices.length !== vertexCount - 2 * size) {
    throw new BrokenRule('the Tutte set does not account for the unmatched vertices');
  }
}
