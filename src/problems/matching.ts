// The four matching problems: reduce, solve, and lift.
import { allowanceOfMatching } from '../certificate/verdict.ts';
import type { MatchingProblem } from '../model/problem.ts';
import { weightsOf } from '../model/weight-range.ts';
import type { Context } from '../runtime/context.ts';
import { reduce } from './reductions/chain.ts';
import type { MatchingOrRefusal } from './reductions/reduction.ts';
import type { Found } from './refine.ts';
import { solveForSize } from './unweighted.ts';
import { solveForWeight } from './weighted.ts';

/** The best matching, without alternatives. */
export function solveMatching(posed: MatchingProblem, context: Context): Found<MatchingOrRefusal> {
  const { problem, lift } = reduce(posed, context);
  const { graph } = problem;
  if (graph.kind === 'sparse' && graph.weight === null) return { outcome: lift(solveForSize(problem, context)) };
  const allowance = allowanceOfMatching(problem);
  // The promised gap depends on the smallest weight of the posed problem, which a reduction may have removed.
  const weights = graph === posed.graph || posed.graph.kind === 'points' ? null : weightsOf(posed.graph);
  const found = solveForWeight(problem, weights ? { ...allowance, weights } : allowance, context);
  if (problem === posed) return found;
  const { outcome, refinement } = found;
  return { outcome: lift(outcome), refinement: refinement && { ...refinement, run: () => lift(refinement.run()) } };
}
