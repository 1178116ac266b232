// Confirms that an answer and its alternatives are the best matchings, in order. docs/algorithms/allocation.md has the argument.
import type { Contest } from '../model/contest.ts';
import { joinedPairs } from '../model/pair-index.ts';
import type { MatchingProblem, Problem } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import { largestMagnitude } from '../model/weight-range.ts';
import type { Context } from '../runtime/context.ts';
import { BrokenRule } from './broken-rule.ts';
import { type CheckedClaim, type Claim, checkClaim } from './check.ts';
import { contestOf } from './contest.ts';
import { checkDistinct, MatchingIndex } from './distinct.ts';
import { sumRoundedUp } from './exact-sum.ts';
import { leastGain, nextDouble, sizeOfFull } from './figures.ts';
import { type CheckedMatching, checkMatching, checkSorted } from './matching.ts';
import type { Ranking } from './ranking.ts';
import {
  checkStep,
  type Evidence,
  isExact,
  leadOver,
  provesRank,
  refuseOverflow,
  type Tolerance,
  toleranceOfMatching,
} from './verdict.ts';

/** The share of a loss, or of a total, that is taken for rounding. */
const ROUNDING = { ofLoss: 2 ** -30, ofTotal: 4 * Number.EPSILON } as const;

/** A bound on all the matchings whose worst gain is at least `cutoff`, but for those that the ranking has set aside. */
export interface RankingProof {
  /** Undefined for all matchings. */
  readonly cutoff: number | undefined;
  /** The best of them by its total. */
  readonly claim: Claim;
  /** The ranking's contest is of the matchings that lose less than this under the labels of the claim. */
  readonly within: number;
  readonly ranking: Ranking;
}

export interface Alternatives {
  /** Best first, without the answer. There are fewer than were asked for only if there are no more. */
  readonly list: readonly Pairs[];
  readonly proof: RankingProof;
  /** With `bottleneck`: it sets aside every matching whose worst pair is better than that of the last in the list. */
  readonly proofAbove?: RankingProof | undefined;
}

export interface Alternative extends Pick<CheckedMatching, 'chosen' | 'weight'> {
  readonly pairs: Pairs;
}

export interface CheckedAlternatives {
  readonly list: readonly Alternative[];
  /** Whether no matching is better than one that comes before it by more than is promised. */
  readonly isTight: boolean;
}

/** `best` is the answer, which has passed. */
export function checkAlternatives(
  posed: MatchingProblem,
  best: Alternative,
  { list, proof, proofAbove = proof }: Alternatives,
  context: Context,
): CheckedAlternatives {
  const count = posed.alternativeCount ?? 0;
  if (list.length > count) throw new BrokenRule(`there are ${list.length} alternatives, not ${count}`);
  const problem: Problem =
    posed.cardinality === 'any' ? posed : { ...posed, cardinality: 'exact', pairCount: best.chosen.length };
  const others = list.map((pairs) => checkAlternative(problem, pairs, context));
  for (const { weight } of others) refuseOverflow(weight);
  const ranked = new RankedList(problem, [best, ...others], context);
  const isWhole = list.length < count;
  const lowest = isWhole ? Number.NEGATIVE_INFINITY : ranked.worstOf(others.at(-1) ?? best);
  const verdicts = [ranked.checkOrder(), ranked.checkRivals(proof, lowest, isWhole)];
  // The answer's bottleneckProof has shown that no worst pair is better than its own.
  if (!isWhole && lowest < ranked.worstOf(best))
    verdicts.push(ranked.checkRivals(proofAbove, nextDouble(lowest), true));
  return { list: others, isTight: verdicts.every(Boolean) };
}

function checkAlternative(problem: Problem, pairs: Pairs, { memory }: Context): Alternative {
  checkSorted(pairs);
  const { chosen, weight } = checkMatching(problem, pairs, memory);
  return { pairs, chosen, weight };
}

/** No matching loses as much as this under labels that leave this gap. */
export function beyondEveryLoss(problem: Problem, tolerance: Tolerance, gap: number): number {
  const largest = largestMagnitude(tolerance.range) + Math.abs(problem.threshold);
  return sumRoundedUp(3 * sizeOfFull(problem) * largest, 2 * gap) || 1;
}

/** By how much a matching falls short of the bound of the labels that gave `evidence`, rounded up. */
export function lossOf(tolerance: Tolerance, evidence: Evidence, { chosen }: Alternative): number {
  return sumRoundedUp(evidence.gap, leadOver(tolerance, evidence, { chosen }));
}

/** Whether the ranking's bound on the other matchings proves the rank of each in the list, which has the best first. */
export function provesRanks(
  tolerance: Tolerance,
  evidence: Evidence,
  ranking: Ranking,
  list: readonly Alternative[],
): boolean {
  const leastLoss = ranking.contest.unit * ranking.unlistedLoss();
  for (let rank = list.length - 1; rank >= 0; rank--) {
    const gap = sumRoundedUp(lossOf(tolerance, evidence, list[rank]), -leastLoss);
    if (gap <= 0) break;
    if (!provesRank(tolerance, list[rank].chosen, gap)) return false;
  }
  return true;
}

/** Each check throws BrokenRule on a fault, and returns false if rounding leaves the matter in doubt. */
class RankedList {
  private readonly problem: Problem;
  private readonly list: readonly Alternative[];
  private readonly context: Context;
  private readonly tolerance: Tolerance;

  constructor(problem: Problem, list: readonly Alternative[], context: Context) {
    this.problem = problem;
    this.list = list;
    this.context = context;
    this.tolerance = toleranceOfMatching(problem);
  }

  /** The gain of the worst pair, where that counts. */
  worstOf({ chosen }: Alternative): number {
    return this.problem.isBottleneck ? leastGain(this.problem.sign, chosen) : Number.NEGATIVE_INFINITY;
  }

  checkOrder(): boolean {
    const { list } = this;
    checkDistinct(list.map(({ pairs }) => pairs));
    return list.map((own, rank) => rank === 0 || this.checkNoBetter(own, list[rank - 1])).every(Boolean);
  }

  /**
   * Checks the matchings that are not in the list and whose worst gain is at least `lowest`. If `isWhole` there must be
   * none. Otherwise none may have a better total than those of the list whose worst gain is `lowest`.
   */
  checkRivals(proof: RankingProof, lowest: number, isWhole: boolean): boolean {
    const { list, tolerance } = this;
    const { ranking, within, cutoff = Number.NEGATIVE_INFINITY } = proof;
    if (!(cutoff <= lowest)) throw new BrokenRule('the ranking leaves out edges that an alternative may use');
    const evidence = this.checkContest(proof);
    const rivals = this.setAsideBy(ranking).filter((rival) => this.worstOf(rival) >= lowest);
    if (isWhole) {
      const beyondAll = beyondEveryLoss(this.problem, tolerance, evidence.gap);
      if (
        rivals.length > 0 ||
        ranking.unlistedLoss() < ranking.contest.reach ||
        !(within >= Math.min(beyondAll, Number.MAX_VALUE))
      )
        throw new BrokenRule('a matching that is not listed may exist');
      return within >= beyondAll;
    }
    const last = list[list.length - 1];
    const isAhead = rivals.map((rival) => this.checkNoBetter(rival, last)).every(Boolean);
    if (
      provesRanks(
        tolerance,
        evidence,
        ranking,
        list.filter((own) => this.worstOf(own) === lowest),
      )
    )
      return isAhead;
    const { unit } = ranking.contest;
    const loss = lossOf(tolerance, evidence, last);
    const gap = loss - unit * ranking.unlistedLoss();
    const ofLabels = evidence.gap + evidence.excessCount * evidence.largestExcess;
    if (gap > 2 * (tolerance.vertexCount * unit + ofLabels) + ROUNDING.ofLoss * loss)
      throw new BrokenRule(`a matching that is not listed may beat the last by ${gap}`);
    return false;
  }

  /** The search was given its contest by the code around it, so the contest is built again, from the posed problem. */
  private checkContest({ cutoff, claim, within, ranking }: RankingProof): CheckedClaim {
    const problem = { ...this.problem, isBottleneck: false, cutoff };
    const evidence = checkClaim(problem, claim, this.context.memory);
    checkStep(this.tolerance, evidence);
    const contest = contestOf(problem, claim.duals, evidence.chosen.length, within, this.context.budget.fork());
    if (!areSameContest(contest, ranking.contest)) throw new BrokenRule('the ranking is of another problem');
    return evidence;
  }

  /** The matchings that the ranking has set aside, and that the list lacks. */
  private setAsideBy(ranking: Ranking): Alternative[] {
    const { problem, context } = this;
    const { graph, required } = problem;
    const index = new MatchingIndex();
    for (const { pairs } of this.list) index.add(pairs);
    return ranking
      .setAsidePairs(context.memory)
      .map((pairs) => (required ? joinedPairs(pairs, required, graph.vertexCount) : pairs))
      .filter((pairs) => index.add(pairs) === undefined)
      .map((pairs) => checkAlternative(problem, pairs, context));
  }

  private checkNoBetter(later: Alternative, earlier: Alternative): boolean {
    const { tolerance } = this;
    if (this.worstOf(later) < this.worstOf(earlier)) return true;
    if (this.worstOf(later) === this.worstOf(earlier)) {
      const lead = leadOver(tolerance, later, earlier);
      if (provesRank(tolerance, earlier.chosen, lead)) return true;
      // The list is sorted by totals that are rounded.
      const ofThreshold = Math.abs((later.chosen.length - earlier.chosen.length) * tolerance.threshold);
      if (
        lead <= ROUNDING.ofTotal * (Math.abs(later.weight) + Math.abs(earlier.weight) + ofThreshold) &&
        !isExact(tolerance)
      )
        return false;
    }
    throw new BrokenRule('a matching is better than one that is ranked before it');
  }
}

function areSameContest(first: Contest, second: Contest): boolean {
  const [ours, theirs] = [first, second].map(({ edges, incidence, duals: { labels, oddSets }, size, reach, unit }) => [
    [edges.vertexCount, size, reach, unit],
    ...[edges.source, edges.target, edges.weight, incidence.first, incidence.edgeAt],
    ...[labels, oddSets.label, oddSets.parent, oddSets.setOfVertex],
  ]);
  return ours.every(
    (values, at) => values.length === theirs[at].length && values.every((value, index) => value === theirs[at][index]),
  );
}
