// The best total, for a problem that the reductions have left with only capacities and minimums.
import { type CheckedClaim, type Claim, checkClaim } from '../certificate/check.ts';
import type { MatchingOutcome } from '../certificate/outcome.ts';
import type { Tolerance } from '../certificate/verdict.ts';
import type { Problem } from '../model/problem.ts';
import type { Context } from '../runtime/context.ts';
import { solveWithin } from './gains.ts';
import type { MatchingOrRefusal } from './reductions/reduction.ts';
import { type Found, mayImprove, solveRefined } from './refine.ts';
import { explainSize, settleSize } from './size.ts';

export interface MeasuredClaim {
  readonly claim: Claim;
  readonly evidence: CheckedClaim;
}

export function solveForWeight(problem: Problem, tolerance: Tolerance, context: Context): Found<MatchingOrRefusal> {
  const { range } = tolerance;
  const settled = settleSize(problem, range, context);
  if (settled.kind !== 'settled') return { outcome: settled };
  const { size, maximum } = settled;
  const { sizeProof, obstruction } = explainSize(problem, settled, context.memory);
  const minimum = problem.minimum?.slice();
  const capacity = problem.capacity?.slice() ?? null;
  const claimWithin = (limit: number, wantsSmallLabels?: boolean): Claim => {
    const goal = { size, maximum, capacity, minimum, range, wantsSmallLabels };
    const { pairs, duals } = solveWithin(problem, goal, limit, context);
    return { pairs, duals, sizeProof };
  };
  const outcomeOf = (claim: Claim): MatchingOutcome => ({
    kind: 'matching',
    claim,
    obstruction,
    structure: null,
    alternatives: null,
  });
  const measure = (claim: Claim): MeasuredClaim => ({ claim, evidence: checkClaim(problem, claim, context.memory) });
  const first = claimWithin(Number.POSITIVE_INFINITY);
  const run = (): MatchingOutcome =>
    outcomeOf(
      solveRefined(tolerance, measure(first), {
        within: (limit, wantsSmallLabels) => measure(claimWithin(limit, wantsSmallLabels)),
        measure: (answer, proof) => measure({ ...answer.claim, duals: proof.claim.duals }),
      }).claim,
    );
  return { outcome: outcomeOf(first), refinement: { mayImprove: (evidence) => mayImprove(tolerance, evidence), run } };
}
