// Writes rows of short integers between fixed texts, for src/formats/output/number-rows.ts.
import { ROW_TEXT_BYTES, WINDOW_ROWS } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';

const ZERO_IN_EACH_BYTE: u64 = 0x30 * (u64.MAX_VALUE / 255);
const LARGEST_VALUE = 99_999_999;

/** One column. The array's length is a multiple of four. */
export let values = unset<Ints>();
/** Column after column, each WINDOW_ROWS long. A value takes eight bytes, with its first digit in the lowest. */
export let digits = unset<Bytes>();
/** The text before each column, in ROW_TEXT_BYTES bytes. */
export let texts = unset<Bytes>();
export let textLength = unset<Ints>();
export let output = unset<Bytes>();

/**
 * Finds the digits of four values at a time, and returns whether all are from 0 to LARGEST_VALUE. Each step halves
 * every group of digits, and divides by a multiplication and a shift that are exact for groups of that size.
 */
export function spellColumn(column: i32, rowCount: i32): bool {
  for (let row = rowCount; (row & 3) !== 0; row++) values[row] = 0;
  const from = changetype<usize>(values);
  const to = changetype<usize>(digits) + 8 * WINDOW_ROWS * column;
  const inverse = i32x4.splat(0xd1b71759);
  let largest = i32x4.splat(0);
  for (let at = 0; at < 4 * rowCount; at += 16) {
    const four = v128.load(from + at);
    largest = i32x4.max_u(largest, four);
    const low = i64x2.extmul_low_i32x4_u(four, inverse);
    const high = i64x2.extmul_high_i32x4_u(four, inverse);
    const upper = i32x4.shr_u(i32x4.shuffle(low, high, 1, 3, 5, 7), 13);
    const lower = i32x4.sub(four, i32x4.mul(upper, i32x4.splat(10_000)));
    v128.store(to + 2 * at, inline.always(digitsOfGroups(i32x4.shuffle(upper, lower, 0, 4, 1, 5))));
    v128.store(to + 2 * at, inline.always(digitsOfGroups(i32x4.shuffle(upper, lower, 2, 6, 3, 7))), 16);
  }
  return !v128.any_true(i32x4.gt_u(largest, i32x4.splat(LARGEST_VALUE)));
}

/** Each lane holds a number below 10,000. */
function digitsOfGroups(groups: v128): v128 {
  const hundreds = i32x4.shr_u(i32x4.mul(groups, i32x4.splat(5243)), 19);
  const pairs = v128.or(hundreds, i32x4.shl(i16x8.sub(groups, i16x8.mul(hundreds, i16x8.splat(100))), 16));
  const tens = i16x8.shr_u(i16x8.mul(pairs, i16x8.splat(103)), 10);
  return v128.or(tens, i16x8.shl(i16x8.sub(pairs, i16x8.mul(tens, i16x8.splat(10))), 8));
}

/** Returns the length of the rows' text. The leading zeros are shifted out, so no branch depends on a value. */
export function writeRows(rowCount: i32, columnCount: i32): i32 {
  const text = changetype<usize>(texts);
  const length = textLength;
  let at = changetype<usize>(output);
  for (let row = changetype<usize>(digits), end = row + 8 * rowCount; row < end; row += 8) {
    for (let column = 0; column < columnCount; column++) {
      v128.store(at, v128.load(text + ROW_TEXT_BYTES * column));
      at += length[column];
      const eight = load<u64>(row + 8 * WINDOW_ROWS * column);
      const zeroBits = ctz(eight | (u64(1) << 56)) & 56;
      store<u64>(at, (eight | ZERO_IN_EACH_BYTE) >> zeroBits);
      at += 8 - usize(zeroBits >> 3);
    }
  }
  return i32(at - changetype<usize>(output));
}
