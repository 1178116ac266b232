// The outermost blossoms of a search, as disjoint sets of vertices that know their bases.
import { Bytes, Ints, unset } from './arrays';

/** In `link`: a vertex in no blossom. */
const ALONE = 0;

/** By vertex: ~parent, or for the root of a set its base + 1, or ALONE. */
export let link = unset<Ints>();
export let rank = unset<Bytes>();

/** Takes `vertex` out of its blossom. The blossom's other members must be reset too before they are looked up. */
export function reset(vertex: i32): void {
  if (link[vertex] === ALONE) return;
  link[vertex] = ALONE;
  rank[vertex] = 0;
}

/** Amortised O(α(n)). */
export function baseOf(vertex: i32): i32 {
  const top = topOf(vertex);
  return link[top] === ALONE ? top : link[top] - 1;
}

/** Moves the blossom of `vertex` into another, the one based at `base`. Amortised O(α(n)). */
export function merge(vertex: i32, base: i32): void {
  const inner = topOf(vertex);
  const outer = topOf(base);
  const top = rank[inner] > rank[outer] ? inner : outer;
  if (rank[inner] === rank[outer]) rank[top] += 1;
  link[inner + outer - top] = ~top;
  link[top] = base + 1;
}

function topOf(vertex: i32): i32 {
  let current = vertex;
  for (let parent = ~link[current]; parent >= 0; parent = ~link[current]) {
    if (link[parent] >= 0) return parent;
    link[current] = link[parent];
    current = ~link[parent];
  }
  return current;
}
