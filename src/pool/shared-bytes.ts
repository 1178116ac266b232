/**
 * How bytes cross between threads. A long body lies in shared memory, and its reply comes back in the same place.
 * A worker never transfers a buffer: after one transfer, V8 checks every typed-array access in that thread for a
 * detached buffer, which slows every later solve.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { SMALL } from './task.ts';

/** Posting a view copies its whole buffer. Up to this length, that costs less than trimming it first. */
const SHORT_BUFFER_BYTES = 64 * 1024;
const LONGEST_CLONED_REPLY_BYTES = 2 ** 20;
const COPIED_IN_TURN_BYTES = 2 ** 20;
const LONGEST_BUFFER_BYTES = 2 ** 31 - 1;
/**
 * From this size on, glibc gives a block its own mapping: pages cost nothing until written, and are returned when it is
 * freed.
 */
const SHORTEST_SHARED_BYTES = 33 * 2 ** 20;
const MOST_SPARE_BYTES = 256 * 2 ** 20;
const SPARE_MILLISECONDS = 2000;

export function isShared(bytes: Uint8Array): boolean {
  return bytes.buffer instanceof SharedArrayBuffer;
}

/**
 * The buffers that the HTTP thread transfers with a body. A short buffer may be Node's pool, which must not be
 * transferred.
 */
export function buffersToMove(bytes: Uint8Array): ArrayBuffer[] {
  const isLong = bytes.buffer.byteLength > Math.max(2 * Buffer.poolSize, SHORT_BUFFER_BYTES);
  return isLong && !isShared(bytes) ? [bytes.buffer as ArrayBuffer] : [];
}

/** A worker's result, in a form that is cheap to post. It may overwrite the buffer of `spentBody`. */
export function readyToPost(result: Uint8Array, spentBody: Uint8Array): Uint8Array {
  if (isShared(result) || result.buffer.byteLength <= SHORT_BUFFER_BYTES) return result;
  if (result.length <= LONGEST_CLONED_REPLY_BYTES) return new Uint8Array(result);
  const fits = isShared(spentBody) && result.length <= spentBody.buffer.byteLength;
  const shared = fits ? Buffer.from(spentBody.buffer, 0, result.length) : allocateShared(result.length);
  copyInto(shared, result, 0);
  return shared;
}

/** `fill` is a plain memcpy here, where `set` copies into shared memory a byte at a time unless both ends are aligned. */
export function copyInto(target: Buffer, source: Uint8Array, offset: number): void {
  if (source.length > 0) target.fill(source, offset, offset + source.length);
}

/** Joins pieces into a buffer of its own, a slice in each turn of the event loop, so that the HTTP thread stays free. */
export async function concatInSlices(pieces: readonly Uint8Array[]): Promise<Buffer> {
  const whole = Buffer.allocUnsafeSlow(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  let pauseAt = COPIED_IN_TURN_BYTES;
  for (const piece of pieces) {
    for (let start = 0; start < piece.length; start += COPIED_IN_TURN_BYTES) {
      const slice = piece.subarray(start, start + COPIED_IN_TURN_BYTES);
      copyInto(whole, slice, offset);
      offset += slice.length;
      if (offset < pauseAt) continue;
      pauseAt = offset + COPIED_IN_TURN_BYTES;
      await nextTurn();
    }
  }
  return whole;
}

function allocateShared(length: number): Buffer {
  return Buffer.from(new SharedArrayBuffer(Math.max(length, SHORTEST_SHARED_BYTES)), 0, length);
}

/** Hands out buffers for bodies, and keeps long ones for a moment after use: fresh pages cost more than the upload. */
export class BodyBuffers {
  private readonly mostSpareBytes: number;
  private readonly onDropped: (bytes: number) => void;
  /** The spare buffers, each with the timer that drops it. */
  private readonly spares = new Map<Buffer, NodeJS.Timeout>();
  private spareBytes = 0;

  constructor(budgetBytes: number, onDropped: (bytes: number) => void) {
    this.mostSpareBytes = Math.min(budgetBytes / 8, MOST_SPARE_BYTES);
    this.onDropped = onDropped;
  }

  /** At least `length` bytes, not cleared. A long buffer has room to spare, for the reply or a growing body. */
  take(length: number): Buffer {
    if (length <= SMALL.bodyBytes) return Buffer.allocUnsafe(length);
    for (const spare of this.spares.keys()) {
      if (spare.length < length || spare.length > Math.max(3 * length, SHORTEST_SHARED_BYTES)) continue;
      this.remove(spare);
      return spare;
    }
    return allocateShared(Math.min(2 * length, LONGEST_BUFFER_BYTES));
  }

  /** No thread or socket may still be using the buffer. Returns whether it was kept. */
  recycle(buffer: Buffer): boolean {
    if (!isShared(buffer) || this.spareBytes + buffer.length > this.mostSpareBytes) return false;
    const drop = (): void => {
      this.remove(buffer);
      this.onDropped(buffer.length);
    };
    this.spares.set(buffer, setTimeout(drop, SPARE_MILLISECONDS).unref());
    this.spareBytes += buffer.length;
    return true;
  }

  private remove(spare: Buffer): void {
    clearTimeout(this.spares.get(spare));
    this.spares.delete(spare);
    this.spareBytes -= spare.length;
  }
}
