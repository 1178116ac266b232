import type { Context } from '../runtime/context.ts';

/** What a problem may have that not every strategy can take. */
export type Feature =
  | 'matrix'
  | 'edges'
  | 'odd-cycles'
  | 'capacities'
  | 'minimums'
  | 'amounts'
  | 'penalties'
  | 'groups'
  | 'initial-matching'
  | 'any-size'
  /** A fixed size that leaves room on both sides. */
  | 'partial-size'
  | 'small-labels';

/** One way to solve. The choice among them rests on the input alone, and decides the time but never the optimum. */
export interface Strategy<Instance, Result> {
  /** As the log and `Server-Timing` give it. */
  readonly name: string;
  /** It is never given a problem that has any other feature. */
  readonly takes: readonly Feature[];
  /** Whether it is likely to pay. `failures` counts the earlier strategies that were tried and gave up. */
  readonly suits: (instance: Instance, failures: number) => boolean;
  /** Null if it gave up, on a budget that is counted in work. */
  readonly solve: (instance: Instance) => Result | null;
}

/** Tries the strategies that take the features and suit the instance, in order. The last to take them never gives up. */
export function solveByFirst<Instance, Result>(
  table: readonly Strategy<Instance, Result>[],
  instance: Instance,
  features: readonly Feature[],
  context: Context,
): Result {
  for (let row = 0, failures = 0; row < table.length; row++) {
    const { name, takes, suits, solve } = table[row];
    if (row + 1 < table.length && context.withheld.includes(name)) continue;
    if (!features.every((feature) => takes.includes(feature)) || !suits(instance, failures)) continue;
    const result = solve(instance);
    if (result !== null) {
      context.strategy = name;
      return result;
    }
    failures++;
  }
  throw new Error(`No strategy solved a problem with ${features.join(', ')}.`);
}
