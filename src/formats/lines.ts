import { invalid, type MatchproofError } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { FIRST_UNSAFE_INTEGER } from '../model/rounded-integers.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import { readDecimal, viewOf } from './decimal.ts';
import type { Reading } from './input.ts';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const INFINITY = /^[+-]?inf(inity)?$/i;

/** A cursor over a text of blank-separated words, in lines that end in LF, CRLF or CR. */
export class Lines {
  readonly bytes: Buffer;
  readonly view: DataView;
  at = 0;
  line = 1;
  private lineStart = 0;
  private wordStart = 0;
  private readonly number = new Float64Array(1);

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  /** Skips blanks, and tells whether this line has another word. */
  hasWord(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      if (byte === LINE_FEED || byte === RETURN) break;
      if (byte > SPACE) {
        this.wordStart = this.at;
        return true;
      }
    }
    this.wordStart = this.at;
    return false;
  }

  /** Moves to the next word, on whichever line. False at the end of the text. */
  seekWord(): boolean {
    while (!this.hasWord()) {
      if (this.at >= this.bytes.length) return false;
      this.skipLine();
    }
    return true;
  }

  /** As seekWord, but a word that starts with `#` or `%` makes the rest of its line a comment. */
  seekData(): boolean {
    while (this.seekWord()) {
      if (!this.isAtComment()) return true;
      this.skipLine();
    }
    return false;
  }

  skipLine(): void {
    checkpoint(1);
    const { bytes } = this;
    let at = this.at;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    if (at + 1 < bytes.length && bytes[at] === RETURN && bytes[at + 1] === LINE_FEED) at++;
    if (at < bytes.length) {
      this.line++;
      this.lineStart = ++at;
    }
    this.at = at;
  }

  /** Whether this line has another word, and it starts no comment. */
  hasData(): boolean {
    return this.hasWord() && !this.isAtComment();
  }

  /** The next word of this line, or '' if it has none. A long one is cut short. */
  word(): string {
    this.hasWord();
    while (this.bytes[this.at] > SPACE) this.at++;
    return this.bytes.toString('utf8', this.wordStart, Math.min(this.at, this.wordStart + 100));
  }

  /** The start of what is left of this line, without moving. */
  preview(): string {
    return this.bytes.toString('utf8', this.at, this.at + 200).split(/[\r\n]/, 1)[0];
  }

  /** The next word as a number, or NaN, without moving, if it is none. */
  tryNumber(): number {
    checkpoint(1);
    if (!this.hasWord()) return Number.NaN;
    const end = readDecimal(this, this.at, this.number, 0, false);
    if (end < 0 || (end < this.bytes.length && this.bytes[end] > SPACE)) return Number.NaN;
    this.at = end;
    return this.number[0];
  }

  count(what: string): number {
    const value = this.tryNumber();
    if (Number.isInteger(value) && value >= 0) return value;
    throw this.expected(`${what}, a whole number`);
  }

  /** A vertex number from 1 to `last`. */
  vertex(what: string, last: number): number {
    const value = this.count(what);
    if (value === 0) throw this.fault(`${what} is 0, so the file seems 0-based. This format counts from 1.`);
    if (value > last) throw this.fault(`${what} is ${value}, but the file declares only ${last}.`);
    return value;
  }

  /** A finite weight, or NaN for an infinity that forbids the pair. */
  weight(reading: Reading): number {
    const value = this.tryNumber();
    if (Math.abs(value) < FIRST_UNSAFE_INTEGER) return value;
    if (Number.isFinite(value)) {
      reading.rounded.noteText(this.bytes.toString('latin1', this.wordStart, this.at), value);
      return value;
    }
    const word = Number.isNaN(value) ? this.word() : '';
    if (!INFINITY.test(word)) throw this.expected('a weight, a finite number');
    reading.checkInfinity(word.startsWith('-') ? -1 : 1, this.place());
    return Number.NaN;
  }

  expectLineEnd(): void {
    if (this.hasData()) throw this.expected('the end of the line');
  }

  place(): { line: number; column: number } {
    return { line: this.line, column: Math.max(this.wordStart - this.lineStart, 0) + 1 };
  }

  fault(detail: string): MatchproofError {
    return invalid(detail, this.place());
  }

  /** The refusal of the word that was last looked at. */
  expected(what: string): MatchproofError {
    this.at = this.wordStart;
    const word = this.word();
    return this.fault(`expected ${what}, but ${word === '' ? 'the line ends' : `found ${quoted(word)}`}.`);
  }

  private isAtComment(): boolean {
    return this.bytes[this.at] === 0x23 || this.bytes[this.at] === 0x25;
  }
}

/** Steps over a line of text above the data, and says so. */
export function skipTitle(lines: Lines, reading: Reading): void {
  reading.warn('title-skipped', `Line ${lines.line}, ${quoted(lines.preview())}, was skipped as a title.`);
  lines.skipLine();
}
