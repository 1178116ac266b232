import { invalid } from '../../../errors.ts';
import { type Id, type IdPool, QUOTE } from '../../../model/id-pool.ts';
import { isTotalName } from '../column-names.ts';
import { ZERO } from '../row-scanner.ts';
import type { Rows } from './rows.ts';

const BACKSLASH = 0x5c;
const LONGEST_PLAIN_ID = 254;

/** An id as a token of the pool: between quotes. */
const token = new Uint8Array(LONGEST_PLAIN_ID + 2).fill(QUOTE);

/** The id in a cell: text, unless the table came from JSON and had an integer there. */
export function idAt(rows: Rows, column: number, hasNumberIds: boolean): Id {
  const joined = rows.joinedText(column);
  if (joined !== undefined) return joined;
  const { scanner, margin } = rows;
  const text = scanner.text(margin + column);
  const isNumber =
    hasNumberIds && text !== '' && !scanner.isQuoted(margin + column) && Number.isSafeInteger(Number(text));
  return isNumber ? Number(text) : text;
}

/** Reads the ends of edges into a pool, with no string made of an id that needs no escape. */
export class IdReader {
  /** A larger id goes by its text, since an id is no size. */
  readonly largestNumber: number;
  private readonly rows: Rows;
  private readonly pool: IdPool;
  private readonly hasNumberIds: boolean;
  private readonly hasJoinedIds: boolean;
  /** By value, the keys of ids that are small numbers, or 0. It takes a tenth of the cache that the pool's table does. */
  private keyOfNumber = new Int32Array(0);

  constructor(rows: Rows, pool: IdPool, hasNumberIds: boolean, hasJoinedIds: boolean) {
    this.hasJoinedIds = hasJoinedIds;
    this.largestNumber = rows.scanner.bytes.length >> 2;
    this.rows = rows;
    this.pool = pool;
    this.hasNumberIds = hasNumberIds;
  }

  keyAt(column: number): number {
    const { scanner, margin } = this.rows;
    const cell = margin + column;
    const joined = this.hasJoinedIds && this.rows.joinedText(column);
    if (joined) return this.pool.keyOf(joined);
    if (scanner.isEmpty(cell)) {
      const detail = scanner.texts().some(isTotalName)
        ? 'the row is a total, and no edge. Delete it, or start it with #.'
        : `column ${column + 1} has no vertex. Every row needs both ends; start a note with #.`;
      throw invalid(detail, this.rows.place(column));
    }
    const value = scanner.forms[cell] === 0 ? scanner.digits[cell] : -1;
    if (this.hasNumberIds)
      return value >= 0 && !scanner.isQuoted(cell) ? value : this.pool.keyOf(idAt(this.rows, column, true));
    const isSmall = value >= 0 && value <= this.largestNumber;
    // 007 is not 7.
    const isPadded = scanner.bytes[scanner.starts[cell]] === ZERO && scanner.ends[cell] - scanner.starts[cell] > 1;
    return isSmall && !isPadded ? this.keyOfDigits(value) : this.textKey(column);
  }

  /** The key of the text that spells a number of at most `largestNumber`. */
  keyOfDigits(value: number): number {
    if (value >= this.keyOfNumber.length) {
      const larger = new Int32Array(2 * value + 1);
      larger.set(this.keyOfNumber);
      this.keyOfNumber = larger;
    }
    return this.keyOfNumber[value] || this.add(value);
  }

  private add(value: number): number {
    let start = token.length - 1;
    token[start] = QUOTE;
    for (let rest = value; rest > 0 || start === token.length - 1; rest = (rest / 10) | 0)
      token[--start] = ZERO + (rest % 10);
    token[--start] = QUOTE;
    this.keyOfNumber[value] = this.pool.keyOfToken(token, start, token.length);
    return this.keyOfNumber[value];
  }

  private textKey(column: number): number {
    const { scanner, margin } = this.rows;
    const { bytes } = scanner;
    const start = scanner.starts[margin + column];
    const length = scanner.ends[margin + column] - start;
    let at = 0;
    for (; at < length && at < LONGEST_PLAIN_ID; at++) {
      const byte = bytes[start + at];
      if (byte < 0x20 || byte === QUOTE || byte === BACKSLASH) break;
      token[at + 1] = byte;
    }
    if (at < length) return this.pool.keyOf(this.rows.text(column));
    token[length + 1] = QUOTE;
    return this.pool.keyOfToken(token, 0, length + 2);
  }
}
