// A reduction turns a problem into a simpler one, and lifts the simpler one's outcome back. It checks nothing: the gate
// judges the lifted outcome against the problem as it was posed.
import type { MatchingOutcome, MatchingRefusal } from '../../certificate/outcome.ts';
import type { MatchingProblem } from '../../model/problem.ts';
import type { Context } from '../../runtime/context.ts';

export interface ReducedProblem extends MatchingProblem {
  /** The worst gain among the required pairs that were taken out. The bottleneck can be no better than this. */
  readonly worstRequiredGain?: number | undefined;
}

export type MatchingOrRefusal = MatchingOutcome | MatchingRefusal;

export interface Reduced {
  readonly problem: ReducedProblem;
  /** It may be called more than once, and does not change its argument. */
  readonly lift: (outcome: MatchingOrRefusal) => MatchingOrRefusal;
}

export interface Reduction {
  /** Returns null if the problem has nothing for this reduction to remove. */
  readonly apply: (problem: ReducedProblem, context: Context) => Reduced | null;
}

/** The lift of a reduction that keeps the vertices and the meaning of their labels. */
export function unchanged(outcome: MatchingOrRefusal): MatchingOrRefusal {
  return outcome;
}
