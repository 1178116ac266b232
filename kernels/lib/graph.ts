// The SparseGraph of src/model/graph.ts.
import { Ints, unset } from './arrays';

export let firstArc = unset<Ints>();
export let head = unset<Ints>();
/** A digest of the preloaded values. It is exported so that the compiler cannot drop the reads. */
export let digest = 0;

/**
 * Pulls the first arcs of vertices[start] to vertices[end − 1] into the cache. WebAssembly has no prefetch, but a loop
 * with no branch on the data keeps dozens of misses in flight, where the loop that does the work would wait for them
 * one by one. It may read one place past `head`, which is never the last array of its memory.
 */
export function preloadArcs(vertices: Ints, start: i32, end: i32): void {
  let read = 0;
  for (let index = start; index < end; index++) read ^= head[firstArc[vertices[index]]];
  digest = read;
}
