// JSON values as the cells of a table.
import { textCell } from '../table/csv-writer.ts';
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, QUOTE, type Scanner } from './scanner.ts';

const LONGEST_CELL = 2 ** 20;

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

/** A number keeps its digits, and null is an empty cell. A list, as NetworkX writes a tuple, is text. */
export function readCell(scanner: Scanner, pointer: string): string {
  const first = scanner.peek();
  const start = scanner.at;
  if (scanner.takeNumber(scanner.number, 0)) return scanner.bytes.toString('latin1', start, scanner.at);
  if (scanner.takeWord('null')) return '';
  // Python writes these, though JSON has no such words.
  const word = ['NaN', 'Infinity', '-Infinity'].find((candidate) => scanner.takeWord(candidate));
  if (word !== undefined) return word;
  scanner.skipValue();
  if (scanner.at - start > LONGEST_CELL) throw scanner.unexpected(start, pointer, 'a number or a short text');
  const value = scanner.valueFrom(start);
  return textCell(first === QUOTE ? (value as string) : JSON.stringify(value));
}

export function readCells(scanner: Scanner, pointer: string, admit: (count: number) => void): string[] {
  const cells: string[] = [];
  for (const index of itemsOf(scanner, pointer)) {
    if (index % 2 ** 14 === 2 ** 14 - 1) admit(index);
    cells.push(readCell(scanner, pointer));
  }
  return cells;
}

export function* fieldsOf(scanner: Scanner, pointer: string): Iterable<[string, string]> {
  for (const key of keysOf(scanner, pointer)) yield [key, readCell(scanner, pointer)];
}
