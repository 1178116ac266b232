// A stack of vertices for each tree. They share one pool of cells and reuse it from the front, so they touch only as
// much memory as they hold at once.

import { NONE } from '../constants';
import { Ints, unset } from './arrays';

export let firstCell = unset<Ints>();
/** Two numbers a cell: its vertex, and the next cell. */
export let cells = unset<Ints>();
let firstFreeCell = NONE;
let cellsEnd = 0;

export function beginLists(treeCount: i32): void {
  for (let tree = 0; tree < treeCount; tree++) firstCell[tree] = NONE;
  firstFreeCell = NONE;
  cellsEnd = 0;
}

export function push(tree: i32, vertex: i32): void {
  let cell = firstFreeCell;
  if (cell === NONE) {
    cell = cellsEnd;
    cellsEnd += 2;
  } else {
    firstFreeCell = cells[cell + 1];
  }
  cells[cell] = vertex;
  cells[cell + 1] = firstCell[tree];
  firstCell[tree] = cell;
}

/** NONE if the tree's stack is empty. */
export function pop(tree: i32): i32 {
  const cell = firstCell[tree];
  if (cell === NONE) return NONE;
  firstCell[tree] = cells[cell + 1];
  cells[cell + 1] = firstFreeCell;
  firstFreeCell = cell;
  return cells[cell];
}
