import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const MOST_GARBAGE_BYTES = 256 * 2 ** 20;
const NEGLIGIBLE_BYTES = 8 * 2 ** 20;
const QUIET_MILLISECONDS = 2000;

// V8 frees a typed array's memory only in a collection. It starts none while idle, and none on account of shared
// memory.
setFlagsFromString('--expose-gc');
/** Collects the calling thread's garbage. */
export const collectGarbage = runInNewContext('gc') as () => void;

const { port1: closedPort } = new MessageChannel();
closedPort.close();

/**
 * Frees a buffer that holds just these bytes, by transferring it to a closed port. Workers must not: see
 * shared-bytes.ts.
 */
export function freeNow({ buffer, length }: Uint8Array): void {
  if (length === buffer.byteLength) closedPort.postMessage(null, [buffer as ArrayBuffer]);
}

/**
 * Counts the bytes that large requests leave behind in a thread, and calls `sweep` when they are many or the thread is
 * quiet. It does not sweep after every request, because a collection also discards some optimised code, which slows the
 * next solve.
 */
export class GarbageTally {
  private readonly sweep: () => void;
  private readonly urgentBytes: number;
  private readonly crowdedBytes: number;
  private bytes = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(budgetBytes: number, sweep: () => void) {
    this.urgentBytes = Math.min(budgetBytes / 16, MOST_GARBAGE_BYTES);
    this.crowdedBytes = Math.min((2 * budgetBytes) / 3, 3 * MOST_GARBAGE_BYTES);
    this.sweep = sweep;
  }

  add(bytes: number): void {
    this.bytes += bytes;
    if (bytes === 0 || this.bytes < NEGLIGIBLE_BYTES) return;
    clearTimeout(this.timer);
    // The count includes buffers that were reused, or collected meanwhile, so the process must really have grown too.
    if (this.bytes >= this.urgentBytes && process.memoryUsage.rss() >= this.crowdedBytes) this.settle();
    else this.timer = setTimeout(() => this.settle(), QUIET_MILLISECONDS).unref();
  }

  private settle(): void {
    this.bytes = 0;
    this.sweep();
  }
}
