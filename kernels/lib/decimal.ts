// JSON numbers of the usual kinds, eight digits at a time. Any other is left to src/formats/decimal.ts.
import { LEAST_POWER, NONE, POWER_COUNT } from '../constants';
import { Bytes, Ints, unset } from './arrays';

const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const LOWER_E = 0x65;
const CASE_BIT = 0x20;
const EACH_BYTE: u64 = u64.MAX_VALUE / 255;
const MOST_DIGITS = 19;
/** The product in `nearestDouble` falls short of the true one by less than this. */
const PRODUCT_ERROR: u64 = 4;
const FIRST_UNSAFE_INTEGER: f64 = 9007199254740992;

/** The text must end in a zero byte, with eight more bytes after it. */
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

/** Stores the number at `start` in `out`, and returns where it ends. Returns NONE if it is unusual, or 2^53 or more. */
export function readNumber(start: i32, out: usize): i32 {
  const isNegative = text[start] === MINUS;
  const first = start + i32(isNegative);
  let digits = digitsAt(first);
  let count = countOf(digits);
  if (count === 0 || (u8(digits) === 0 && count > 1)) return NONE;
  let mantissa = joined(digits, count);
  let at = first + count;
  if (count === 8) for (; u32(text[at] - ZERO) <= 9; at++) mantissa = 10 * mantissa + u64(text[at] - ZERO);
  let digitCount = at - first;
  let exponent = 0;
  if (text[at] === POINT) {
    const fraction = ++at;
    for (digits = digitsAt(at); countOf(digits) === 8; digits = digitsAt(at)) {
      mantissa = 100_000_000 * mantissa + joined(digits, 8);
      at += 8;
    }
    count = countOf(digits);
    mantissa = powerAt(POWER_COUNT + count) * mantissa + select<u64>(joined(digits, count), 0, count > 0);
    at += count;
    if (at === fraction) return NONE;
    exponent = fraction - at;
    digitCount -= exponent;
    for (let lead = first; digitCount > MOST_DIGITS && (text[lead] === ZERO || text[lead] === POINT); lead++) {
      digitCount -= i32(text[lead] === ZERO);
    }
  }
  if (digitCount > MOST_DIGITS) return NONE;
  if ((text[at] | CASE_BIT) === LOWER_E) {
    const sign = text[++at];
    at += i32(sign === MINUS || sign === PLUS);
    digits = digitsAt(at);
    count = countOf(digits);
    if (count === 0 || count > 3) return NONE;
    at += count;
    exponent += sign === MINUS ? -i32(joined(digits, count)) : i32(joined(digits, count));
  }
  const value =
    exponent === 0 && i64(mantissa) >= 0 ? f64(i64(mantissa)) : inline.always(nearestDouble(mantissa, exponent));
  if (!(value < FIRST_UNSAFE_INTEGER)) return NONE;
  store<u64>(out, reinterpret<u64>(value) | (u64(isNegative) << 63));
  return at;
}
