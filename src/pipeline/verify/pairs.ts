// Checks one submitted list of pairs against the request, and compares it with the service's own answer.

import type { ClaimedPair } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { leastGain } from '../../certificate/figures.ts';
import { type CheckedMatching, checkKeepsMatched, checkMatching } from '../../certificate/matching.ts';
import { type Choice, sizeOfChoice, totalOfTerms } from '../../certificate/terms.ts';
import { type Allowance, compare, type Evidence } from '../../certificate/verdict.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import type { CoverProblem, MatchingProblem, Problem } from '../../model/problem.ts';
import type { Pairs } from '../../model/solution.ts';
import type { Question } from '../question.ts';
import { claimedEdges } from './claims.ts';
import { type Ranking, rankBySolving } from './judge.ts';
import { checkStatedEdges, isWeightOf } from './stated-edges.ts';

/** A pair has the weight of its best edge, unless it states the index or the weight of a worse one. */
export function checkClaimedMatching(
  list: readonly ClaimedPair[],
  problem: MatchingProblem | CoverProblem,
  question: Question,
): { pairs: Pairs; matching: CheckedMatching } {
  const { names } = question.input;
  const claimed = claimedEdges(list, names, 'matching');
  const pairs = sortedPairs(claimed, names.vertexCount);
  const atBest = checkMatching(problem, pairs);
  const chosen = checkStatedEdges(claimed, question, atBest.chosen);
  if (problem.initial !== null) checkKeepsMatched(problem.initial, atBest);
  return { pairs, matching: { ...atBest, chosen, weight: totalOfTerms({ values: chosen, counts: atBest.amount }) } };
}

export function checkStatedBottleneck(
  stated: number | null | undefined,
  problem: Problem,
  chosen: Float64Array,
  question: Question,
): void {
  const worst = problem.sign * leastGain(problem.sign, chosen);
  if (!problem.isBottleneck || typeof stated !== 'number' || isWeightOf(stated, worst, question)) return;
  throw new BrokenRule(
    `bottleneck is given as ${stated}, but ${chosen.length > 0 ? `the worst pair weighs ${worst}` : 'there is no pair'}`,
  );
}

/** Compares by size, then by the worst pair, then by the total, as far as the problem asks for each. */
export function rankBeside(problem: Problem, best: Evidence, choice: Choice, allowance: Allowance): Ranking {
  const { cardinality, sign, isBottleneck } = problem;
  const [size, bestSize] = [sizeOfChoice(choice), sizeOfChoice(best)];
  if (cardinality === 'maximum' && size < bestSize) {
    return {
      gap: null,
      shortfall: `the matching has ${size} pairs, but there is one with ${bestSize}`,
    };
  }
  const [own, claimed] = [leastGain(sign, best.chosen), leastGain(sign, choice.chosen)];
  if (isBottleneck && claimed < own) {
    return {
      gap: null,
      shortfall: `the worst pair weighs ${sign * claimed}, but there is a matching where it weighs ${sign * own}`,
    };
  }
  return rankBySolving(compare(allowance, best, choice));
}
