import { NONE } from '../../model/graph.ts';
import { QUOTE } from '../../model/id-pool.ts';
import type { Names, VertexNames } from '../../model/names.ts';
import type { Budget } from '../../runtime/budget.ts';
import { viewOf } from '../decimal.ts';
import type { EdgeRows } from './lists.ts';
import { FRAGMENT_BYTES, type Fragment, writeDigits, writeFragment } from './words.ts';

/** A member of a document that writes itself, straight from typed arrays. */
export type Streamed = (out: JsonWriter) => void;

/** More than any number takes, with a little punctuation. */
const NUMBER_ROOM = 40;

const COMMA = 0x2c;
const COLON = 0x3a;
const CLOSE_OBJECT = 0x7d;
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

  /** Starts in `space`, and moves to a larger buffer if that runs out. The budget is told of all beyond `paidBytes`. */
  constructor(space: Buffer, budget?: Budget, paidBytes = 0) {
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
      let separator = '{"';
      for (const [key, member] of Object.entries(value)) {
        if (member === undefined) continue;
        this.ascii(separator);
        this.ascii(key);
        this.ascii('":');
        this.value(member);
        separator = ',"';
      }
      this.ascii(separator === '{"' ? '{}' : '}');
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

  /** In this list and the next, runs of plain integers take a loop that holds its state in registers. */
  ids(names: VertexNames, vertices: Int32Array): void {
    this.ascii('[');
    for (let index = 0, start = this.length; index < vertices.length; ) {
      const end = Math.min(vertices.length, index + this.nextItems(start));
      const { keys, first } = names.spaceOf(vertices[index]);
      const { view } = this;
      this.id(names, vertices[index++]);
      if (keys[vertices[index - 1] - first] < 0) continue;
      let at = this.length;
      for (; index < end; index++) {
        const place = vertices[index] - first;
        if (place < 0 || place >= keys.length || keys[place] < 0) break;
        view.setUint8(at, COMMA);
        at = writeDigits(view, at + 1, keys[place]);
      }
      this.length = at;
    }
    this.ascii(']');
  }

  /**
   * Writes a run of the rows of a list of pairs, from `from` on, whose ids and weights are plain integers and which
   * each name their edge. Each takes a comma before it. Returns the first row that it has not written.
   */
  plainRows({ left, right }: VertexNames, rows: EdgeRows, from: number, texts: readonly Fragment[]): number {
    const { source, target, weight, edge } = rows;
    const { view } = this;
    const [first, second, third, fourth] = texts;
    const end = Math.min(source.length, from + Math.floor((this.end - this.length) / (4 * NUMBER_ROOM)));
    let at = this.length;
    let row = from;
    for (; row < end && edge !== null; row++) {
      const a = left.keys[source[row]];
      const b = right.keys[target[row] - right.first];
      const whole = weight[row] | 0;
      if ((a | b | whole | edge[row]) < 0 || whole !== weight[row]) break;
      view.setUint8(at, COMMA);
      at = writeDigits(view, writeFragment(view, at + 1, first), a);
      at = writeDigits(view, writeFragment(view, at, second), b);
      at = writeDigits(view, writeFragment(view, at, third), whole);
      at = writeDigits(view, writeFragment(view, at, fourth), edge[row]);
      view.setUint8(at++, CLOSE_OBJECT);
    }
    this.length = at;
    return row;
  }

  /** The same for the members `,"id":label` of vertices of one side, whose labels are single digits. */
  plainLabels({ keys, first }: Names, labels: Uint8Array, from: number, to: number): number {
    const { view } = this;
    const end = Math.min(to, from + Math.floor((this.end - this.length) / NUMBER_ROOM));
    let at = this.length;
    let vertex = from;
    for (; vertex < end && keys[vertex - first] >= 0 && labels[vertex] < 10; vertex++) {
      view.setUint16(at, COMMA | (QUOTE << 8), true);
      at = writeDigits(view, at + 2, keys[vertex - first]) + 3;
      view.setInt32(at - 3, QUOTE | (COLON << 8) | ((0x30 + labels[vertex]) << 16), true);
    }
    this.length = at;
    return vertex;
  }

  /** NONE is written as null. */
  indexes(values: Int32Array): void {
    this.ascii('[');
    for (let index = 0, start = this.length; index < values.length; ) {
      const end = Math.min(values.length, index + this.nextItems(start));
      const { view } = this;
      if (values[index++] === NONE) this.ascii('null');
      else this.digits(values[index - 1]);
      let at = this.length;
      for (; index < end && values[index] !== NONE; index++) {
        view.setUint8(at, COMMA);
        at = writeDigits(view, at + 1, values[index]);
      }
      this.length = at;
    }
    this.ascii(']');
  }

  numbers(values: Float64Array): void {
    this.ascii('[');
    for (let index = 0; index < values.length; index++) {
      if (index > 0) this.byte(COMMA);
      this.number(values[index]);
    }
    this.ascii(']');
  }

  /** The ids from `first` on, along the links, with commas between. */
  chain(names: VertexNames, first: number, next: Int32Array): void {
    for (let vertex = first; vertex !== NONE; vertex = next[vertex]) {
      if (vertex !== first) this.byte(COMMA);
      this.id(names, vertex);
    }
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

  /** Starts the next item of a list that began at `start`. Returns how many more integers are sure to fit. */
  private nextItems(start: number): number {
    this.makeRoom(1 + NUMBER_ROOM);
    if (this.length > start) this.bytes[this.length++] = COMMA;
    return Math.floor((this.end - this.length) / NUMBER_ROOM);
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
