// Decimal text to the nearest double, straight from bytes.
import { POWER_HIGH, POWER_LOW, WIDEST_EXPONENT } from '../../generated/powers-of-ten.ts';

const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const LOWER_E = 0x65;
const CASE_BIT = 0x20;
/** Up to nine digits are gathered in a 32-bit integer, where steps are fastest, and up to 15 more in a double. */
const LEADING_FULL = 1e8;
const VELTKAMP_SPLITTER = 2 ** 27 + 1;
/** Far above the error of the double-double product, which is near 2^-104 of it. */
const PRODUCT_DOUBT = 2 ** -96;

/** Bytes, with a view that reads four at once. */
export interface Digits {
  readonly bytes: Buffer;
  readonly view: DataView;
}

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * Reads the number at `start` into out[index], and returns where it ends, or −1 if none starts there.
 * `isJson` refuses "+1", ".5", "1." and "01", which files may have. A number too large gives ±∞.
 *
 * It is one long function because V8 boxes each double that passes to a call which it does not inline.
 */
export function readDecimal(text: Digits, start: number, out: Float64Array, index: number, isJson: boolean): number {
  const { bytes, view } = text;
  const isNegative = bytes[start] === MINUS;
  const firstDigit = isNegative || (bytes[start] === PLUS && !isJson) ? start + 1 : start;

  // The digits, without the point, are leading × 10^trailingCount + trailing.
  let leading = 0;
  let trailing = 0;
  let trailingCount = 0;
  let at = firstDigit;
  let digit = bytes[at] - ZERO;
  for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) {
    if (leading < LEADING_FULL) leading = (Math.imul(leading, 10) + digit) | 0;
    else {
      trailing = trailing * 10 + digit;
      trailingCount++;
    }
  }
  const wholeCount = at - firstDigit;
  if (isJson && (wholeCount === 0 || (wholeCount > 1 && bytes[firstDigit] === ZERO))) return -1;
  let exponent = 0;
  if (digit === POINT - ZERO) {
    const fraction = ++at;
    // Four digits a step: one test for all, then two multiplications join them pairwise.
    for (const last = bytes.length - 4; at <= last; at += 4) {
      const word = view.getInt32(at, true) ^ 0x30303030;
      if (((word + 0x76767676) | word) & 0x80808080) break;
      const four = Math.imul((Math.imul(word, 10) + (word >>> 8)) & 0x00ff00ff, 100 * 2 ** 16 + 1) >>> 16;
      if (leading < LEADING_FULL / 1000) leading = (Math.imul(leading, 10_000) + four) | 0;
      else {
        trailing = trailing * 10_000 + four;
        trailingCount += 4;
      }
    }
    for (digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) {
      trailing = trailing * 10 + digit;
      trailingCount++;
    }
    if (at === fraction && (isJson || wholeCount === 0)) return -1;
    exponent = fraction - at;
  } else if (wholeCount === 0) return -1;

  if (((digit + ZERO) | CASE_BIT) === LOWER_E) {
    const sign = bytes[++at];
    if (sign === MINUS || sign === PLUS) at++;
    const firstOfExponent = at;
    let written = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) written = Math.min(written * 10 + bytes[at] - ZERO, 1e10);
    if (at === firstOfExponent) return -1;
    exponent += sign === MINUS ? -written : written;
  }

  let value = Number.NaN;
  if (trailingCount <= 15 && Math.abs(exponent) <= WIDEST_EXPONENT) {
    const shifted = leading * POWER_HIGH[WIDEST_EXPONENT + trailingCount];
    const digits = shifted + trailing;
    if (digits < 2 ** 53 && Math.abs(exponent) <= 22) {
      // Clinger: both operands are exact, so the one rounding is the right one.
      const power = POWER_HIGH[WIDEST_EXPONENT + Math.abs(exponent)];
      value = exponent < 0 ? digits / power : digits * power;
    } else if (trailingCount <= 9 || shifted < 2 ** 63) {
      // The idea of Eisel and Lemire, in pairs of doubles since JavaScript has no fast 64-bit product.
      // `shifted` is exact, as leading × 5^trailingCount is below 2^53.
      const digitsLow = trailing - (digits - shifted);
      const power = POWER_HIGH[WIDEST_EXPONENT + exponent];
      const product = digits * power;
      const low = digits * POWER_LOW[WIDEST_EXPONENT + exponent] + digitsLow * power;
      const rest = productError(digits, power, product) + low;
      const doubt = product * PRODUCT_DOUBT;
      if (product + (rest + doubt) === product + (rest - doubt)) value = product + rest;
    }
  }
  // Too many digits, or too close to call.
  if (Number.isNaN(value)) value = Number(bytes.toString('latin1', firstDigit, at));
  out[index] = isNegative ? -value : value;
  return at;
}

/** Exactly a × b − product (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = VELTKAMP_SPLITTER * a - (VELTKAMP_SPLITTER * a - a);
  const bHigh = VELTKAMP_SPLITTER * b - (VELTKAMP_SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * Reads the JSON integer at `start`, if it is the usual kind: no sign, at most nine digits, and `closer` after it.
 * Returns the place after the closer, or −1. Small enough for V8 to inline into the bulk loops.
 */
export function readPlainInteger(
  bytes: Buffer,
  start: number,
  closer: number,
  out: Float64Array | Int32Array,
  index: number,
): number {
  let at = start;
  let value = 0;
  let digit = bytes[at] - ZERO;
  if (digit === 0) digit = bytes[++at] - ZERO;
  else for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = (Math.imul(value, 10) + digit) | 0;
  if (digit !== closer - ZERO || at === start || at - start > 9) return -1;
  out[index] = value;
  return at + 1;
}
