import { type Id, type IdPool, QUOTE } from '../../../graph/id-pool.ts';
import type { Rows } from './rows.ts';

const BACKSLASH = 0x5c;
const LONGEST_PLAIN_ID = 254;

/** An id as a token of the pool: between quotes. */
const token = new Uint8Array(LONGEST_PLAIN_ID + 2).fill(QUOTE);

/** The id in a cell: text, unless the table came from JSON and had an integer there. */
export function idAt({ scanner, margin }: Rows, column: number, hasNumberIds: boolean): Id {
  const text = scanner.text(margin + column);
  const isNumber =
    hasNumberIds && text !== '' && !scanner.isQuoted(margin + column) && Number.isSafeInteger(Number(text));
  return isNumber ? Number(text) : text;
}

/** The key of the text in a cell that the row reaches, with no string made of it if it needs no escape. */
export function textKeyAt(rows: Rows, column: number, pool: IdPool): number {
  const { bytes, starts, ends } = rows.scanner;
  const start = starts[rows.margin + column];
  const length = ends[rows.margin + column] - start;
  let at = 0;
  for (; at < length && at < LONGEST_PLAIN_ID; at++) {
    const byte = bytes[start + at];
    if (byte < 0x20 || byte === QUOTE || byte === BACKSLASH) break;
    token[at + 1] = byte;
  }
  if (at < length) return pool.keyOf(rows.text(column));
  token[length + 1] = QUOTE;
  return pool.keyOfToken(token, 0, length + 2);
}
