// The set of keys that a list uses, as bits, for src/model/used-keys.ts, which hands it the keys a window at a time. A
// key's place is the number of set bits before its own. The whole set is a sixteenth the size of a table of places.
import { NONE } from '../constants';
import { Ints, unset } from '../lib/arrays';

export let window = unset<Ints>();
/** For every 32 slots, a word with their bits, and beside it the number of bits that are set in earlier words. */
export let table = unset<Ints>();
export let keys = unset<Ints>();
export let lowest = 0;
export let highest = 0;

export function setRange(low: i32, high: i32): void {
  lowest = low;
  highest = high;
}

/** Widens the range to hold the window's keys. */
export function widenRange(count: i32): void {
  let lows = i32x4.splat(lowest);
  let highs = i32x4.splat(highest);
  let index = 0;
  for (; index + 4 <= count; index += 4) {
    const four = v128.load(changetype<usize>(window) + (index << 2));
    lows = i32x4.min_s(lows, four);
    highs = i32x4.max_s(highs, four);
  }
  lows = i32x4.min_s(lows, i32x4.shuffle(lows, lows, 2, 3, 0, 1));
  highs = i32x4.max_s(highs, i32x4.shuffle(highs, highs, 2, 3, 0, 1));
  lowest = min(i32x4.extract_lane(lows, 0), i32x4.extract_lane(lows, 1));
  highest = max(i32x4.extract_lane(highs, 0), i32x4.extract_lane(highs, 1));
  for (; index < count; index++) setRange(min(lowest, window[index]), max(highest, window[index]));
}

/** The integers take the first slots, and the tokens −1, −2, … follow them. */
function slotOf(key: i32, lastInteger: i32): i32 {
  return key >= 0 ? key : lastInteger - key;
}

export function markKeys(count: i32): void {
  const from = window;
  const words = table;
  const lastInteger = highest;
  for (let index = 0; index < count; index++) {
    const slot = slotOf(from[index], lastInteger);
    words[(slot >> 5) << 1] |= 1 << slot;
  }
}

/** Lists the marked keys in the order of their slots, and returns how many there are. */
export function listKeys(wordCount: i32): i32 {
  let count = 0;
  for (let word = 0; word < wordCount; word++) {
    table[2 * word + 1] = count;
    for (let bits = table[2 * word]; bits !== 0; bits &= bits - 1) {
      const slot = (word << 5) + ctz(bits);
      keys[count++] = slot <= highest ? slot : highest - slot;
    }
  }
  return count;
}

/** Replaces the window's keys by `first` + their places. Returns the index of the first that is not marked, or NONE. */
export function replaceKeys(count: i32, first: i32): i32 {
  const from = window;
  const words = table;
  const lastToken = lowest;
  const lastInteger = highest;
  for (let index = 0; index < count; index++) {
    const key = from[index];
    if (key < lastToken || key > lastInteger) return index;
    const slot = slotOf(key, lastInteger);
    const word = (slot >> 5) << 1;
    const upToOwn = words[word] << (31 - slot);
    if (upToOwn >= 0) return index;
    from[index] = first - 1 + words[word + 1] + popcnt(upToOwn);
  }
  return NONE;
}

/** A faster `replaceKeys` for the usual case, in which the keys are all of 0 to `highest`. */
export function shiftKeys(count: i32, first: i32): i32 {
  const firsts = i32x4.splat(first);
  const limits = i32x4.splat(highest + 1);
  let index = 0;
  for (let at = changetype<usize>(window); index + 4 <= count; index += 4, at += 16) {
    if (!i32x4.all_true(i32x4.lt_u(v128.load(at), limits))) break;
    v128.store(at, i32x4.add(v128.load(at), firsts));
  }
  for (; index < count; index++) {
    if (u32(window[index]) >= u32(highest + 1)) return index;
    window[index] += first;
  }
  return NONE;
}
