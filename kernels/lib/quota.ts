// Keeps a fixed number k of vertices unmatched in the auction: k bidders *rest*, and k vertices are *held* back from
// sale. This simulates k dummies on each side, joined to every vertex at no gain. The dummies are all alike, so one
// heap serves each side, and they never bid against each other. A bid costs O(log n) amortised.

import { NONE } from '../constants';
import { Bytes, Floats, Ints, unset } from './arrays';
import { insert, replaceLeast } from './heap';

export let price = unset<Floats>();
/** A min-heap of the resting bidders, by what they offered for one of the k places. */
export let resting = unset<Ints>();
export let restingOffer = unset<Floats>();
/**
 * A min-heap of the vertices that are not held. A key is a price that the vertex once had, so at most its current
 * price.
 */
export let onSale = unset<Ints>();
export let onSalePrice = unset<Floats>();
export let isHeld = unset<Bytes>();

/** What a bidder earns by resting. It only falls. */
export let restProfit: f64 = 0;
/** The price of every held vertex, even if its entry in `price` is lower during a phase. It only rises. */
export let leastPrice: f64 = 0;
/** The number k, or 0 if there is no quota. */
export let placeCount = 0;
let restingCount = 0;
let onSaleCount = 0;

/** No price may be below `floor`, and `count` must be less than `vertexCount`. */
export function beginQuota(vertexCount: i32, floor: f64, count: i32): void {
  placeCount = count;
  restProfit = floor;
  leastPrice = count === 0 ? -Infinity : floor;
  restingCount = 0;
  if (count === 0) return;
  for (let vertex = 0; vertex < vertexCount; vertex++) insert(onSalePrice, onSale, vertex, price[vertex], vertex);
  for (onSaleCount = vertexCount; onSaleCount > vertexCount - count; onSaleCount--) {
    holdCheapestFor(onSale[onSaleCount - 1], onSaleCount - 1);
  }
}

/**
 * Lets the bidder rest, for `raise` above the going price of a place. Returns the bidder that loses its place, or NONE.
 */
export function rest(bidder: i32, raise: f64): i32 {
  const displaced = restingCount === placeCount ? resting[0] : NONE;
  if (displaced === NONE) insert(restingOffer, resting, restingCount++, raise - restProfit, bidder);
  else replaceLeast(restingOffer, resting, restingCount, raise - restProfit, bidder);
  if (restingCount === placeCount) restProfit = -restingOffer[0];
  return displaced;
}

/**
 * Sells the vertex to a bidder. Returns the vertex whose owner is displaced: this one, or the one that is now held
 * instead.
 */
export function giveUp(vertex: i32): i32 {
  if (isHeld[vertex] === 0) return vertex;
  isHeld[vertex] = 0;
  while (onSalePrice[0] < price[onSale[0]]) replaceLeast(onSalePrice, onSale, onSaleCount, price[onSale[0]], onSale[0]);
  return holdCheapestFor(vertex, onSaleCount);
}

/** Frees the places, and brings the prices of the held vertices up to date. */
export function endQuotaPhase(vertexCount: i32): void {
  restingCount = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) if (price[vertex] < leastPrice) price[vertex] = leastPrice;
}

/**
 * Holds the vertex at the top of the heap, and returns it. `successor` replaces it in the heap, which has `size`
 * entries.
 */
function holdCheapestFor(successor: i32, size: i32): i32 {
  const held = onSale[0];
  isHeld[held] = 1;
  leastPrice = max(leastPrice, onSalePrice[0]);
  replaceLeast(onSalePrice, onSale, size, price[successor], successor);
  return held;
}
