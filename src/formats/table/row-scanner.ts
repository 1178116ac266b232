// Cuts delimited text into cells, as places in the bytes: a string for each cell would cost more than all the rest.
import type { Query } from '../../../schemas/query.ts';
import { invalid, MatchproofError } from '../../errors.ts';
import { QUOTE } from '../../graph/id-pool.ts';
import { viewOf } from '../decimal.ts';

export type Delimiter = NonNullable<Query['delimiter']>;

/** In order of preference: a comma may be a decimal mark, and a blank part of a name. */
export const DELIMITERS: Record<Delimiter, string> = { tab: '\t', semicolon: ';', comma: ',', pipe: '|', blank: ' ' };

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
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

/** A cursor over the rows of UTF-8 text. It steps over blank lines and comments, and trims each cell. */
export class RowScanner {
  readonly bytes: Buffer;
  readonly view: DataView;
  /** Cell i of the row is bytes[starts[i]] up to bytes[ends[i]], within any quotes. */
  starts: Int32Array = new Int32Array(16);
  ends: Int32Array = new Int32Array(16);
  count = 0;
  /** Where the row starts. */
  line = 0;
  at = 0;
  /** The first comments that have no blank after their mark, and so may be data. */
  readonly tightComments: { line: number; text: string }[] = [];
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
      if (bytes[start] <= 0x25 && this.skipComment()) continue;
      this.split(this.roles);
      if (this.count === 1 && this.delimiter === 'tab' && /^[\d.+-]+ [ \d.+-]+$/.test(this.text(0))) {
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
    const text = this.bytes.toString('utf8', this.starts[cell], this.ends[cell]);
    return /["\r]/.test(text) && this.isQuoted(cell) ? text.replaceAll('""', '"').replace(/\r\n?/g, '\n') : text;
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell));
  }

  /** Finds the cells of one row, and stops at its line end. */
  private split(roles: Uint8Array): void {
    const { bytes } = this;
    const { length } = bytes;
    const mergesDelimiters = roles === BLANK_ROLES;
    let { starts, ends, at } = this;
    let count = 0;
    for (; ; at++) {
      while (at < length && (roles[bytes[at]] === PADDING || (mergesDelimiters && roles[bytes[at]] === DELIMITER)))
        at++;
      if (mergesDelimiters && (at === length || roles[bytes[at]] === LINE_END)) break;
      if (count === starts.length) [starts, ends] = this.grow();
      let start = at;
      let end = -1;
      if (at < length && bytes[at] === QUOTE) {
        const closing = this.closingQuote(at, count);
        at = closing + 1;
        while (at < length && roles[bytes[at]] === PADDING) at++;
        // With text after the closing quote, the quotes are part of the cell.
        if (at === length || roles[bytes[at]] >= DELIMITER) [start, end] = [start + 1, closing];
        else if (this.nextLine !== this.line) throw this.badQuote(count);
      }
      if (end < 0) {
        while (at < length && roles[bytes[at]] < DELIMITER) at++;
        end = at;
      }
      starts[count] = start;
      ends[count] = end;
      if (end > start && (mayBeSpace(bytes[start]) || mayBeSpace(bytes[end - 1]))) this.trim(count);
      count++;
      if (at === length || roles[bytes[at]] === LINE_END) break;
    }
    this.count = count;
    this.at = at;
  }

  private closingQuote(opening: number, cell: number): number {
    const { bytes } = this;
    for (let at = opening + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === QUOTE) {
        if (at + 1 === bytes.length || bytes[at + 1] !== QUOTE) return at;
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

  private grow(): [Int32Array, Int32Array] {
    if (this.starts.length > LONGEST_ROW_BYTES / 2) throw this.tooLong();
    const [starts, ends] = [this.starts, this.ends].map((places) => {
      const larger = new Int32Array(2 * places.length);
      larger.set(places);
      return larger;
    });
    [this.starts, this.ends] = [starts, ends];
    return [starts, ends];
  }

  private skipComment(): boolean {
    const { bytes, line } = this;
    let first = this.at;
    while (bytes[first] === SPACE) first++;
    if (bytes[first] !== 0x23 && bytes[first] !== 0x25) return false;
    this.skipLine();
    if (bytes[first + 1] > SPACE && this.tightComments.length < MOST_KEPT_COMMENTS) {
      this.tightComments.push({ line, text: bytes.toString('utf8', first, Math.min(this.at, first + 1000)).trimEnd() });
    }
    return true;
  }

  private skipLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    if (at + 1 < bytes.length && bytes[at] === RETURN && bytes[at + 1] === LINE_FEED) at++;
    this.at = Math.min(at + 1, bytes.length);
    this.nextLine++;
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
