// Finds the best total, for a reduced problem whose only rules are bounds and penalties on the numbers of partners.
import { type CheckedClaim, type Claim, checkClaim } from '../certificate/check.ts';
import type { MatchingOutcome } from '../certificate/outcome.ts';
import type { Allowance } from '../certificate/verdict.ts';
import type { Problem } from '../model/problem.ts';
import type { Solution } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import type { WeightedGoal } from '../solvers/contract.ts';
import { solveWithin, solveWithMargins } from './gains.ts';
import type { MatchingOrRefusal } from './reductions/reduction.ts';
import { type Found, mayImprove, solveRefined } from './refine.ts';
import { explainSize, settleSize } from './size.ts';

export interface MeasuredClaim {
  readonly claim: Claim;
  readonly evidence: CheckedClaim;
}

export function solveForWeight(problem: Problem, allowance: Allowance, context: Context): Found<MatchingOrRefusal> {
  const { range } = allowance;
  const settled = settleSize(problem, range, context);
  if (settled.kind !== 'settled') return { outcome: settled };
  const { size, maximum } = settled;
  const { sizeProof, obstruction } = explainSize(problem, settled, context.memory);
  const minimum = problem.minimum?.slice();
  const capacity = problem.capacity?.slice() ?? null;
  const goalOf = (wantsSmallLabels?: boolean): WeightedGoal => ({
    size,
    maximum,
    capacity,
    minimum,
    hasAmounts: problem.hasAmounts,
    penalties: problem.penalties,
    groups: problem.groups,
    range,
    wantsSmallLabels,
  });
  const claimOf = ({ pairs, duals }: Solution): Claim => ({ pairs, duals, sizeProof });
  const claimWithin = (limit: number, wantsSmallLabels?: boolean): Claim =>
    claimOf(solveWithin(problem, goalOf(wantsSmallLabels), limit, context));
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
      solveRefined(allowance, measure(first), {
        within: (limit, wantsSmallLabels) => measure(claimWithin(limit, wantsSmallLabels)),
        withMargins: (margin) => measure(claimOf(solveWithMargins(problem, goalOf(), margin, context))),
        measure: (answer, proof) => measure({ ...answer.claim, duals: proof.claim.duals }),
      }).claim,
    );
  return { outcome: outcomeOf(first), refinement: { mayImprove: (evidence) => mayImprove(allowance, evidence), run } };
}
