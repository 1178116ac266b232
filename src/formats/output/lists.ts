// The long lists of an answer. Each way out, bytes or objects, makes them in its own form.
import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Pairs, Proof } from '../../model/solution.ts';

/** Edges as an answer lists them. */
export interface EdgeRows extends Pairs {
  readonly weight: Float64Array;
  /** The index in the request's list, or NONE. Null for a matrix. */
  readonly edge: Int32Array | null;
}

export interface Lists {
  edges(rows: EdgeRows): unknown;
  ids(vertices: Int32Array): unknown;
  /** Those of the vertices from `from` up to `to`, times `sign`. */
  labels(labels: Proof['labels'], from: number, to: number, sign: number): unknown;
  sets(sets: OddSets, sign: number): unknown;
}

/** `{left, right}` on a bipartite graph; the one value for all vertices on a general one. */
export function bySide<Value>(
  { isBipartite, leftCount, vertexCount }: VertexNames,
  make: (from: number, to: number) => Value,
): Value | { left: Value; right: Value } {
  return isBipartite ? { left: make(0, leftCount), right: make(leftCount, vertexCount) } : make(0, vertexCount);
}

/** Links each set's own vertices, in order: first[set], then next[vertex], until NONE. */
export function chainMembers({ label, setOfVertex }: OddSets): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(label.length).fill(NONE);
  const next = new Int32Array(setOfVertex.length);
  for (let vertex = setOfVertex.length - 1; vertex >= 0; vertex--) {
    if (setOfVertex[vertex] === NONE) continue;
    next[vertex] = first[setOfVertex[vertex]];
    first[setOfVertex[vertex]] = vertex;
  }
  return { first, next };
}
