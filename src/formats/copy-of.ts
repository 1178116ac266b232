import { inPieces } from '../runtime/checkpoint.ts';

/** The bytes at the start of a buffer of their own, whose rest is not cleared. The copying can be stopped. */
export function copyOf(bytes: Buffer, length = bytes.length): Buffer {
  const copy = Buffer.allocUnsafeSlow(length);
  // `set` and `copy` would read shared memory a byte at a time.
  inPieces(bytes.length, (start, end) => copy.fill(bytes.subarray(start, end), start, end));
  return copy;
}
