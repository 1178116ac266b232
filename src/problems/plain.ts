// A matching problem as the solvers take it: with capacities and minimums, but nothing to take out of its graph.
import { type CheckedClaim, type Claim, checkClaim, needsSizeProof } from '../certificate/check.ts';
import { checkKeepsMatched } from '../certificate/matching.ts';
import type { Seal } from '../certificate/seal.ts';
import type { Stakes } from '../certificate/verdict.ts';
import { fullSize, type Problem } from '../model/problem.ts';
import type { Pairs, Proof } from '../model/solution.ts';
import type { WeightRange } from '../model/weight-range.ts';
import { type Context, forStep } from '../runtime/context.ts';
import { unitDuals } from '../solvers/cardinality/unit-duals.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { solveWithin } from './gains.ts';
import { findMaximum, tooFewPairs } from './maximum.ts';
import { refuseDeficit, smallestWithMinimums } from './minimums.ts';
import { solveRefined } from './refine.ts';

export interface Checked {
  readonly claim: Claim;
  readonly evidence: CheckedClaim;
}

export interface Found extends Checked {
  /** Where the largest size had to be found. */
  readonly maximum: MaximumMatching | null;
}

/** The number of pairs to reach, or null for any, with a maximum matching if one had to be found for that. */
export interface Size {
  readonly size: number | null;
  readonly maximum: MaximumMatching | null;
}

export function check(problem: Problem, claim: Claim, seal: Seal, context: Context): Checked {
  context.enter('check');
  seal();
  return { claim, evidence: checkClaim(problem, claim, context.memory) };
}

export function solveForSize(problem: Problem, initial: Pairs | null, seal: Seal, context: Context): Found {
  const start = problem.minimum ? smallestWithMinimums(problem, problem.minimum, context) : initial;
  const maximum = findMaximum(problem, start, context);
  const duals = unitDuals(problem.graph, maximum, context.memory);
  const { claim, evidence } = check(problem, { pairs: maximum.pairs, duals, sizeProof: null }, seal, context);
  if (initial !== null) checkKeepsMatched(initial, evidence);
  return { claim, evidence, maximum };
}

export function solveForWeight(problem: Problem, stakes: Stakes, seal: Seal, context: Context): Found {
  const { range } = stakes;
  const { size, maximum } = settleSize(problem, range, seal, context);
  const sizeProof = proofOfSize(problem, maximum, context);
  const minimum = problem.minimum?.slice();
  const capacity = problem.capacity?.slice() ?? null;
  const { claim, evidence } = solveRefined<Checked>(stakes, {
    within: (limit, wantsSmallLabels) => {
      if (Number.isFinite(limit)) context.enter('solve');
      const { pairs, duals } = solveWithin(
        problem,
        { size, maximum, capacity, minimum, range, wantsSmallLabels },
        limit,
        context,
      );
      return check(problem, { pairs, duals, sizeProof }, seal, context);
    },
    check: (answer, proof) => check(problem, { ...answer.claim, duals: proof.claim.duals }, seal, context),
  });
  return { claim, evidence, maximum };
}

export function proofOfSize(problem: Problem, maximum: MaximumMatching | null, { memory }: Context): Proof | null {
  const isNeeded = maximum !== null && needsSizeProof(problem, maximum.pairs.source.length);
  return isNeeded ? unitDuals(problem.graph, maximum, memory) : null;
}

/** Throws Infeasible if the problem asks for more than there can be. */
export function settleSize(problem: Problem, range: WeightRange, seal: Seal, context: Context): Size {
  const { graph, cardinality, capacity, minimum, pairCount } = problem;
  if (minimum) {
    seal();
    refuseDeficit(problem, pairCount, context);
  }
  if (cardinality === 'any') return { size: null, maximum: null };
  const wanted = pairCount ?? fullSize(problem);
  const isComplete = graph.kind === 'dense' && !range.hasForbidden && capacity === null;
  if (isComplete && wanted <= fullSize(problem)) return { size: wanted, maximum: null };
  const maximum = findMaximum(problem, null, forStep(context));
  const largest = maximum.pairs.source.length;
  if (cardinality === 'maximum') return { size: largest, maximum };
  if (wanted <= largest) return { size: wanted, maximum };
  context.enter('check');
  seal();
  throw tooFewPairs(problem, maximum, context.memory);
}
