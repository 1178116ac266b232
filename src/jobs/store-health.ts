import type { Logger } from 'pino';
import { MatchproofError } from '../errors.ts';
import { Overloaded } from '../pool/overloaded.ts';

/**
 * A small write may succeed while a large one keeps failing, so an outage ends only after this long without a failure.
 */
const QUIET_MILLISECONDS = 2500;
const NO_ROOM = /\b(ENOSPC|EDQUOT|EFBIG|OOM)\b/;

/** Whether a store works. It logs the cause of each outage once, and its end. */
export class StoreHealth {
  private readonly name: string;
  private readonly log: Logger;
  private failedAt: number | null = null;

  constructor(name: string, log: Logger) {
    this.name = name;
    this.log = log;
  }

  get isUp(): boolean {
    return this.failedAt === null;
  }

  /** Runs a store's work. Any error that is not already a refusal becomes a 503, and starts an outage. */
  async guard<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof MatchproofError) throw error;
      throw NO_ROOM.test(this.fail(error as Error)) ? new NoRoom() : new Overloaded('store-down');
    }
  }

  /** Tries a write, which ends an outage if it passes. Returns whether it did pass. */
  async probe(write: () => Promise<unknown>): Promise<boolean> {
    try {
      await write();
    } catch (error) {
      this.fail(error as Error);
      return false;
    }
    if (this.failedAt !== null && performance.now() - this.failedAt >= QUIET_MILLISECONDS) {
      this.failedAt = null;
      this.log.info(`${this.name} works again`);
    }
    return true;
  }

  /** Returns the reason. Only a message is logged: a Redis error also holds its command, perhaps a password or a body. */
  fail(error: NodeJS.ErrnoException & { previousErrors?: Error[] }): string {
    const reason = (error.previousErrors?.[0] ?? error).message || String(error.code);
    if (this.isUp) this.log.error({ reason }, `${this.name} fails`);
    this.failedAt = performance.now();
    return reason;
  }
}

/** The disk or Redis is full, though the store is below its own cap. */
export class NoRoom extends Overloaded {
  constructor() {
    super('store-full');
  }
}
