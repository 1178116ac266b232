import { USED_KEYS } from '../../generated/kernels.ts';
import { checkpoint, inPieces } from '../runtime/checkpoint.ts';
import type { ExportsOf } from '../runtime/kernel.ts';
import { uncleared, zeros } from '../runtime/layout.ts';
import type { Memory } from '../runtime/memory.ts';
import { NONE } from './graph.ts';
import { isCompact, type KeyIndex } from './key-index.ts';

const WINDOW_KEYS = 4096;

export interface UsedKeys {
  /**
   * The keys of integer ids in increasing order, which keeps the input's locality, and then the others in order of
   * arrival.
   */
  readonly keys: Int32Array;
  /** Like that of a KeyIndex of `keys`, but its table fits in the cache. Missing if the keys are far apart. */
  readonly replaceKeys?: KeyIndex['replaceKeys'];
}

/** The keys that occur in the lists. O(their length). */
export function findUsedKeys(lists: readonly Int32Array[], memory: Memory): UsedKeys {
  const total = lists.reduce((sum, list) => sum + list.length, 0);
  const windowLength = Math.min(total + 1, WINDOW_KEYS);
  const { lowest, highest } = memory.briefly(() => rangeOf(lists, windowLength, memory));
  const span = highest - lowest + 1;
  if (!isCompact(span, total)) return { keys: distinctBySorting(lists, total, memory) };

  const wordCount = Math.ceil(span / 32);
  const arrays = memory.layOut({
    window: uncleared(Int32Array, windowLength),
    table: zeros(Int32Array, 2 * wordCount),
    keys: uncleared(Int32Array, Math.min(span, total)),
  });
  const { window } = arrays;
  // The kernel is bound again for each use, because the graph's other side may have used it in between.
  const bound = (): ExportsOf<typeof USED_KEYS> => {
    const kernel = memory.bind(USED_KEYS, arrays);
    kernel.setRange(lowest, highest);
    return kernel;
  };
  const { markKeys, listKeys } = bound();
  forEachWindow(lists, window, markKeys);
  const keyCount = listKeys(wordCount);
  const isCounting = lowest === 0 && keyCount === span;
  return {
    keys: arrays.keys.subarray(0, keyCount),
    replaceKeys: (keys, first) => {
      const kernel = bound();
      for (let start = 0; start < keys.length; start += window.length) {
        const count = fillWindow(window, keys, start);
        const unknown = isCounting ? kernel.shiftKeys(count, first) : kernel.replaceKeys(count, first);
        if (!isCounting || first > 0) keys.set(window.subarray(0, unknown === NONE ? count : unknown), start);
        if (unknown !== NONE) return start + unknown;
      }
      return NONE;
    },
  };
}

/** Returns how many keys the window holds. */
function fillWindow(window: Int32Array, keys: Int32Array, start: number): number {
  const part = keys.subarray(start, start + window.length);
  checkpoint(part.length);
  window.set(part);
  return part.length;
}

function forEachWindow(lists: readonly Int32Array[], window: Int32Array, visit: (count: number) => void): void {
  for (const keys of lists) {
    for (let start = 0; start < keys.length; start += window.length) visit(fillWindow(window, keys, start));
  }
}

/** The range of the keys, widened so that lowest ≤ 0 and highest ≥ −1. */
function rangeOf(
  lists: readonly Int32Array[],
  windowLength: number,
  memory: Memory,
): { lowest: number; highest: number } {
  const { window } = memory.layOut({ window: uncleared(Int32Array, windowLength) });
  const kernel = memory.bind(USED_KEYS, { window, table: window, keys: window });
  kernel.setRange(0, -1);
  forEachWindow(lists, window, kernel.widenRange);
  return { lowest: kernel.lowest.value, highest: kernel.highest.value };
}

function distinctBySorting(lists: readonly Int32Array[], total: number, memory: Memory): Int32Array {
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
  // As unsigned numbers, the keys of tokens sort after the integers, with the latest token first.
  let integerCount = count;
  while (integerCount > 0 && all[integerCount - 1] < 0) integerCount--;
  all.subarray(integerCount, count).reverse();
  return all.subarray(0, count);
}

/**
 * A radix sort of the keys as unsigned numbers, which unlike the built-in sort can be stopped. After four passes they
 * are back in their own array.
 */
function sortByBytes(keys: Int32Array): void {
  const spare = new Int32Array(keys.length);
  const cursor = new Int32Array(257);
  for (let shift = 0; shift < 32; shift += 8) {
    const [from, to] = shift % 16 === 0 ? [keys, spare] : [spare, keys];
    const byteOf = (key: number): number => (key >>> shift) & 255;
    cursor.fill(0);
    for (let at = 0; at < from.length; at++) cursor[byteOf(from[at]) + 1]++;
    for (let byte = 0; byte < 256; byte++) cursor[byte + 1] += cursor[byte];
    inPieces(from.length, (start, end) => {
      for (let at = start; at < end; at++) to[cursor[byteOf(from[at])]++] = from[at];
    });
  }
}
