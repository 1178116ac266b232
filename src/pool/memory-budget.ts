import { MatchproofError } from '../errors.ts';

/** Large requests leave this share of the budget to small ones. */
const SHARE_FOR_SMALL_REQUESTS = 1 / 16;
/** A request's memory is held in two counters, and each is rounded up to a kibibyte. */
const ROUNDING_BYTES = 2 * 1024;

/**
 * One thread's view of the memory in flight. Each thread writes its own counter of a shared array and reads the sum, so
 * a thread that is killed at any point leaves a single counter to clear.
 */
export class MemoryBudget {
  readonly totalBytes: number;
  /** The most that large requests may hold between them. */
  readonly largeBytes: number;
  /** The counters are in kibibytes, so that 32 bits are enough. */
  private readonly counters: Int32Array;
  private readonly ownCounter: number;

  static allocateCounters(threadCount: number): Int32Array {
    return new Int32Array(new SharedArrayBuffer(4 * threadCount));
  }

  constructor(totalBytes: number, counters: Int32Array, ownCounter: number) {
    this.totalBytes = totalBytes;
    this.largeBytes = Math.floor(totalBytes * (1 - SHARE_FOR_SMALL_REQUESTS));
    this.counters = counters;
    this.ownCounter = ownCounter;
  }

  get heldBytes(): number {
    let kibibytes = 0;
    for (let counter = 0; counter < this.counters.length; counter++) kibibytes += Atomics.load(this.counters, counter);
    return kibibytes * 1024;
  }

  /** Sets this thread's holding, whether or not it fits. */
  hold(bytes: number): void {
    Atomics.store(this.counters, this.ownCounter, Math.ceil(bytes / 1024));
  }

  /** It writes its counter before it reads the sum, so that two threads cannot both take the last of the memory. */
  tryToHold(bytes: number, ceiling: number): boolean {
    const before = Atomics.exchange(this.counters, this.ownCounter, Math.ceil(bytes / 1024));
    if (this.heldBytes <= ceiling) return true;
    Atomics.store(this.counters, this.ownCounter, before);
    return false;
  }

  /** Refuses what would not fit in an idle service: a 503 would invite retries that cannot succeed. */
  requirePossible(bytes: number): void {
    const mostBytes = this.largeBytes - ROUNDING_BYTES;
    if (bytes <= mostBytes) return;
    throw new MatchproofError(
      'too-large',
      `This request needs at least ${Math.ceil(bytes)} bytes of memory, and one request may have ${mostBytes}. ` +
        'MEMORY_BUDGET_BYTES raises the limit.',
    );
  }
}
