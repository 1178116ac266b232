// The buckets of Dial's search, as doubly linked rings. The entries after the nodes' are the heads of the buckets.
import { Ints, unset } from './arrays';

export let next = unset<Ints>();
export let previous = unset<Ints>();

export function emptyBuckets(entryCount: i32): void {
  for (let entry = 0; entry < entryCount; entry++) next[entry] = previous[entry] = entry;
}

/** The node must be in a bucket, or never have been in one. */
export function unlink(node: i32): void {
  next[previous[node]] = next[node];
  previous[next[node]] = previous[node];
}

/** Moves the node to the end of the bucket that has this head. */
export function moveTo(node: i32, bucket: i32): void {
  unlink(node);
  const last = previous[bucket];
  next[last] = previous[bucket] = node;
  previous[node] = last;
  next[node] = bucket;
}
