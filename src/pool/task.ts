/** What passes between the HTTP thread and a worker thread. */

import type { ProblemDocument } from '../errors.ts';
import type { Call, Reply } from '../pipeline/call.ts';
import type { Limits } from '../runtime/budget.ts';
import type { Phase } from '../runtime/context.ts';

/** A request is small while it keeps within all three. Once it does not, it starts again as a large one. */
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

/** A call is answered, a batch is split into items, and items are answered with their results, comma-separated. */
export type Task = Call | BatchCall | BatchItems;
export type ResultOf<T extends Task> = T extends BatchCall ? BatchItems : Reply;

/** One message to a worker: several small tasks, or one large one. */
export interface TaskGroup {
  readonly tasks: readonly Task[];
  readonly isSmall: boolean;
}

/** A small task passed its memory or its time; a large one found no memory, or was asked to stop. */
export type Interruption = 'outgrown' | 'overdue' | 'no-memory' | 'stopped';

export type TaskReport =
  | { readonly kind: 'done'; readonly result: Reply | BatchItems }
  | { readonly kind: 'refused'; readonly problem: ProblemDocument }
  | Interrupted;

export interface Interrupted {
  readonly kind: Interruption;
  /** Of the work that is lost. */
  readonly timings: Reply['timings'] | undefined;
  /** The least that it would have held. */
  readonly neededBytes: number;
}

/** Counters that a busy worker shares with the HTTP thread, as it can neither hear nor send a message. */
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
