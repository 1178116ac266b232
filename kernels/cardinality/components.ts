// Breadth-first searches for the components of the missable vertices, with no branch on the data.
import { BATCH_SIZE, CORE, MISSABLE } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';
import { firstArc, head, preloadArcs } from '../lib/graph';

export { digest, firstArc, head } from '../lib/graph';

export let part = unset<Bytes>();
/** It has n + 1 entries, as the loop writes a vertex before it decides whether to keep it. */
export let queue = unset<Ints>();
export let setOfVertex = unset<Ints>();

/**
 * Numbers the components of more than one missable vertex in `setOfVertex`, and returns their count. It overwrites
 * `part`.
 */
export function numberComponents(vertexCount: i32): i32 {
  let setCount = 0;
  for (let seed = 0; seed < vertexCount; seed++) {
    if (part[seed] !== MISSABLE) continue;
    part[seed] = CORE;
    queue[0] = seed;
    let back = 1;
    for (let front = 0; front < back; ) {
      const end = min(back, front + BATCH_SIZE);
      back = followEdges(front, end, back);
      front = end;
    }
    if (back === 1) continue;
    for (let index = 0; index < back; index++) setOfVertex[queue[index]] = setCount;
    setCount++;
  }
  return setCount;
}

function followEdges(start: i32, end: i32, firstNew: i32): i32 {
  preloadArcs(queue, start, end);
  let back = firstNew;
  for (let index = start; index < end; index++) {
    for (let arc = firstArc[queue[index]], last = firstArc[queue[index] + 1]; arc < last; arc++) {
      const neighbor = head[arc];
      queue[back] = neighbor;
      back += i32(part[neighbor] === MISSABLE);
      part[neighbor] = CORE;
    }
  }
  return back;
}
