// The pivots of the primal network simplex method. src/solvers/flow/simplex.ts states the problem.
//
// An arc outside the tree is empty or full, and is listed in the one direction in which it has room. So it may enter
// exactly if its reduced cost, cost + potential(tail) − potential(head), is negative. Turning an arc complements its id.
// Invariant: the tree is strongly feasible, which means that every node can send some flow up to the root. That rules
// out cycling (Cunningham).
import { ARTIFICIAL, NONE } from '../constants';
import { Floats, Ints, unset } from '../lib/arrays';
import { marked } from '../lib/picks';
import {
  Anchor,
  anchors,
  depth,
  downRoom,
  enterThread,
  leaveThread,
  parent,
  plantStar,
  potentialOf,
  rehang,
  rounded,
  upCost,
  upId,
  upRoom,
} from '../lib/spanning-tree';

export {
  anchors,
  childCount,
  depth,
  downRoom,
  next,
  parent,
  potential,
  previous,
  settlePotentials,
  upCost,
  upId,
  upRoom,
} from '../lib/spanning-tree';

/** The list of the arcs outside the tree. `arcCount` of them are left after a call. */
export let tail = unset<Ints>();
export let head = unset<Ints>();
export let cost = unset<Floats>();
export let room = unset<Floats>();
export let id = unset<Ints>();
export let arcCount = 0;
/** What any pivot costs besides its cycle and its subtree. */
const FIXED_WORK = 32;
/** Of the latest pivots. */
let meanWork: f64 = 0;

export function plant(root: i32): void {
  meanWork = 0;
  plantStar(root);
}

/**
 * Pivots on the best arc of each block, until no reduced cost is below −tolerance or it has done so much work, which
 * counts arcs and nodes. A block has `block` arcs, and `factor` times the work of a pivot more.
 * Returns the arc to go on from, or NONE if the flow is optimal on these arcs.
 */
export function pivotWhileImproving(count: i32, first: i32, block: i32, factor: f64, tolerance: f64, work: i32): i32 {
  const nodes = changetype<usize>(anchors);
  const one = i32x4.splat(1);
  arcCount = count;
  for (let arc = first, unread = count; unread > 0; ) {
    if (arc >= arcCount) arc = 0;
    if (work <= 0) return arc;
    const end = min(arcCount, arc + block + i32(factor * meanWork));
    let least = f64x2.splat(0);
    let marks = i32x4.splat(arc);
    unread -= end - arc;
    work -= end - arc;
    const toHeads = changetype<usize>(head) - changetype<usize>(tail);
    const last = changetype<usize>(tail) + (end << 2);
    let ownCost = changetype<usize>(cost) + (arc << 3);
    for (let at = changetype<usize>(tail) + (arc << 2); at < last; at += 4, ownCost += 8) {
      const from = changetype<Anchor>(nodes + (load<usize>(at) << 4));
      const to = changetype<Anchor>(nodes + (load<usize>(at + toHeads) << 4));
      const drop = load<f64>(from.base) + from.offset - (load<f64>(to.base) + to.offset);
      least = f64x2.pmin(least, marked(f64x2.splat(load<f64>(ownCost) + drop), marks));
      marks = i32x4.add(marks, one);
    }
    arc = end;
    // A mark changes a value by far less than this margin.
    if (!(f64x2.extract_lane(least, 0) < -0.99 * tolerance)) continue;
    const best = i32x4.extract_lane(least, 0);
    const spent = pivot(best);
    meanWork += (f64(spent) - meanWork) / 64;
    work -= spent + FIXED_WORK;
    unread = arcCount;
  }
  return NONE;
}

/** Whatever its reduced cost. Returns the new length of the list. */
export function pivotOnLast(count: i32): i32 {
  arcCount = count;
  pivot(count - 1);
  return arcCount;
}

/** Sends all that fits round the arc's cycle. The arc that then leaves the tree takes its place in the list. Returns the work. */
function pivot(arc: i32): i32 {
  const parents = parent;
  const ups = upRoom;
  const downs = downRoom;
  const from = tail[arc];
  const to = head[arc];
  enterThread(from);
  enterThread(to);
  // The cycle runs down from the apex to `from`, and up from `to`. Of the arcs with least room, the last one leaves.
  let leastDown: f64 = Infinity;
  let leastUp: f64 = Infinity;
  let blockedDown = NONE;
  let blockedUp = NONE;
  let apex = from;
  let other = to;
  const lead = depth[from] - depth[to];
  let length = abs(lead);
  for (let step = lead; step > 0; step--, apex = parents[apex]) {
    if (downs[apex] < leastDown) {
      leastDown = downs[apex];
      blockedDown = apex;
    }
  }
  for (let step = lead; step < 0; step++, other = parents[other]) {
    if (ups[other] <= leastUp) {
      leastUp = ups[other];
      blockedUp = other;
    }
  }
  for (; apex !== other; apex = parents[apex], other = parents[other], length += 2) {
    if (downs[apex] < leastDown) {
      leastDown = downs[apex];
      blockedDown = apex;
    }
    if (ups[other] <= leastUp) {
      leastUp = ups[other];
      blockedUp = other;
    }
  }
  const capacity = room[arc];
  const amount = min(capacity, min(leastDown, leastUp));
  if (amount > 0) {
    for (let node = from; node !== apex; node = parents[node]) {
      downs[node] -= amount;
      ups[node] += amount;
    }
    for (let node = to; node !== apex; node = parents[node]) {
      ups[node] -= amount;
      downs[node] += amount;
    }
  }
  const ownId = id[arc];
  const ownCost = cost[arc];
  const reduced = rounded(ownCost) + (potentialOf(from) - potentialOf(to));
  let visited = 0;
  if (leastUp === amount) {
    list(arc, parents[blockedUp], blockedUp, -upCost[blockedUp], downs[blockedUp], ~upId[blockedUp]);
    visited = rehang(blockedUp, to, from, reduced, ~ownId, -ownCost, amount, capacity - amount);
  } else if (capacity === amount) list(arc, to, from, -ownCost, capacity, ~ownId);
  else {
    list(arc, blockedDown, parents[blockedDown], upCost[blockedDown], ups[blockedDown], upId[blockedDown]);
    visited = rehang(blockedDown, from, to, -reduced, ownId, ownCost, capacity - amount, amount);
  }
  leaveThread(from);
  leaveThread(to);
  return 2 * (length + visited);
}

/** An artificial arc that has left the tree never returns, so the last arc of the list fills its place. */
function list(arc: i32, from: i32, to: i32, ownCost: f64, ownRoom: f64, ownId: i32): void {
  const isDropped = ownId === ARTIFICIAL;
  if (isDropped) arcCount--;
  tail[arc] = isDropped ? tail[arcCount] : from;
  head[arc] = isDropped ? head[arcCount] : to;
  cost[arc] = isDropped ? cost[arcCount] : ownCost;
  room[arc] = isDropped ? room[arcCount] : ownRoom;
  id[arc] = isDropped ? id[arcCount] : ownId;
}
