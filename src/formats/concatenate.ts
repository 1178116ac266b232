import { inPieces } from '../runtime/checkpoint.ts';

/** As Buffer.concat, but it can be stopped. The result has a buffer of its own, whose spare bytes are not cleared. */
export function concatenate(parts: readonly Uint8Array[], spareBytes = 0): Buffer {
  const whole = Buffer.allocUnsafeSlow(parts.reduce((sum, { length }) => sum + length, spareBytes));
  let offset = 0;
  for (const part of parts) {
    // `set` and `copy` would read shared memory a byte at a time.
    inPieces(part.length, (start, end) => whole.fill(part.subarray(start, end), offset + start, offset + end));
    offset += part.length;
  }
  return whole;
}
