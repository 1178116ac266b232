// A stack of vertices for each tree. The stacks share one pool of entries and reuse freed ones, so they touch only as
// much memory as they hold at once.

import { NONE } from '../constants';
import { Ints, unset } from './arrays';

export let firstEntry = unset<Ints>();
/** Each entry is two numbers: its vertex, and the next entry. */
export let entries = unset<Ints>();
let firstFreeEntry = NONE;
let entriesEnd = 0;

export function beginLists(treeCount: i32): void {
  for (let tree = 0; tree < treeCount; tree++) firstEntry[tree] = NONE;
  firstFreeEntry = NONE;
  entriesEnd = 0;
}

export function push(tree: i32, vertex: i32): void {
  let entry = firstFreeEntry;
  if (entry === NONE) {
    entry = entriesEnd;
    entriesEnd += 2;
  } else {
    firstFreeEntry = entries[entry + 1];
  }
  entries[entry] = vertex;
  entries[entry + 1] = firstEntry[tree];
  firstEntry[tree] = entry;
}

/** NONE if the tree's stack is empty. */
export function pop(tree: i32): i32 {
  const entry = firstEntry[tree];
  if (entry === NONE) return NONE;
  firstEntry[tree] = entries[entry + 1];
  entries[entry + 1] = firstFreeEntry;
  firstFreeEntry = entry;
  return entries[entry];
}
