// Reads JSON edges of the commonest kind, for src/formats/json/integer-tuples.ts.
import { Bytes, Floats, Ints, unset } from '../lib/arrays';

const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const COMMA = 0x2c;
const SPACE = 0x20;
const EACH_BYTE: u64 = u64.MAX_VALUE / 255;

/** Ends in a zero byte, with eight more bytes after it. */
export let text = unset<Bytes>();
export let source = unset<Ints>();
export let target = unset<Ints>();
export let weight = unset<Floats>();
/** Where the first edge that was not read begins. */
export let stoppedAt = 0;

/** Reads `[a,b],` or `[a,b,w],` for as long as that comes, with at most a blank after each comma. Returns how often. */
export function readTuples(isWeighted: bool): i32 {
  let count = 0;
  for (let at = 0; ; count++) {
    stoppedAt = at;
    if (text[at] === SPACE) at++;
    if (text[at++] !== OPEN_LIST) break;
    let length = lengthOfInteger(at, COMMA);
    if (length === 0) break;
    source[count] = valueOfInteger(at, length);
    at += length + 1;
    if (text[at] === SPACE) at++;
    length = lengthOfInteger(at, isWeighted ? COMMA : CLOSE_LIST);
    if (length === 0) break;
    target[count] = valueOfInteger(at, length);
    at += length + 1;
    if (isWeighted) {
      if (text[at] === SPACE) at++;
      length = lengthOfInteger(at, CLOSE_LIST);
      if (length === 0) break;
      weight[count] = valueOfInteger(at, length);
      at += length + 1;
    }
    if (text[at++] !== COMMA) break;
  }
  return count;
}

/** Eight bytes, in which a digit stands as its value. */
function digitsAt(at: i32): u64 {
  return load<u64>(changetype<usize>(text) + at) ^ (0x30 * EACH_BYTE);
}

/** Of an integer with no sign, no leading zero, at most eight digits, and `closer` after it. Otherwise 0. */
function lengthOfInteger(at: i32, closer: i32): i32 {
  const digits = digitsAt(at);
  const length = i32(ctz(((digits + 0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE))) >> 3;
  return text[at + length] !== closer || (u8(digits) === 0 && length > 1) ? 0 : length;
}

/** Three multiplications join the digits into pairs, fours and all eight. */
function valueOfInteger(at: i32, length: i32): i32 {
  const digits = digitsAt(at) << (64 - 8 * length);
  const pairs = ((digits * (1 + (10 << 8))) >> 8) & (u64.MAX_VALUE / 0x101);
  const fours = ((pairs * (1 + (100 << 16))) >> 16) & (u64.MAX_VALUE / 0x10001);
  return i32((fours * (1 + (u64(10_000) << 32))) >> 32);
}
