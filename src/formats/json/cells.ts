// JSON values as the cells of a table.
import { textCell } from '../table/csv-writer.ts';
import { itemsOf, keysOf } from './members.ts';
import { QUOTE, type Scanner } from './scanner.ts';

const LONGEST_CELL = 2 ** 20;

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
