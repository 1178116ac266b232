import { JSON_NUMBERS } from '../../../generated/kernels.ts';
import { LEAST_POWER, POWER_COUNT } from '../../../kernels/constants.ts';
import { checkpoint } from '../../runtime/checkpoint.ts';
import type { ExportsOf } from '../../runtime/kernel.ts';
import { uncleared } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { EdgeBuffer } from '../edge-buffer.ts';
import type { Scanner } from './scanner.ts';

export const SHORTEST_EDGE = '[0,0],'.length;
export const WINDOW_BYTES = 2 ** 15;
/** The kernel reads 32 bytes at a time, and may write an item that it then gives up. */
const SLACK = 48;
/** A kernel that stops this near to the end of the window has probably run out of text. */
const LONGEST_ITEM = 64;

let powers: Int32Array | undefined;

function tabulatePowers(): Int32Array {
  const table = new BigUint64Array(POWER_COUNT).map((_, index) => {
    const exponent = BigInt(LEAST_POWER + index);
    const scaled = exponent < 0 ? (1n << 512n) / 10n ** -exponent : (10n ** exponent) << 64n;
    return scaled >> BigInt(scaled.toString(2).length - 64);
  });
  return new Int32Array(table.buffer);
}

/**
 * Reads runs of ordinary items in a kernel, which sees the text a window at a time. It stops before the first item of
 * any other kind, and before the last of a list, and so never meets an error.
 */
export class NumberWindow {
  private readonly scanner: Scanner;
  private readonly arrays: { source: Int32Array; target: Int32Array; weight: Float64Array };
  private readonly text: Buffer;
  private readonly kernel: ExportsOf<typeof JSON_NUMBERS>;
  private start = Number.NEGATIVE_INFINITY;

  /** Null if what is left of the text is too short to be worth it. */
  static over(scanner: Scanner, memory: Memory): NumberWindow | null {
    return scanner.bytes.length - scanner.at < WINDOW_BYTES ? null : new NumberWindow(scanner, memory);
  }

  private constructor(scanner: Scanner, memory: Memory) {
    const mostEdges = Math.ceil(WINDOW_BYTES / SHORTEST_EDGE) + SLACK;
    powers ??= tabulatePowers();
    const arrays = memory.layOut({
      source: uncleared(Int32Array, mostEdges),
      // The kernel reads a little before the text, which therefore is not first.
      text: uncleared(Uint8Array, WINDOW_BYTES + SLACK),
      target: uncleared(Int32Array, mostEdges),
      weight: uncleared(Float64Array, WINDOW_BYTES / 2 + SLACK),
      powers,
    });
    this.scanner = scanner;
    this.arrays = arrays;
    this.text = Buffer.from(arrays.text.buffer, arrays.text.byteOffset, arrays.text.length);
    this.kernel = memory.bind(JSON_NUMBERS, arrays);
  }

  /** Fills cells from `from`, but not `to`. Returns how many. */
  readCells(cells: Float64Array, from: number, to: number): number {
    let index = from;
    let count: number;
    do {
      count = this.kernel.readCells(this.cursor(), to - index);
      if (count > 0) cells.set(this.arrays.weight.subarray(0, count), index);
      index += count;
    } while (this.advance() && count > 0);
    return index - from;
  }

  /** Returns whether there were any. */
  readTuples(edges: EdgeBuffer): boolean {
    const before = edges.count;
    let count: number;
    do {
      count = this.kernel.readTuples(this.cursor(), edges.weight !== null);
      if (count > 0) edges.append(this.arrays, count);
    } while (this.advance() && count > 0);
    return edges.count > before;
  }

  /** The scanner's place in the window, which is moved if need be. */
  private cursor(): number {
    const { bytes, at } = this.scanner;
    if (at - this.start > WINDOW_BYTES - LONGEST_ITEM) {
      checkpoint();
      const length = Math.min(WINDOW_BYTES, bytes.length - at);
      // `set` would copy from shared memory a byte at a time.
      if (length > 0) this.text.fill(bytes.subarray(at, at + length), 0, length);
      this.text[length] = 0;
      this.start = at;
    }
    return at - this.start;
  }

  /** Moves the scanner to where the kernel stopped, and returns whether that was at the end of the window. */
  private advance(): boolean {
    const stoppedAt = this.kernel.stoppedAt.value;
    this.scanner.at = this.start + stoppedAt;
    return stoppedAt > WINDOW_BYTES - LONGEST_ITEM;
  }
}
