// JSON numbers of the usual kinds, many digits at a time. Any other is left to src/formats/decimal.ts.
import { LEAST_POWER, NONE, POWER_COUNT } from '../constants';
import { Bytes, Ints, unset } from './arrays';

const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const LOWER_E = 0x65;
const CASE_BIT = 0x20;
const EACH_BYTE: u64 = u64.MAX_VALUE / 255;
/** The product in `nearestDouble` falls short of the true one by less than this. */
const PRODUCT_ERROR: u64 = 4;
const FIRST_UNSAFE_INTEGER: f64 = 9007199254740992;

/** The text must end in a zero byte. Up to 32 bytes on either side of it are read, and ignored. */
export let text = unset<Bytes>();
/** 64-bit numbers, as constants.ts describes them. */
export let powers = unset<Ints>();

/** The eight bytes at `at`, with each digit replaced by its value. */
export function digitsAt(at: i32): u64 {
  return load<u64>(changetype<usize>(text) + at) ^ (ZERO * EACH_BYTE);
}

/** How many of the eight bytes are digits before the first that is not. */
export function countOf(digits: u64): i32 {
  return i32(ctz(((digits + 0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE))) >> 3;
}

/**
 * The value of the first `count` digits, for count ≥ 1. Three multiplications join them into twos, fours and all eight.
 */
export function joined(digits: u64, count: i32): u64 {
  const pairs = (((digits << (64 - 8 * count)) * (1 + (10 << 8))) >> 8) & (u64.MAX_VALUE / 0x101);
  const fours = ((pairs * (1 + (100 << 16))) >> 16) & (u64.MAX_VALUE / 0x10001);
  return (fours * (1 + (u64(10_000) << 32))) >> 32;
}

function powerAt(index: i32): u64 {
  return load<u64>(changetype<usize>(powers) + (index << 3));
}

/**
 * mantissa × 10^exponent by the Eisel–Lemire method, from the top bits of one product. NaN if those do not settle the
 * rounding.
 */
function nearestDouble(mantissa: u64, exponent: i32): f64 {
  if (mantissa === 0) return 0;
  if (u32(exponent - LEAST_POWER) >= u32(POWER_COUNT)) return NaN;
  const zeros = clz(mantissa);
  const full = mantissa << zeros;
  const power = powerAt(exponent - LEAST_POWER);
  const top =
    (full >> 32) * (power >> 32) + (((full >> 32) * u32(power)) >> 32) + ((u64(u32(full)) * (power >> 32)) >> 32);
  const shift = 10 + (top >> 63);
  const half = u64(1) << (shift - 1);
  const rest = top & (2 * half - 1);
  if (half - rest <= PRODUCT_ERROR) return NaN;
  // 217,706 ÷ 2^16 is log₂ 10. The mantissa's leading bit adds one more to the exponent.
  const biased = u64(1075 + ((217_706 * exponent) >> 16)) + shift - zeros;
  return reinterpret<f64>((biased << 52) + (top >> shift) + u64(rest > half));
}

/** A bit for each of 16 bytes that is no digit. The sum turns the digits into the ten least signed bytes. */
function nonDigitsAt(address: usize): i32 {
  return i8x16.bitmask(i8x16.gt_s(i8x16.add(v128.load(address), i8x16.splat(0x50)), i8x16.splat(-119)));
}

/**
 * Sixteen digits, joined into four numbers of four. `place` says how many digits of the mantissa follow each. Those
 * before the point are read `pointLength` further left, and those before the first digit are 0.
 */
function groupsAt(address: usize, place: v128, fractionCount: v128, digitCount: v128, pointLength: i32): v128 {
  const bytes = v128.bitselect(v128.load(address), v128.load(address - pointLength), i8x16.lt_s(place, fractionCount));
  const digits = v128.and(v128.and(bytes, i8x16.splat(15)), i8x16.lt_s(place, digitCount));
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(1 + (10 << 8))), 8);
  return i32x4.dot_i16x8_s(pairs, i32x4.splat(100 + (1 << 16)));
}

/**
 * Stores the number at `start` in `out`, and returns where it ends. Returns NONE if it is unusual, or may be an integer
 * that no double equals. No branch depends on the count of digits, and the end is known early, so the next number's
 * work overlaps this one's.
 */
export function readNumber(start: i32, out: usize): i32 {
  const address = changetype<usize>(text) + start;
  const signLength = i32(text[start] === MINUS);
  let nonDigits = (nonDigitsAt(address) | (nonDigitsAt(address + 16) << 16)) ^ signLength;
  const wholeEnd = ctz(nonDigits);
  if (wholeEnd === signLength || i32(text[start + signLength] === ZERO) & i32(wholeEnd > signLength + 1)) return NONE;
  let pointLength = 0;
  if (text[start + wholeEnd] === POINT) {
    pointLength = 1;
    nonDigits &= nonDigits - 1;
  }
  const length = ctz(nonDigits);
  const fractionCount = length - wholeEnd - pointLength;
  if (nonDigits === 0 || fractionCount < pointLength) return NONE;
  const fraction = i8x16.splat(i8(fractionCount));
  const all = i8x16.splat(i8(length - signLength - pointLength));
  const lowPlaces = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  const highPlaces = i8x16.add(lowPlaces, i8x16.splat(16));
  const high = inline.always(groupsAt(address + length - 32, highPlaces, fraction, all, pointLength));
  const low = inline.always(groupsAt(address + length - 16, lowPlaces, fraction, all, pointLength));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(high, low), i32x4.splat(10_000 + (1 << 16)));
  // The first two lanes, swapped into one number, are below 1,000 if the mantissa has at most 19 digits.
  const leading = rotl<u64>(i64x2.extract_lane(eights, 0), 32);
  if (leading >= 1000) return NONE;
  const last = u64(i64x2.extract_lane(eights, 1));
  const mantissa = 10_000_000_000_000_000 * leading + 100_000_000 * u64(u32(last)) + (last >> 32);
  let at = start + length;
  let exponent = -fractionCount;
  if ((text[at] | CASE_BIT) === LOWER_E) {
    const sign = text[++at];
    at += i32(sign === MINUS || sign === PLUS);
    const digits = digitsAt(at);
    const count = countOf(digits);
    if (count === 0 || count > 3) return NONE;
    at += count;
    exponent += sign === MINUS ? -i32(joined(digits, count)) : i32(joined(digits, count));
  }
  const value =
    exponent === 0 && i64(mantissa) >= 0 ? f64(i64(mantissa)) : inline.always(nearestDouble(mantissa, exponent));
  if (!(value < FIRST_UNSAFE_INTEGER)) {
    const isAsWritten = at > start + length || (exponent === 0 && u64(value) === mantissa);
    if (!(isAsWritten && value < Infinity)) return NONE;
  }
  store<u64>(out, reinterpret<u64>(value) | (u64(signLength) << 63));
  return at;
}
