// The answer with its runners-up: by their totals, or with `bottleneck` by their worst pairs first.
import { type Alternative, alternativeOf, type RankingProof } from '../certificate/alternatives.ts';
import { checkClaim } from '../certificate/check.ts';
import { areSamePairs, MatchingIndex } from '../certificate/distinct.ts';
import type { MatchingOutcome, MatchingRefusal } from '../certificate/outcome.ts';
import { allowanceOfMatching } from '../certificate/verdict.ts';
import { justAbove, type MatchingProblem, worstGain } from '../model/problem.ts';
import type { Context } from '../runtime/context.ts';
import { solveMatching } from './matching.ts';
import { admitListing, byTotal, type Listing, listBest } from './next-best.ts';
import type { MatchingOrRefusal } from './reductions/reduction.ts';
import type { MeasuredClaim } from './weighted.ts';

/** The search for alternatives starts from the slacks under an answer's labels, so it needs them measured. */
type Measured = MatchingOutcome & MeasuredClaim;

interface Candidates extends Listing {
  readonly proofAbove?: RankingProof | undefined;
}

/** If rounding hid a matching that is better than the solver's, that matching becomes the answer, with the same labels. */
export function solveWithAlternatives(problem: MatchingProblem, context: Context): MatchingOrRefusal {
  const best = solveAndMeasure(problem, context);
  if (best.kind !== 'matching') return best;
  const { claim, evidence } = best;
  // The gate refuses a total that overflows, whatever the alternatives are.
  if (!Number.isFinite(evidence.weight) || !Number.isFinite(evidence.gap)) return best;
  const { strategy } = context;
  const count = (problem.alternativeCount ?? 0) + 1;
  const size = evidence.chosen.length;
  admitListing(problem, size, count, context.budget);
  const sized: MatchingProblem =
    problem.cardinality === 'any' ? problem : { ...problem, cardinality: 'exact', pairCount: size };
  const { list, proof, proofAbove }: Candidates = problem.isBottleneck
    ? listByWorst(sized, best, count, context)
    : listBest(sized, best, count, allowanceOfMatching(problem), context);
  // The answer stays first among its ties.
  const at = list.findIndex(({ pairs }) => areSamePairs(pairs, claim.pairs));
  const answer = list[at] ?? alternativeOf(problem, claim.pairs, evidence);
  const [first, ...others] = [answer, ...list.filter((own) => own !== answer)]
    .sort(orderOf(problem))
    .slice(0, count)
    .map(({ pairs }) => pairs);
  context.strategy = strategy;
  return { ...best, claim: { ...claim, pairs: first }, alternatives: { list: others, proof, proofAbove } };
}

function solveAndMeasure(problem: MatchingProblem, context: Context): Measured | MatchingRefusal {
  const measure = (outcome: MatchingOrRefusal): Measured | MatchingRefusal =>
    outcome.kind === 'matching'
      ? { ...outcome, evidence: checkClaim(problem, outcome.claim, context.memory) }
      : outcome;
  const { outcome, refinement } = solveMatching(problem, context);
  const first = measure(outcome);
  return first.kind === 'matching' && refinement?.mayImprove(first.evidence) ? measure(refinement.run()) : first;
}

function orderOf(problem: MatchingProblem): (a: Alternative, b: Alternative) => number {
  const byWeight = byTotal(problem);
  const worstOf = ({ chosen }: Alternative): number => worstGain(problem.sign, chosen);
  return problem.isBottleneck ? (a, b) => worstOf(b) - worstOf(a) || byWeight(a, b) : byWeight;
}

/**
 * Finds the highest cutoff on the worst pair that leaves `count` matchings. It lists every matching whose worst pair is
 * above that cutoff, and the best of those at it.
 */
function listByWorst(problem: MatchingProblem, best: MeasuredClaim, count: number, context: Context): Candidates {
  const allowance = allowanceOfMatching(problem);
  const worstOf = ({ chosen }: Pick<Alternative, 'chosen'>): number => worstGain(problem.sign, chosen);
  const listFrom = (cutoff: number, known?: MeasuredClaim): Listing => {
    const level = { ...problem, isBottleneck: false, cutoff };
    // No cutoff is above the worst pair of `best`, so none is infeasible. The budget counts a solve only while it lasts.
    const start = known ?? (solveAndMeasure(level, { ...context, budget: context.budget.fork() }) as Measured);
    return listBest(level, start, count, allowance, context);
  };
  let tooHigh = worstOf(best.evidence);
  let tooFew = listFrom(tooHigh, best);
  if (tooFew.list.length === count) return tooFew;
  let enough = listFrom(Number.NEGATIVE_INFINITY);
  if (enough.list.length < count) return enough;
  for (let step = 0; ; step++) {
    const low = Math.min(...enough.list.map(worstOf));
    if (justAbove(low) >= tooHigh) break;
    const middle = low / 2 + tooHigh / 2;
    const cutoff = step % 2 === 1 && middle > low && middle < tooHigh ? middle : justAbove(low);
    const listing = listFrom(cutoff);
    if (listing.list.length === count) enough = listing;
    else [tooHigh, tooFew] = [cutoff, listing];
  }
  const index = new MatchingIndex();
  const list = [...tooFew.list, ...enough.list].filter(({ pairs }) => index.add(pairs) === undefined);
  return { list, proof: enough.proof, proofAbove: tooFew.proof };
}
