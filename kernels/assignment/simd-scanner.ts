// Row scans for the assignment solver. A cell's value is sign × cell − offset − price; a NaN cell has none.
// Arguments of type usize are addresses.

import { CLASS_COUNT, GROUP_COUNT } from '../constants';

const CLASSES: usize = CLASS_COUNT;
const CLASS_BYTES: usize = CLASS_COUNT << 3;
const GROUP_BYTES: usize = GROUP_COUNT << 3;

/** pmax keeps its first operand when the second is NaN. */
function keepLarger(maximum: usize, cells: v128, prices: v128, signs: v128, offsets: v128): v128 {
  return f64x2.pmax(v128.load(maximum), f64x2.sub(f64x2.sub(f64x2.mul(cells, signs), offsets), prices));
}

/** Writes the largest value of each class, reading the cells in order and with no branch on them. */
function findClassMaxima(cells: usize, prices: usize, bytes: usize, sign: f64, offset: f64, maxima: usize): void {
  const signs = f64x2.splat(sign);
  const offsets = f64x2.splat(offset);
  for (let at: usize = 0; at < CLASS_BYTES; at += 16) v128.store(maxima + at, f64x2.splat(-Infinity));
  let at: usize = 0;
  for (; at + 64 <= bytes; at += 64) {
    const cell = cells + at;
    const price = prices + at;
    const slot = maxima + (at & (CLASS_BYTES - 1));
    v128.store(slot, keepLarger(slot, v128.load(cell), v128.load(price), signs, offsets));
    v128.store(slot, keepLarger(slot + 16, v128.load(cell, 16), v128.load(price, 16), signs, offsets), 16);
    v128.store(slot, keepLarger(slot + 32, v128.load(cell, 32), v128.load(price, 32), signs, offsets), 32);
    v128.store(slot, keepLarger(slot + 48, v128.load(cell, 48), v128.load(price, 48), signs, offsets), 48);
  }
  for (; at < bytes; at += 8) {
    const slot = maxima + (at & (CLASS_BYTES - 1));
    const value = load<f64>(cells + at) * sign - offset - load<f64>(prices + at);
    if (value > load<f64>(slot)) store<f64>(slot, value);
  }
}

/** The least group maximum that at most `count` others exceed. Counting ranks takes no branch. */
function findThreshold(maxima: usize, groups: usize, count: i32): f64 {
  for (let at: usize = 0; at < GROUP_BYTES; at += 16) {
    const first = f64x2.pmax(v128.load(maxima + at), v128.load(maxima + at, GROUP_BYTES));
    const second = f64x2.pmax(v128.load(maxima + at, 2 * GROUP_BYTES), v128.load(maxima + at, 3 * GROUP_BYTES));
    v128.store(groups + at, f64x2.pmax(first, second));
  }
  // A comparison that holds gives −1, so ranks are counted downwards.
  const limit = i64x2.splat(-count - 1);
  let threshold = f64x2.splat(Infinity);
  for (let at: usize = 0; at < GROUP_BYTES; at += 32) {
    const first = v128.load(groups + at);
    const second = v128.load(groups + at, 16);
    let firstRank = i64x2.splat(0);
    let secondRank = firstRank;
    for (let other: usize = 0; other < GROUP_BYTES; other += 8) {
      const rival = v128.load64_splat(groups + other);
      firstRank = i64x2.add(firstRank, f64x2.lt(first, rival));
      secondRank = i64x2.add(secondRank, f64x2.lt(second, rival));
    }
    threshold = f64x2.pmin(threshold, v128.bitselect(first, threshold, i64x2.gt_s(firstRank, limit)));
    threshold = f64x2.pmin(threshold, v128.bitselect(second, threshold, i64x2.gt_s(secondRank, limit)));
  }
  return min(f64x2.extract_lane(threshold, 0), f64x2.extract_lane(threshold, 1));
}

/**
 * Lists the indices of the cells with the best values, at least `count` (below 32) if there are so many, and returns
 * their number. No other cell's value exceeds the threshold, which is left at `maxima`, a number for each class and group.
 * One pass finds the threshold, and only the few classes that reach it are read again.
 * Ties with the threshold are taken from index `start` on.
 */
export function listBest(
  cells: usize,
  prices: usize,
  length: usize,
  sign: f64,
  offset: f64,
  count: i32,
  start: usize,
  maxima: usize,
  indices: usize,
): i32 {
  const bytes = length << 3;
  findClassMaxima(cells, prices, bytes, sign, offset, maxima);
  const threshold = findThreshold(maxima, maxima + CLASS_BYTES, count);
  let found = 0;
  for (let half: usize = 0; half < CLASS_BYTES; half += 512) {
    let classes: u64 = 0;
    for (let bit: usize = 0; bit < 64; bit += 2) {
      const isAbove = f64x2.gt(v128.load(maxima + half + (bit << 3)), f64x2.splat(threshold));
      classes |= (<u64>i64x2.bitmask(isAbove)) << bit;
    }
    for (; classes !== 0; classes &= classes - 1) {
      for (let at = half + ((<usize>ctz(classes)) << 3); at < bytes; at += CLASS_BYTES) {
        store<u32>(indices + 4 * found, at >> 3);
        found += i32(load<f64>(cells + at) * sign - offset - load<f64>(prices + at) > threshold);
      }
    }
  }
  for (let turn: usize = 0; turn < CLASSES && found < count && threshold > -Infinity; turn++) {
    const classStart = ((start + turn) % CLASSES) << 3;
    if (load<f64>(maxima + classStart) < threshold) continue;
    const from = start + turn < length ? (start + turn) << 3 : classStart;
    let at = from;
    do {
      store<u32>(indices + 4 * found, at >> 3);
      found += i32(load<f64>(cells + at) * sign - offset - load<f64>(prices + at) === threshold);
      at = at + CLASS_BYTES < bytes ? at + CLASS_BYTES : classStart;
    } while (at !== from && found < count);
  }
  store<f64>(maxima, threshold);
  return found;
}

/** out[i] = labels[i] + rates[i] × clock. May write one number past `length`. */
export function advanceLabels(labels: usize, rates: usize, length: usize, clock: f64, out: usize): void {
  const clocks = f64x2.splat(clock);
  for (let at: usize = 0; at < length << 3; at += 16) {
    v128.store(out + at, f64x2.add(v128.load(labels + at), f64x2.mul(v128.load(rates + at), clocks)));
  }
}

/** Copies `width` neighbouring columns into rows of `length` cells, so that each cache line is fetched once. */
export function gatherColumns(cells: usize, rowBytes: usize, length: usize, width: usize, out: usize): void {
  const bytes = length << 3;
  for (let at: usize = 0, row = cells; at < bytes; at += 8, row += rowBytes) {
    for (let column: usize = 0, to = out + at; column < width; column++, to += bytes) {
      store<f64>(to, load<f64>(row + 8 * column));
    }
  }
}
