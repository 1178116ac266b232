// Push–relabel with cost scaling (Goldberg and Tarjan), for src/solvers/flow/scaling.ts.
// Invariant: no arc with room has a reduced cost below −ε. Potentials never rise.
import { Floats, Ints, unset } from '../lib/arrays';
import { emptyBuckets, moveTo, next, unlink } from '../lib/buckets';

export { next, previous } from '../lib/buckets';

/** The list of arcs, as in simplex.ts. */
export let tail = unset<Ints>();
export let head = unset<Ints>();
export let cost = unset<Floats>();
export let room = unset<Floats>();
export let sent = unset<Ints>();
/** Each listed arc has a record at its tail and one at its head. Node v's lie between the addresses firstRecord[v] and [v + 1]. */
export let records = unset<Floats>();
export let firstRecord = unset<Ints>();
/** For a node with many arcs: none before this one has a negative reduced cost. */
export let currentRecord = unset<Ints>();
/** The entry after the last node's is −∞, and stands in for the head of an arc with no room. */
export let potential = unset<Floats>();
export let surplus = unset<Floats>();
/** A ring of the nodes with a surplus. */
export let waiting = unset<Ints>();
/** By node, in steps of ε: how far its potential can fall before a path of negative reduced costs ends at a deficit. */
export let distance = unset<Ints>();
export let waitingCount = 0;
/** What the flow that has been sent since the phase began costs. */
export let phaseCost: f64 = 0;

@unmanaged
class Arc {
  cost: f64;
  head: i32;
  room: i32;
  backRoom: i32;
  twin: Arc;
}

const ARC_BYTES: usize = 24;
/** A node with more records pushes along any arc that allows it, as a search for the best would cost too much. */
const MOST_COMPARED_BYTES: usize = 64 * ARC_BYTES;

let nodeCount = 0;
let front = 0;

function arcAt(address: usize): Arc {
  return changetype<Arc>(address);
}

/** Sorts the listed arcs into records. `firstRecord` must start as zeros. */
export function begin(nodes: i32, arcCount: i32): void {
  nodeCount = nodes;
  for (let arc = 0; arc < arcCount; arc++) {
    firstRecord[tail[arc]] += 1;
    firstRecord[head[arc]] += 1;
  }
  for (let node = 0, end = changetype<usize>(records); node <= nodes; node++) {
    const bytes = ARC_BYTES * firstRecord[node];
    firstRecord[node] = currentRecord[node] = end;
    end += bytes;
  }
  for (let arc = 0; arc < arcCount; arc++) {
    const forward = takeRecord(tail[arc]);
    const backward = takeRecord(head[arc]);
    fill(forward, head[arc], cost[arc], i32(room[arc]), 0, backward);
    fill(backward, tail[arc], -cost[arc], 0, i32(room[arc]), forward);
  }
}

function takeRecord(node: i32): Arc {
  const address = currentRecord[node];
  currentRecord[node] = address + ARC_BYTES;
  return arcAt(address);
}

function fill(arc: Arc, to: i32, ownCost: f64, ownRoom: i32, backRoom: i32, twin: Arc): void {
  arc.cost = ownCost;
  arc.head = to;
  arc.room = ownRoom;
  arc.backRoom = backRoom;
  arc.twin = twin;
}

/** Writes to `sent` how much has gone along each listed arc. */
export function finish(arcCount: i32): void {
  for (let node = 0; node < nodeCount; node++) currentRecord[node] = firstRecord[node];
  for (let arc = 0; arc < arcCount; arc++) {
    sent[arc] = takeRecord(tail[arc]).backRoom;
    takeRecord(head[arc]);
  }
}

function send(from: i32, arc: Arc, amount: i32): void {
  arc.twin.backRoom = arc.room -= amount;
  arc.twin.room = arc.backRoom += amount;
  phaseCost += arc.cost * amount;
  surplus[from] -= amount;
  surplus[arc.head] += amount;
}

/** Fills the arcs that break the invariant for the new ε, and lists the nodes that then have a surplus. */
export function startPhase(epsilon: f64): void {
  const potentials = potential;
  phaseCost = 0;
  for (let node = 0; node < nodeCount; node++) {
    const first: usize = firstRecord[node];
    const end: usize = firstRecord[node + 1];
    // Raising the potential as far as the arcs into the node allow saves filling some of those out of it.
    let highest: f64 = Infinity;
    let best: f64 = -Infinity;
    for (let at = first; at < end; at += ARC_BYTES) {
      const value = potentials[arcAt(at).head] - arcAt(at).cost;
      if (arcAt(at).backRoom > 0 && value < highest) highest = value;
      if (arcAt(at).room > 0 && value > best) best = value;
    }
    if (best <= potentials[node] + epsilon) continue;
    potentials[node] = max(potentials[node], min(best - epsilon, highest + epsilon));
    const limit = potentials[node] + epsilon;
    for (let at = first; at < end && best > limit; at += ARC_BYTES) {
      const arc = arcAt(at);
      if (arc.room > 0 && potentials[arc.head] - arc.cost > limit) send(node, arc, arc.room);
    }
  }
  front = waitingCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    currentRecord[node] = firstRecord[node];
    if (surplus[node] > 0) waiting[waitingCount++] = node;
  }
}

function push(from: i32, arc: Arc): void {
  const wasWaiting = surplus[arc.head] > 0;
  send(from, arc, i32(min<f64>(surplus[from], arc.room)));
  if (!wasWaiting && surplus[arc.head] > 0) enqueue(arc.head);
}

function enqueue(node: i32): void {
  const back = front + waitingCount++;
  waiting[back < nodeCount ? back : back - nodeCount] = node;
}

/** Lets the waiting nodes pass on their surplus, until none waits or so many records have been read. Returns how many were. */
export function discharge(epsilon: f64, largestLead: f64, work: i32): i32 {
  let read = 0;
  while (waitingCount > 0 && read < work) {
    const node = waiting[front];
    front = front + 1 < nodeCount ? front + 1 : 0;
    waitingCount--;
    const first: usize = firstRecord[node];
    const end: usize = firstRecord[node + 1];
    if (end - first > MOST_COMPARED_BYTES) read += pushAlongAny(node, first, end, epsilon);
    else {
      pushAlongBest(node, first, end, epsilon, largestLead);
      read += 4 + (end - first) / ARC_BYTES;
    }
    if (surplus[node] > 0) enqueue(node);
  }
  return read;
}

/** As a bid in an auction: the node's potential then falls to ε below the best arc that still has room. */
function pushAlongBest(node: i32, first: usize, end: usize, epsilon: f64, largestLead: f64): void {
  const potentials = potential;
  const none = nodeCount;
  // Each vector holds one number twice, for the sake of its max, min and select, which take no branch.
  let best = f64x2.splat(-Infinity);
  let second = best;
  let bestAt = i32x4.splat(first);
  for (let at = first; at < end; at += ARC_BYTES) {
    const arc = arcAt(at);
    const value = f64x2.splat(potentials[select(arc.head, none, arc.room > 0)] - arc.cost);
    bestAt = v128.bitselect(i32x4.splat(at), bestAt, f64x2.gt(value, best));
    second = f64x2.pmax(second, f64x2.pmin(best, value));
    best = f64x2.pmax(best, value);
  }
  const arc = arcAt(i32x4.extract_lane(bestAt, 0));
  if (arc.room === 0) return;
  push(node, arc);
  const value = f64x2.extract_lane(best, 0);
  const rival = arc.room > 0 ? value : max(f64x2.extract_lane(second, 0), value - largestLead);
  potentials[node] = min(potentials[node], rival - epsilon);
}

function pushAlongAny(node: i32, first: usize, end: usize, epsilon: f64): i32 {
  const potentials = potential;
  const own = potentials[node];
  const start: usize = currentRecord[node];
  for (let at = start; at < end; at += ARC_BYTES) {
    const arc = arcAt(at);
    if (arc.room === 0 || potentials[arc.head] - arc.cost <= own) continue;
    push(node, arc);
    if (surplus[node] > 0) continue;
    currentRecord[node] = at;
    return 4 + (at - start) / ARC_BYTES;
  }
  let best: f64 = -Infinity;
  for (let at = first; at < end; at += ARC_BYTES) {
    const value = potentials[select(arcAt(at).head, nodeCount, arcAt(at).room > 0)] - arcAt(at).cost;
    if (value > best) best = value;
  }
  if (best > -Infinity) potentials[node] = min(own, best - epsilon);
  currentRecord[node] = first;
  return (2 * end - first - start) / ARC_BYTES;
}

/**
 * Lowers each potential as far as the invariant allows while the deficits keep theirs (Goldberg), by Dial's search. It
 * ends at the last waiting node, or after `farthest` steps of ε. Returns how many of them it did not reach.
 */
export function updatePotentials(epsilon: f64, farthest: i32): i32 {
  const potentials = potential;
  const distances = distance;
  const scale = 1 / epsilon;
  emptyBuckets(nodeCount + farthest + 1);
  for (let node = 0; node < nodeCount; node++) {
    distances[node] = farthest;
    if (surplus[node] < 0) place(node, 0);
  }
  let radius = 0;
  let unreached = waitingCount;
  while (unreached > 0 && radius < farthest) {
    const node = next[nodeCount + radius];
    if (node >= nodeCount) {
      radius++;
      continue;
    }
    unlink(node);
    unreached -= i32(surplus[node] > 0);
    const own = potentials[node];
    for (let at: usize = firstRecord[node], end: usize = firstRecord[node + 1]; at < end; at += ARC_BYTES) {
      const arc = arcAt(at);
      if (arc.backRoom === 0) continue;
      const other = arc.head;
      const steps = f64(radius + 1) + (potentials[other] - arc.cost - own) * scale;
      // Rounding may put it a shade too near.
      if (steps < distances[other] && distances[other] > radius) place(other, max(radius, i32(steps)));
    }
  }
  for (let node = 0; node < nodeCount; node++) {
    potentials[node] -= epsilon * min(radius, distances[node]);
    currentRecord[node] = firstRecord[node];
  }
  return unreached;
}

function place(node: i32, steps: i32): void {
  distance[node] = steps;
  moveTo(node, nodeCount + steps);
}
