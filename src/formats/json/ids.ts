import type { IdPool } from '../../model/id-pool.ts';
import type { Budget } from '../../runtime/budget.ts';
import { unclearedBuffer } from '../edge-buffer.ts';
import { NEEDED } from '../request.ts';
import { CLOSE_LIST, QUOTE, type Scanner } from './scanner.ts';

/** No id has this key, as no pool holds 2^30 tokens. */
export const NOT_AN_ID = -(2 ** 30);

/** Reads an id, and returns its key. Where there is none it returns NOT_AN_ID and stays put. */
export function readId(scanner: Scanner, pool: IdPool): number {
  const first = scanner.peek();
  const { bytes, at: start } = scanner;
  if (first === QUOTE) {
    scanner.skipString();
    // Without escapes the bytes are already the one spelling that the pool keeps.
    return scanner.hadEscape
      ? pool.keyOf(scanner.valueFrom(start) as string)
      : pool.keyOfToken(bytes, start, scanner.at);
  }
  if (scanner.takeNumber(scanner.number, 0) && Number.isSafeInteger(scanner.number[0])) {
    return pool.keyOf(scanner.number[0]);
  }
  scanner.at = start;
  return NOT_AN_ID;
}

/** The keys of a list of ids, whose opening bracket has been read. */
export function readIdList(scanner: Scanner, pointer: string, pool: IdPool, budget: Budget): Int32Array {
  const mostIds = Math.min((scanner.bytes.length - scanner.at) >> 1, budget.limits.maxVertices);
  const keys = new Int32Array(unclearedBuffer(4 * (mostIds + 1)));
  let count = 0;
  if (!scanner.take(CLOSE_LIST)) {
    do {
      keys[count] = readId(scanner, pool);
      if (keys[count] === NOT_AN_ID) throw scanner.unexpected(scanner.at, `${pointer}/${count}`, NEEDED.id);
      if (++count % 2 ** 14 === 0 || count === keys.length) budget.admitVertices(count);
    } while (scanner.hasMore(CLOSE_LIST));
  }
  return keys.slice(0, count);
}
