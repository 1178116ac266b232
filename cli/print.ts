import { writeSync } from 'node:fs';

/**
 * Writes to standard output. Setting up `process.stdout` takes a tenth of a small run, so it is used only if a direct
 * write would block.
 */
export function print(pieces: Uint8Array[]): void {
  try {
    // Only the stream knows a Windows console's encoding.
    while (pieces.length > 0 && process.platform !== 'win32') {
      pieces[0] = pieces[0].subarray(writeSync(1, pieces[0]));
      if (pieces[0].length === 0) pieces.shift();
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') {
      throwUnlessClosed(error as NodeJS.ErrnoException);
      return;
    }
  }
  if (pieces.length > 0) process.stdout.on('error', throwUnlessClosed).write(Buffer.concat(pieces));
}

/** A reader such as `head` may leave before the end. */
function throwUnlessClosed(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}
