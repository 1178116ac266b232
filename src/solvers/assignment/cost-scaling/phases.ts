// An auction with ε-scaling and global price updates, run until ε no longer matters. The updates carry prices across
// the long paths of a map, where bids alone, or a search from each vertex, take nearly quadratic time.
import { COST_SCALING } from '../../../../generated/kernels.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import type { WeightRange } from '../../../model/weight-range.ts';
import type { Context } from '../../../runtime/context.ts';
import { uncleared, zeros } from '../../../runtime/layout.ts';
import { largestFiniteMagnitude } from '../hungarian/search.ts';
import { isPreciseAt } from '../solution.ts';

/** ε is divided by this after each phase. It is always a power of two, so on integer gains no price is rounded. */
const SCALING_FACTOR = 16;
/** Prices are updated after this many bids for each bidder. An update looks so many steps of ε far, for each vertex. */
const UPDATE = { bids: 2, reach: 2 } as const;
/** The budget is this many updates for each doubling of the bidders. */
const MOST_UPDATES = 40;
/** A bid gains at most this many times ε on its rival, so that a very bad second choice cannot blow up a price. */
const LARGEST_LEAD = 64;
/** With fractional gains ε ends at this share of the mean one. */
const FINE_EPSILON = 2 ** -38;
const SAMPLE_SIZE = 255;
const NOT_FOR_SALE = -2;

/** By vertex. Profit and price cover each arc from a bidder to an item, and are tight on those that were chosen. */
export interface Sales {
  readonly price: Float64Array;
  readonly profit: Float64Array;
  readonly chosenArc: Int32Array;
}

/** Gives each bidder an item of its own, which must be possible. Null if that takes too long, or too many digits. */
export function sellAll(
  { vertexCount, firstArc, head, weight }: WeightedGraph,
  bidders: Int32Array,
  isItem: (vertex: number) => boolean,
  range: WeightRange,
  { memory, progress }: Context,
): Sales | null {
  const farthest = UPDATE.reach * vertexCount;
  const arrays = memory.layOut({
    head,
    firstArc,
    weight,
    price: zeros(Float64Array, vertexCount),
    holder: uncleared(Int32Array, vertexCount),
    chosenArc: zeros(Int32Array, vertexCount),
    waiting: uncleared(Int32Array, vertexCount),
    profit: uncleared(Float64Array, vertexCount),
    distance: uncleared(Int32Array, vertexCount),
    next: uncleared(Int32Array, vertexCount + farthest + 1),
    previous: uncleared(Int32Array, vertexCount + farthest + 1),
  });
  const { price, profit, holder, waiting, chosenArc } = arrays;
  const kernel = memory.bind(COST_SCALING, arrays);
  const unsold = holder.map((_, vertex) => (isItem(vertex) ? NONE : NOT_FOR_SALE));
  const bits = Math.ceil(Math.log2(bidders.length + 1));
  let epsilon = powerBelow(typicalSpread(firstArc, weight, bidders));
  for (let phase = 1, updates = 0; ; phase++) {
    holder.set(unsold);
    waiting.set(bidders);
    for (let count = bidders.length, bids = 0; count > 0; ) {
      bids += count;
      count = kernel.bidRound(count, epsilon, LARGEST_LEAD * epsilon);
      if (count === 0 || bids < UPDATE.bids * bidders.length) continue;
      bids = 0;
      if (++updates > MOST_UPDATES * bits) return null;
      if (kernel.updatePrices(vertexCount, count, epsilon, farthest) === count) epsilon *= SCALING_FACTOR;
      progress(1 - 0.7 ** phase);
    }
    const peak = largestFiniteMagnitude(price);
    const mean = bidders.reduce((sum, bidder) => sum + Math.abs(weight[chosenArc[bidder]]), 0) / bidders.length;
    const last = range.isIntegral ? 2 ** -bits : powerBelow(FINE_EPSILON * mean);
    if (last < 2 ** -50 * (peak + mean) || !isPreciseAt(peak, mean, range, vertexCount)) return null;
    if (epsilon <= last) break;
    epsilon = Math.max(epsilon / SCALING_FACTOR, last);
  }
  if (range.isIntegral) roundPrices(price, unsold, epsilon);
  for (const bidder of bidders) profit[bidder] = kernel.bestProfit(bidder);
  return { price, profit, chosenArc };
}

function powerBelow(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}

/** The median, over a sample of the bidders, of how far the best gain is above the middle one. */
function typicalSpread(firstArc: Int32Array, weight: Float64Array, bidders: Int32Array): number {
  const spreads: number[] = [];
  for (let at = 0; at < bidders.length; at += Math.ceil(bidders.length / SAMPLE_SIZE)) {
    const gains = weight.slice(firstArc[bidders[at]], firstArc[bidders[at] + 1]).sort();
    const spread = gains[gains.length - 1] - gains[(gains.length - 1) >> 1];
    if (spread > 0) spreads.push(spread);
  }
  return spreads.sort((a, b) => a - b)[spreads.length >> 1] ?? 1;
}

/**
 * There are fewer items than steps of ε in 1, so some fraction is no price's. With the cut just there, the ε by which a
 * bidder may prefer another item never straddles it, and the rounded prices are exact.
 */
function roundPrices(price: Float64Array, unsold: Int32Array, epsilon: number): void {
  const isUsed = new Uint8Array(1 / epsilon);
  for (let item = 0; item < price.length; item++) if (unsold[item] === NONE) isUsed[(price[item] % 1) / epsilon] = 1;
  const cut = (isUsed.indexOf(0) + 1) * epsilon;
  for (let item = 0; item < price.length; item++) price[item] = Math.floor(price[item] - cut);
}
