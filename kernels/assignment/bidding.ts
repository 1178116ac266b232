// The bids and the price updates of src/solvers/assignment/auction/phases.ts. A vertex is both a bidder and an
// item, and an arc from a vertex to itself lets it stay unmatched.
// Invariant: no bidder that holds an item would profit more than ε more from another. Prices never fall.
import { NONE } from '../constants';
import { Floats, Ints, unset } from '../lib/arrays';
import { emptyBuckets, moveTo, next, unlink } from '../lib/buckets';
import { firstArc, head } from '../lib/graph';

export { next, previous } from '../lib/buckets';
export { firstArc, head } from '../lib/graph';

export let weight = unset<Floats>();
export let price = unset<Floats>();
/** By item: the bidder that holds it, or NONE. Any other negative number marks a vertex that is not for sale. */
export let holder = unset<Ints>();
/** By bidder: the arc of its latest bid. */
export let chosenArc = unset<Ints>();
export let waiting = unset<Ints>();
export let profit = unset<Floats>();
/** By bidder, in steps of ε: how far its profit can fall before some path of bids ends at a free item. */
export let distance = unset<Ints>();

/**
 * Lets each waiting bidder bid once, and returns how many wait afterwards. A bid raises a price by at most largestLead
 * + ε.
 */
export function bidRound(count: i32, epsilon: f64, largestLead: f64): i32 {
  let displacedCount = 0;
  for (let index = 0; index < count; index++) {
    const bidder = waiting[index];
    // Each vector holds one number twice. Vectors are used because their max, min and select do not branch.
    let best = f64x2.splat(-Infinity);
    let second = best;
    let bestArcs = i32x4.splat(0);
    for (let arc = firstArc[bidder], end = firstArc[bidder + 1]; arc < end; arc++) {
      const value = f64x2.splat(weight[arc] - price[head[arc]]);
      bestArcs = v128.bitselect(i32x4.splat(arc), bestArcs, f64x2.gt(value, best));
      second = f64x2.pmax(second, f64x2.pmin(best, value));
      best = f64x2.pmax(best, value);
    }
    const bestArc = i32x4.extract_lane(bestArcs, 0);
    const item = head[bestArc];
    price[item] += f64x2.extract_lane(f64x2.pmin(f64x2.splat(largestLead), f64x2.sub(best, second)), 0) + epsilon;
    chosenArc[bidder] = bestArc;
    const displaced = holder[item];
    holder[item] = bidder;
    waiting[displacedCount] = displaced;
    displacedCount += i32(displaced !== NONE);
  }
  return displacedCount;
}

/**
 * The global price update (Goldberg and Kennedy): raises each price as far as the invariant allows, while the free
 * items keep theirs. Dial's search ends at the last waiting bidder, or after `farthest` steps of ε. Returns how many
 * waiting bidders it did not reach.
 */
export function updatePrices(vertexCount: i32, count: i32, epsilon: f64, farthest: i32): i32 {
  emptyBuckets(vertexCount + farthest + 1);
  for (let bidder = 0; bidder < vertexCount; bidder++) {
    distance[bidder] = farthest;
    profit[bidder] = weight[chosenArc[bidder]] - price[head[chosenArc[bidder]]];
  }
  for (let index = 0; index < count; index++) profit[waiting[index]] = bestProfit(waiting[index]);
  for (let item = 0; item < vertexCount; item++) if (holder[item] === NONE) offer(item, 0, vertexCount, epsilon);
  let radius = 0;
  let unreached = count;
  while (unreached > 0 && radius < farthest) {
    const bidder = next[vertexCount + radius];
    if (bidder >= vertexCount) {
      radius++;
      continue;
    }
    unlink(bidder);
    const item = head[chosenArc[bidder]];
    if (holder[item] === bidder) offer(item, radius, vertexCount, epsilon);
    else unreached--;
  }
  for (let item = 0; item < vertexCount; item++) {
    if (holder[item] >= 0) price[item] += epsilon * min(radius, distance[holder[item]]);
  }
  return unreached;
}

export function bestProfit(bidder: i32): f64 {
  let best = f64x2.splat(-Infinity);
  for (let arc = firstArc[bidder], end = firstArc[bidder + 1]; arc < end; arc++) {
    best = f64x2.pmax(best, f64x2.splat(weight[arc] - price[head[arc]]));
  }
  return f64x2.extract_lane(best, 0);
}

function offer(item: i32, radius: i32, vertexCount: i32, epsilon: f64): void {
  const own = price[item];
  const scale = 1 / epsilon;
  const base = f64(radius + 1);
  for (let arc = firstArc[item], end = firstArc[item + 1]; arc < end; arc++) {
    const bidder = head[arc];
    const steps = base + (profit[bidder] - (weight[arc] - own)) * scale;
    if (steps >= distance[bidder] || distance[bidder] <= radius) continue;
    // Rounding may put `steps` just below the radius.
    const nearer = max(radius, i32(steps));
    distance[bidder] = nearer;
    moveTo(bidder, vertexCount + nearer);
  }
}
