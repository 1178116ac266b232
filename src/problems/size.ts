// Settles how many pairs the answer to a weighted problem has, and finds what explains that number.
import type { Obstruction } from '../certificate/obstruction.ts';
import type { MatchingRefusal } from '../certificate/outcome.ts';
import { fullSize, type Problem } from '../model/problem.ts';
import { sumOfLowerBounds } from '../model/rules.ts';
import { type Proof, sizeOf } from '../model/solution.ts';
import type { WeightRange } from '../model/weight-range.ts';
import { type Context, forStep } from '../runtime/context.ts';
import type { Memory } from '../runtime/memory.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { examineGroups, findMaximum, findObstruction, sizeProofOf } from './maximum.ts';
import { findDeficit } from './minimums.ts';

export interface SettledSize {
  readonly kind: 'settled';
  /** The number of pairs that the answer must have, or null for any number. */
  readonly size: number | null;
  /** A maximum matching, if one had to be found. */
  readonly maximum: MaximumMatching | null;
}

/** Returns a refusal if no matching has the size that is asked for, or meets the minimums. */
export function settleSize(problem: Problem, range: WeightRange, context: Context): SettledSize | MatchingRefusal {
  const { graph, cardinality, capacity, pairCount, groups, hasAmounts } = problem;
  // More pairs were required than were asked for, so taking them out has left a negative count.
  if (pairCount !== null && pairCount < 0) return { kind: 'required' };
  const isCounted =
    groups !== undefined && (cardinality !== 'any' || sumOfLowerBounds(graph, problem.minimum, groups) > 0);
  const found = isCounted ? examineGroups(problem, pairCount, forStep(context)) : findDeficit(problem, context);
  if (found !== null && 'side' in found) return { kind: 'minimum', deficit: found };
  if (cardinality === 'any') return { kind: 'settled', size: null, maximum: null };
  const wanted = pairCount ?? fullSize(problem);
  const isTable = hasAmounts ? graph.kind !== 'sparse' : graph.kind === 'dense' && capacity === null;
  const isComplete = isTable && !range.hasForbidden && groups === undefined;
  if (isComplete && wanted <= fullSize(problem)) return { kind: 'settled', size: wanted, maximum: null };
  const maximum = found ?? findMaximum(problem, null, forStep(context));
  const largest = sizeOf(maximum.pairs);
  if (cardinality === 'maximum') return { kind: 'settled', size: largest, maximum };
  if (wanted <= largest) return { kind: 'settled', size: wanted, maximum };
  const sizeProof = sizeProofOf(graph, maximum, context.memory);
  return {
    kind: 'size',
    pairs: maximum.pairs,
    sizeProof,
    obstruction: findObstruction(problem, maximum, context.memory),
  };
}

/** The proof and the obstruction are both null unless the size is the largest possible and fills no side. */
export function explainSize(
  problem: Problem,
  { size, maximum }: SettledSize,
  memory: Memory,
): { sizeProof: Proof | null; obstruction: Obstruction | null } {
  if (maximum === null || size !== sizeOf(maximum.pairs) || size >= fullSize(problem))
    return { sizeProof: null, obstruction: null };
  const needsProof = problem.cardinality === 'maximum' && size < Math.floor(fullSize(problem));
  return {
    sizeProof: needsProof ? sizeProofOf(problem.graph, maximum, memory) : null,
    obstruction: findObstruction(problem, maximum, memory),
  };
}
