import { type Allocator, HEAP } from '../runtime/memory.ts';
import { NONE } from './graph.ts';

/** Pair i joins source[i] and target[i]. In a bipartite graph the source is the left vertex. */
export interface Pairs {
  readonly source: Int32Array;
  readonly target: Int32Array;
}

/** Nested vertex sets with a positive label each. A set comes before the sets that enclose it. */
export interface OddSets {
  readonly label: Float64Array;
  /** The smallest enclosing set, or NONE. */
  readonly parent: Int32Array;
  /** The smallest set that holds each vertex, or NONE. May be empty when there are no sets. */
  readonly setOfVertex: Int32Array;
}

/**
 * Labels for a maximisation. They cover edge uv when
 * labels[u] + labels[v] + pairLabel + (the labels of the sets that hold both) ≥ its gain.
 */
export interface Proof {
  /** Bytes where every label is 0 or 1: an eighth of the memory to fill and to search. */
  readonly labels: Float64Array | Uint8Array;
  readonly oddSets: OddSets;
  readonly pairLabel: number;
}

export interface Duals extends Proof {
  readonly labels: Float64Array;
}

export interface Solution {
  readonly pairs: Pairs;
  readonly duals: Duals;
  /** What else its solver needs to go on from it. */
  readonly state?: unknown;
}

export const NO_ODD_SETS: OddSets = {
  label: new Float64Array(0),
  parent: new Int32Array(0),
  setOfVertex: new Int32Array(0),
};

export function copyOfPairs({ source, target }: Pairs): Pairs {
  return { source: source.slice(), target: target.slice() };
}

/** How many pairs each vertex is in. */
export function loadOf({ source, target }: Pairs, vertexCount: number): Int32Array {
  const load = new Int32Array(vertexCount);
  for (let pair = 0; pair < source.length; pair++) {
    load[source[pair]]++;
    load[target[pair]]++;
  }
  return load;
}

/** The pairs of a symmetric mate table, ordered by their smaller vertex. O(n). */
export function pairsOfMates(mate: Int32Array, memory: Allocator = HEAP): Pairs {
  let size = 0;
  for (let vertex = 0; vertex < mate.length; vertex++) if (mate[vertex] > vertex) size++;
  const source = memory.int32s(size);
  const target = memory.int32s(size);
  for (let vertex = 0, pair = 0; pair < size; vertex++) {
    if (mate[vertex] > vertex) {
      source[pair] = vertex;
      target[pair++] = mate[vertex];
    }
  }
  return { source, target };
}

/** Each vertex's partner, or NONE. No vertex may be in two pairs. O(n). */
export function matesOfPairs({ source, target }: Pairs, vertexCount: number, memory: Allocator = HEAP): Int32Array {
  const mate = memory.int32s(vertexCount).fill(NONE);
  for (let pair = 0; pair < source.length; pair++) {
    mate[source[pair]] = target[pair];
    mate[target[pair]] = source[pair];
  }
  return mate;
}

/** Links the pairs that share a source, in their order: first[vertex], then next[pair], until NONE. O(n). */
export function chainBySource(
  { source }: Pairs,
  vertexCount: number,
  memory: Allocator = HEAP,
): { first: Int32Array; next: Int32Array } {
  const first = memory.int32s(vertexCount).fill(NONE);
  const next = memory.int32s(source.length);
  for (let pair = source.length - 1; pair >= 0; pair--) {
    next[pair] = first[source[pair]];
    first[source[pair]] = pair;
  }
  return { first, next };
}
