// For each even vertex of a search, the alternating path that leads from it to the root of its tree.
// The paths are implicit, as in Gabow's 1976 implementation: no blossom is ever opened, and nothing recurses.

import { NONE } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';
import { baseOf, merge, reset } from '../lib/blossoms';

export { baseOf, link, rank } from '../lib/blossoms';

export let mate = unset<Ints>();
/**
 * For a vertex that became even as the tree grew: the even vertex that reached its mate, or NONE at a root. For one
 * that a blossom made even: bridgeCode(the end of the blossom's bridge that is on the vertex's side).
 */
export let via = unset<Ints>();
/** The other end of that bridge. */
export let across = unset<Ints>();
/** Marks the bases that commonBase has passed. All 0 between calls. */
export let passed = unset<Bytes>();
/**
 * A stack of the subpaths that an augmentation has yet to flip, each as its first vertex and that vertex's new partner.
 */
export let pending = unset<Ints>();
export let turnedEven = unset<Ints>();
let hasBlossoms = false;

/** To be called when the arrays are new. */
export function beginPaths(): void {
  hasBlossoms = false;
}

/** Makes `vertex` even, in no blossom. `from` is the even vertex that reached its mate, or NONE at a root. */
export function grow(vertex: i32, from: i32): void {
  via[vertex] = from;
  if (hasBlossoms) reset(vertex);
}

/**
 * Shrinks the blossom, if any, that a bridge between two even vertices of one tree closes. Lists its odd vertices in
 * `turnedEven`, each side from the bridge up, and returns their number. The time is linear in that number.
 */
export function shrink(first: i32, second: i32): i32 {
  const firstBase = baseOf(first);
  const secondBase = baseOf(second);
  if (firstBase === secondBase) return 0;
  const newBase = commonBase(firstBase, secondBase);
  hasBlossoms = true;
  let count = 0;
  for (let base = firstBase; base !== newBase; base = absorb(base, newBase, first, second)) {
    turnedEven[count++] = mate[base];
  }
  for (let base = secondBase; base !== newBase; base = absorb(base, newBase, second, first)) {
    turnedEven[count++] = mate[base];
  }
  return count;
}

/** Flips the augmenting path through the edge that joins even vertices of two trees. Linear in its length. */
export function augment(first: i32, second: i32): void {
  pending[0] = first;
  pending[1] = second;
  pending[2] = second;
  pending[3] = first;
  for (let height = 4; height > 0; ) {
    let partner = pending[--height];
    let vertex = pending[--height];
    for (;;) {
      const former = mate[vertex];
      mate[vertex] = partner;
      // If the former mate already has another partner, this subpath inside a blossom is complete.
      if (former === NONE || mate[former] !== vertex) break;
      if (via[vertex] >= 0) {
        partner = former;
        vertex = via[vertex];
        mate[former] = vertex;
      } else {
        partner = across[vertex];
        vertex = bridgeCode(via[vertex]);
        pending[height++] = partner;
        pending[height++] = vertex;
      }
    }
  }
}

/** Walks up from both bases in turn, so that the cost is that of the blossom and not of the tree's height. */
function commonBase(first: i32, second: i32): i32 {
  let walker = first;
  let other = second;
  while (walker === NONE || passed[walker] === 0) {
    const waiting = other;
    other = NONE;
    if (walker !== NONE) {
      passed[walker] = 1;
      other = baseAbove(walker);
    }
    walker = waiting;
  }
  for (let base = first; base !== NONE && passed[base] === 1; base = baseAbove(base)) passed[base] = 0;
  for (let base = second; base !== NONE && passed[base] === 1; base = baseAbove(base)) passed[base] = 0;
  return walker;
}

/** Moves the blossom at `base` and its odd mate into the one at `newBase`. Returns the next base towards the root. */
function absorb(base: i32, newBase: i32, near: i32, far: i32): i32 {
  const above = baseAbove(base);
  const odd = mate[base];
  via[odd] = bridgeCode(near);
  across[odd] = far;
  reset(odd);
  merge(odd, newBase);
  merge(base, newBase);
  return above;
}

function baseAbove(base: i32): i32 {
  const from = via[base];
  return from === NONE ? NONE : baseOf(from);
}

/** Encodes a vertex as a number below NONE. It is its own inverse. */
function bridgeCode(value: i32): i32 {
  return -2 - value;
}
