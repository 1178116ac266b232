// An auction with ε-scaling and global price updates, run until ε no longer matters. The updates carry prices across
// the long paths of a map, where bids alone, or a search from each vertex, take nearly quadratic time.
import { BIDDING } from '../../../../generated/kernels.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { largestMagnitude, measureValues, type WeightRange } from '../../../model/weight-range.ts';
import type { Context } from '../../../runtime/context.ts';
import { uncleared, zeros } from '../../../runtime/layout.ts';
import { isPreciseAt } from '../precision.ts';

/** ε is divided by this after each phase. It is always a power of two, so on integer gains no price is rounded. */
const SCALING_FACTOR = 16;
/** A global update follows `bids` bids for each bidder. It searches up to `radius` × vertices steps of ε. */
const UPDATE = { bids: 4, radius: 2 } as const;
/** The budget is this many updates for each doubling of the bidders. */
const MOST_UPDATES = 40;
/**
 * A bid raises a price by at most this many times the largest ε, so that a very bad second choice cannot blow it up.
 */
const LARGEST_LEAD = 4;
/** With fractional gains, the last ε is this share of the mean gain. */
const FINE_EPSILON = 2 ** -38;
/** With estimated prices, the first ε is this share of the usual one. */
const ESTIMATE_ERROR = 2 ** -6;
const WIDEST_SPREAD = 64;
const SAMPLE_SIZE = 255;
const NOT_FOR_SALE = -2;

/** By vertex. Profit and price cover each arc from a bidder to an item, and are tight on those that were chosen. */
export interface Sales {
  readonly price: Float64Array;
  readonly profit: Float64Array;
  readonly chosenArc: Int32Array;
}

/** Gives each bidder an item of its own, which must be possible. Null if the budget or the precision runs out. */
export function sellAll(
  { vertexCount, firstArc, head, weight }: WeightedGraph,
  bidders: Int32Array,
  isItem: (vertex: number) => boolean,
  range: WeightRange,
  { memory, progress }: Context,
  firstPrices?: Float64Array,
): Sales | null {
  const farthest = UPDATE.radius * vertexCount;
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
  const kernel = memory.bind(BIDDING, arrays);
  if (firstPrices) {
    const { lowest } = measureValues(firstPrices);
    price.set(firstPrices.map((own) => (range.isIntegral ? Math.round(own - lowest) : own - lowest)));
  }
  const unsold = holder.map((_, vertex) => (isItem(vertex) ? NONE : NOT_FOR_SALE));
  const bits = Math.ceil(Math.log2(bidders.length + 2));
  let epsilon = powerBelow(2 * typicalSpread(arrays, bidders) * (firstPrices ? ESTIMATE_ERROR : 1));
  for (let phase = 1, updates = 0, largestLead = 0; ; phase++) {
    holder.set(unsold);
    waiting.set(bidders);
    for (let count = bidders.length, bids = 0; count > 0; ) {
      bids += count;
      largestLead = Math.max(largestLead, LARGEST_LEAD * epsilon);
      count = kernel.bidRound(count, epsilon, largestLead);
      if (count === 0 || bids < UPDATE.bids * bidders.length) continue;
      bids = 0;
      if (++updates > MOST_UPDATES * bits) return null;
      if (kernel.updatePrices(vertexCount, count, epsilon, farthest) === count) epsilon *= SCALING_FACTOR;
      progress(1 - 0.7 ** phase);
    }
    progress(1 - 0.7 ** phase);
    const peak = largestMagnitude(measureValues(price));
    const mean = meanGain(weight, chosenArc, bidders);
    const last = range.isIntegral ? 2 ** -bits : powerBelow(FINE_EPSILON * mean);
    if (last < 2 ** -50 * (peak + mean) || !isPreciseAt(peak, mean, range, vertexCount)) return null;
    if (epsilon <= last) break;
    epsilon = Math.max(epsilon / SCALING_FACTOR, last);
  }
  if (range.isIntegral) roundToIntegers(price, epsilon);
  for (const bidder of bidders) profit[bidder] = kernel.bestProfit(bidder);
  return { price, profit, chosenArc };
}

function meanGain(weight: Float64Array, chosenArc: Int32Array, bidders: Int32Array): number {
  let total = 0;
  for (let at = 0; at < bidders.length; at++) total += Math.abs(weight[chosenArc[bidders[at]]]);
  return total / bidders.length;
}

function powerBelow(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}

/**
 * The median, over a sample of the bidders, of how far the best gain is above the worst: prices may have to move so far.
 * A gain far below the middle one is taken for a "never".
 */
function typicalSpread(
  { firstArc, head, weight, price }: Pick<WeightedGraph, 'firstArc' | 'head' | 'weight'> & Pick<Sales, 'price'>,
  bidders: Int32Array,
): number {
  const spreads: number[] = [];
  for (let at = 0; at < bidders.length; at += Math.ceil(bidders.length / SAMPLE_SIZE)) {
    const [start, end] = [firstArc[bidders[at]], firstArc[bidders[at] + 1]];
    const gains = weight
      .subarray(start, end)
      .map((own, arc) => own - price[head[start + arc]])
      .sort();
    const [worst, middle, best] = [0, (gains.length - 1) >> 1, gains.length - 1].map((rank) => gains[rank]);
    if (best > middle) spreads.push(Math.min(best - worst, WIDEST_SPREAD * (best - middle)));
  }
  return spreads.sort((a, b) => a - b)[spreads.length >> 1] ?? 1;
}

/**
 * With ε < 1/n, some multiple of ε is the fractional part of no price. No two prices that are ε apart lie on either side
 * of it, so rounding there keeps every inequality.
 */
function roundToIntegers(price: Float64Array, epsilon: number): void {
  const isUsed = new Uint8Array(1 / epsilon);
  for (let item = 0; item < price.length; item++) isUsed[(price[item] % 1) / epsilon] = 1;
  const cut = (isUsed.indexOf(0) + 1) * epsilon;
  for (let item = 0; item < price.length; item++) price[item] = Math.floor(price[item] - cut);
}
