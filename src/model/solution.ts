import { NONE } from '../../kernels/constants.ts';
import { type Allocator, HEAP } from '../runtime/memory.ts';

/** Pair i joins source[i] and target[i]. In a bipartite graph the source is the left vertex. */
export interface Pairs {
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** How many units each pair carries, where a pair may be used many times. */
  readonly amount?: Float64Array | undefined;
}

/** Numbers of partners, by vertex. They are doubles only where a figure beyond 32 bits can matter. */
export type Counts = Int32Array | Float64Array;

/** Nested vertex sets with a positive label each. A set comes before the sets that enclose it. */
export interface OddSets {
  readonly label: Float64Array;
  /** The smallest enclosing set, or NONE. */
  readonly parent: Int32Array;
  /** The smallest set that holds each vertex, or NONE. May be empty when there are no sets. */
  readonly setOfVertex: Int32Array;
}

/** Label i is that of the `each` bound of group[i] at vertex[i], or of that group's `total` if the vertex is NONE. */
export interface GroupLabels {
  readonly group: Int32Array;
  readonly vertex: Int32Array;
  readonly label: Float64Array;
}

/**
 * Labels for a maximisation. They cover edge uv when
 * labels[u] + labels[v] + pairLabel + (the labels of the sets that hold both, and of the group bounds that count it) ≥ its gain.
 */
export interface Proof {
  /** The labels may be bytes if each is 0 or 1, which leaves an eighth of the memory to fill and to search. */
  readonly labels: Float64Array | Uint8Array;
  readonly oddSets: OddSets;
  readonly pairLabel: number;
  readonly groups?: GroupLabels | undefined;
}

export interface Duals extends Proof {
  readonly labels: Float64Array;
}

export interface Solution {
  readonly pairs: Pairs;
  readonly duals: Duals;
  /** Whatever else the solver needs to resume from this solution. */
  readonly state?: unknown;
}

export const NO_ODD_SETS: OddSets = {
  label: new Float64Array(0),
  parent: new Int32Array(0),
  setOfVertex: new Int32Array(0),
};

export function copyOfPairs({ source, target, amount }: Pairs): Pairs {
  return { source: source.slice(), target: target.slice(), ...(amount && { amount: amount.slice() }) };
}

/** The number of pairs, or with amounts the number of units. */
export function sizeOf({ source, amount }: Pairs): number {
  return amount ? amount.reduce((sum, units) => sum + units, 0) : source.length;
}

/** The sum of the capacities of the vertices from `start` up to, but not including, `end`. */
export function roomAmong(capacity: Counts | null, start: number, end: number): number {
  if (capacity === null) return end - start;
  let room = 0;
  for (let vertex = start; vertex < end; vertex++) room += capacity[vertex];
  return room;
}

/** Clamps the counts to 32 bits. Without amounts no vertex can have 2^31 − 1 partners, so that changes nothing. */
export function asPartnerCounts(counts: Counts): Int32Array {
  return counts instanceof Int32Array ? counts : new Int32Array(counts.map((count) => Math.min(count, 2 ** 31 - 1)));
}

/** An array of the same type as `like`, whose entry i is countOf(i). */
export function countsLike(
  like: Counts | null | undefined,
  length: number,
  countOf: (index: number) => number,
): Counts {
  const counts = like instanceof Float64Array ? new Float64Array(length) : new Int32Array(length);
  for (let index = 0; index < length; index++) counts[index] = countOf(index);
  return counts;
}

/** How many pairs each vertex is in, or with amounts how many units it has. */
export function loadOf({ source, target, amount }: Pairs, vertexCount: number): Counts {
  const load = amount ? new Float64Array(vertexCount) : new Int32Array(vertexCount);
  for (let pair = 0; pair < source.length; pair++) {
    const units = amount ? amount[pair] : 1;
    load[source[pair]] += units;
    load[target[pair]] += units;
  }
  return load;
}

/** The pairs of a symmetric mate table, ordered by their smaller vertex. O(n). */
export function pairsOfMates(mate: Int32Array, memory: Allocator = HEAP): Pairs {
  let size = 0;
  for (let vertex = 0; vertex < mate.length; vertex++) size += +(mate[vertex] > vertex);
  const source = memory.int32s(size);
  const target = memory.int32s(size);
  // Every vertex is written, and the next overwrites one that starts no pair. A branch here could not be predicted.
  for (let vertex = 0, pair = 0; pair < size; vertex++) {
    source[pair] = vertex;
    target[pair] = mate[vertex];
    pair += +(mate[vertex] > vertex);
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
