// Cuts delimited text into cells, as places in the bytes: a string for each cell would cost more than all the rest.

import type { Query } from '../../../schemas/query.ts';
import { invalid, MatchproofError } from '../../errors.ts';
import { QUOTE } from '../../model/id-pool.ts';
import { checkpoint } from '../../runtime/checkpoint.ts';
import { concatenate } from '../concatenate.ts';
import { viewOf } from '../decimal.ts';
import { lineEndOf } from '../text.ts';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export type Delimiter = NonNullable<Query['delimiter']>;

/** In order of preference: a comma may be a decimal mark, and a blank part of a name. */
export const DELIMITERS: Record<Delimiter, string> = { tab: '\t', semicolon: ';', comma: ',', pipe: '|', blank: ' ' };

export const NO_SHORT_NUMBER = -1;
export const ZERO = 0x30;
export const POINT = 0x2e;
export const COMMA = 0x2c;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
const HASH = 0x23;
const PERCENT = 0x25;
export const SPACE = 0x20;
/** The first rows become arrays of strings, so a row's length is bounded. */
const LONGEST_ROW_BYTES = 2 ** 24;
const MOST_KEPT_COMMENTS = 100;

/** The roles of bytes. Any other is part of a cell. */
const PADDING = 1;
const DELIMITER = 2;
const LINE_END = 3;

function rolesOfBytes(delimiters: string): Uint8Array {
  const roles = new Uint8Array(256);
  for (const byte of Buffer.from(' \t\v\f')) roles[byte] = PADDING;
  for (const byte of Buffer.from(delimiters)) roles[byte] = DELIMITER;
  roles[LINE_FEED] = LINE_END;
  roles[RETURN] = LINE_END;
  return roles;
}

const BLANK_ROLES = rolesOfBytes(' \t');

export function withFinalLineEnd(bytes: Buffer): Buffer {
  const lineEnd = lineEndOf(bytes);
  if (bytes.length === 0 || bytes.at(-1) === lineEnd) return bytes;
  const whole = concatenate([bytes], 1);
  whole[bytes.length] = lineEnd;
  return whole;
}

/** A cursor over the rows of UTF-8 text that ends in a line end. It steps over blank lines and comments, and trims each cell. */
export class RowScanner {
  readonly bytes: Buffer;
  readonly view: DataView;
  /** Cell i of the row is bytes[starts[i]] up to bytes[ends[i]], within any quotes. */
  starts: Int32Array = new Int32Array(16);
  ends: Int32Array = new Int32Array(16);
  /**
   * Of a cell that is a short number without a sign: its digits as one integer, and 0 if it has no decimal mark, or
   * else 256 × the digits after the mark + the mark's byte. Any other cell has the form NO_SHORT_NUMBER.
   */
  digits: Int32Array = new Int32Array(16);
  forms: Int32Array = new Int32Array(16);
  count = 0;
  /** Where the row starts. */
  line = 0;
  at = 0;
  /** The first comments that have no blank after their mark, and so may be data. */
  readonly tightComments: { line: number; text: string }[] = [];
  /** False if a line that starts with # or % is data. */
  hasComments = true;
  private nextLine: number;
  private readonly delimiter: Delimiter;
  private readonly roles: Uint8Array;

  constructor(bytes: Buffer, delimiter: Delimiter, skippedLines = 0, firstLine = 1) {
    this.nextLine = firstLine;
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.delimiter = delimiter;
    this.roles = delimiter === 'blank' ? BLANK_ROLES : rolesOfBytes(DELIMITERS[delimiter]);
    while (this.nextLine < firstLine + skippedLines && this.at < bytes.length) this.skipLine();
  }

  /** Moves to the next row. False at the end of the text. */
  next(): boolean {
    const { bytes } = this;
    while (this.at < bytes.length) {
      const start = this.at;
      this.line = this.nextLine;
      if (bytes[start] <= PERCENT && this.hasComments && this.skipComment()) continue;
      this.split(this.roles);
      if (this.count === 1 && this.delimiter === 'tab' && /^[\d.+-][\d.e+-]* [ \d.e+-]+$/i.test(this.text(0))) {
        // Lists of numbers mix tabs and blanks freely.
        this.at = start;
        this.split(BLANK_ROLES);
      }
      if (this.at - start > LONGEST_ROW_BYTES) throw this.tooLong();
      this.skipLine();
      if (this.count > 1 || (this.count === 1 && !this.isEmpty(0))) return true;
    }
    return false;
  }

  /** Goes on at the start of a row, past lines that have been read in another way. */
  skipTo(at: number, lineCount: number): void {
    this.at = at;
    this.nextLine += lineCount;
  }

  /** Counts the lines that are left and have something in them, at the speed of memchr. */
  countRest(): number {
    const { bytes, roles } = this;
    const lineEnd = bytes[bytes.length - 1];
    let count = 0;
    for (let { at } = this; at < bytes.length; at = bytes.indexOf(lineEnd, at) + 1) {
      checkpoint(1);
      while (roles[bytes[at]] === PADDING || roles[bytes[at]] === DELIMITER) at++;
      const isComment = this.hasComments && (bytes[at] === HASH || bytes[at] === PERCENT);
      if (roles[bytes[at]] !== LINE_END && !isComment) count++;
    }
    return count;
  }

  isEmpty(cell: number): boolean {
    return cell >= this.count || this.starts[cell] === this.ends[cell];
  }

  isQuoted(cell: number): boolean {
    let at = this.starts[cell] - 1;
    while (at >= 0 && this.roles[this.bytes[at]] === PADDING) at--;
    return at >= 0 && this.bytes[at] === QUOTE;
  }

  text(cell: number): string {
    if (cell >= this.count) return '';
    if (this.forms[cell] === 0 && this.bytes[this.starts[cell]] !== ZERO) return `${this.digits[cell]}`;
    const text = this.bytes.toString('utf8', this.starts[cell], this.ends[cell]);
    return /["\r]/.test(text) && this.isQuoted(cell) ? text.replaceAll('""', '"').replace(/\r\n?/g, '\n') : text;
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell));
  }

  /** Finds the cells of one row, and stops at its line end. */
  private split(roles: Uint8Array): void {
    const { bytes } = this;
    let { starts, ends, digits, forms, at } = this;
    let count = 0;
    for (; ; at++) {
      if (count === starts.length) ({ starts, ends, digits, forms } = this.grow());
      // Most cells are short numbers. Reading one here saves a second pass, and its mispredicted branch.
      const quoteCount = bytes[at] === QUOTE ? 1 : 0;
      at += quoteCount;
      const start = at;
      let value = 0;
      let form = 0;
      let byte = bytes[at];
      for (; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at]) value = (Math.imul(value, 10) + byte - ZERO) | 0;
      if ((byte === POINT || byte === COMMA) && roles[byte] !== DELIMITER && at > start) {
        const mark = at;
        for (byte = bytes[++at]; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at]) {
          value = (Math.imul(value, 10) + byte - ZERO) | 0;
        }
        form = ((at - mark - 1) << 8) | bytes[mark];
      }
      const end = at;
      if (quoteCount === 1) byte = byte === QUOTE ? bytes[++at] : 0;
      if (end > start && roles[byte] >= DELIMITER) {
        starts[count] = start;
        ends[count] = end;
        digits[count] = value;
        forms[count++] = end - start <= 9 ? form : NO_SHORT_NUMBER;
      } else {
        this.at = start - quoteCount;
        if (this.findCell(roles, count)) forms[count++] = NO_SHORT_NUMBER;
        at = this.at;
        byte = bytes[at];
      }
      if (roles[byte] === LINE_END) break;
    }
    this.count = count;
    this.at = at;
  }

  /** Finds any cell, and stops at what ends it. False if blanks separate the cells, and only blanks are left. */
  private findCell(roles: Uint8Array, cell: number): boolean {
    const { bytes } = this;
    const skipped = roles === BLANK_ROLES ? DELIMITER : PADDING;
    let { at } = this;
    while (roles[bytes[at]] === PADDING || roles[bytes[at]] === skipped) at++;
    this.at = at;
    if (skipped === DELIMITER && roles[bytes[at]] === LINE_END) return false;
    let start = at;
    let end = -1;
    if (bytes[at] === QUOTE) {
      const closing = this.closingQuote(at, cell);
      at = closing + 1;
      while (roles[bytes[at]] === PADDING) at++;
      // With text after the closing quote, the quotes are part of the cell.
      if (roles[bytes[at]] >= DELIMITER) {
        start++;
        end = closing;
      } else if (bytes.subarray(start, closing).some((byte) => roles[byte] === LINE_END)) throw this.badQuote(cell);
    }
    if (end < 0) {
      while (roles[bytes[at]] < DELIMITER) at++;
      end = at;
    }
    this.starts[cell] = start;
    this.ends[cell] = end;
    if (end > start && (mayBeSpace(bytes[start]) || mayBeSpace(bytes[end - 1]))) this.trim(cell);
    this.at = at;
    return true;
  }

  private closingQuote(opening: number, cell: number): number {
    const { bytes } = this;
    for (let at = opening + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === QUOTE) {
        if (bytes[at + 1] !== QUOTE) return at;
        at++;
      } else if (byte === LINE_FEED || (byte === RETURN && bytes[at + 1] !== LINE_FEED)) this.nextLine++;
    }
    throw this.badQuote(cell);
  }

  private trim(cell: number): void {
    const { bytes, starts, ends } = this;
    for (let width = 1; width <= 3 && starts[cell] + width <= ends[cell]; width++) {
      const isFirst = isSpace(bytes, starts[cell], width);
      if (isFirst) starts[cell] += width;
      else if (isSpace(bytes, ends[cell] - width, width)) ends[cell] -= width;
      else continue;
      width = 0;
    }
  }

  private grow(): this {
    if (this.starts.length > LONGEST_ROW_BYTES / 2) throw this.tooLong();
    for (const name of ['starts', 'ends', 'digits', 'forms'] as const) {
      const larger = new Int32Array(2 * this[name].length);
      larger.set(this[name]);
      this[name] = larger;
    }
    return this;
  }

  private skipComment(): boolean {
    const { bytes, line } = this;
    let first = this.at;
    while (bytes[first] === SPACE) first++;
    if (bytes[first] !== HASH && bytes[first] !== PERCENT) return false;
    this.skipLine();
    if (
      (bytes[first + 1] > SPACE || (this.delimiter === 'tab' && this.roles[bytes[first + 1]] === DELIMITER)) &&
      this.tightComments.length < MOST_KEPT_COMMENTS
    ) {
      this.tightComments.push({ line, text: bytes.toString('utf8', first, Math.min(this.at, first + 1000)).trimEnd() });
    }
    return true;
  }

  private skipLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    if (at + 1 < bytes.length && bytes[at] === RETURN && bytes[at + 1] === LINE_FEED) at++;
    this.at = at + 1;
    this.nextLine++;
    checkpoint(1 + this.count);
  }

  private badQuote(cell: number): MatchproofError {
    return invalid('a quote is not closed, or text follows a closing one. Inside quotes, write a quote twice.', {
      line: this.line,
      column: cell + 1,
    });
  }

  private tooLong(): MatchproofError {
    const detail = `Line ${this.line}: the row is longer than ${LONGEST_ROW_BYTES} bytes. No setting raises that limit; send .npy or JSON.`;
    return new MatchproofError('too-large', detail, { line: this.line, column: 1 });
  }
}

function mayBeSpace(byte: number): boolean {
  return byte <= SPACE || byte >= 0x80;
}

/** Whether these bytes are one character that String.trim drops. */
function isSpace(bytes: Buffer, at: number, width: number): boolean {
  const lead = bytes[at];
  if (width === 1) return lead === SPACE || (lead >= 0x09 && lead <= RETURN);
  if (width === 2) return lead === 0xc2 && bytes[at + 1] === 0xa0;
  const isWide = (lead >= 0xe1 && lead <= 0xe3 && bytes[at + 1] <= 0x81) || lead === 0xef;
  return isWide && bytes.toString('utf8', at, at + 3).trim() === '';
}
