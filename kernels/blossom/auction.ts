// The bidding of src/solvers/blossom/start/auction.ts.

import { NONE } from '../constants';
import { Floats, Ints, unset } from '../lib/arrays';
import { firstArc, head } from '../lib/graph';
import { beginQuota, endQuotaPhase, giveUp, leastPrice, placeCount, price, rest, restProfit } from '../lib/quota';

export { firstArc, head } from '../lib/graph';
export { isHeld, leastPrice, onSale, onSalePrice, price, resting, restingOffer, restProfit } from '../lib/quota';

/** A phase ends when only this share of the vertices still bid, since the last few bids cost the most. */
const LEFT_OVER = 0.01;
/** A phase is cut off after reading the graph this many times. */
const MOST_PASSES = 16;
/** A bid raises a price by at most this many steps, plus one, so that a very bad second choice cannot inflate it. */
const MOST_STEPS_A_BID = 16;

export let weight = unset<Floats>();
export let takenBy = unset<Ints>();
export let bidders = unset<Ints>();
let vertexCount = 0;
let firstFloor: f64 = 0;

/** `unmatchedCount` is the quota of lib/quota.ts. It is 0 unless the auction has to find the floor. */
export function begin(vertices: i32, floor: f64, unmatchedCount: i32): void {
  vertexCount = vertices;
  firstFloor = floor;
  beginQuota(vertices, floor, unmatchedCount);
}

/** Lets every vertex bid afresh, which raises the prices. Returns false if the phase was cut off. */
export function runPhase(step: f64): bool {
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    takenBy[vertex] = NONE;
    bidders[vertex] = vertex;
  }
  const leftOver = i32(LEFT_OVER * f64(vertexCount));
  let budget = MOST_PASSES * (i64(vertexCount) + i64(firstArc[vertexCount]));
  let count = vertexCount;
  while (count > leftOver && budget >= 0) {
    let waiting = 0;
    for (let index = 0; index < count; index++) {
      const vertex = bidders[index];
      budget -= 1 + firstArc[vertex + 1] - firstArc[vertex];
      const displaced = bid(vertex, step);
      bidders[waiting] = displaced;
      waiting += i32(displaced !== NONE);
    }
    count = waiting;
  }
  endQuotaPhase(vertexCount);
  return count <= leftOver;
}

/** Gives the vertex its most profitable choice, and returns the bidder that this displaces, or NONE. */
function bid(vertex: i32, step: f64): i32 {
  // Each vector holds one number twice. Vectors are used because their max, min and select do not branch.
  const least = f64x2.splat(leastPrice);
  let choices = i32x4.splat(vertex);
  let best = f64x2.splat(placeCount === 0 ? 2 * firstFloor - price[vertex] : restProfit);
  let second = f64x2.splat(-Infinity);
  for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
    const neighbor = head[arc];
    const profit = f64x2.sub(f64x2.splat(weight[arc]), f64x2.pmax(least, f64x2.splat(price[neighbor])));
    choices = v128.bitselect(i32x4.splat(neighbor), choices, f64x2.gt(profit, best));
    second = f64x2.pmax(second, f64x2.pmin(best, profit));
    best = f64x2.pmax(best, profit);
  }
  const choice = i32x4.extract_lane(choices, 0);
  const raise = f64x2.extract_lane(f64x2.pmin(f64x2.splat(MOST_STEPS_A_BID * step), f64x2.sub(best, second)), 0) + step;
  if (placeCount > 0 && choice === vertex) return rest(vertex, raise);
  price[choice] = f64x2.extract_lane(f64x2.pmax(least, f64x2.splat(price[choice])), 0) + raise;
  const lost = placeCount === 0 ? choice : giveUp(choice);
  const displaced = takenBy[lost];
  takenBy[lost] = NONE;
  takenBy[choice] = vertex;
  return displaced;
}
