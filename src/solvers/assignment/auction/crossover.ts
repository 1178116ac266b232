// From the nearly optimal end of an auction to a start for the exact search.

import { Deque } from '../../structures/deque.ts';
import { largestFiniteMagnitude } from '../hungarian/search.ts';
import { countOf } from '../side.ts';
import { keepBestPairs } from '../start/resume.ts';
import type { Workspace } from '../workspace.ts';
import type { Auction } from './auction.ts';

/** Limits on the visits of `tightenPrices`: to one vertex, and on average. */
const MOST_VISITS = 12;
const MEAN_VISITS = 5;

/**
 * Takes over the auction's prices, and as many of its pairs as labels can make tight, to within rounding.
 * No price or gain of a pair is larger than `magnitude`.
 * Unless `grain` is 0, prices are rounded to multiples of it: where gains are, so are some optimal prices.
 * With a `slack`, pairs that are so near to tight are kept as they are, which widens the gap by as much for each.
 */
export function crossOver(space: Workspace, auction: Auction, grain: number, magnitude: number, slack: number): void {
  const { table, pairing, lists, outer, inner, goal } = space;
  const { label } = table;
  pairing.clear();
  const least = auction.market.close(pairing);
  for (let item = inner.start; item < inner.end; item++) {
    label[item] = grain > 0 ? grain * Math.round((label[item] - least) / grain) : label[item] - least;
  }
  if (goal.range.isIntegral) {
    // Values are now integers, so a bound can be rounded down, once it has a margin for the rounding of this sum.
    lists.adjustBounds((bound) => Math.floor(bound + least + grain / 2 + (Math.abs(bound) + least + grain) * 2 ** -48));
  } else lists.adjustBounds((bound) => bound + least + grain / 2);
  inner.floor = 0;
  outer.floor = goal.size === null ? 0 : auction.reserve + least + slack;
  if (goal.range.isIntegral) outer.floor = Math.round(outer.floor);
  const tolerance = goal.range.isIntegral && magnitude < 2 ** 52 ? 0 : magnitude * 2 ** -50;
  if (pairing.isOneToOne && slack === 0) tightenPrices(space, tolerance);
  keepBestPairs(space, tolerance + 2 * slack);
  space.peak = Math.max(magnitude, largestFiniteMagnitude(label));
}

/**
 * An auction leaves many a holder preferring, by about ε, the item that was its second best. This raises the prices
 * of such items, and so on from their holders, as Bellman–Ford would. That ends only if the pairs are optimal,
 * so the visits are limited.
 */
function tightenPrices({ table, lists, pairing, outer }: Workspace, tolerance: number): void {
  const { label } = table;
  const { partner, gain: pairGain, firstSlot, endSlot, room } = pairing;
  const waiting = new Deque(countOf(outer));
  const isWaiting = new Uint8Array(outer.end).fill(1);
  const visits = new Uint8Array(outer.end);
  for (let vertex = outer.start; vertex < outer.end; vertex++) {
    if (firstSlot[vertex] < endSlot[vertex]) waiting.pushBack(vertex);
  }
  for (let left = MEAN_VISITS * waiting.size; left > 0 && waiting.size > 0; left--) {
    const vertex = waiting.popFront();
    isWaiting[vertex] = 0;
    visits[vertex]++;
    const own = pairGain[firstSlot[vertex]] - label[partner[firstSlot[vertex]]];
    const arcs = lists.of(vertex);
    const { head, gain, start, end } = arcs.bound > own + tolerance ? lists.rescan(vertex, 0) : arcs;
    for (let arc = start; arc < end; arc++) {
      const item = head[arc];
      if (gain[arc] - label[item] <= own + tolerance || room[item] > 0) continue;
      const holder = partner[firstSlot[item]];
      if (visits[holder] >= MOST_VISITS) continue;
      label[item] = gain[arc] - own;
      if (isWaiting[holder] === 0) waiting.pushBack(holder);
      isWaiting[holder] = 1;
    }
  }
}
