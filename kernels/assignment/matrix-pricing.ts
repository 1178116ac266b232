import { SCATTER } from '../constants';
import { keepLeast, marked, reduced, storeClasses } from '../lib/picks';

/**
 * Prices the rows from `row` to end − 1, where a cell costs `factor` times its weight. lib/picks.ts explains the
 * classes, of which a row has 1, 2, 4 or 8. `least` holds the rows' values row by row, and then the columns' values
 * class by class. The columns' values must start at +∞.
 */
export function priceMatrix(
  cells: usize,
  rows: i32,
  columns: i32,
  row: i32,
  end: i32,
  factor: f64,
  potentials: usize,
  rowClasses: i32,
  columnClasses: i32,
  least: usize,
): void {
  const bytes = (<usize>columns) << 3;
  const heads = potentials + 8 * rows;
  const factors = f64x2.splat(factor);
  const none = f64x2.splat(Infinity);
  const step = i32x4.splat(2 * SCATTER);
  for (; row < end; row++) {
    const line = cells + row * bytes;
    const own = v128.load64_splat(potentials + 8 * row);
    const slots = least + 8 * rows * rowClasses + (row & (columnClasses - 1)) * bytes;
    let marks = i32x4.mul(i32x4.add(i32x4.splat(row * columns), i32x4(0, 0, 1, 0)), i32x4.splat(SCATTER));
    // These four vectors hold the row's eight classes, and are rotated so that each gets its turn.
    let a = none;
    let b = none;
    let c = none;
    let d = none;
    let at: usize = 0;
    for (; at + 32 <= bytes; at += 32) {
      const first = marked(reduced(v128.load(line + at), factors, own, v128.load(heads + at)), marks);
      marks = i32x4.add(marks, step);
      const second = marked(reduced(v128.load(line + at, 16), factors, own, v128.load(heads + at, 16)), marks);
      marks = i32x4.add(marks, step);
      v128.store(slots + at, f64x2.pmin(v128.load(slots + at), first));
      v128.store(slots + at, f64x2.pmin(v128.load(slots + at, 16), second), 16);
      const leastFirst = f64x2.pmin(a, first);
      const leastSecond = f64x2.pmin(b, second);
      a = c;
      b = d;
      c = leastFirst;
      d = leastSecond;
    }
    for (; at < bytes; at += 8) {
      const value = marked(reduced(v128.load64_zero(line + at), factors, own, v128.load64_zero(heads + at)), marks);
      marks = i32x4.add(marks, i32x4.splat(SCATTER));
      keepLeast(slots + at, value);
      const leastLast = f64x2.pmin(a, f64x2.shuffle(value, none, 0, 2));
      a = b;
      b = c;
      c = d;
      d = leastLast;
    }
    storeClasses(least + 8 * row * rowClasses, rowClasses, a, b, c, d);
  }
}
