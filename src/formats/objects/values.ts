// A caller's JavaScript values, taken as JSON would carry them where it can, and refused where it would lose something.
import { invalid, type MatchproofError, MOST_NESTING, nestedTooDeep } from '../../errors.ts';
import type { Id } from '../../model/id-pool.ts';
import { FIRST_UNSAFE_INTEGER, type RoundedIntegers } from '../../model/rounded-integers.ts';
import { pointerTo } from '../validate.ts';

const LONGEST_SHOWN = 40;

/** What JSON.stringify would see: a date as its text, a boxed number as the number. */
export function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  return value instanceof Number || value instanceof String || value instanceof Boolean ? value.valueOf() : value;
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Such a member is left out, as JSON leaves it out. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

/** Also of a value from another realm, such as a frame or a test's sandbox. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return kindOf(value) === 'Map';
}

/** An object whose own members are its content: no list, Set, Promise or iterator. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return false;
  return Object.getPrototypeOf(value) === Object.prototype || kindOf(value) === 'Object';
}

/** Of a record or a Map; otherwise null. */
export function entriesOf(value: unknown): [unknown, unknown][] | null {
  const entries = isMap(value) ? [...value] : isRecord(value) ? Object.entries(value) : null;
  return entries?.filter(([, member]) => !isAbsent(member)) ?? null;
}

export function asId(given: unknown): Id | undefined {
  const value = unwrapped(given);
  const id = typeof value === 'bigint' ? Number(value) : value;
  return typeof id === 'string' || Number.isSafeInteger(id) ? (id as Id) : undefined;
}

/** NaN unless it is a finite number or a BigInt. `rounded` hears of one that no double equals. */
export function asWeight(given: unknown, rounded: RoundedIntegers): number {
  const value = unwrapped(given);
  const weight = typeof value === 'number' || typeof value === 'bigint' ? Number(value) : Number.NaN;
  if (!Number.isFinite(weight)) return Number.NaN;
  if (typeof value === 'bigint' && Math.abs(weight) >= FIRST_UNSAFE_INTEGER) rounded.noteText(`${value}`, weight);
  return weight + 0;
}

function shown(value: unknown): string {
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'string' && (typeof value !== 'object' || value === null)) return String(value);
  if (typeof value === 'object' && !Array.isArray(value) && !isRecord(value)) return `a ${kindOf(value)}`;
  try {
    return JSON.stringify(value);
  } catch {
    return Array.isArray(value) ? 'that list' : 'that object';
  }
}

/** The refusal of a value that is not what `pointer` needs. */
export function unexpected(value: unknown, pointer: string, needed: string): MatchproofError {
  const text = shown(unwrapped(value));
  const found = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return invalid(`${pointer || 'The body'} must be ${needed}, not ${found}.`, { pointer });
}

/** A copy of arrays, records and primitives only. It recurses no deeper than MOST_NESTING, which also ends a cycle. */
export function asPlainData(given: unknown, pointer: string, depth = 0): unknown {
  const value = unwrapped(given);
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (Number.isFinite(Number(value))) return Number(value);
    throw unexpected(value, pointer, 'a finite number');
  }
  if (depth === MOST_NESTING) throw nestedTooDeep();
  if (isList(value)) return Array.from(value, (item, index) => asPlainData(item, `${pointer}/${index}`, depth + 1));
  const entries = entriesOf(value);
  if (entries === null) throw unexpected(value, pointer, 'an array, a plain object, a Map or a single value');
  const copy = entries.map(([key, member]) => {
    if (asId(key) === undefined) throw unexpected(key, pointer, 'keyed by ids');
    return [asId(key), asPlainData(member, pointerTo(pointer, `${asId(key)}`), depth + 1)];
  });
  const record = Object.fromEntries(copy);
  if (Object.keys(record).length === copy.length) return record;
  throw invalid(`${pointer} has a key both as a number and as a string. Write it one way.`, { pointer });
}
