// The SparseGraph of src/model/graph.ts.
import { GATHERED_ARCS } from '../constants';
import { Ints, unset } from './arrays';

export let firstArc = unset<Ints>();
export let head = unset<Ints>();
export let gathered = unset<Ints>();
/** A digest of the preloaded values. It is exported so that the compiler cannot drop the reads. */
export let digest = 0;

/**
 * Pulls the first and last arcs of vertices[start] to vertices[end − 1] into the cache. WebAssembly has no prefetch, but
 * a loop with no branch on the data keeps dozens of misses in flight, where the loop that does the work would wait for
 * them one by one. It may read one place past `head`, which is never the last array of its memory.
 */
export function preloadArcs(vertices: Ints, start: i32, end: i32): void {
  const first = firstArc;
  const heads = head;
  let read = preloadFirstArcs(vertices, start, end);
  for (let index = start; index < end; index++) {
    read ^= heads[first[vertices[index]]] ^ heads[first[vertices[index] + 1]];
  }
  digest = read;
}

/**
 * Lists the first GATHERED_ARCS neighbours of each of those vertices in `gathered`, and returns how many it listed. A loop
 * over that list ends once, where a loop over each vertex's arcs would end unpredictably each time. It may read
 * GATHERED_ARCS places past `head`.
 */
export function gatherNeighbors(vertices: Ints, start: i32, end: i32): i32 {
  const first = firstArc;
  const heads = changetype<usize>(head);
  const list = changetype<usize>(gathered);
  digest = preloadFirstArcs(vertices, start, end);
  let count = 0;
  for (let index = start; index < end; index++) {
    const arc = first[vertices[index]];
    v128.store(list + (count << 2), v128.load(heads + (arc << 2)));
    v128.store(list + (count << 2), v128.load(heads + (arc << 2), 16), 16);
    count += min(first[vertices[index] + 1] - arc, GATHERED_ARCS);
  }
  return count;
}

/** The reads of `head` depend on these, so more misses overlap when these have a loop of their own. */
function preloadFirstArcs(vertices: Ints, start: i32, end: i32): i32 {
  const first = firstArc;
  let read = 0;
  for (let index = start; index < end; index++) read ^= first[vertices[index]];
  return read;
}
