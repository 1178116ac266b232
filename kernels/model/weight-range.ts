// One SIMD pass over a matrix of at least four cells. Writes four doubles at `out`: the lowest cell, the highest, 1 if
// any is a fraction, and 1 if any is NaN.
export function measureRange(cells: usize, cellCount: usize, out: usize): void {
  let lowest = f64x2.splat(Infinity);
  let highest = f64x2.splat(-Infinity);
  let fractional = i64x2.splat(0);
  let forbidden = i64x2.splat(0);
  const end = cells + (cellCount << 3);
  for (let next = cells; next < end; next += 32) {
    // The last block overlaps the one before it, which changes nothing and needs no scalar tail.
    const at = min(next, end - 32);
    const a = v128.load(at);
    const b = v128.load(at, 16);
    // pmin and pmax keep their first operand when the second is NaN.
    lowest = f64x2.pmin(f64x2.pmin(lowest, a), b);
    highest = f64x2.pmax(f64x2.pmax(highest, a), b);
    fractional = v128.or(fractional, v128.or(f64x2.lt(f64x2.floor(a), a), f64x2.lt(f64x2.floor(b), b)));
    forbidden = v128.or(forbidden, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
  }
  store<f64>(out, min(f64x2.extract_lane(lowest, 0), f64x2.extract_lane(lowest, 1)));
  store<f64>(out, max(f64x2.extract_lane(highest, 0), f64x2.extract_lane(highest, 1)), 8);
  store<f64>(out, v128.any_true(fractional) ? 1 : 0, 16);
  store<f64>(out, v128.any_true(forbidden) ? 1 : 0, 24);
}
