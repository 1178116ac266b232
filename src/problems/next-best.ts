// The best matchings by their totals. Contests of a growing reach are ranked until one holds enough.

import {
  type Alternative,
  beyondEveryLoss,
  lossOf,
  provesRanks,
  type RankingProof,
} from '../certificate/alternatives.ts';
import { checkClaim } from '../certificate/check.ts';
import { contestOf } from '../certificate/contest.ts';
import { ExactSum, exactTotal, sumRoundedUp } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { weighPairs } from '../certificate/matching.ts';
import { Ranking } from '../certificate/ranking.ts';
import { SetForest } from '../certificate/set-forest.ts';
import type { Tolerance } from '../certificate/verdict.ts';
import { joinedPairs } from '../model/pair-index.ts';
import type { Problem } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import { smallestMagnitude } from '../model/weight-range.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import { Murty } from '../solvers/alternatives/murty.ts';
import { firstReach, ROUNDING } from './first-reach.ts';
import { roomAfterRequired } from './reductions/required.ts';
import type { MeasuredClaim } from './weighted.ts';

/** The reach grows as if the number of matchings within it grew by this power, but by a factor within these. */
const GROWTH = { power: 2.5, least: 1.25, most: 4 } as const;
/** Rounds with a closer reach and a longer list, where the contest's unit was too coarse to tell the last from the next. */
const MOST_RETRIES = 3;

/** For each matching: its labels and cells while it is ranked, and its pairs in the answer. */
const BYTES = { aVertex: 32, aPair: 128 } as const;

export interface Listing {
  /** Best first. There are fewer than were asked for only if no more were found at any reach. */
  readonly list: readonly Alternative[];
  readonly proof: RankingProof;
}

export function byTotal({
  sign,
  threshold,
}: Pick<Problem, 'sign' | 'threshold'>): (a: Alternative, b: Alternative) => number {
  return (a, b) => sign * (b.weight - a.weight - (b.chosen.length - a.chosen.length) * threshold);
}

export function admitListing({ graph }: Problem, size: number, count: number, budget: Budget): void {
  budget.admitBytes(count * (BYTES.aVertex * graph.vertexCount + BYTES.aPair * size));
}

/** The `count` best matchings, given the best one with labels that prove it for this problem. */
export function listBest(
  problem: Problem,
  given: MeasuredClaim,
  count: number,
  tolerance: Tolerance,
  context: Context,
): Listing {
  const best = withPairsCovered(problem, given);
  const { claim, evidence } = best;
  const size = evidence.chosen.length;
  const beyondAll = beyondEveryLoss(problem, tolerance, evidence.gap);
  let within = Math.min(firstReach(problem, best, count, tolerance), beyondAll);
  for (let growth = 1, found = 0, wanted = count, retries = 0; ; ) {
    context.enter('solve');
    const contest = contestOf(problem, claim.duals, size, within, context.budget);
    const ranking = new Ranking(contest);
    new Murty(contest, ranking, wanted, context).run(claim.pairs);
    const isShort = ranking.listed.length < count;
    if (isShort && within < Math.min(beyondAll, Number.MAX_VALUE)) {
      const grown = ranking.listed.length + contest.edges.source.length;
      const expected = Math.min(
        GROWTH.most,
        Math.max(GROWTH.least, (count / ranking.listed.length) ** (1 / GROWTH.power)),
      );
      // A round that adds nothing may stand before a gap of any width.
      growth = grown > found ? expected : Math.max(GROWTH.most, growth ** 2);
      found = grown;
      within = Math.min(within * growth, beyondAll, Number.MAX_VALUE);
      continue;
    }
    const list = ranking
      .listedPairs(context.memory)
      .map((pairs) => alternativeOf(problem, pairs, context))
      .sort(byTotal(problem))
      .slice(0, count);
    if (isShort || provesRanks(tolerance, evidence, ranking, list) || retries++ === MOST_RETRIES)
      return { list, proof: { cutoff: problem.cutoff, claim, within, ranking } };
    within = Math.min(within, 2 * lossOf(tolerance, evidence, list[count - 1]));
    wanted *= 2;
    admitListing(problem, size, wanted - count, context.budget.fork());
  }
}

/** Labels from weights that were cut short may fall far short of a pair, and a contest counts no loss for lacking that. */
function withPairsCovered(problem: Problem, best: MeasuredClaim): MeasuredClaim {
  const { pairs, duals } = best.claim;
  const { chosen, largestExcess } = best.evidence;
  if (largestExcess <= ROUNDING * smallestMagnitude(chosen)) return best;
  const excess = new Excess(duals, new SetForest(duals.oddSets), new ExactSum());
  const room = roomAfterRequired(problem);
  const labels = Float64Array.from(duals.labels);
  pairs.source.forEach((u, pair) => {
    const shortfall = room[u] * excess.shortfall(u, pairs.target[pair], problem.sign * chosen[pair]);
    if (shortfall > 0) labels[u] = Math.min(Number.MAX_VALUE, sumRoundedUp(labels[u], shortfall));
  });
  const claim = { ...best.claim, duals: { ...duals, labels } };
  return { claim, evidence: checkClaim(problem, claim) };
}

function alternativeOf({ graph, required }: Problem, found: Pairs, { memory }: Context): Alternative {
  const pairs = required ? joinedPairs(found, required, graph.vertexCount) : found;
  const chosen = weighPairs(graph, pairs, memory);
  return { pairs, chosen, weight: exactTotal(chosen) };
}
