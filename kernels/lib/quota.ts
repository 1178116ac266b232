// Keeps a fixed number of vertices unmatched in the auction: so many bidders *rest*, and so many vertices are *held*
// back from sale. It stands for that many dummies on each side, joined to every vertex at no gain. The dummies are
// all alike, so one heap serves each side, and they never bid against each other. A bid costs O(log n) amortised.

import { NONE } from '../constants';
import { Bytes, Floats, Ints, unset } from './arrays';
import { insert, replaceLeast } from './heap';

export let price = unset<Floats>();
/** A heap of the resting bidders, by what they offered for a place. */
export let resting = unset<Ints>();
export let restingOffer = unset<Floats>();
/** A heap of the vertices that are not held, by a price that they once had. Prices only rise, so none is too high. */
export let onSale = unset<Ints>();
export let onSalePrice = unset<Floats>();
export let isHeld = unset<Bytes>();

/** What a bidder earns by resting. It only falls. */
export let restProfit: f64 = 0;
/** The price of every held vertex, whatever its own entry says during a phase. It only rises. */
export let leastPrice: f64 = 0;
/** 0 if there is no quota. */
export let placeCount = 0;
let restingCount = 0;
let onSaleCount = 0;

/** No price is below the floor, and `count` is less than the number of vertices. */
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

/** Gives the bidder a place for `raise` above the going price. Returns the bidder who loses one, or NONE. */
export function rest(bidder: i32, raise: f64): i32 {
  const displaced = restingCount === placeCount ? resting[0] : NONE;
  if (displaced === NONE) insert(restingOffer, resting, restingCount++, raise - restProfit, bidder);
  else replaceLeast(restingOffer, resting, restingCount, raise - restProfit, bidder);
  if (restingCount === placeCount) restProfit = -restingOffer[0];
  return displaced;
}

/** Lets a bidder have the vertex. Returns the vertex whose taker must go: itself, or the one held in its place. */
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

/** Holds the vertex at the top of the heap, and returns it. The successor joins the heap, which then has `size`. */
function holdCheapestFor(successor: i32, size: i32): i32 {
  const held = onSale[0];
  isHeld[held] = 1;
  leastPrice = max(leastPrice, onSalePrice[0]);
  replaceLeast(onSalePrice, onSale, size, price[successor], successor);
  return held;
}
