// The separations of src/model/points.ts, for a block of pairs. Each SIMD lane sums one pair, so the terms are added in
// the order of the coordinates, and the sums equal those of the plain loop to the last digit.
import { BLOCK_POINTS } from '../constants';
import { Floats, unset } from '../lib/arrays';

/** The coordinates, axis by axis, each `stride` long. Up to seven numbers past the last point are read. */
export let axes = unset<Floats>();
export let block = unset<Floats>();

function term(own: v128, others: v128, isSquared: bool): v128 {
  const difference = f64x2.sub(own, others);
  return isSquared ? f64x2.mul(difference, difference) : f64x2.abs(difference);
}

/** Writes one point's separations from eight others, or their square roots. */
function measureEight(
  own: usize,
  others: usize,
  end: usize,
  step: usize,
  isSquared: bool,
  takesRoot: bool,
  out: usize,
): void {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let at: usize = 0; at < end; at += step) {
    const coordinate = v128.load64_splat(own + at);
    a = f64x2.add(a, inline.always(term(coordinate, v128.load(others + at), isSquared)));
    b = f64x2.add(b, inline.always(term(coordinate, v128.load(others + at, 16), isSquared)));
    c = f64x2.add(c, inline.always(term(coordinate, v128.load(others + at, 32), isSquared)));
    d = f64x2.add(d, inline.always(term(coordinate, v128.load(others + at, 48), isSquared)));
  }
  v128.store(out, takesRoot ? f64x2.sqrt(a) : a);
  v128.store(out, takesRoot ? f64x2.sqrt(b) : b, 16);
  v128.store(out, takesRoot ? f64x2.sqrt(c) : c, 32);
  v128.store(out, takesRoot ? f64x2.sqrt(d) : d, 48);
}

export function measure(
  firstRow: i32,
  rowCount: i32,
  firstColumn: i32,
  columnCount: i32,
  dimension: i32,
  stride: i32,
  isSquared: bool,
  takesRoot: bool,
): void {
  const step = (<usize>stride) << 3;
  const end = step * dimension;
  for (let column = 0; column < columnCount; column += 8) {
    const others = changetype<usize>(axes) + ((firstColumn + column) << 3);
    for (let row = 0; row < rowCount; row++) {
      const own = changetype<usize>(axes) + ((firstRow + row) << 3);
      const out = changetype<usize>(block) + ((row * BLOCK_POINTS + column) << 3);
      if (isSquared) inline.always(measureEight(own, others, end, step, true, takesRoot, out));
      else inline.always(measureEight(own, others, end, step, false, false, out));
    }
  }
}
