// Node's synchronous zlib functions cannot be stopped, and its streams need the event loop, which a call never gives a
// turn. So this drives a stream's native handle itself, with a checkpoint between the pieces.
import { checkpoint } from '../runtime/checkpoint.ts';
import { concatenate } from './concatenate.ts';
import { library } from './libraries.ts';

const PIECE_BYTES = 2 ** 20;

/** Node does not document these members. test/formats/inflate.test.js compares the outcome with that of its own functions. */
interface NativeStream {
  readonly _handle: {
    writeSync(flush: number, ...inputThenOutput: [Buffer, number, number, Buffer, number, number]): void;
  };
  /** After a write: how many bytes of its output are unused, and how many of its input are unread. */
  readonly _writeState: Uint32Array;
}

/**
 * The inflated bytes, or an error if the data is damaged. If they pass their room, `enlarge` returns a larger one or
 * throws. Without it, that too is an error.
 */
export function inflateInPieces(
  bytes: Buffer,
  format: 'gzip' | 'deflate',
  room: number,
  enlarge?: (fullRoom: number) => number,
): Buffer | Error {
  const zlib = library('node:zlib');
  const stream = format === 'gzip' ? zlib.createGunzip() : zlib.createInflateRaw();
  // An error is read from the stream at once, so its later event is of no use.
  stream.on('error', () => {});
  const { _handle: handle, _writeState: state } = stream as unknown as NativeStream;
  try {
    // One spare byte tells data that fits its room exactly from data that goes on.
    let out: Buffer = Buffer.allocUnsafe(room + 1);
    let length = 0;
    for (let unread = bytes.length; ; unread = state[1]) {
      checkpoint();
      const piece = Math.min(PIECE_BYTES, out.length - length);
      handle.writeSync(zlib.constants.Z_FINISH, bytes, bytes.length - unread, unread, out, length, piece);
      if (stream.errored) return stream.errored;
      length += piece - state[0];
      if (state[0] > 0) return out.subarray(0, length);
      if (length < out.length) continue;
      if (!enlarge) return new Error('it is longer than it declares');
      out = concatenate([out], enlarge(length - 1) + 1 - length);
    }
  } finally {
    stream.destroy();
  }
}
