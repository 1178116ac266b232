// One .npy file as numbers.

import { invalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import type { RoundedIntegers } from '../../model/rounded-integers.ts';
import { inPieces } from '../../runtime/checkpoint.ts';
import { concatenate } from '../concatenate.ts';
import type { Reading } from '../input.ts';
import { parseDict } from '../python-literal.ts';

const MAGIC = Buffer.from('\x93NUMPY', 'latin1');
/** NumPy's own limit. */
const LONGEST_HEADER = 10_000;

type Values = ArrayLike<number> & { subarray(start: number, end: number): ArrayLike<number> };
type View = (buffer: ArrayBufferLike, offset: number, count: number, rounded: RoundedIntegers) => Values;

/** By NumPy's kind letter and size in bytes. Each gives the values of aligned little-endian data. */
const VIEWS: Record<string, View> = {
  b1: (buffer, offset, count) => new Uint8Array(buffer, offset, count),
  u1: (buffer, offset, count) => new Uint8Array(buffer, offset, count),
  u2: (buffer, offset, count) => new Uint16Array(buffer, offset, count),
  u4: (buffer, offset, count) => new Uint32Array(buffer, offset, count),
  u8: (buffer, offset, count, rounded) => joinWords(new Uint32Array(buffer, offset, 2 * count), rounded),
  i1: (buffer, offset, count) => new Int8Array(buffer, offset, count),
  i2: (buffer, offset, count) => new Int16Array(buffer, offset, count),
  i4: (buffer, offset, count) => new Int32Array(buffer, offset, count),
  i8: (buffer, offset, count, rounded) => joinWords(new Int32Array(buffer, offset, 2 * count), rounded),
  f2: (buffer, offset, count) => halfFloats(new Uint16Array(buffer, offset, count)),
  f4: (buffer, offset, count) => new Float32Array(buffer, offset, count),
  f8: (buffer, offset, count) => new Float64Array(buffer, offset, count),
};

/** NumPy's other spellings of these types. */
const ALIASES: Record<string, string> = {
  b1: '? bool bool_',
  u1: 'B uint8 ubyte',
  u2: 'H uint16 ushort',
  u4: 'I uint32 uintc',
  u8: 'L Q P N uint64 uint ulong ulonglong uintp',
  i1: 'b int8 byte',
  i2: 'h int16 short',
  i4: 'i int32 intc',
  i8: 'l q p n int64 int int_ long longlong intp',
  f2: 'e float16 half',
  f4: 'f float32 single',
  f8: 'd float64 float double',
};

export interface NpyFile {
  /** As it was written. */
  readonly descriptor: string;
  readonly isByColumns: boolean;
  readonly shape: readonly number[];
  readonly data: Buffer;
}

export function isNpy(bytes: Buffer): boolean {
  return bytes.subarray(0, MAGIC.length).equals(MAGIC);
}

export function openNpy(bytes: Buffer): NpyFile {
  if (bytes.length < 12 || !isNpy(bytes)) throw invalid('This is not a NumPy .npy file.');
  const [textStart, length] = bytes[6] === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  const text = bytes.toString('latin1', textStart, textStart + Math.min(length, LONGEST_HEADER));
  const fields = parseDict(text.replace(/#[^\n]*/g, '').trim());
  const [descriptor, order, shape] = ['descr', 'fortran_order', 'shape'].map((key) => fields?.get(key) ?? '');
  const sizes = /^\((.*)\)$/s
    .exec(shape)?.[1]
    .replace(/[\sL_]/g, '')
    .split(',')
    .filter(Boolean)
    .map(Number);
  if (!sizes?.every((size) => Number.isSafeInteger(size) && size >= 0) || !['True', 'False'].includes(order)) {
    throw invalid(`The header of this .npy file is damaged: ${quoted(text.trim())}.`);
  }
  return { descriptor, isByColumns: order === 'True', shape: sizes, data: bytes.subarray(textStart + length) };
}

/** The file's type, as a key of VIEWS. */
export function typeOf({ descriptor }: NpyFile): string {
  const spelling = descriptor.replace(/^[<>|=]/, '');
  const type = Object.keys(VIEWS).find((name) => name === spelling || ALIASES[name].split(' ').includes(spelling));
  if (type === undefined) {
    throw invalid(
      `A .npy file must hold a 2-D matrix of floats, integers or bool, not of ${quoted(descriptor)}. Save array.astype(float).`,
    );
  }
  return type;
}

/** The file's numbers, in the order in which it stores them. */
export function numbersOf(file: NpyFile, { budget, rounded }: Reading): Values {
  const { descriptor, shape, data: stored } = file;
  const type = typeOf(file);
  const width = Number(type[1]);
  const count = shape.reduce((product, size) => product * size, 1);
  if (stored.length !== count * width) {
    throw invalid(`This .npy file has ${stored.length} bytes of data, but its shape needs ${count * width}.`);
  }
  const isSwapped = descriptor.startsWith('>') && width > 1;
  const isCopied = isSwapped || stored.byteOffset % width !== 0;
  if (isCopied || ['i8', 'u8', 'f2'].includes(type)) budget.admitBytes(2 * stored.length);
  const data = isCopied ? concatenate([stored]) : stored;
  if (isSwapped) data[`swap${8 * width}` as 'swap16' | 'swap32' | 'swap64']();
  return VIEWS[type](data.buffer, data.byteOffset, count, rounded);
}

/** 64-bit integers from their halves, rounded to the nearest double as JSON's would be. */
function joinWords(words: Int32Array | Uint32Array, rounded: RoundedIntegers): Float64Array {
  const values = new Float64Array(words.length / 2);
  inPieces(values.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const high = words[2 * at + 1] * 2 ** 32;
      const low = words[2 * at] >>> 0;
      values[at] = high + low;
      if (values[at] - high !== low) rounded.note(values[at], low - (values[at] - high));
    }
  });
  return values;
}

function halfFloats(words: Uint16Array): Float32Array {
  const values = new Float32Array(words.length);
  inPieces(values.length, (start, end) => {
    for (let at = start; at < end; at++) values[at] = halfFloat(words[at]);
  });
  return values;
}

function halfFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return (sign * (exponent === 0 ? 2 * fraction : (1024 + fraction) * (1 << exponent))) / (1 << 25);
}
