// A binary min-heap in two arrays, whose size the caller keeps.
import { Floats, Ints } from './arrays';

/** Adds an entry to a heap of `size` entries. O(log n). */
export function insert(keys: Floats, items: Ints, size: i32, key: f64, item: i32): void {
  let position = size;
  for (let parent = (position - 1) >> 1; position > 0 && keys[parent] > key; parent = (position - 1) >> 1) {
    keys[position] = keys[parent];
    items[position] = items[parent];
    position = parent;
  }
  keys[position] = key;
  items[position] = item;
}

/** Replaces the least entry of a heap of `size` entries. O(log n). */
export function replaceLeast(keys: Floats, items: Ints, size: i32, key: f64, item: i32): void {
  let position = 0;
  for (let child = 1; child < size; child = 2 * position + 1) {
    if (child + 1 < size) child += i32(keys[child + 1] < keys[child]);
    if (keys[child] >= key) break;
    keys[position] = keys[child];
    items[position] = items[child];
    position = child;
  }
  keys[position] = key;
  items[position] = item;
}
