// The best matchings by their totals. Cores of a growing limit are searched until one holds enough.

import {
  type Alternative,
  alternativeOf,
  beyondEveryLoss,
  lossOf,
  provesRanks,
  type RankingProof,
} from '../certificate/alternatives.ts';
import { checkClaim } from '../certificate/check.ts';
import { coreOf } from '../certificate/core.ts';
import { MatchingIndex } from '../certificate/distinct.ts';
import { ExactSum, exactTotal, sumRoundedUp } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { weighPairs } from '../certificate/matching.ts';
import { Partition } from '../certificate/partition.ts';
import { penaltiesPaid } from '../certificate/penalties.ts';
import { hasResidualGraph, residualGraphOf } from '../certificate/residual-graph.ts';
import { SetForest } from '../certificate/set-forest.ts';
import { type Allowance, type Evidence, isIntegral } from '../certificate/verdict.ts';
import { joinedPairs } from '../model/pair-index.ts';
import type { Problem } from '../model/problem.ts';
import { loadOf, type Pairs } from '../model/solution.ts';
import { smallestMagnitude } from '../model/weight-range.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import { CycleSearch } from '../solvers/alternatives/cycles.ts';
import { Murty } from '../solvers/alternatives/murty.ts';
import { roomAfterRequired } from './reductions/required.ts';
import { ROUNDING, sampleAround, sampleSlacks } from './samples.ts';
import type { MeasuredClaim } from './weighted.ts';

/** On random weights, the k-th best of p pairs loses less than about factor × k^power ÷ √p × a typical slack. */
const FIRST_LIMIT = { factor: 3, power: 1 / 3 } as const;
/** The limit grows as if the number of matchings below it grew by this power, but by a factor within these. */
const GROWTH = { power: 2, least: 1.5, most: 4 } as const;
/**
 * Where rounding leaves the ranks in doubt, the search runs again with a limit that fits and a longer list. The later of
 * those rounds use Murty's search, which does not take the answer for the best.
 */
const RETRIES = { most: 3, byCycles: 1 } as const;
/** Among integers any limit up to 1 admits just the ties, and the lower it is, the less Murty's search must change gains. */
const ABOVE_INTEGER = 2 ** -6;
/** If a vertex has more tight edges than this, ties are first sought in a sample that leaves it about this many. */
const TIED_DEGREE = 16;
/** A weight above this many times the smallest is taken for a "never", which must not make more matchings count as ties. */
const ORDINARY_RATIO = 2 ** 20;

/** For each matching: its edges while it is ranked, the penalties that it pays, and its pairs in the answer. */
const BYTES = { aVertex: 32, aPenalty: 40, aPair: 128 } as const;

/** What a search of one core has found. */
interface Round extends Pick<RankingProof, 'found' | 'others'> {
  readonly edgeCount: number;
  /** The least loss of a matching that it has not found, in the units of the weights. */
  readonly leastLoss: number;
}

export interface Listing {
  /** Best first. There are fewer than were asked for only if no more were found at any limit. */
  readonly list: readonly Alternative[];
  readonly proof: RankingProof;
}

export function byTotal({
  sign,
  threshold,
}: Pick<Problem, 'sign' | 'threshold'>): (a: Alternative, b: Alternative) => number {
  return (a, b) => sign * (b.total - a.total - (b.chosen.length - a.chosen.length) * threshold);
}

export function admitListing({ graph, penalties }: Problem, size: number, count: number, budget: Budget): void {
  const ofVertex = BYTES.aVertex + (penalties ? BYTES.aPenalty : 0);
  budget.admitBytes(count * (ofVertex * graph.vertexCount + BYTES.aPair * size));
}

/** The `count` best matchings, given the best one with labels that prove it for this problem. */
export function listBest(
  problem: Problem,
  given: MeasuredClaim,
  count: number,
  allowance: Allowance,
  context: Context,
): Listing {
  const best = withPairsCovered(problem, given);
  const { claim, evidence } = best;
  const { cutoff } = problem;
  const size = evidence.chosen.length;
  const { typical, tightDegree } = sampleSlacks(problem, best, allowance);
  if (tightDegree > TIED_DEGREE && !context.withheld.includes('ties')) {
    // No matching loses less than a tie, so ties need no further proof, and a small part of the graph will do to find them.
    const sample = sampleAround(problem, claim.pairs, TIED_DEGREE / tightDegree);
    const { found } = search(sample, best, tieLimit(allowance, evidence), count, true, context);
    const list = bestOf(problem, found, count, context);
    if (list.length === count && provesRanks(allowance, evidence, 0, list))
      return { list, proof: { cutoff, claim, within: 0, found: [], others: 0 } };
  }
  const beyondAll = Math.min(beyondEveryLoss(problem, allowance, evidence.gap), Number.MAX_VALUE);
  const hasIntegers = isIntegral(allowance);
  const guess = typical * Math.min(2, (FIRST_LIMIT.factor * count ** FIRST_LIMIT.power) / Math.sqrt(size));
  let within = Math.max(guess, hasIntegers ? ABOVE_INTEGER : Number.MIN_VALUE);
  for (let growth = 1, known = 0, wanted = count, retries = 0; ; ) {
    // The core must hold the answer, whose pairs have up to the gap as their slack.
    within = Math.min(Math.max(within, 2 * evidence.gap), beyondAll);
    const round = search(problem, best, within, wanted, retries <= RETRIES.byCycles, context);
    const { found, others } = round;
    const isShort = found.length < count;
    if (isShort && within < beyondAll) {
      const expected = (count / Math.max(0, found.length - 1)) ** (1 / GROWTH.power);
      const usual = Math.min(GROWTH.most, Math.max(GROWTH.least, expected));
      // A round that adds nothing may stand before a gap of any width.
      growth = found.length + round.edgeCount > known ? usual : Math.max(GROWTH.most, growth ** 2);
      known = found.length + round.edgeCount;
      within = Math.max(within * growth, hasIntegers ? Math.floor(within) + 1 + ABOVE_INTEGER : 0);
      continue;
    }
    const list = bestOf(problem, found, count, context);
    if (isShort || provesRanks(allowance, evidence, round.leastLoss, list) || retries++ === RETRIES.most)
      return { list, proof: { cutoff, claim, within, found, others } };
    within = 2 * lossOf(allowance, evidence, list[count - 1]);
    wanted *= 2;
    admitListing(problem, size, wanted - count, context.budget.fork());
  }
}

/** Looks for the `count` best of the matchings that lose less than `within`. */
function search(
  problem: Problem,
  { claim: { pairs, duals } }: MeasuredClaim,
  within: number,
  count: number,
  mayUseCycles: boolean,
  context: Context,
): Round {
  const { graph, required } = problem;
  context.enter('solve');
  const core = coreOf(problem, duals, pairs.source.length, within, context.budget);
  const edgeCount = core.edges.source.length;
  if (mayUseCycles && hasResidualGraph(core) && !context.withheld.includes('cycles')) {
    const residual = residualGraphOf(core, pairs, required, core.limit, context.memory);
    const { found, leastLoss } = new CycleSearch(residual, count, core.limit, context).run();
    return { found, others: leastLoss, edgeCount, leastLoss: core.unit * leastLoss };
  }
  const partition = new Partition(core);
  const index = new MatchingIndex();
  const found = new Murty(core, partition, count, context)
    .run()
    .filter((own) => index.add(own) === undefined)
    .map((own) => (required ? joinedPairs(own, required, graph.vertexCount) : own));
  return { found, others: partition, edgeCount, leastLoss: core.unit * partition.leastLoss() };
}

/** A limit that admits the matchings which tie with the best one, up to rounding. */
function tieLimit(allowance: Allowance, { chosen, gap }: Evidence): number {
  const median = chosen.map(Math.abs).sort()[chosen.length >> 1] ?? 0;
  const typicalWeight = Math.min(median, ORDINARY_RATIO * smallestMagnitude(chosen));
  const limit = isIntegral(allowance) ? ABOVE_INTEGER : ROUNDING * typicalWeight;
  return Math.min(Math.max(limit, 2 * gap, Number.MIN_VALUE), Number.MAX_VALUE);
}

/**
 * Raises the labels until they cover the answer's own pairs. Labels from clamped weights may fall far short of a pair,
 * and a core would count no loss for the matchings that lack it.
 */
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

/** Weighs the matchings, and returns the `count` best in order. */
function bestOf(problem: Problem, matchings: readonly Pairs[], count: number, { memory }: Context): Alternative[] {
  const { graph, penalties } = problem;
  const weighed = matchings.map((pairs) => {
    const chosen = weighPairs(graph, pairs, memory);
    const paid = penalties && penaltiesPaid(problem, penalties, loadOf(pairs, graph.vertexCount));
    return alternativeOf(problem, pairs, { chosen, paid, weight: exactTotal(chosen) });
  });
  return weighed.sort(byTotal(problem)).slice(0, count);
}
