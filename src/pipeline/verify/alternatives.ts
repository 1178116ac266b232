// An answer carries no proof of its alternatives, so they are compared with the service's own, rank by rank.

import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import type { Certified } from '../../certificate/certify.ts';
import { checkDistinct } from '../../certificate/distinct.ts';
import type { Choice } from '../../certificate/terms.ts';
import { allowanceOfMatching } from '../../certificate/verdict.ts';
import { counted } from '../../model/names.ts';
import type { MatchingProblem } from '../../model/problem.ts';
import type { Pairs } from '../../model/solution.ts';
import type { Question } from '../question.ts';
import { checkTotals, type Ranking } from './judge.ts';
import { checkClaimedMatching, checkStatedBottleneck, rankBeside } from './pairs.ts';

/** Returns the weights that each alternative has chosen, and the penalties that it pays. */
export function checkClaimedAlternatives(
  claimed: NonNullable<ClaimedAnswer['alternatives']>,
  best: Pairs,
  problem: MatchingProblem,
  question: Question,
): Choice[] {
  if (claimed.length > (problem.alternativeCount ?? 0))
    throw new BrokenRule(
      `the answer lists ${counted(claimed.length, 'alternative')}, but the request asks for ${problem.alternativeCount}`,
    );
  const checked = claimed.map((other, rank) => {
    try {
      question.context.enter('check');
      const { pairs, matching } = checkClaimedMatching(other.matching, problem, question);
      checkTotals(other, matching, matching.weight);
      checkStatedBottleneck(other.bottleneck, problem, matching.chosen, question);
      return { pairs, matching };
    } catch (error) {
      throw error instanceof BrokenRule
        ? new BrokenRule(`in alternatives/${rank}, ${error.message}`, ...error.vertices)
        : error;
    }
  });
  checkDistinct([best, ...checked.map(({ pairs }) => pairs)]);
  return checked.map(({ matching }) => matching);
}

/** The first way in which the claimed alternatives fall short of the service's own, if there is one. */
export function rankAlternatives(
  problem: MatchingProblem,
  { evidence, alternatives }: Certified<'matching'>,
  claimed: readonly Choice[],
): Ranking | undefined {
  const own = alternatives?.list ?? [];
  const allowance = allowanceOfMatching(problem);
  for (let rank = 0; rank < claimed.length; rank++) {
    const { chosen, paid } = own[rank] ?? evidence;
    const { gap, shortfall } = rankBeside(problem, { ...evidence, chosen, paid }, claimed[rank], allowance);
    if (shortfall !== null) return { gap, shortfall: `for alternatives/${rank}, ${shortfall}` };
  }
  if (claimed.length < own.length)
    return {
      gap: null,
      shortfall: `the answer lists ${counted(claimed.length, 'alternative')}, but there are ${own.length}`,
    };
  return alternatives?.isTight
    ? undefined
    : { gap: null, shortfall: 'the numbers differ too much in magnitude to prove the alternatives' };
}
