import { INTEGER_TUPLES } from '../../../generated/kernels.ts';
import { uncleared } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { EdgeBuffer } from '../edge-buffer.ts';
import type { Scanner } from './scanner.ts';

export const SHORTEST_EDGE = '[0,0],'.length;
export const WINDOW_BYTES = 2 ** 15;
/** The kernel reads eight bytes at a time, and may write the ends of an edge that it then gives up. */
const SLACK = 16;

/**
 * Reads the start of a long list of edges, for as long as they are tuples of short, unsigned integers. It stops before
 * the first edge of any other kind, or near the end, and so never meets an error.
 */
export function readIntegerTuples(scanner: Scanner, edges: EdgeBuffer, memory: Memory): void {
  const { bytes } = scanner;
  if (bytes.length - scanner.at < WINDOW_BYTES) return;
  const mostEdges = Math.ceil(WINDOW_BYTES / SHORTEST_EDGE) + SLACK;
  const arrays = memory.layOut({
    text: uncleared(Uint8Array, WINDOW_BYTES + SLACK),
    source: uncleared(Int32Array, mostEdges),
    target: uncleared(Int32Array, mostEdges),
    weight: uncleared(Float64Array, mostEdges),
  });
  const kernel = memory.bind(INTEGER_TUPLES, arrays);
  const window = Buffer.from(arrays.text.buffer, arrays.text.byteOffset, WINDOW_BYTES);
  arrays.text[WINDOW_BYTES] = 0;
  for (let count = 1; count > 0 && bytes.length - scanner.at >= WINDOW_BYTES; ) {
    // `set` would copy from shared memory a byte at a time.
    window.fill(bytes.subarray(scanner.at, scanner.at + WINDOW_BYTES));
    count = kernel.readTuples(edges.weight !== null);
    edges.append(arrays, count);
    scanner.at += kernel.stoppedAt.value;
  }
}
