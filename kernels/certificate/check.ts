// The checker's passes over a matrix. Arguments of type usize are addresses.
import { mixed } from '../lib/mixing';

/** The vector form of `isSurelyCovered` in src/certificate/exact-sum.ts, negated. */
function doubtful(cells: v128, label: v128, sign: v128, floor: v128): v128 {
  const gain = f64x2.mul(cells, sign);
  const rest = f64x2.sub(gain, label);
  const rounded = v128.or(f64x2.ne(f64x2.add(rest, label), gain), f64x2.ne(f64x2.sub(gain, rest), label));
  return v128.or(f64x2.gt(rest, floor), v128.and(f64x2.eq(rest, floor), rounded));
}

/** The first column at or after `from` whose cell is neither forbidden nor surely covered, or else `count`. */
export function skipCovered(row: usize, labels: usize, from: i32, count: i32, sign: f64, floor: f64): i32 {
  const signs = f64x2.splat(sign);
  const floors = f64x2.splat(floor);
  // The last step may read three numbers past the end. `min` discards what it finds there.
  for (let column = from; column < count; column += 4) {
    const at = (<usize>column) << 3;
    const first = doubtful(v128.load(row + at), v128.load(labels + at), signs, floors);
    const second = doubtful(v128.load(row + at, 16), v128.load(labels + at, 16), signs, floors);
    if (v128.any_true(v128.or(first, second))) {
      return min(count, column + ctz(i64x2.bitmask(first) | (i64x2.bitmask(second) << 2)));
    }
  }
  return count;
}

/**
 * The digest of a matrix, for src/certificate/snapshot.ts. Four independent chains hide the latency of a
 * multiplication.
 */
export function digestCells(cells: usize, cellCount: usize): i32 {
  let a = i32x4.splat(1);
  let b = a;
  let c = a;
  let d = a;
  const end = cells + (cellCount << 3);
  let at = cells;
  for (; at + 64 <= end; at += 64) {
    a = mixed(a, v128.load(at));
    b = mixed(b, v128.load(at, 16));
    c = mixed(c, v128.load(at, 32));
    d = mixed(d, v128.load(at, 48));
  }
  for (; at < end; at += 8) a = mixed(a, v128.load64_zero(at));
  const all = mixed(mixed(mixed(mixed(a, i32x4.splat(0)), b), c), d);
  const halves = mixed(mixed(all, i32x4.splat(0)), i32x4.shuffle(all, all, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) * 3 + i32x4.extract_lane(halves, 1);
}
