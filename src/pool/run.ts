import type { Reply } from '../pipeline/call.ts';
import type { Progress } from './thread.ts';

export interface Answer {
  readonly reply: Reply;
  readonly queueMilliseconds: number;
}

/** A call that is being answered. */
export interface Run {
  /** Rejects if the ticket is stopped, if memory or the queue runs out, or if the thread dies. */
  readonly answer: Promise<Answer>;
  /** Null while it waits for a thread. */
  readonly readProgress: () => Progress | null;
}
