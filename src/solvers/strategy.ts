import type { Context } from '../runtime/context.ts';

/** One way to solve. The choice among them rests on the input alone, and decides the time but never the optimum. */
export interface Strategy<Task, Result> {
  /** As the log and `Server-Timing` give it. */
  readonly name: string;
  /** `failures` counts the earlier strategies that were tried and gave up. */
  readonly suits: (task: Task, failures: number) => boolean;
  /** Null if it gave up, on a budget that is counted in work. */
  readonly solve: (task: Task) => Result | null;
}

/** Tries the strategies that suit, in order. The last of a table suits every task, and never gives up. */
export function solveByFirst<Task, Result>(
  table: readonly Strategy<Task, Result>[],
  task: Task,
  context: Context,
): Result {
  for (let row = 0, failures = 0; row < table.length; row++) {
    const { name, suits, solve } = table[row];
    if ((row + 1 < table.length && context.withheld.includes(name)) || !suits(task, failures)) continue;
    const result = solve(task);
    if (result !== null) {
      context.strategy = name;
      return result;
    }
    failures++;
  }
  throw new Error('Every strategy gave up.');
}
