// The best matchings by their totals. Contests of a growing reach are ranked until one holds enough.

import { checkDistinct } from '../certificate/alternatives.ts';
import { BrokenRule } from '../certificate/broken-rule.ts';
import { checkClaim } from '../certificate/check.ts';
import { contestOf } from '../certificate/contest.ts';
import { ExactSum, sumRoundedUp } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { type CheckedMatching, checkMatching } from '../certificate/matching.ts';
import { Ranking } from '../certificate/ranking.ts';
import { SetForest } from '../certificate/set-forest.ts';
import { leadOver, provesRank, type Stakes } from '../certificate/verdict.ts';
import { joinedPairs } from '../model/pair-index.ts';
import { fullSize, type Problem, roomAfterRequired } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import { largestMagnitude, smallestMagnitude } from '../model/weight-range.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import { Murty } from '../solvers/alternatives/murty.ts';
import { firstReach, ROUNDING } from './first-reach.ts';
import type { Checked } from './plain.ts';

/** The reach grows as if the number of matchings within it grew by this power, but by a factor within these. */
const GROWTH = { power: 2.5, least: 1.25, most: 4 } as const;
/** Rounds with a closer reach and a longer list, where the contest's unit was too coarse to tell the last from the next. */
const MOST_RETRIES = 3;

/** For each matching: its labels and cells while it is ranked, and its pairs in the answer. */
const BYTES = { aVertex: 24, aPair: 128 } as const;

export interface Alternative extends Pick<CheckedMatching, 'chosen' | 'weight'> {
  readonly pairs: Pairs;
}

export interface Listing {
  /** Best first. Fewer than were asked for only if there are no more, or if it is not tight. */
  readonly list: readonly Alternative[];
  /** Whether no other is better than one of them by more than is promised. */
  readonly isTight: boolean;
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

/** The `count` best, checked, given one whose labels have passed for this problem. */
export function listBest(problem: Problem, given: Checked, count: number, stakes: Stakes, context: Context): Listing {
  const best = withPairsCovered(problem, given);
  const { claim, evidence } = best;
  const size = evidence.chosen.length;
  const largest = largestMagnitude(stakes.range) + Math.abs(problem.threshold);
  const beyondAll = sumRoundedUp(3 * fullSize(problem) * largest, 2 * evidence.gap) || 1;
  let within = Math.min(firstReach(problem, best, count, stakes), beyondAll);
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
    context.enter('check');
    const list = checkListed(problem, ranking.toPairs(context.memory), context).sort(byTotal(problem)).slice(0, count);
    const unlistedLoss = ranking.unlistedLoss();
    if (isShort && unlistedLoss < contest.reach) throw new BrokenRule('a matching that is not listed may exist');
    if (isShort) return { list, isTight: within >= beyondAll };
    const lossOf = ({ chosen }: Alternative): number =>
      sumRoundedUp(evidence.gap, leadOver(stakes, evidence.chosen, chosen));
    const gapOf = (listed: Alternative): number => sumRoundedUp(lossOf(listed), -contest.unit * unlistedLoss);
    const [lastLoss, gap] = [lossOf(list[count - 1]), gapOf(list[count - 1])];
    let [isTight, rank] = [true, count - 1];
    for (let own = gap; isTight && own > 0; own = rank > 0 ? gapOf(list[--rank]) : 0)
      isTight = provesRank(stakes, list[rank].chosen, own);
    if (
      !isTight &&
      gap >
        2 * (problem.graph.vertexCount * contest.unit + evidence.gap + evidence.excessCount * evidence.largestExcess) +
          ROUNDING * lastLoss
    )
      throw new BrokenRule(`a matching that is not listed may beat the last by ${gap}`);
    if (isTight || retries++ === MOST_RETRIES) return { list, isTight };
    within = Math.min(within, 2 * lastLoss);
    wanted *= 2;
    admitListing(problem, size, wanted - count, context.budget.fork());
  }
}

/** Labels from weights that were cut short may fall far short of a pair, and a contest counts no loss for lacking that. */
function withPairsCovered(problem: Problem, best: Checked): Checked {
  const { pairs, duals } = best.claim;
  const { chosen, largestExcess } = best.evidence;
  if (largestExcess <= ROUNDING * smallestMagnitude(chosen)) return best;
  const excess = new Excess(duals, new SetForest(duals.oddSets), new ExactSum());
  const { room } = roomAfterRequired(problem);
  const labels = Float64Array.from(duals.labels);
  pairs.source.forEach((u, pair) => {
    const shortfall = room[u] * excess.shortfall(u, pairs.target[pair], problem.sign * chosen[pair]);
    if (shortfall > 0) labels[u] = Math.min(Number.MAX_VALUE, sumRoundedUp(labels[u], shortfall));
  });
  const claim = { ...best.claim, duals: { ...duals, labels } };
  return { claim, evidence: checkClaim(problem, claim) };
}

function checkListed(problem: Problem, found: readonly Pairs[], { memory }: Context): Alternative[] {
  const { graph, required } = problem;
  const all = required ? found.map((pairs) => joinedPairs(pairs, required, graph.vertexCount)) : found;
  checkDistinct(all);
  return all.map((pairs) => {
    const { chosen, weight } = checkMatching(problem, pairs, memory);
    return { pairs, chosen, weight };
  });
}
