// Builds adjacency arrays for src/model/adjacency.ts, which hands it the edges a window at a time.
//
// Putting each arc straight in its place would miss the cache every time. So the arcs are first staged by bucket, a
// range of 2^shift tails, and then sorted within each bucket. A staged arc is one word: its head, and below that the
// low `shift` bits of its tail.
import { Floats, Ints, unset } from '../lib/arrays';
import { firstArc, head } from '../lib/graph';

export { firstArc, head } from '../lib/graph';

export let weight = unset<Floats>();
export let source = unset<Ints>();
export let target = unset<Ints>();
export let edgeWeight = unset<Floats>();
/**
 * By vertex v: one past the latest kept arc into v. That arc leaves the current vertex if it is past that vertex's
 * start.
 */
export let afterArcInto = unset<Ints>();
/** By bucket: the lowest index at which an arc has been staged so far. */
export let cursor = unset<Ints>();

/** Fills each bucket from its end, so the windows must be given from the last to the first. */
export function stageArcs(edgeCount: i32, shift: i32, isWeighted: bool): void {
  const sources = source;
  const targets = target;
  const cursors = cursor;
  const words = head;
  const lowBits = (1 << shift) - 1;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const u = sources[edge];
    const v = targets[edge];
    if (u === v) continue;
    const forward = cursors[u >> shift] - 1;
    cursors[u >> shift] = forward;
    const backward = cursors[v >> shift] - 1;
    cursors[v >> shift] = backward;
    words[forward] = (v << shift) | (u & lowBits);
    words[backward] = (u << shift) | (v & lowBits);
    if (!isWeighted) continue;
    weight[forward] = edgeWeight[edge];
    weight[backward] = edgeWeight[edge];
  }
}

/**
 * Sorts a bucket by tail into the range from `start` to end − 1. Its arcs are staged `gap` places after that range, and
 * the gap is at least as long as the range. The sorted arcs are still staged words.
 */
export function sortBucket(
  firstTail: i32,
  tailCount: i32,
  shift: i32,
  start: i32,
  end: i32,
  gap: i32,
  isWeighted: bool,
): void {
  const words = head;
  const weights = weight;
  const firstOfTail = changetype<Ints>(changetype<usize>(firstArc) + (firstTail << 2));
  const lowBits = (1 << shift) - 1;
  for (let arc = start + gap; arc < end + gap; arc++) firstOfTail[words[arc] & lowBits] += 1;
  for (let tail = 0, sum = start; tail < tailCount; tail++) {
    sum += firstOfTail[tail];
    firstOfTail[tail] = sum;
  }
  // Going backwards keeps the order, and moves each tail's end down to its start.
  for (let arc = end + gap - 1; arc >= start + gap; arc--) {
    const word = words[arc];
    const place = firstOfTail[word & lowBits] - 1;
    firstOfTail[word & lowBits] = place;
    words[place] = word;
    if (isWeighted) weights[place] = weights[arc];
  }
}

/**
 * Whether a sorted bucket has two arcs with the same tail and head. The caller must clear `afterArcInto` afterwards.
 */
export function hasParallelArcs(firstTail: i32, shift: i32, start: i32, end: i32): bool {
  const words = head;
  const latestTailInto = afterArcInto;
  const lowBits = (1 << shift) - 1;
  let isRepeated = 0;
  for (let arc = start; arc < end; arc++) {
    const word = words[arc];
    const tail = ~(firstTail + (word & lowBits));
    isRepeated |= i32(latestTailInto[word >>> shift] === tail);
    latestTailInto[word >>> shift] = tail;
  }
  return isRepeated !== 0;
}

/** Turns staged words into heads. */
export function dropTails(shift: i32, start: i32, end: i32): void {
  const words = head;
  let arc = start;
  for (; arc + 4 <= end; arc += 4) {
    const address = changetype<usize>(words) + (arc << 2);
    v128.store(address, i32x4.shr_u(v128.load(address), shift));
  }
  for (; arc < end; arc++) words[arc] = words[arc] >>> shift;
}

/**
 * Keeps the best of each set of parallel arcs, in place, and returns how many arcs are left. A `sign` of 0 means no
 * weights.
 */
export function mergeParallelArcs(vertexCount: i32, sign: f64): i32 {
  const isWeighted = sign !== 0;
  let kept = 0;
  for (let vertex = 0, arc = 0; vertex < vertexCount; vertex++) {
    const start = kept;
    for (const end = firstArc[vertex + 1]; arc < end; arc++) {
      const neighbor = head[arc];
      const twin = afterArcInto[neighbor] - 1;
      if (twin < start) {
        if (isWeighted) weight[kept] = weight[arc];
        head[kept++] = neighbor;
        afterArcInto[neighbor] = kept;
      } else if (isWeighted && sign * weight[arc] > sign * weight[twin]) {
        weight[twin] = weight[arc];
      }
    }
    firstArc[vertex] = start;
  }
  firstArc[vertexCount] = kept;
  return kept;
}
