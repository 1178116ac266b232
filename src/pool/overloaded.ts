import { MatchproofError } from '../errors.ts';

const DETAILS = {
  'queue-full': 'The queue is full. Try again shortly.',
  'memory-full': 'Other requests hold the memory that this one needs. Try again shortly.',
  draining: 'This replica is shutting down. Try again: another will answer.',
  'store-full': 'The job store is full. Try again later, or delete finished jobs. Direct calls still work.',
  'store-down': 'The job store cannot be reached or written. Try again shortly. Direct calls still work.',
} as const;

export type OverloadReason = keyof typeof DETAILS;
export const OVERLOAD_REASONS = Object.keys(DETAILS) as OverloadReason[];

/** A 503. The cause is for the log. */
export class Overloaded extends MatchproofError {
  readonly reason: OverloadReason;

  constructor(reason: OverloadReason, cause?: unknown) {
    super('overloaded', DETAILS[reason], { reason });
    this.reason = reason;
    this.cause = cause;
  }
}

/** A task found too little of the budget free. */
export class NoMemory extends Overloaded {
  readonly neededBytes: number;

  constructor(neededBytes: number) {
    super('memory-full');
    this.neededBytes = neededBytes;
  }
}
