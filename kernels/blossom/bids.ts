// A round of the bidding in src/solvers/blossom/start/bidding.ts.
import { BATCH_SIZE, NONE } from '../constants';
import { Floats, Ints, unset } from '../lib/arrays';
import { firstArc, head, preloadArcs } from '../lib/graph';

export { digest, firstArc, head } from '../lib/graph';

export let weight = unset<Floats>();
export let labels = unset<Floats>();
export let mate = unset<Ints>();
export let bidders = unset<Ints>();

/** Lets each bidder bid. Those that must bid again go to the front of `bidders`, and their number is returned. */
export function bidOnce(bidderCount: i32, floor: f64, lowestBid: f64): i32 {
  let waiting = 0;
  for (let index = 0; index < bidderCount; index++) {
    if (index % BATCH_SIZE === 0) preloadArcs(bidders, index, min(index + BATCH_SIZE, bidderCount));
    const vertex = bidders[index];
    const next = mate[vertex] === NONE ? inline.always(bid(vertex, floor, lowestBid)) : NONE;
    bidders[waiting] = next;
    waiting += i32(next !== NONE);
  }
  return waiting;
}

/** Returns the vertex that must bid again, or NONE. Among equally good neighbors it takes the first unmatched one. */
function bid(vertex: i32, floor: f64, lowestBid: f64): i32 {
  // Each vector holds one number twice. Vectors are used because their max and min do not branch.
  let best = f64x2.splat(floor);
  let second = best;
  let partner = NONE;
  for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
    const neighbor = head[arc];
    const needed = weight[arc] - labels[neighbor];
    const label = f64x2.extract_lane(best, 0);
    if (needed === label && partner !== NONE && mate[partner] !== NONE) partner = neighbor;
    partner ^= (partner ^ neighbor) & -i32(needed > label);
    second = f64x2.pmax(second, f64x2.pmin(best, f64x2.splat(needed)));
    best = f64x2.pmax(best, f64x2.splat(needed));
  }
  const label = f64x2.extract_lane(best, 0);
  labels[vertex] = label;
  if (partner === NONE) return NONE;
  const displaced = mate[partner];
  if (displaced !== NONE) {
    if (label <= lowestBid) return vertex;
    labels[vertex] = max(f64x2.extract_lane(second, 0), lowestBid);
    labels[partner] += label - labels[vertex];
    mate[displaced] = NONE;
  }
  mate[vertex] = partner;
  mate[partner] = vertex;
  return displaced;
}
