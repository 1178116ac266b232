// The long lists of an answer. Each way out, bytes or objects, makes them in its own form.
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

/** Returns a function that gives a set's own vertices, in order. O(n). */
export function membersOfSets({ label, setOfVertex }: OddSets): (set: number) => Int32Array {
  // A vertex in no set counts under NONE + 1, which spares a branch.
  const start = new Int32Array(label.length + 2);
  for (let vertex = 0; vertex < setOfVertex.length; vertex++) start[setOfVertex[vertex] + 1]++;
  for (let slot = 1; slot < start.length; slot++) start[slot] += start[slot - 1];
  const members = new Int32Array(setOfVertex.length);
  for (let vertex = setOfVertex.length - 1; vertex >= 0; vertex--) members[--start[setOfVertex[vertex] + 1]] = vertex;
  return (set) => members.subarray(start[set + 1], start[set + 2]);
}
