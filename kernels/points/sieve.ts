// Finds the few pairs of a block that src/solvers/points/pair-search.ts must look at.
import { BLOCK_POINTS } from '../constants';
import { Floats, Ints, unset } from '../lib/arrays';

export let block = unset<Floats>();
/** By the point's position in the tree's order. One number past the last is read. */
export let label = unset<Floats>();
export let radius = unset<Floats>();
/** Caliper by caliper, each `stride` long. One number past the last is read. */
export let values = unset<Floats>();
export let widths = unset<Floats>();
/** The pairs that passed, each as the index of its cell in `block`. */
export let found = unset<Ints>();

/** A bit for each column whose value is within the width of the row's. */
function withinCaliper(own: f64, others: usize, columnCount: i32, width: f64): u64 {
  const owns = f64x2.splat(own);
  const limits = f64x2.splat(width);
  let bits: u64 = 0;
  for (let column = 0; column < columnCount; column += 2) {
    const difference = f64x2.abs(f64x2.sub(owns, v128.load(others + ((<usize>column) << 3))));
    bits |= u64(i64x2.bitmask(f64x2.le(difference, limits))) << column;
  }
  return bits;
}

/**
 * Lists the pairs within the calipers for which factor × weight + shared + the column's label is below the row's
 * radius. If `isMutual`, the same test with row and column swapped passes a pair too. Each row starts at a different
 * column, so that ties are spread. A block of one leaf with itself lists each pair once.
 */
export function sift(
  firstRow: i32,
  rowCount: i32,
  firstColumn: i32,
  columnCount: i32,
  factor: f64,
  shared: f64,
  isMutual: bool,
  caliperCount: i32,
  stride: i32,
): i32 {
  const factors = f64x2.splat(factor);
  const shareds = f64x2.splat(shared);
  const labels = changetype<usize>(label) + (firstColumn << 3);
  const radii = changetype<usize>(radius) + (firstColumn << 3);
  let count = 0;
  for (let row = 0, turn = 0; row < rowCount; row++) {
    const cells = changetype<usize>(block) + ((row * BLOCK_POINTS) << 3);
    const ownRadius = f64x2.splat(radius[firstRow + row]);
    const ownLabel = f64x2.splat(isMutual ? label[firstRow + row] : Infinity);
    let bits: u64 = 0;
    for (let column = 0; column < columnCount; column += 2) {
      const at = (<usize>column) << 3;
      const cost = f64x2.add(f64x2.mul(v128.load(cells + at), factors), shareds);
      const isWanted = f64x2.lt(f64x2.add(cost, v128.load(labels + at)), ownRadius);
      bits |=
        u64(i64x2.bitmask(v128.or(isWanted, f64x2.lt(f64x2.add(cost, ownLabel), v128.load(radii + at))))) << column;
    }
    bits &= u64.MAX_VALUE >> (64 - columnCount);
    if (firstRow === firstColumn) bits &= (u64.MAX_VALUE - 1) << row;
    for (let caliper = 0; caliper < caliperCount && bits !== 0; caliper++) {
      const others = changetype<usize>(values) + ((<usize>(caliper * stride + firstColumn)) << 3);
      bits &= withinCaliper(values[caliper * stride + firstRow + row], others, columnCount, widths[caliper]);
    }
    turn = turn + 1 < columnCount ? turn + 1 : 0;
    for (bits = rotr<u64>(bits, turn); bits !== 0; bits &= bits - 1)
      found[count++] = row * BLOCK_POINTS + ((i32(ctz(bits)) + turn) & 63);
  }
  return count;
}
