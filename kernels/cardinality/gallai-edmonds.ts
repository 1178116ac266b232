// A breadth-first search for the Gallai–Edmonds parts, with no branch on the data.

import { BARRIER, BATCH_SIZE, CORE, GATHERED_ARCS, MISSABLE, NONE } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';
import { firstArc, gathered, gatherNeighbors, head } from '../lib/graph';

export { digest, firstArc, gathered, head } from '../lib/graph';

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
  let back = markBarrier(gathered, 0, gatherNeighbors(queue, start, end), firstNew);
  for (let index = start; index < end; index++) {
    const rest = firstArc[queue[index]] + GATHERED_ARCS;
    if (rest < firstArc[queue[index] + 1]) back = markBarrier(head, rest, firstArc[queue[index] + 1], back);
  }
  for (let index = firstNew; index < back; index++) {
    const missable = mate[queue[index]];
    queue[index] = missable;
    part[missable] = MISSABLE;
  }
  return back;
}

/** Queues those of the neighbours that are new, and returns the queue's new end. */
function markBarrier(neighbors: Ints, start: i32, end: i32, oldBack: i32): i32 {
  const parts = part;
  const list = queue;
  let back = oldBack;
  for (let at = start; at < end; at++) {
    const neighbor = neighbors[at];
    list[back] = neighbor;
    back += i32(parts[neighbor] === CORE);
    parts[neighbor] = BARRIER;
  }
  return back;
}
