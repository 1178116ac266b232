// The push–relabel method for bipartite graphs, for src/solvers/cardinality/push-relabel.ts.
// Invariant: a right vertex's height is at most the number of pairs on any alternating path from it to an unmatched
// right vertex.
import { NONE } from '../constants';
import { Ints, unset } from '../lib/arrays';
import { firstArc, head } from '../lib/graph';

export { firstArc, head } from '../lib/graph';

export let mate = unset<Ints>();
export let height = unset<Ints>();
/** It has n + 1 entries, as the loop writes a vertex before it decides whether to keep it. */
export let queue = unset<Ints>();

/** Makes the heights exact, and pushes until `mostPushes` are spent. Returns whether the matching is maximum. */
export function runPhase(vertexCount: i32, leftCount: i32, mostPushes: i32): bool {
  measureHeights(vertexCount, leftCount);
  let count = 0;
  for (let left = 0; left < leftCount; left++) {
    queue[count] = left;
    count += i32(mate[left] === NONE);
  }
  for (let pushes = 0; count > 0 && pushes < mostPushes; ) {
    pushes += count;
    count = pushRound(count, vertexCount);
  }
  return count === 0;
}

/**
 * The global relabelling: a breadth-first search from the unmatched right vertices, with no branch on the data. A
 * vertex that it does not reach gets the height n.
 */
function measureHeights(vertexCount: i32, leftCount: i32): void {
  let back = 0;
  for (let left = 0; left < leftCount; left++) height[left] = i32(mate[left] !== NONE);
  for (let right = leftCount; right < vertexCount; right++) {
    queue[back] = right;
    back += i32(mate[right] === NONE);
    height[right] = select(0, vertexCount, mate[right] === NONE);
  }
  for (let front = 0, level = 1; front < back; level++) {
    const end = back;
    for (; front < end; front++) {
      for (let arc = firstArc[queue[front]], last = firstArc[queue[front] + 1]; arc < last; arc++) {
        // A left vertex's height is 1 while it has a mate that has not been reached.
        const left = head[arc];
        queue[back] = left;
        back += height[left];
        height[left] = 0;
      }
    }
    for (let index = end; index < back; index++) {
      queue[index] = mate[queue[index]];
      height[queue[index]] = level;
    }
  }
}

/**
 * Each waiting vertex takes its lowest neighbor, whose height becomes the second lowest + 1. Returns how many wait
 * afterwards.
 */
function pushRound(count: i32, unreachable: i32): i32 {
  let displacedCount = 0;
  for (let index = 0; index < count; index++) {
    const left = queue[index];
    let least = unreachable;
    let second = unreachable;
    let lowest = NONE;
    for (let arc = firstArc[left], end = firstArc[left + 1]; arc < end; arc++) {
      const own = height[head[arc]];
      lowest = select(head[arc], lowest, own < least);
      second = min(second, max(least, own));
      least = min(least, own);
    }
    if (lowest === NONE) continue;
    const displaced = mate[lowest];
    mate[lowest] = left;
    mate[left] = lowest;
    height[lowest] = second + 1;
    if (displaced === NONE) continue;
    mate[displaced] = NONE;
    queue[displacedCount++] = displaced;
  }
  return displacedCount;
}
