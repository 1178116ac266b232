// A breadth-first search for the Gallai–Edmonds parts, with no branch on the data.

import { BARRIER, BATCH_SIZE, CORE, MISSABLE, NONE } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';
import { firstArc, head, preloadArcs } from '../lib/graph';

export { digest, firstArc, head } from '../lib/graph';

export let part = unset<Bytes>();
/** It has n + 1 entries, as the loop writes a vertex before it decides whether to keep it. */
export let queue = unset<Ints>();
export let mate = unset<Ints>();
/** Read only if `hasRoots`. Otherwise every unmatched vertex is a root. */
export let isRoot = unset<Bytes>();

/** Marks the vertices that alternating paths from the roots reach. No path may meet a blossom. All others stay CORE. */
export function markReached(vertexCount: i32, hasRoots: bool): void {
  let back = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    queue[back] = vertex;
    back += hasRoots ? isRoot[vertex] : i32(mate[vertex] === NONE);
  }
  for (let index = 0; index < back; index++) part[queue[index]] = MISSABLE;
  for (let front = 0; front < back; ) {
    const end = min(back, front + BATCH_SIZE);
    back = followPairs(front, end, back);
    front = end;
  }
}

/** Queues the mates of the new neighbours of queue[start] to queue[end − 1], and returns the queue's new end. */
function followPairs(start: i32, end: i32, firstNew: i32): i32 {
  preloadArcs(queue, start, end);
  let back = firstNew;
  for (let index = start; index < end; index++) {
    for (let arc = firstArc[queue[index]], last = firstArc[queue[index] + 1]; arc < last; arc++) {
      const neighbor = head[arc];
      queue[back] = neighbor;
      back += i32(part[neighbor] === CORE);
      part[neighbor] = BARRIER;
    }
  }
  for (let index = firstNew; index < back; index++) {
    const missable = mate[queue[index]];
    queue[index] = missable;
    part[missable] = MISSABLE;
  }
  return back;
}
