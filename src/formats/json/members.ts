import { invalid } from '../../errors.ts';
import { type Budget, tooLarge } from '../../runtime/budget.ts';
import { NEEDED, unknownField } from '../request.ts';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, type Scanner } from './scanner.ts';

const BYTES_PER_PARSED_VALUE = 80;
/** An answer has about four values a vertex; with its structure, more. */
const VALUES_PER_VERTEX = 6;
/** Well inside the longest string that V8 makes. */
const MOST_PARSED_BYTES = 2 ** 28;
const PIECE_BYTES = 2 ** 20;

/** Stops at each item of a list. The caller must step over it. */
export function* itemsOf(scanner: Scanner, pointer: string): Iterable<number> {
  if (!scanner.take(OPEN_LIST)) throw scanner.unexpected(scanner.at, pointer, 'a list');
  if (scanner.take(CLOSE_LIST)) return;
  let index = 0;
  do yield index++;
  while (scanner.hasMore(CLOSE_LIST));
}

/** Stops at each value of an object, and gives its key. The caller must step over the value. */
export function* keysOf(scanner: Scanner, pointer: string): Iterable<string> {
  if (!scanner.take(OPEN_OBJECT)) throw scanner.unexpected(scanner.at, pointer, 'an object');
  if (scanner.take(CLOSE_OBJECT)) return;
  do {
    const key = scanner.valueFrom(scanner.skipString()) as string;
    scanner.skipColon();
    yield key;
  } while (scanner.hasMore(CLOSE_OBJECT));
}

/** Walks an object whose keys must be known and distinct. `visit` must step over the value. */
export function readMembers(
  scanner: Scanner,
  base: string,
  known: readonly string[],
  visit: (key: string) => void,
): void {
  if (scanner.peek() !== OPEN_OBJECT) {
    throw scanner.unexpected(scanner.at, base, NEEDED.object(known));
  }
  const seen: string[] = [];
  for (const key of keysOf(scanner, base)) {
    if (!known.includes(key)) throw unknownField(key, known, base);
    if (seen.includes(key))
      throw invalid(`The field ${key} is given twice. Give it once.`, { pointer: `${base}/${key}` });
    seen.push(key);
    visit(key);
  }
}

/** The next value, once it is known to fit: a parse that outgrows the heap ends the whole process. */
export function parseValue(scanner: Scanner, pointer: string, budget: Budget): unknown {
  const start = scanner.at;
  const valueCount = scanner.skipValue();
  const byteCount = scanner.at - start;
  const mostValues = VALUES_PER_VERTEX * budget.limits.maxVertices + 1000;
  if (valueCount > mostValues) throw tooLarge(`${pointer} holds ${valueCount} values`, mostValues, 'MAX_VERTICES');
  if (byteCount > MOST_PARSED_BYTES)
    throw invalid(`${pointer} is longer than ${MOST_PARSED_BYTES} bytes.`, { pointer });
  budget.admitBytes(valueCount * BYTES_PER_PARSED_VALUE + 2 * byteCount);
  return parseInPieces(scanner, start);
}

/**
 * Parses from `start` up to the cursor. Nothing can stop a thread inside JSON.parse, so that gets only short pieces.
 * The recursion is at most MOST_NESTING deep, as skipValue has been through.
 */
function parseInPieces(scanner: Scanner, start: number): unknown {
  const end = scanner.at;
  if (end - start <= PIECE_BYTES) return scanner.valueFrom(start);
  const parseNext = (): unknown => {
    const from = scanner.at;
    scanner.skipValue();
    return parseInPieces(scanner, from);
  };
  scanner.at = start;
  const opener = scanner.peek();
  if (opener === OPEN_LIST) return Array.from(itemsOf(scanner, ''), parseNext);
  if (opener !== OPEN_OBJECT) {
    scanner.at = end;
    return scanner.valueFrom(start);
  }
  // With no prototype, __proto__ is a key like any other.
  const members: Record<string, unknown> = Object.create(null);
  for (const key of keysOf(scanner, '')) members[key] = parseNext();
  return Object.setPrototypeOf(members, Object.prototype);
}
