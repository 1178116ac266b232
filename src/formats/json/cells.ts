// JSON values as the cells of a table.
import { textCell } from '../table/csv-writer.ts';
import { itemsOf, keysOf } from './members.ts';
import { JSON_WORDS, QUOTE, type Scanner } from './scanner.ts';

const LONGEST_CELL = 2 ** 20;
/** Python writes these, though JSON has no such words. */
const NOT_FINITE = ['NaN', 'Infinity', '-Infinity'];
export const PYTHON_WORDS = [...JSON_WORDS, ...NOT_FINITE];

/** A number keeps its digits, and null is an empty cell. A list, as NetworkX writes a tuple, is text. */
export function readCell(scanner: Scanner, pointer: string): string {
  const first = scanner.peek();
  const start = scanner.at;
  if (scanner.takeNumber(scanner.number, 0)) return scanner.bytes.toString('latin1', start, scanner.at);
  if (scanner.takeWord('null')) return '';
  const word = NOT_FINITE.find((candidate) => scanner.takeWord(candidate));
  if (word !== undefined) return word;
  scanner.skipValue(PYTHON_WORDS);
  if (scanner.at - start > LONGEST_CELL) throw scanner.unexpected(start, pointer, 'a number or a short text');
  if (first === QUOTE) return textCell(scanner.valueFrom(start) as string);
  const text = scanner.bytes.toString('utf8', start, scanner.at);
  try {
    return textCell(JSON.stringify(JSON.parse(text)));
  } catch {
    // The value holds one of Python's words, so it keeps its spelling.
    return textCell(text);
  }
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
