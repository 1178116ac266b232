import { checkpoint, inPieces } from '../runtime/checkpoint.ts';
import type { Allocator } from '../runtime/memory.ts';
import { NONE } from './graph.ts';
import { HASH_SEED } from './id-pool.ts';

/** A table over the whole span of the keys is used only while it is this close to their number: an id is no size. */
function isCompact(span: number, keyCount: number): boolean {
  return span <= 8 * keyCount + 32;
}

function spanOf(lists: readonly Int32Array[]): { lowest: number; span: number } {
  let lowest = 0;
  let highest = -1;
  for (const keys of lists) {
    for (let index = 0, { length } = keys; index < length; index++) {
      const key = keys[index];
      if (key < lowest) lowest = key;
      if (key > highest) highest = key;
    }
  }
  return { lowest, span: highest - lowest + 1 };
}

/** The keys that occur: integer ids rising, which keeps the input's locality, then the others as they arrived. */
export function distinctKeys(lists: readonly Int32Array[], memory: Allocator): Int32Array {
  const total = lists.reduce((sum, keys) => sum + keys.length, 0);
  // Without tokens, the bits of all keys bound the span to within a factor of two, and take no branch to find.
  const bits = lists.reduce((all, keys) => all | bitsOf(keys), 0);
  const { lowest, span } = bits >= 0 && isCompact(2 * bits, total) ? { lowest: 0, span: bits + 1 } : spanOf(lists);
  const rising = isCompact(span, total)
    ? distinctByTable(lists, lowest, span, total, memory)
    : distinctBySorting(lists, total, memory);
  if (bits >= 0) return rising;
  let tokenCount = 0;
  while (tokenCount < rising.length && rising[tokenCount] < 0) tokenCount++;
  const ordered = memory.int32s(rising.length);
  ordered.set(rising.subarray(tokenCount));
  ordered.set(rising.subarray(0, tokenCount).reverse(), rising.length - tokenCount);
  return ordered;
}

function bitsOf(keys: Int32Array): number {
  let bits = 0;
  for (let index = 0; index < keys.length; index++) bits |= keys[index];
  return bits;
}

function distinctByTable(
  lists: readonly Int32Array[],
  lowest: number,
  span: number,
  total: number,
  memory: Allocator,
): Int32Array {
  const occurs = new Uint8Array(span);
  for (const keys of lists) markKeys(keys, lowest, occurs);
  const rising = memory.int32s(Math.min(span, total) + 1);
  return rising.subarray(0, listMarked(occurs, lowest, rising));
}

function listMarked(occurs: Uint8Array, lowest: number, rising: Int32Array): number {
  let count = 0;
  for (let slot = 0; slot < occurs.length; slot++) {
    rising[count] = slot + lowest;
    count += occurs[slot];
  }
  return count;
}

function markKeys(keys: Int32Array, lowest: number, occurs: Uint8Array): void {
  for (let index = 0; index < keys.length; index++) occurs[keys[index] - lowest] = 1;
}

function distinctBySorting(lists: readonly Int32Array[], total: number, memory: Allocator): Int32Array {
  const all = memory.int32s(total);
  let filled = 0;
  for (const keys of lists) {
    all.set(keys, filled);
    filled += keys.length;
  }
  sortByBytes(all);
  let count = 0;
  for (let index = 0; index < total; index++)
    if (index === 0 || all[index] !== all[index - 1]) all[count++] = all[index];
  return all.subarray(0, count);
}

/** A radix sort, which unlike the built-in sort can be stopped. After four passes the keys are back in their own array. */
function sortByBytes(keys: Int32Array): void {
  const spare = new Int32Array(keys.length);
  const cursor = new Int32Array(257);
  for (let shift = 0; shift < 32; shift += 8) {
    const [from, to] = shift % 16 === 0 ? [keys, spare] : [spare, keys];
    // Flipping the sign bit puts the negative keys first.
    const byteOf = (key: number): number => ((key ^ (1 << 31)) >>> shift) & 255;
    cursor.fill(0);
    for (let at = 0; at < from.length; at++) cursor[byteOf(from[at]) + 1]++;
    for (let byte = 0; byte < 256; byte++) cursor[byte + 1] += cursor[byte];
    inPieces(from.length, (start, end) => {
      for (let at = start; at < end; at++) to[cursor[byteOf(from[at])]++] = from[at];
    });
  }
}

function shiftKeys(keys: Int32Array, count: number, first: number): number {
  for (let at = 0, { length } = keys; at < length; at++) {
    if (keys[at] >>> 0 >= count) return at;
    keys[at] += first;
  }
  return NONE;
}

function replaceByTable(keys: Int32Array, placeOfSlot: Int32Array, lowest: number, first: number): number {
  for (let at = 0, { length } = keys, slotCount = placeOfSlot.length; at < length; at++) {
    const slot = (keys[at] - lowest) >>> 0;
    if (slot >= slotCount || placeOfSlot[slot] === NONE) return at;
    keys[at] = (first + placeOfSlot[slot]) | 0;
  }
  return NONE;
}

/** Finds a key's place in a list, in constant time. */
export class KeyIndex {
  /** The place of the first key that repeats an earlier one, or NONE. */
  readonly firstRepeat: number = NONE;
  private readonly keys: Int32Array;
  private readonly lowest: number;
  private readonly isHashed: boolean;
  /** Whether the keys are 0, 1, 2, …, as most are. */
  private readonly isCounting: boolean;
  private readonly placeOfSlot: Int32Array;

  constructor(keys: Int32Array) {
    const { lowest, span } = spanOf([keys]);
    this.keys = keys;
    this.lowest = lowest;
    this.isHashed = !isCompact(span, keys.length);
    this.isCounting = keys.every((key, place) => key === place);
    this.placeOfSlot = new Int32Array(this.isHashed ? 2 ** (33 - Math.clz32(keys.length)) : span).fill(NONE);
    for (let place = 0; place < keys.length; place++) {
      const slot = this.slotOf(keys[place]);
      if (this.placeOfSlot[slot] === NONE) this.placeOfSlot[slot] = place;
      else if (this.firstRepeat === NONE) this.firstRepeat = place;
    }
  }

  placeOf(key: number): number {
    const slot = this.slotOf(key);
    return slot >= 0 && slot < this.placeOfSlot.length ? this.placeOfSlot[slot] : NONE;
  }

  /** Replaces keys by `first` + their places. Stops at a key that is not here, and returns its index; otherwise NONE. */
  replaceKeys(keys: Int32Array, first: number): number {
    if (this.isCounting) return shiftKeys(keys, this.keys.length, first);
    if (!this.isHashed) return replaceByTable(keys, this.placeOfSlot, this.lowest, first);
    for (let at = 0; at < keys.length; at++) {
      checkpoint(1);
      const place = this.placeOf(keys[at]);
      if (place === NONE) return at;
      keys[at] = first + place;
    }
    return NONE;
  }

  private slotOf(key: number): number {
    if (!this.isHashed) return key - this.lowest;
    const { keys, placeOfSlot } = this;
    const mask = placeOfSlot.length - 1;
    const mixed = Math.imul(key ^ HASH_SEED, 0x9e3779b1);
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> Math.clz32(mask);
    while (placeOfSlot[slot] !== NONE && keys[placeOfSlot[slot]] !== key) slot = (slot + 1) & mask;
    return slot;
  }
}
