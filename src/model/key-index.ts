import { checkpoint } from '../runtime/checkpoint.ts';
import { NONE } from './graph.ts';
import { HASH_SEED } from './id-pool.ts';

/**
 * Whether a table over the whole span of the keys is small enough beside their number. A huge id must not cost memory.
 */
export function isCompact(span: number, keyCount: number): boolean {
  return span <= 8 * keyCount + 32;
}

function spanOf(keys: Int32Array): { lowest: number; span: number } {
  let lowest = 0;
  let highest = -1;
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] < lowest) lowest = keys[index];
    if (keys[index] > highest) highest = keys[index];
  }
  return { lowest, span: highest - lowest + 1 };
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
    const { lowest, span } = spanOf(keys);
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

  /**
   * Replaces each key by `first` + its place. Stops at the first unknown key and returns its index, or else returns
   * NONE.
   */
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
