// The four matching problems.
import { type CheckedClaim, type Claim, checkClaim, needsSizeProof } from '../certificate/check.ts';
import { checkKeepsMatched } from '../certificate/matching.ts';
import { type Seal, sealOf } from '../certificate/seal.ts';
import { type Stakes, stakesOfMatching } from '../certificate/verdict.ts';
import { fullSize, type MatchingProblem, type Problem } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import type { WeightRange } from '../model/weight-range.ts';
import { type Context, forStep } from '../runtime/context.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { acceptOwn } from './accept.ts';
import { solveWithin } from './gains.ts';
import { findMaximum, findObstruction, type Obstruction, tooFewPairs } from './maximum.ts';
import { solveRefined } from './refine.ts';
import { findStructure, type Structure } from './structure.ts';
import { unitDuals } from './unit-duals.ts';

export interface Checked {
  readonly claim: Claim;
  readonly evidence: CheckedClaim;
}

interface Found extends Checked {
  /** Where the largest size had to be found. */
  readonly maximum: MaximumMatching | null;
}

export interface SolvedMatching extends Checked {
  /** Whether the gap is as narrow as is promised. */
  readonly isTight: boolean;
  /** Why a maximum matching is no larger. */
  readonly obstruction: Obstruction | null;
  readonly structure: Structure | null;
}

export function solveMatching(problem: MatchingProblem, context: Context): SolvedMatching {
  const { graph, capacity } = problem;
  const seal = sealOf(problem);
  context.enter('solve');
  const stakes = stakesOfMatching(problem);
  const { claim, evidence, maximum } =
    graph.kind === 'sparse' && graph.weight === null
      ? solveForSize(problem, problem.initial, seal, context)
      : solveForWeight(problem, stakes, seal, context);
  const isTight = acceptOwn(stakes, evidence);
  const { pairs } = claim;
  const size = pairs.source.length;
  const isShort = maximum !== null && size === maximum.pairs.source.length && size < fullSize(problem);
  const obstruction = isShort ? findObstruction(problem, maximum, context.memory) : null;
  const structure =
    problem.wantsStructure && maximum !== null && graph.kind === 'sparse'
      ? findStructure({ graph, pairs, load: evidence.load, capacity }, maximum.part, seal, context)
      : null;
  return { claim, evidence, isTight, obstruction, structure };
}

function check(problem: Problem, claim: Claim, seal: Seal, context: Context): Checked {
  context.enter('check');
  seal();
  return { claim, evidence: checkClaim(problem, claim, context.memory) };
}

export function solveForSize(problem: Problem, initial: Pairs | null, seal: Seal, context: Context): Found {
  const maximum = findMaximum(problem, initial, context);
  const duals = unitDuals(problem.graph, maximum, context.memory);
  const { claim, evidence } = check(problem, { pairs: maximum.pairs, duals, sizeProof: null }, seal, context);
  if (initial !== null) checkKeepsMatched(initial, evidence);
  return { claim, evidence, maximum };
}

function solveForWeight(problem: Problem, stakes: Stakes, seal: Seal, context: Context): Found {
  const { range } = stakes;
  const { size, maximum } = settleSize(problem, range, seal, context);
  const needsProof = maximum !== null && needsSizeProof(problem, size ?? 0);
  const sizeProof = needsProof ? unitDuals(problem.graph, maximum, context.memory) : null;
  const capacity = problem.capacity?.slice() ?? null;
  const { claim, evidence } = solveRefined<Checked>(stakes, {
    within: (limit, wantsSmallLabels) => {
      if (Number.isFinite(limit)) context.enter('solve');
      const { pairs, duals } = solveWithin(
        problem,
        { size, maximum, capacity, range, wantsSmallLabels },
        limit,
        context,
      );
      return check(problem, { pairs, duals, sizeProof }, seal, context);
    },
    check: (answer, proof) => check(problem, { ...answer.claim, duals: proof.claim.duals }, seal, context),
  });
  return { claim, evidence, maximum };
}

/** The number of pairs to reach, or null for any. Throws if the problem asks for more than there can be. */
function settleSize(
  problem: Problem,
  range: WeightRange,
  seal: Seal,
  context: Context,
): { size: number | null; maximum: MaximumMatching | null } {
  const { graph, cardinality, capacity, pairCount } = problem;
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
