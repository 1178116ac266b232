import type { MatchingProblem } from '../../model/problem.ts';
import type { Context } from '../../runtime/context.ts';
import { cutoff } from './cutoff.ts';
import { forbiddenPairs } from './forbidden.ts';
import { initialAsMinimums } from './initial-as-minimums.ts';
import { pointsAsTable } from './points-as-table.ts';
import { type Reduced, type Reduction, unchanged } from './reduction.ts';
import { requiredPairs } from './required.ts';

/**
 * Each reduction may assume that the earlier ones have been applied. The cutoff comes last, as its search runs solvers.
 */
const REDUCTIONS: readonly Reduction[] = [forbiddenPairs, initialAsMinimums, requiredPairs, pointsAsTable, cutoff];

/**
 * Applies all reductions in order. The problem that remains has no rules but bounds and penalties, which the solvers
 * take.
 */
export function reduce(problem: MatchingProblem, context: Context): Reduced {
  let reduced: Reduced = { problem, lift: unchanged };
  for (const { apply } of REDUCTIONS) {
    const { lift } = reduced;
    const next = apply(reduced.problem, context);
    if (next !== null) reduced = { problem: next.problem, lift: (outcome) => lift(next.lift(outcome)) };
  }
  return reduced;
}
