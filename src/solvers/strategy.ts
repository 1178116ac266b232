import type { Context } from '../runtime/context.ts';

/** A property of a problem that not every strategy can handle. */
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

/**
 * One way to solve. The choice of a strategy depends on the input alone, and affects the time but never the optimum.
 */
export interface Strategy<Instance, Result> {
  /** The name in the log and in `Server-Timing`. */
  readonly name: string;
  /** The strategy is never given a problem that has any other feature. */
  readonly takes: readonly Feature[];
  /** Whether the strategy is likely to be fast. `failures` counts the earlier ones that were tried and gave up. */
  readonly suits: (instance: Instance, failures: number) => boolean;
  /** Returns null if the strategy gives up. Its budget is counted in work, and not in time. */
  readonly solve: (instance: Instance) => Result | null;
}

/**
 * Tries, in order, the strategies that take the features and suit the instance. The last that takes them never gives
 * up.
 */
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
