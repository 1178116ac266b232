/** What passes between the HTTP thread and a worker thread. */

import type { ProblemDocument } from '../errors.ts';
import type { Call, Reply } from '../pipeline/call.ts';
import type { Limits } from '../runtime/budget.ts';
import type { Phase } from '../runtime/context.ts';

/**
 * A request is small while it keeps within all three limits. Once it exceeds one, it starts again as a large request.
 */
export const SMALL = { bodyBytes: 256 * 1024, memoryBytes: 16 * 2 ** 20, milliseconds: 100 } as const;

export const PHASES: readonly Phase[] = ['decode', 'solve', 'check', 'encode'];

export function addTimings(total: Record<Phase, number>, more: Reply['timings']): void {
  for (const phase of PHASES) total[phase] += more[phase];
}

export type BatchCall = Omit<Call, 'route'> & { readonly route: '/batch' };
export type AnyCall = Call | BatchCall;

/** Item i is `body[bounds[2i], bounds[2i + 1])`. */
export interface BatchItems {
  readonly route: 'items';
  readonly body: Uint8Array;
  readonly bounds: Int32Array;
}

/**
 * A worker's unit of work: to answer a call, to split a batch into items, or to answer items with comma-separated
 * results.
 */
export type Task = Call | BatchCall | BatchItems;
export type ResultOf<T extends Task> = T extends BatchCall ? BatchItems : Reply;

/** One message to a worker: several small tasks, or one large one. */
export interface TaskGroup {
  readonly tasks: readonly Task[];
  readonly isSmall: boolean;
}

/** A small task has exceeded its memory or its time, or a large one has found no memory or was asked to stop. */
export type Interruption = 'outgrown' | 'overdue' | 'no-memory' | 'stopped';

export type TaskReport =
  | { readonly kind: 'done'; readonly result: Reply | BatchItems }
  | { readonly kind: 'refused'; readonly problem: ProblemDocument }
  | Interrupted;

export interface Interrupted {
  readonly kind: Interruption;
  /** The timings of the work that is lost. */
  readonly timings: Reply['timings'] | undefined;
  /** The memory that the task is known to need. */
  readonly neededBytes: number;
}

/**
 * Indices into `signals`. A busy worker can neither receive nor send a message, so it shares these with the HTTP
 * thread.
 */
export const SIGNAL = { stop: 0, taskIndex: 1, phase: 2, millionths: 3 } as const;

export interface WorkerSetup {
  /** Whether it is the thread that takes small tasks only. */
  readonly isExpress: boolean;
  readonly limits: Limits;
  readonly maxBatchItems: number;
  readonly budgetBytes: number;
  readonly budgetCounters: Int32Array;
  readonly ownCounter: number;
  readonly signals: Int32Array;
}
