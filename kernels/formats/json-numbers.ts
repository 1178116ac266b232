// Reads the cells of a JSON matrix, and edges of the commonest kind, for src/formats/json/number-window.ts.
// Each item may follow blanks, and must have a comma after it.
import { NONE } from '../constants';
import { Floats, Ints, unset } from '../lib/arrays';
import { countOf, digitsAt, joined, readNumber, text } from '../lib/decimal';

export { powers, text } from '../lib/decimal';

const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const COMMA = 0x2c;
const SPACE = 0x20;
/** The four letters of `null`, as one little-endian word. */
const NULL = 0x6c6c756e;

export let source = unset<Ints>();
export let target = unset<Ints>();
export let weight = unset<Floats>();
/** Where the first item that was not read begins. */
export let stoppedAt = 0;

/** Reads numbers and nulls into `weight`, and returns how many. */
export function readCells(start: i32, most: i32): i32 {
  let count = 0;
  let next = start;
  for (; count < most; count++) {
    const at = pastSpace(next);
    const digits = digitsAt(at);
    const length = countOf(digits);
    // Short integers skip the tests for a sign, a fraction and an exponent.
    if (text[at + length] === COMMA && length > 0 && (u8(digits) !== 0 || length === 1)) {
      weight[count] = i32(inline.always(joined(digits, length)));
      next = at + length + 1;
      continue;
    }
    let end = inline.always(readNumber(at, changetype<usize>(weight) + (count << 3)));
    if (end === NONE) {
      if (load<i32>(changetype<usize>(text) + at) !== NULL) break;
      weight[count] = NaN;
      end = at + 4;
    }
    if (text[end] !== COMMA) break;
    next = end + 1;
  }
  stoppedAt = next;
  return count;
}

/** Reads `[a,b]` or `[a,b,w]`, whose ends are short unsigned integers, and returns how many. */
export function readTuples(start: i32, isWeighted: bool): i32 {
  let count = 0;
  let next = start;
  for (; ; count++) {
    let at = pastSpace(next);
    if (text[at] !== OPEN_LIST) break;
    at = inline.always(readEnd(at + 1, source, count));
    if (at === NONE || text[at] !== COMMA) break;
    at = inline.always(readEnd(pastSpace(at + 1), target, count));
    if (at === NONE) break;
    if (isWeighted) {
      if (text[at] !== COMMA) break;
      at = inline.always(readNumber(pastSpace(at + 1), changetype<usize>(weight) + (count << 3)));
      if (at === NONE) break;
    }
    if (load<u16>(changetype<usize>(text) + at) !== CLOSE_LIST + (COMMA << 8)) break;
    next = at + 2;
  }
  stoppedAt = next;
  return count;
}

function pastSpace(at: i32): i32 {
  while (text[at] === SPACE) at++;
  return at;
}

function readEnd(at: i32, ends: Ints, index: i32): i32 {
  const digits = digitsAt(at);
  const count = countOf(digits);
  ends[index] = i32(joined(digits, count));
  return count === 0 || (u8(digits) === 0 && count > 1) ? NONE : at + count;
}
