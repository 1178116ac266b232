import { invalid, type MatchproofError, MOST_NESTING, nestedTooDeep } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import { FIRST_UNSAFE_INTEGER, type RoundedIntegers } from '../../model/rounded-integers.ts';
import { checkpoint } from '../../runtime/checkpoint.ts';
import { readDecimal, readPlainInteger, viewOf } from '../decimal.ts';

export const QUOTE = 0x22;
export const COMMA = 0x2c;
const COLON = 0x3a;
export const OPEN_LIST = 0x5b;
export const CLOSE_LIST = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
/** What `peek` gives at the end of the text. */
export const END = -1;
const BACKSLASH = 0x5c;
export const SPACE = 0x20;
export const JSON_WORDS: readonly string[] = ['true', 'false', 'null'];

/** A cursor over JSON in valid UTF-8. It accepts exactly what JSON.parse does, to a fixed depth. */
export class Scanner {
  readonly bytes: Buffer;
  readonly view: DataView;
  at: number;
  /** Whether the string that was last skipped had an escape. */
  hadEscape = false;
  /** Where a number goes that has no other place. */
  readonly number = new Float64Array(1);

  constructor(bytes: Buffer, at = 0) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.at = at;
  }

  /** Moves to the next token, and returns its first byte. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > SPACE || !(byte === SPACE || byte === 0x0a || byte === 0x0d || byte === 0x09)) {
        this.at = at;
        return byte;
      }
    }
    this.at = bytes.length;
    return END;
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** After an item: true past a comma, false past the closing bracket. */
  hasMore(closer: number): boolean {
    checkpoint(1);
    const byte = this.peek();
    if (byte !== COMMA && byte !== closer) throw this.malformed(`"," or "${String.fromCharCode(closer)}"`);
    this.at++;
    return byte === COMMA;
  }

  /** Reads a number into out[index], if one is next. */
  takeNumber(out: Float64Array, index: number): boolean {
    this.peek();
    const end = readDecimal(this, this.at, out, index, true);
    if (end < 0) return false;
    this.at = end;
    return true;
  }

  /** The same for a finite weight, and `rounded` hears of an integer that no double equals. */
  takeWeight(out: Float64Array, index: number, rounded: RoundedIntegers): boolean {
    this.peek();
    const start = this.at;
    if (!this.takeNumber(out, index) || !Number.isFinite(out[index])) return false;
    if (Math.abs(out[index]) >= FIRST_UNSAFE_INTEGER) {
      rounded.noteText(this.bytes.toString('latin1', start, this.at), out[index]);
    }
    return true;
  }

  takeWord(word: string): boolean {
    this.peek();
    for (let offset = 0; offset < word.length; offset++) {
      if (this.bytes[this.at + offset] !== word.charCodeAt(offset)) return false;
    }
    this.at += word.length;
    return true;
  }

  /** Steps over a string, and returns where it began. */
  skipString(): number {
    if (this.peek() !== QUOTE) throw this.malformed('a string in double quotes');
    const { bytes, at: start } = this;
    this.hadEscape = false;
    for (let at = start + 1; ; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        this.at = at + 1;
        return start;
      }
      if (byte >= SPACE && byte !== BACKSLASH) continue;
      this.at = at;
      if (byte !== BACKSLASH) throw this.malformed('the closing quote of a string');
      if (!/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(bytes.toString('latin1', at + 1, at + 6))) {
        throw this.malformed('a valid escape');
      }
      this.hadEscape = true;
      at++;
    }
  }

  /** The value between `start` and the cursor, which has been stepped over. */
  valueFrom(start: number): unknown {
    return JSON.parse(this.bytes.toString('utf8', start, this.at));
  }

  skipColon(): void {
    if (!this.take(COLON)) throw this.malformed('":"');
  }

  /** Steps over any value, and returns how many values it is made of. `words` are the values that need no quotes. */
  skipValue(words = JSON_WORDS): number {
    const closers: number[] = [];
    for (let count = 1; ; count++) {
      if (closers.at(-1) === CLOSE_OBJECT) {
        this.skipString();
        this.skipColon();
      } else if (closers.length > 0) count += this.skipPlainIntegers();
      const byte = this.peek();
      if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        if (closers.length === MOST_NESTING) throw nestedTooDeep();
        const closer = byte === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT;
        this.at++;
        if (!this.take(closer)) {
          closers.push(closer);
          continue;
        }
      } else if (byte === QUOTE) this.skipString();
      else if (!(this.takeNumber(this.number, 0) || words.some((word) => this.takeWord(word)))) {
        throw this.malformed('a value');
      }
      while (closers.length > 0 && !this.hasMore(closers[closers.length - 1])) closers.pop();
      if (closers.length === 0) return count;
    }
  }

  /** Steps over the integers of a list that a comma follows, and returns how many. */
  private skipPlainIntegers(): number {
    const { bytes, number } = this;
    let count = 0;
    for (let at = this.at; at >= 0; count++) {
      checkpoint(1);
      this.at = at;
      at = readPlainInteger(bytes, at, COMMA, number, 0);
    }
    return count - 1;
  }

  expectEnd(): void {
    if (this.peek() !== END) throw this.malformed('the end of the document');
  }

  /** The refusal of the value at `start`, which is not what `pointer` needs. */
  unexpected(start: number, pointer: string, needed: string): MatchproofError {
    this.at = start;
    this.peek();
    const from = this.at;
    const text = this.bytes.toString('utf8', from, from + 40);
    const word = /^(NaN|-?Infinity)/.exec(text)?.[0];
    if (word === undefined) this.skipValue();
    const found = word ?? (this.at - from > 40 ? `${text}…` : this.bytes.toString('utf8', from, this.at));
    return invalid(`${pointer || 'The body'} must be ${needed}, not ${found}.`, { pointer });
  }

  malformed(expected: string): MatchproofError {
    const { bytes, at } = this;
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < at; index++) {
      checkpoint(1);
      if (bytes[index] !== 0x0a && (bytes[index] !== 0x0d || bytes[index + 1] === 0x0a)) continue;
      line++;
      lineStart = index + 1;
    }
    const found = at >= bytes.length ? 'the body ends' : `found ${quoted(bytes.toString('utf8', at, at + 12))}`;
    return invalid(`This is not valid JSON: expected ${expected}, but ${found}.`, { line, column: at - lineStart + 1 });
  }
}
