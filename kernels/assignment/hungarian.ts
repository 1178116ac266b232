// The Hungarian method, one shortest augmenting path at a time, for src/solvers/assignment/hungarian.ts. The rows are
// the smaller side. A scan reads STEP_CELLS cells at a time, and so a few past the row's end, in columns whose price is
// +∞.
// Invariant: rowLabel + columnLabel ≥ gain for every row that has been added, with equality on its pair.
import { NONE, STEP_CELLS } from '../constants';
import { Floats, Ints } from '../lib/arrays';

const BLOCK_COLUMNS = 64;

let width = 0;
let firstNearBlock = 0;
let lastNearBlock = 0;
let cells: usize = 0;
let rowBytes: usize = 0;
/** A cell's gain is sign × cell − offset. */
let sign: f64 = 0;
let offset: f64 = 0;
/** How many rows have been scanned. */
export let scans = 0;
let rowLabel = changetype<Floats>(0);
let columnLabel = changetype<Floats>(0);
/** The column's label, or +∞ while the column is in the tree, so that a scan leaves its distance alone. */
let price = changetype<Floats>(0);
/** For each column outside the tree: the least total slack of a path to it. */
let distance = changetype<Floats>(0);
/**
 * The tree, in the order of its growth. Entry k has a row, the row's distance + label, the column that led to the row,
 * and the row's distance.
 */
let treeRow = changetype<Ints>(0);
let treeBase = changetype<Floats>(0);
let treeColumn = changetype<Ints>(0);
let treeDistance = changetype<Floats>(0);
let columnOfRow = changetype<Ints>(0);
let rowOfColumn = changetype<Ints>(0);

/** Lays out the arrays in `space`, and clears them. */
export function begin(matrix: usize, columns: i32, ownSign: f64, ownOffset: f64, space: usize): void {
  cells = matrix;
  rowBytes = (<usize>columns) << 3;
  sign = ownSign;
  offset = ownOffset;
  scans = 0;
  width = (columns + STEP_CELLS - 1) & -STEP_CELLS;
  const line = (<usize>width) << 3;
  rowLabel = changetype<Floats>(space);
  columnLabel = changetype<Floats>(space + line);
  price = changetype<Floats>(space + 2 * line);
  distance = changetype<Floats>(space + 3 * line);
  treeBase = changetype<Floats>(space + 4 * line);
  treeDistance = changetype<Floats>(space + 5 * line);
  treeRow = changetype<Ints>(space + 6 * line);
  treeColumn = changetype<Ints>(space + 6 * line + (line >> 1));
  columnOfRow = changetype<Ints>(space + 7 * line);
  rowOfColumn = changetype<Ints>(space + 7 * line + (line >> 1));
  for (let at = 0; at < width; at++) {
    rowLabel[at] = columnLabel[at] = 0;
    price[at] = at < columns ? 0 : Infinity;
    columnOfRow[at] = rowOfColumn[at] = NONE;
  }
}

/** Relaxes the edges of one row, and returns the least distance outside the tree. It notes which blocks hold that distance. */
function scan(row: i32, base: f64): f64 {
  let least = Infinity;
  let first = 0;
  let last = 0;
  for (let start = 0; start < width; start += BLOCK_COLUMNS) {
    const own = inline.always(scanBlock(row, base, start << 3, min(width, start + BLOCK_COLUMNS) << 3));
    first = select(start, first, own < least);
    last = select(start, last, own <= least);
    least = f64x2.extract_lane(f64x2.pmin(f64x2.splat(least), f64x2.splat(own)), 0);
  }
  firstNearBlock = first;
  lastNearBlock = last;
  return least;
}

/** `start` and `end` count bytes. */
function scanBlock(row: i32, base: f64, start: usize, end: usize): f64 {
  const bases = f64x2.splat(base);
  const own = cells + row * rowBytes;
  const signs = f64x2.splat(sign);
  const offsets = f64x2.splat(offset);
  const prices = changetype<usize>(price);
  const distances = changetype<usize>(distance);
  let first = f64x2.splat(Infinity);
  let second = first;
  for (let at = start; at < end; at += STEP_CELLS << 3) {
    const gainA = f64x2.sub(f64x2.mul(v128.load(own + at), signs), offsets);
    const gainB = f64x2.sub(f64x2.mul(v128.load(own + at, 16), signs), offsets);
    // pmin keeps its first operand when the second is NaN.
    const nearA = f64x2.pmin(v128.load(distances + at), f64x2.sub(f64x2.add(bases, v128.load(prices + at)), gainA));
    const nearB = f64x2.pmin(
      v128.load(distances + at, 16),
      f64x2.sub(f64x2.add(bases, v128.load(prices + at, 16)), gainB),
    );
    v128.store(distances + at, nearA);
    v128.store(distances + at, nearB, 16);
    first = f64x2.pmin(first, nearA);
    second = f64x2.pmin(second, nearB);
  }
  const both = f64x2.pmin(first, second);
  return f64x2.extract_lane(f64x2.pmin(both, f64x2.shuffle(both, both, 1, 0)), 0);
}

/**
 * A column at the distance `least`. The first free one is preferred: it ends the path soonest, and gives a constant
 * matrix the identity.
 */
function nearestColumn(least: f64): i32 {
  const leasts = f64x2.splat(least);
  let nearest = NONE;
  // The ties of a block are gathered as bits, with no branch on the data.
  for (let start = firstNearBlock; start <= lastNearBlock; start += BLOCK_COLUMNS) {
    let ties: u64 = 0;
    for (let column = min(width, start + BLOCK_COLUMNS) - STEP_CELLS; column >= start; column -= STEP_CELLS) {
      const at = changetype<usize>(distance) + (column << 3);
      const four = i32x4.shuffle(f64x2.eq(v128.load(at), leasts), f64x2.eq(v128.load(at, 16), leasts), 0, 2, 4, 6);
      ties = (ties << STEP_CELLS) | i32x4.bitmask(four);
    }
    for (; ties !== 0; ties &= ties - 1) {
      const column = start + i32(ctz(ties));
      if (rowOfColumn[column] === NONE) return column;
      if (nearest === NONE) nearest = column;
    }
  }
  return nearest;
}

function gainAt(row: i32, column: i32): f64 {
  return load<f64>(cells + row * rowBytes + (column << 3)) * sign - offset;
}

/**
 * Augments from the column `last` back to the root. No parents are stored, so each column goes to the first row of the
 * tree that gives it its distance.
 */
function switchPath(last: i32, lastDistance: f64): void {
  for (let column = last, radius = lastDistance, entry = 1; entry > 0; ) {
    const label = columnLabel[column];
    entry = 0;
    while (treeBase[entry] + label - gainAt(treeRow[entry], column) !== radius) entry++;
    rowOfColumn[column] = treeRow[entry];
    columnOfRow[treeRow[entry]] = column;
    column = treeColumn[entry];
    radius = treeDistance[entry];
  }
}

/** Adds a row by Dijkstra's search. That ends at a free column, or when the label of some row would fall to `floor`. */
function addRow(root: i32, floor: f64): void {
  for (let column = 0; column < width; column += 2) {
    v128.store(changetype<usize>(distance) + (column << 3), f64x2.splat(Infinity));
  }
  let size = 0;
  let weakest = 0;
  let limit = Infinity;
  let radius: f64 = 0;
  let column = NONE;
  for (let row = root; row !== NONE; row = rowOfColumn[column]) {
    const base = radius + rowLabel[row];
    treeRow[size] = row;
    treeBase[size] = base;
    treeColumn[size] = column;
    treeDistance[size] = radius;
    if (base - floor < limit) {
      limit = base - floor;
      weakest = size;
    }
    size++;
    radius = scan(row, base);
    if (limit <= radius) break;
    column = nearestColumn(radius);
    if (rowOfColumn[column] !== NONE) price[column] = distance[column] = Infinity;
  }
  scans += size;
  const endsAtFloor = limit <= radius;
  if (!endsAtFloor) switchPath(column, radius);
  else if (weakest > 0) {
    columnOfRow[treeRow[weakest]] = NONE;
    switchPath(treeColumn[weakest], treeDistance[weakest]);
  }
  // All the δ steps of the search are applied at once.
  const length = endsAtFloor ? limit : radius;
  rowLabel[root] = max(floor, 0 - length);
  for (let entry = 1; entry < size; entry++) {
    const delta = max<f64>(0, length - treeDistance[entry]);
    columnLabel[treeColumn[entry]] += delta;
    price[treeColumn[entry]] = columnLabel[treeColumn[entry]];
    rowLabel[treeRow[entry]] = max(floor, rowLabel[treeRow[entry]] - delta);
  }
  if (endsAtFloor) rowLabel[treeRow[weakest]] = floor;
}

/** No row's label falls below `floor`. If that is −∞, every row must be able to get a column. */
export function addRows(from: i32, to: i32, floor: f64): void {
  for (let row = from; row < to; row++) addRow(row, floor);
}

/**
 * Writes the labels of the left side and then of the right, and the pairs by left vertex. Returns the number of pairs.
 */
export function finish(leftCount: i32, rightCount: i32, isWide: bool, labels: Floats, source: Ints, target: Ints): i32 {
  const leftLabel = isWide ? rowLabel : columnLabel;
  const rightLabel = isWide ? columnLabel : rowLabel;
  const mate = isWide ? columnOfRow : rowOfColumn;
  let size = 0;
  for (let left = 0; left < leftCount; left++) {
    labels[left] = leftLabel[left];
    if (mate[left] === NONE) continue;
    source[size] = left;
    target[size++] = leftCount + mate[left];
  }
  for (let right = 0; right < rightCount; right++) labels[leftCount + right] = rightLabel[right];
  return size;
}
