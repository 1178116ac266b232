// Confirms that an answer and its alternatives are the best matchings, in order. docs/algorithms/allocation.md has the argument.
import type { Core } from '../model/core.ts';
import { joinedPairs } from '../model/pair-index.ts';
import type { MatchingProblem, Problem } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import { largestMagnitude, measureValues } from '../model/weight-range.ts';
import type { Context } from '../runtime/context.ts';
import { BrokenRule } from './broken-rule.ts';
import { type Claim, checkClaim } from './check.ts';
import { coreOf } from './core.ts';
import { holdsAllBelow } from './cycle-count.ts';
import { checkDistinct, MatchingIndex } from './distinct.ts';
import { sumRoundedUp } from './exact-sum.ts';
import { leastGain, nextDouble, sizeOfFull } from './figures.ts';
import { type CheckedMatching, checkMatching, checkSorted } from './matching.ts';
import type { Partition } from './partition.ts';
import { hasResidualGraph, residualGraphOf } from './residual-graph.ts';
import { allTerms, totalOfTerms } from './terms.ts';
import {
  type Allowance,
  allowanceOfMatching,
  checkStep,
  type Evidence,
  isExact,
  leadOver,
  provesRank,
  refuseOverflow,
} from './verdict.ts';

/** A difference below this share of a loss, or of a total, may be due to rounding. */
const ROUNDING = { ofLoss: 2 ** -30, ofTotal: 4 * Number.EPSILON } as const;

/** A bound on all the matchings whose worst gain is at least `cutoff`, except for those that it names. */
export interface RankingProof {
  /** Undefined if the bound is on all matchings. */
  readonly cutoff: number | undefined;
  /** The best of those matchings by its total, with its labels. */
  readonly claim: Claim;
  /** The search was in the core of the matchings that lose less than this under the labels of the claim. */
  readonly within: number;
  /** The matchings that the search found, whether they are listed or not. */
  readonly found: readonly Pairs[];
  /** The partition that Murty's search left, or else the least loss that is claimed for all others, in the core's units. */
  readonly others: Partition | number;
}

/** What a RankingProof has been confirmed to show. */
interface RankingBound {
  /** The matchings that the bound does not cover, and that the list lacks. */
  readonly unlisted: readonly Alternative[];
  /** The least loss of every other matching that the list lacks. */
  readonly leastLoss: number;
  /** Whether the core has no such matching below its limit. */
  readonly isExhausted: boolean;
  /** The losses were rounded down to multiples of this. */
  readonly unit: number;
}

export interface Alternatives {
  /** Best first, without the answer. There are fewer than were asked for only if there are no more. */
  readonly list: readonly Pairs[];
  readonly proof: RankingProof;
  /** With `bottleneck`: it names every matching whose worst pair is better than that of the last in the list. */
  readonly proofAbove?: RankingProof | undefined;
}

export interface Alternative extends Pick<CheckedMatching, 'chosen' | 'paid' | 'weight'> {
  readonly pairs: Pairs;
  /** The weight with the penalties, by which it is ranked. */
  readonly total: number;
}

export interface CheckedAlternatives {
  readonly list: readonly Alternative[];
  /** Whether no matching is better than one that comes before it by more than is promised. */
  readonly isTight: boolean;
}

/** The answer has passed already. */
export function checkAlternatives(
  posed: MatchingProblem,
  answer: Omit<Alternative, 'total'>,
  { list, proof, proofAbove = proof }: Alternatives,
  context: Context,
): CheckedAlternatives {
  const best = alternativeOf(posed, answer.pairs, answer);
  const count = posed.alternativeCount ?? 0;
  if (list.length > count) throw new BrokenRule(`there are ${list.length} alternatives, not ${count}`);
  const problem: Problem =
    posed.cardinality === 'any' ? posed : { ...posed, cardinality: 'exact', pairCount: best.chosen.length };
  const others = list.map((pairs) => checkAlternative(problem, pairs, context));
  for (const { weight, total, paid } of others)
    for (const sum of [weight, total, paid ? totalOfTerms(paid) : 0]) refuseOverflow(sum);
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
  return alternativeOf(problem, pairs, checkMatching(problem, pairs, memory));
}

export function alternativeOf(
  { sign }: Problem,
  pairs: Pairs,
  { chosen, paid, weight }: Omit<Alternative, 'pairs' | 'total'>,
): Alternative {
  return { pairs, chosen, paid, weight, total: paid ? totalOfTerms(allTerms({ chosen, paid }, sign)) : weight };
}

/** No matching loses as much as this under labels that leave this gap. */
export function beyondEveryLoss(problem: Problem, allowance: Allowance, gap: number): number {
  // A pair saves the unmatched costs of its two vertices.
  const ofPenalties = 2 * largestMagnitude(measureValues(allowance.penalties));
  const largest = largestMagnitude(allowance.range) + Math.abs(problem.threshold) + ofPenalties;
  return sumRoundedUp(3 * sizeOfFull(problem) * largest, 2 * gap) || 1;
}

/** By how much a matching falls short of the bound of the labels that gave `evidence`, rounded up. */
export function lossOf(allowance: Allowance, evidence: Evidence, matching: Alternative): number {
  return sumRoundedUp(evidence.gap, leadOver(allowance, evidence, matching));
}

/** Whether a least loss of the other matchings proves the rank of each in the list, which has the best first. */
export function provesRanks(
  allowance: Allowance,
  evidence: Evidence,
  leastLoss: number,
  list: readonly Alternative[],
): boolean {
  for (let rank = list.length - 1; rank >= 0; rank--) {
    const gap = sumRoundedUp(lossOf(allowance, evidence, list[rank]), -leastLoss);
    if (gap <= 0) break;
    if (!provesRank(allowance, list[rank], gap)) return false;
  }
  return true;
}

/** Each check throws BrokenRule on a fault, and returns false if rounding leaves the matter in doubt. */
class RankedList {
  private readonly problem: Problem;
  private readonly list: readonly Alternative[];
  private readonly context: Context;
  private readonly allowance: Allowance;

  constructor(problem: Problem, list: readonly Alternative[], context: Context) {
    this.problem = problem;
    this.list = list;
    this.context = context;
    this.allowance = allowanceOfMatching(problem);
  }

  /** The gain of the matching's worst pair with `bottleneck`, and otherwise −∞. */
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
    const { list, allowance } = this;
    const { claim, within, cutoff = Number.NEGATIVE_INFINITY } = proof;
    if (!(cutoff <= lowest)) throw new BrokenRule('the ranking leaves out edges that an alternative may use');
    const problem = { ...this.problem, isBottleneck: false, cutoff: proof.cutoff };
    const evidence = checkClaim(problem, claim, this.context.memory);
    checkStep(allowance, evidence);
    const { unlisted, leastLoss, isExhausted, unit } = this.checkBound(problem, proof);
    const rivals = unlisted.filter((rival) => this.worstOf(rival) >= lowest);
    if (isWhole) {
      const beyondAll = beyondEveryLoss(problem, allowance, evidence.gap);
      if (rivals.length > 0 || !isExhausted || !(within >= Math.min(beyondAll, Number.MAX_VALUE)))
        throw new BrokenRule('a matching that is not listed may exist');
      return within >= beyondAll;
    }
    const last = list[list.length - 1];
    const isAhead = rivals.map((rival) => this.checkNoBetter(rival, last)).every(Boolean);
    const atLowest = list.filter((own) => this.worstOf(own) === lowest);
    if (provesRanks(allowance, evidence, leastLoss, atLowest)) return isAhead;
    const loss = lossOf(allowance, evidence, last);
    const ofLabels = evidence.gap + evidence.excessCount * evidence.largestExcess;
    if (loss - leastLoss > 2 * (allowance.vertexCount * unit + ofLabels) + ROUNDING.ofLoss * loss)
      throw new BrokenRule(`a matching that is not listed may beat the last by ${loss - leastLoss}`);
    return false;
  }

  /** The search was given its core by the code around it, so the core is built again here, from the posed problem. */
  private checkBound(problem: Problem, { claim, within, found, others }: RankingProof): RankingBound {
    // No loss is negative, so a list of ties needs no core.
    if (others === 0) return { unlisted: [], leastLoss: 0, isExhausted: false, unit: 0 };
    const { graph, required } = problem;
    const { memory, budget } = this.context;
    const core = coreOf(problem, claim.duals, claim.pairs.source.length, within, budget.fork());
    const boundOf = (unlisted: Alternative[], loss: number): RankingBound => ({
      unlisted,
      leastLoss: core.unit * loss,
      isExhausted: loss === core.limit,
      unit: core.unit,
    });
    if (typeof others !== 'number') {
      if (!areSameCore(core, others.core)) throw new BrokenRule('the ranking is of another problem');
      const setAside = others.setAsidePairs();
      const whole = required ? setAside.map((pairs) => joinedPairs(pairs, required, graph.vertexCount)) : setAside;
      return boundOf(this.checkUnlisted(whole), others.leastLoss());
    }
    if (!hasResidualGraph(core) || !(others > 0 && others <= core.limit))
      throw new BrokenRule('the ranking claims a loss that no count of cycles can confirm');
    const unlisted = this.checkUnlisted(found);
    const residual = residualGraphOf(core, claim.pairs, required, others, memory);
    const known = [...this.list, ...unlisted].map(({ pairs }) => pairs);
    if (!holdsAllBelow(residual, others, known, memory)) throw new BrokenRule('the search has overlooked a matching');
    return boundOf(unlisted, others);
  }

  /** Checks those of the matchings that the list lacks, and returns each of them once. */
  private checkUnlisted(matchings: readonly Pairs[]): Alternative[] {
    const listed = new Set(this.list.map(({ pairs }) => pairs));
    const doubtful = matchings.filter((pairs) => !listed.has(pairs));
    if (doubtful.length === 0) return [];
    const index = new MatchingIndex();
    for (const pairs of listed) index.add(pairs);
    return doubtful
      .filter((pairs) => index.add(pairs) === undefined)
      .map((pairs) => checkAlternative(this.problem, pairs, this.context));
  }

  private checkNoBetter(later: Alternative, earlier: Alternative): boolean {
    const { allowance } = this;
    if (this.worstOf(later) < this.worstOf(earlier)) return true;
    if (this.worstOf(later) === this.worstOf(earlier)) {
      // The list is sorted by totals that are rounded, and most differ by more than that.
      const ofThreshold = (later.chosen.length - earlier.chosen.length) * allowance.threshold;
      const rounding = ROUNDING.ofTotal * (Math.abs(later.total) + Math.abs(earlier.total) + Math.abs(ofThreshold));
      if (allowance.sign * (later.total - earlier.total - ofThreshold) < -rounding) return true;
      const lead = leadOver(allowance, later, earlier);
      if (provesRank(allowance, earlier, lead)) return true;
      if (lead <= rounding && !isExact(allowance)) return false;
    }
    throw new BrokenRule('a matching is better than one that is ranked before it');
  }
}

function areSameCore(first: Core, second: Core): boolean {
  const [ours, theirs] = [first, second].map(({ edges, duals: { labels, oddSets }, size, limit, unit }) => [
    [edges.vertexCount, size, limit, unit],
    ...[edges.source, edges.target, edges.weight],
    ...[labels, oddSets.label, oddSets.parent, oddSets.setOfVertex],
  ]);
  return ours.every(
    (values, at) => values.length === theirs[at].length && values.every((value, index) => value === theirs[at][index]),
  );
}
