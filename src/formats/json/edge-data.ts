import type { Reading } from '../input.ts';
import { CLOSE_OBJECT, OPEN_OBJECT, type Scanner } from './scanner.ts';

/**
 * Reads the object at the cursor as NetworkX writes an edge's data, and puts its "weight" into out[index].
 * Returns whether it has exactly one weight, a finite number. `list` and `member` place the object in the body.
 */
export function takeEdgeData(
  scanner: Scanner,
  out: Float64Array,
  index: number,
  { rounded, unusedKeys }: Reading,
  list: string,
  member: number | string,
): boolean {
  scanner.take(OPEN_OBJECT);
  if (scanner.take(CLOSE_OBJECT)) return false;
  let weightCount = 0;
  let isNumber = false;
  do {
    const key = scanner.valueFrom(scanner.skipString()) as string;
    scanner.skipColon();
    const start = scanner.at;
    if (key === 'weight') {
      weightCount++;
      isNumber = scanner.takeWeight(out, index, rounded);
      if (isNumber) continue;
    } else unusedKeys.add(key, list, member);
    scanner.at = start;
    scanner.skipValue();
  } while (scanner.hasMore(CLOSE_OBJECT));
  return weightCount === 1 && isNumber;
}
