import { NONE } from '../../kernels/constants.ts';
import type { Pairs } from './solution.ts';

/** The same pairs, each with its smaller vertex as the source, sorted by source and then by target. */
export function sortedPairs(pairs: Pairs, vertexCount: number): Pairs {
  const { source, target } = pairs;
  const rank = (pair: number): number =>
    Math.min(source[pair], target[pair]) * vertexCount + Math.max(source[pair], target[pair]);
  let inOrder = 0;
  while (
    inOrder < source.length &&
    source[inOrder] <= target[inOrder] &&
    (inOrder === 0 || rank(inOrder - 1) <= rank(inOrder))
  ) {
    inOrder++;
  }
  if (inOrder === source.length) return pairs;
  // Ranks are exact: there are fewer than 2^26 vertices.
  const ranks = new Float64Array(source.length).map((_, pair) => rank(pair)).sort();
  const smaller = new Int32Array(ranks.length).map((_, pair) => ranks[pair] / vertexCount);
  const sorted = { source: smaller, target: smaller.map((vertex, pair) => ranks[pair] - vertex * vertexCount) };
  if (pairs.amount === undefined) return sorted;
  const index = new PairIndex(sorted, vertexCount);
  const amount = new Float64Array(ranks.length).fill(1);
  pairs.amount.forEach((units, pair) => {
    amount[index.find(source[pair], target[pair])] = units;
  });
  return { ...sorted, amount };
}

/** The pairs of both lists, sorted. */
export function joinedPairs(first: Pairs, second: Pairs, vertexCount: number): Pairs {
  const [source, target] = (['source', 'target'] as const).map((end) => {
    const both = new Int32Array(first[end].length + second[end].length);
    both.set(first[end]);
    both.set(second[end], first[end].length);
    return both;
  });
  return sortedPairs({ source, target }, vertexCount);
}

/** The pairs that are not in `others`, which must be sorted. */
export function pairsNotIn(others: Pairs, { source, target }: Pairs, vertexCount: number): Pairs {
  const index = new PairIndex(others, vertexCount);
  const isLacking = (_: number, pair: number): boolean => index.find(source[pair], target[pair]) === NONE;
  return { source: source.filter(isLacking), target: target.filter(isLacking) };
}

/** Finds a pair by its ends, among sorted pairs. Built in O(n); a look-up is logarithmic in one vertex's pairs. */
export class PairIndex {
  private readonly firstPair: Int32Array;
  private readonly target: Int32Array;

  constructor({ source, target }: Pairs, vertexCount: number) {
    const firstPair = new Int32Array(vertexCount + 1);
    for (let pair = 0; pair < source.length; pair++) firstPair[source[pair] + 1]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) firstPair[vertex + 1] += firstPair[vertex];
    this.firstPair = firstPair;
    this.target = target;
  }

  /** The pair of u and v, in either order, or NONE. */
  find(u: number, v: number): number {
    const { firstPair, target } = this;
    const smaller = Math.min(u, v);
    const larger = Math.max(u, v);
    for (let low = firstPair[smaller], high = firstPair[smaller + 1]; low < high; ) {
      const middle = (low + high) >>> 1;
      if (target[middle] === larger) return middle;
      if (target[middle] < larger) low = middle + 1;
      else high = middle;
    }
    return NONE;
  }
}
