import type { IncomingMessage } from 'node:http';
import { freeNow } from '../src/pool/garbage.ts';

const BYTES_IN_TURN = 256 * 1024;
const SHORTEST_CHUNK_TO_FREE = 16 * 1024;

/**
 * Makes long uploads take turns, one in each round of the event loop. Otherwise Node reads up to 2 MiB from each upload
 * in a round but accepts only one new connection, so probes and small requests would wait for seconds.
 */
export class UploadPacer {
  private readonly paused: IncomingMessage[] = [];

  /** Starts the flow. Listeners that want the bytes must be added before this call, and must not keep a chunk. */
  pace(upload: IncomingMessage): void {
    let bytes = 0;
    upload.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      // Otherwise every 64 MiB of chunks costs a full collection.
      if (chunk.length >= SHORTEST_CHUNK_TO_FREE) freeNow(chunk);
      if (bytes < BYTES_IN_TURN) return;
      bytes = 0;
      if (this.paused.push(upload.pause()) === 1) this.resumeSoon();
    });
  }

  private resumeSoon(): void {
    setImmediate(() => {
      this.paused.shift()?.resume();
      if (this.paused.length > 0) this.resumeSoon();
    });
  }
}
