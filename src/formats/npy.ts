import { invalid } from '../errors.ts';
import { allocateMatrix } from '../graph/dense-matrix.ts';
import type { DenseMatrix } from '../graph/graph.ts';
import { quoted } from '../graph/names.ts';
import type { RoundedIntegers } from '../graph/rounded-integers.ts';
import { largestMagnitude, measureWeights } from '../graph/weight-range.ts';
import type { Input, Reading } from './input.ts';
import { unnamedMatrix } from './unnamed-matrix.ts';

export const NPY_MAGIC = Buffer.from('\x93NUMPY', 'latin1');
const LONGEST_HEADER = 10_000;
const TILE = 64;

type View = (buffer: ArrayBufferLike, offset: number, count: number, rounded: RoundedIntegers) => ArrayLike<number>;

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
  f2: (buffer, offset, count) => Float32Array.from(new Uint16Array(buffer, offset, count), halfFloat),
  f4: (buffer, offset, count) => new Float32Array(buffer, offset, count),
  f8: (buffer, offset, count) => new Float64Array(buffer, offset, count),
};

interface Header {
  readonly type: string;
  readonly isBigEndian: boolean;
  readonly isByColumns: boolean;
  readonly rows: number;
  readonly columns: number;
  readonly dataStart: number;
}

export function readNpy(bytes: Buffer, reading: Reading): Input {
  const { type, isBigEndian, isByColumns, rows, columns, dataStart } = readHeader(bytes);
  reading.budget.admitMatrix(rows, columns);
  const width = Number(type[1]);
  const count = rows * columns;
  let data = bytes.subarray(dataStart);
  if (data.length !== count * width) {
    throw invalid(`This .npy file has ${data.length} bytes of data, but its shape needs ${count * width}.`);
  }
  const isCopied = isBigEndian || data.byteOffset % width !== 0;
  if (isCopied || ['i8', 'u8', 'f2'].includes(type)) reading.budget.admitBytes(2 * data.length);
  if (isCopied) data = Buffer.from(new Uint8Array(data).buffer);
  if (isBigEndian && width > 1) data[`swap${8 * width}` as 'swap16' | 'swap32' | 'swap64']();
  const values = VIEWS[type](data.buffer, data.byteOffset, count, reading.rounded);
  const matrix = allocateMatrix(rows, columns);
  if (isByColumns) transposeInto(matrix, values);
  else matrix.cells.set(values);
  if (type[0] === 'f') forbidInfinities(matrix, reading);
  return unnamedMatrix(matrix, reading);
}

function readHeader(bytes: Buffer): Header {
  if (bytes.length < 12 || !bytes.subarray(0, 6).equals(NPY_MAGIC)) throw invalid('This is not a NumPy .npy file.');
  const [textStart, length] = bytes[6] === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  const text = bytes.toString('latin1', textStart, textStart + Math.min(length, LONGEST_HEADER));
  const descriptor = /['"]descr['"]:\s*['"]([<>|=])(\w+)['"]/.exec(text);
  const order = /['"]fortran_order['"]:\s*(True|False)/.exec(text);
  const shape = /['"]shape['"]:\s*\(\s*(\d+)L?,\s*(\d+)L?,?\s*\)/.exec(text);
  if (!descriptor || !Object.hasOwn(VIEWS, descriptor[2]) || !order || !shape) {
    throw invalid(
      `A .npy file must hold a 2-D matrix of floats, integers or bool. Its header is ${quoted(text.trim())}.`,
    );
  }
  return {
    type: descriptor[2],
    isBigEndian: descriptor[1] === '>',
    isByColumns: order[1] === 'True',
    rows: Number(shape[1]),
    columns: Number(shape[2]),
    dataStart: textStart + length,
  };
}

/** 64-bit integers from their halves, rounded to the nearest double as JSON's would be. */
function joinWords(words: Int32Array | Uint32Array, rounded: RoundedIntegers): Float64Array {
  const values = new Float64Array(words.length / 2);
  for (let at = 0; at < values.length; at++) {
    const high = words[2 * at + 1] * 2 ** 32;
    const low = words[2 * at] >>> 0;
    values[at] = high + low;
    if (values[at] - high !== low) rounded.note(values[at], low - (values[at] - high));
  }
  return values;
}

function halfFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return (sign * (exponent === 0 ? 2 * fraction : (1024 + fraction) * (1 << exponent))) / (1 << 25);
}

/** A band of columns at a time, so that what is read stays in cache. */
function transposeInto({ leftCount: rows, rightCount: columns, cells }: DenseMatrix, values: ArrayLike<number>): void {
  for (let first = 0; first < columns; first += TILE) {
    const end = Math.min(columns, first + TILE);
    for (let row = 0; row < rows; row++) {
      for (let column = first; column < end; column++) cells[row * columns + column] = values[column * rows + row];
    }
  }
}

/** Refuses NaN, and turns the infinities that forbid a pair into NaN, the matrix's own mark for that. */
function forbidInfinities(matrix: DenseMatrix, reading: Reading): void {
  const { cells, rightCount } = matrix;
  const range = measureWeights(matrix);
  const cellAt = (index: number): string => `Cell [${Math.floor(index / rightCount)}, ${index % rightCount}]: `;
  if (range.hasForbidden) {
    throw invalid(
      `${cellAt(cells.findIndex(Number.isNaN))}NaN is no weight. To forbid a pair use inf with min, or -inf with max.`,
    );
  }
  if (Number.isFinite(largestMagnitude(range))) return;
  for (const infinity of [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY]) {
    if (infinity !== range.lowest && infinity !== range.highest) continue;
    // The diagonal of a general graph is ignored, whatever it holds.
    const first = cells.findIndex(
      (cell, at) => cell === infinity && (reading.isBipartite || at % (rightCount + 1) !== 0),
    );
    if (first >= 0) reading.checkInfinity(infinity, undefined, cellAt(first));
  }
  for (let index = 0; index < cells.length; index++) if (!Number.isFinite(cells[index])) cells[index] = Number.NaN;
}
