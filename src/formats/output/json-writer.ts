import { WINDOW_ROWS } from '../../../kernels/constants.ts';
import { NONE } from '../../model/graph.ts';
import { QUOTE } from '../../model/id-pool.ts';
import type { VertexNames } from '../../model/names.ts';
import type { Budget } from '../../runtime/budget.ts';
import type { Memory } from '../../runtime/memory.ts';
import { viewOf } from '../decimal.ts';
import { type Column, NumberRows } from './number-rows.ts';
import { FRAGMENT_BYTES, type Fragment, writeDigits, writeFragment } from './words.ts';

/** A member of a document that writes itself, straight from typed arrays. */
export type Streamed = (out: JsonWriter) => void;

/** More than any number takes, with a little punctuation. */
const NUMBER_ROOM = 40;

const PLAIN_KEY = /^\w*$/;

const COMMA = 0x2c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
/** A shorter list does not repay the kernel's preparation. */
const FEWEST_ROWS_FOR_KERNEL = 128;
/** A reply lies where it was written, and in its copy for the thread that sends it. */
const COPIES = 2;

/**
 * Past 2^53 the shortest digits of a double are not its value, and a reader with big integers, such as Python's,
 * would take them at their word. With an exponent, every reader gets the double.
 */
function spelled(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** Builds JSON as bytes, with no string or object for each item of a long list. */
export class JsonWriter {
  private bytes: Buffer;
  private view: DataView;
  private length = 0;
  /** How far it may write before it must ask the budget, or move. */
  private end: number;
  private paidBytes: number;
  private readonly budget: Budget | undefined;
  private readonly memory: Memory | undefined;
  private builtRows: NumberRows | undefined;

  /**
   * Starts in `space`, and moves to a larger buffer if that runs out. The budget is told of all beyond `paidBytes`.
   * With a memory, a kernel writes the long lists.
   */
  constructor(space: Buffer, budget?: Budget, paidBytes = 0, memory?: Memory) {
    this.memory = memory;
    this.bytes = space;
    this.budget = budget;
    this.paidBytes = paidBytes;
    this.end = Math.min(paidBytes, space.length);
    this.view = viewOf(this.bytes);
  }

  finish(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  /** Writes plain data and Streamed values. It recurses only as deep as the document's own fixed shape. */
  value(value: unknown): void {
    if (typeof value === 'function') value(this);
    else if (typeof value === 'number') this.number(value);
    else if (typeof value !== 'object' || value === null) this.text(JSON.stringify(value));
    else if (Array.isArray(value)) {
      this.ascii('[');
      for (const [index, item] of value.entries()) {
        if (index > 0) this.ascii(',');
        this.value(item);
      }
      this.ascii(']');
    } else {
      let separator = '{';
      for (const [key, member] of Object.entries(value)) {
        if (member === undefined) continue;
        this.ascii(separator);
        // The keys of a map by id are the caller's text.
        if (PLAIN_KEY.test(key)) {
          this.byte(QUOTE);
          this.ascii(key);
          this.byte(QUOTE);
        } else this.value(key);
        this.ascii(':');
        this.value(member);
        separator = ',';
      }
      this.ascii(separator === '{' ? '{}' : '}');
    }
  }

  ascii(text: string): void {
    this.makeRoom(text.length);
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) bytes[length + at] = text.charCodeAt(at);
    this.length = length + text.length;
  }

  fragment(fragment: Fragment): void {
    this.makeRoom(FRAGMENT_BYTES);
    this.length = writeFragment(this.view, this.length, fragment);
  }

  byte(byte: number): void {
    this.makeRoom(1);
    this.bytes[this.length++] = byte;
  }

  /** −0 is written as 0. */
  number(value: number): void {
    const whole = value | 0;
    const isWhole = whole === value && whole !== -(2 ** 31);
    // Labels of integer weights often end in a half.
    if (!isWhole && (whole + Math.sign(value) / 2 !== value || whole === -(2 ** 31))) {
      if (!Number.isFinite(value)) throw new RangeError(`JSON cannot hold ${value}`);
      this.ascii(spelled(value));
      return;
    }
    if (value < 0) this.byte(0x2d);
    this.digits(Math.abs(whole) | 0);
    if (!isWhole) this.ascii('.5');
  }

  id(names: VertexNames, vertex: number): void {
    const { pool, keys, first } = names.spaceOf(vertex);
    const key = keys[vertex - first];
    if (key >= 0) this.digits(key);
    else this.copy(pool.tokens, pool.tokenStart[~key], pool.tokenStart[~key + 1]);
  }

  /**
   * The rows of a list, with commas between. `writeRow` writes any one of them. `columns` and `after`, which ends a row,
   * describe the same text for the rows that hold only short integers, so that a kernel can write those.
   */
  rows(columns: readonly Column[], after: string, writeRow: (row: number) => void): void {
    const count = columns[0].values.length;
    if (count === 0) return;
    writeRow(0);
    const textOf = count < FEWEST_ROWS_FOR_KERNEL ? undefined : this.numberRows()?.begin(columns, after);
    for (let start = 1; start < count; start += WINDOW_ROWS) {
      const end = Math.min(count, start + WINDOW_ROWS);
      const text = textOf?.(start, end);
      if (text) {
        this.makeRoom(text.length);
        // `set` would copy into shared memory a byte at a time.
        this.bytes.fill(text, this.length, this.length + text.length);
        this.length += text.length;
        this.ascii(after);
        continue;
      }
      for (let row = start; row < end; row++) {
        this.byte(COMMA);
        writeRow(row);
      }
    }
  }

  ids(names: VertexNames, vertices: Int32Array): void {
    this.list({ before: '', values: vertices, names }, (row) => this.id(names, vertices[row]));
  }

  /** NONE is written as null. */
  indexes(values: Int32Array): void {
    this.list({ before: '', values }, (row) => (values[row] === NONE ? this.ascii('null') : this.digits(values[row])));
  }

  numbers(values: Float64Array): void {
    this.list({ before: '', values }, (row) => this.number(values[row]));
  }

  /** An id as an object's key: a number gains quotes. */
  idAsKey(names: VertexNames, vertex: number): void {
    const { pool, keys, first } = names.spaceOf(vertex);
    const key = keys[vertex - first];
    const isNumber = key >= 0 || pool.tokens[pool.tokenStart[~key]] !== QUOTE;
    if (isNumber) this.byte(QUOTE);
    this.id(names, vertex);
    if (isNumber) this.byte(QUOTE);
  }

  text(text: string): void {
    this.makeRoom(Buffer.byteLength(text));
    this.length += this.bytes.write(text, this.length);
  }

  private copy(from: Uint8Array, start: number, end: number): void {
    this.makeRoom(end - start);
    const { bytes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) bytes[length++] = from[at];
    this.length = length;
  }

  private digits(value: number): void {
    this.makeRoom(NUMBER_ROOM);
    this.length = writeDigits(this.view, this.length, value);
  }

  private list(column: Column, writeItem: (row: number) => void): void {
    this.byte(OPEN_LIST);
    this.rows([column], '', writeItem);
    this.byte(CLOSE_LIST);
  }

  private numberRows(): NumberRows | undefined {
    this.builtRows ??= this.memory && new NumberRows(this.memory);
    return this.builtRows;
  }

  private makeRoom(count: number): void {
    if (this.length + count > this.end) this.grow(this.length + count);
  }

  private grow(needed: number): void {
    if (needed > this.paidBytes) {
      const paidBytes = Math.ceil(1.125 * needed);
      this.budget?.admitBytes(COPIES * (paidBytes - this.paidBytes));
      this.paidBytes = paidBytes;
    }
    if (needed > this.bytes.length) {
      // The old buffer lasts until a collection. Pages of the new one cost nothing until they are written.
      this.budget?.admitBytes(this.length);
      const larger = Buffer.allocUnsafe(Math.max(needed, Math.min(4 * needed, 2 ** 32 - 1)));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
      this.view = viewOf(larger);
    }
    this.end = Math.min(this.paidBytes, this.bytes.length);
  }
}
