import { Budget, HIGHEST_LIMITS } from './budget.ts';
import type { Memory } from './memory.ts';

export type Phase = 'decode' | 'solve' | 'check' | 'encode';

/** Takes the share of the work that is done, from 0 to 1. Cheap, but not for an inner loop. It may throw, to stop. */
export type Progress = (fraction: number) => void;

/** All the state of one call that is not its problem. */
export interface Context {
  /** The memory of the thread that runs the call. */
  readonly memory: Memory;
  readonly budget: Budget;
  /** A phase may be entered more than once. */
  readonly enter: (phase: Phase) => void;
  readonly progress: Progress;
  /** The name of the strategy that found the latest solution. */
  strategy: string | undefined;
  /** The names of strategies to skip, for tests and for measuring what each is worth. */
  readonly withheld: readonly string[];
}

const NO_NAMES: readonly string[] = [];

function ignore(): void {}

/** A context that reports no phases and no progress. */
export function contextOf(memory: Memory, budget: Budget = new Budget(HIGHEST_LIMITS)): Context {
  return { memory, budget, enter: ignore, progress: ignore, strategy: undefined, withheld: NO_NAMES };
}

/** For a solve of several stages that each count from 0. The reported progress never falls. */
export function withRisingProgress(context: Context): Context {
  let furthest = 0;
  const progress = (fraction: number): void => {
    furthest = Math.max(furthest, fraction);
    context.progress(furthest);
  };
  return { ...context, progress };
}

/**
 * For one step of a solve. Its progress and its strategy are not reported as the whole solve's, but it can still be
 * stopped.
 */
export function forStep(context: Context): Context {
  return { ...context, progress: () => context.progress(0) };
}
