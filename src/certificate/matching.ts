import { type DenseMatrix, type Graph, NONE, type SparseGraph, weightBetween } from '../model/graph.ts';
import { PairIndex, sortedPairs } from '../model/pair-index.ts';
import type { PointCloud } from '../model/points.ts';
import type { Problem } from '../model/problem.ts';
import { type Counts, chainBySource, type Pairs } from '../model/solution.ts';
import { type Allocator, HEAP } from '../runtime/memory.ts';
import { BrokenRule } from './broken-rule.ts';
import { leastGain, sizeOfFull } from './figures.ts';
import { checkGroups } from './groups.ts';
import { penaltiesPaid } from './penalties.ts';
import { type Choice, sizeOfChoice, totalOfTerms, weightTerms } from './terms.ts';

/**
 * A matching that obeys the rules. Its weights are read from the graph. With amounts, `size` and `load` count units.
 */
export interface CheckedMatching extends Choice {
  readonly size: number;
  readonly weight: number;
  /** How many pairs each vertex is in. */
  readonly load: Counts;
}

/** Throws BrokenRule unless the pairs are distinct edges that obey every bound and rule of the problem. O(n + m). */
export function checkMatching(problem: Problem, pairs: Pairs, memory: Allocator = HEAP): CheckedMatching {
  const load = countLoad(problem, pairs, memory);
  const { graph } = problem;
  const chosen = weighPairs(graph, pairs, memory);
  if (problem.capacity !== null) refuseRepeats(pairs, graph.vertexCount, memory);
  if (problem.forbidden) checkAvoids(pairs, problem.forbidden, graph.vertexCount);
  if (problem.required) checkHolds(pairs, problem.required, graph.vertexCount);
  if (problem.minimum) checkMinimums(load, problem.minimum);
  if (problem.groups) checkGroups(problem, problem.groups, pairs);
  if (problem.cutoff !== undefined && leastGain(problem.sign, chosen) < problem.cutoff)
    throw new BrokenRule('a pair is worse than the bottleneck');
  const { amount } = pairs;
  const size = sizeOfChoice({ chosen, amount });
  checkSize(problem, size);
  const paid = problem.penalties && penaltiesPaid(problem, problem.penalties, load);
  return { chosen, amount, paid, size, weight: totalOfTerms(weightTerms({ chosen, amount })), load };
}

/** The weight of each pair. Throws BrokenRule if a pair is not an edge. */
export function weighPairs(graph: Graph, pairs: Pairs, memory: Allocator = HEAP): Float64Array {
  return graph.kind === 'sparse' ? weighArcs(graph, pairs, memory) : weighInPlace(graph, pairs, memory);
}

/** The pairs must be sorted by source and then by target, because the encoder finds them by binary search. */
export function checkSorted({ source, target }: Pairs): void {
  let isSorted = source.length === target.length;
  for (let pair = 0; isSorted && pair < source.length; pair++) {
    const rise = pair === 0 ? 1 : source[pair] - source[pair - 1] || target[pair] - target[pair - 1];
    isSorted = source[pair] < target[pair] && rise > 0;
  }
  if (!isSorted) throw new BrokenRule('the pairs are not in order');
}

function checkAvoids({ source, target }: Pairs, forbidden: Pairs, vertexCount: number): void {
  const index = new PairIndex(forbidden, vertexCount);
  const used = source.findIndex((u, pair) => index.find(u, target[pair]) !== NONE);
  if (used !== NONE) throw new BrokenRule('the pair of {0} and {1} is forbidden', source[used], target[used]);
}

function checkHolds(pairs: Pairs, { source, target }: Pairs, vertexCount: number): void {
  const index = new PairIndex(sortedPairs(pairs, vertexCount), vertexCount);
  const missing = source.findIndex((u, pair) => index.find(u, target[pair]) === NONE);
  if (missing !== NONE)
    throw new BrokenRule('the required pair of {0} and {1} is missing', source[missing], target[missing]);
}

function checkMinimums(load: Counts, minimum: Counts): void {
  const short = load.findIndex((count, vertex) => count < minimum[vertex]);
  if (short !== NONE) throw new BrokenRule(`{0} is in ${load[short]} pairs but needs ${minimum[short]}`, short);
}

function countLoad(
  { graph, capacity, hasAmounts }: Problem,
  { source, target, amount }: Pairs,
  memory: Allocator,
): Counts {
  const load = amount ? memory.float64s(graph.vertexCount) : memory.int32s(graph.vertexCount);
  if (amount && amount.length !== source.length) throw new BrokenRule('every pair needs an amount');
  for (let pair = 0; pair < source.length; pair++) {
    const u = source[pair];
    const v = target[pair];
    if (!(u >= 0 && u < load.length && v >= 0 && v < load.length)) throw new BrokenRule(`pair ${pair} has no vertex`);
    if (u === v || (graph.leftCount !== NONE && !(u < graph.leftCount && v >= graph.leftCount))) throw noEdge(u, v);
    const units = amount ? amount[pair] : 1;
    if (units !== 1 && !(hasAmounts && Number.isSafeInteger(units) && units > 0))
      throw new BrokenRule(`the pair of {0} and {1} cannot be used ${units} times`, u, v);
    load[u] += units;
    load[v] += units;
  }
  for (let vertex = 0; vertex < load.length; vertex++) {
    const room = capacity === null ? 1 : capacity[vertex];
    if (load[vertex] > room) throw new BrokenRule(`{0} is in ${load[vertex]} pairs but takes only ${room}`, vertex);
  }
  return load;
}

function noEdge(u: number, v: number): BrokenRule {
  return new BrokenRule('no edge of the request joins {0} and {1}', u, v);
}

function weighInPlace(graph: DenseMatrix | PointCloud, { source, target }: Pairs, memory: Allocator): Float64Array {
  const chosen = memory.float64s(source.length);
  for (let pair = 0; pair < source.length; pair++) {
    const u = source[pair];
    const v = target[pair];
    chosen[pair] = weightBetween(graph, u, v);
    if (Number.isNaN(chosen[pair])) throw noEdge(u, v);
  }
  return chosen;
}

function weighArcs(
  { vertexCount, firstArc, head, weight }: SparseGraph,
  pairs: Pairs,
  memory: Allocator,
): Float64Array {
  const { source, target } = pairs;
  const { first, next } = chainBySource(pairs, vertexCount, memory);
  const chosen = memory.float64s(source.length);
  let arcInto: Int32Array | null = null;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (first[vertex] === NONE) continue;
    const start = firstArc[vertex];
    const end = firstArc[vertex + 1];
    // A single partner is found by a scan. Several share an index, so that the vertex's arcs are read only once.
    const hasSeveral = next[first[vertex]] !== NONE;
    if (hasSeveral) {
      arcInto ??= memory.int32s(vertexCount);
      for (let arc = start; arc < end; arc++) arcInto[head[arc]] = arc;
    }
    for (let pair = first[vertex]; pair !== NONE; pair = next[pair]) {
      let arc = hasSeveral && arcInto !== null ? Math.max(start, arcInto[target[pair]]) : start;
      while (arc < end && head[arc] !== target[pair]) arc++;
      if (arc >= end) throw noEdge(vertex, target[pair]);
      chosen[pair] = weight === null ? 1 : weight[arc];
    }
  }
  return chosen;
}

function refuseRepeats(pairs: Pairs, vertexCount: number, memory: Allocator): void {
  const { first, next } = chainBySource(pairs, vertexCount, memory);
  const latestPartner = memory.int32s(vertexCount).fill(NONE);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let pair = first[vertex]; pair !== NONE; pair = next[pair]) {
      const partner = pairs.target[pair];
      if (latestPartner[partner] === vertex) throw new BrokenRule('{0} and {1} are paired twice', vertex, partner);
      latestPartner[partner] = vertex;
    }
  }
}

function checkSize(problem: Problem, size: number): void {
  const { cardinality, pairCount } = problem;
  if (cardinality === 'exact' && size !== pairCount) {
    throw new BrokenRule(`the matching has ${size} pairs, but the request asks for ${pairCount}`);
  }
  if ((cardinality === 'full' || cardinality === 'perfect') && size !== sizeOfFull(problem)) {
    throw new BrokenRule(`the matching has ${size} pairs, so it is not ${cardinality}`);
  }
}

/** Confirms that no vertex has fewer partners than it has in the initial matching. */
export function checkKeepsMatched(initial: Pairs, { load }: CheckedMatching): void {
  const spare = load.slice();
  for (const ends of [initial.source, initial.target]) {
    for (const vertex of ends) {
      if (--spare[vertex] < 0) throw new BrokenRule('{0} is matched in initialMatching, and must stay matched', vertex);
    }
  }
}
