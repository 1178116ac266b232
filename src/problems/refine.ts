// Solves again when weights of very different magnitudes leave a wide gap. docs/algorithms.md explains the method.
import { allTerms, sumOfMagnitudes } from '../certificate/terms.ts';
import {
  type Allowance,
  checkStep,
  type Evidence,
  isSettled,
  isWithinRounding,
  largestFigure,
  largestInPlay,
  leadOver,
} from '../certificate/verdict.ts';
import { largestMagnitude, measureValues, smallestMagnitude } from '../model/weight-range.ts';

/**
 * The outcome of one solve, and for a weighted problem a way to improve it. The gap that the gate measures decides
 * whether that is run.
 */
export interface Found<Outcome> {
  readonly outcome: Outcome;
  readonly refinement?: Refinement<Outcome> | undefined;
}

interface Refinement<Outcome> {
  readonly mayImprove: (evidence: Evidence) => boolean;
  readonly run: () => Outcome;
}

/** An answer with its proof, and the gap between the two. */
interface Attempt {
  readonly evidence: Evidence;
}

interface Attempts<Tried extends Attempt> {
  /** Solves with the weights clamped to ±limit, and measures the gap for the true weights. */
  readonly within: (limit: number, wantsSmallLabels?: boolean) => Tried;
  /** Solves for labels that each have `margin` to spare. Only a problem that can have a threshold needs this. */
  readonly withMargins?: (margin: number) => Tried;
  /** Measures the gap between the answer of one attempt and the proof of another. */
  readonly measure: (answer: Tried, proof: Tried) => Tried;
}

/** Each round lowers the limit by many orders of magnitude, and doubles span about 630 of them. */
const MOST_ROUNDS = 64;
/** Beside a weight this many times larger, a sum has too few digits left to rank the smaller weight. */
const SWAMPING_RATIO = 2 ** 30;

/**
 * The margins that are tried, in multiples of the threshold's rounding error. A wide margin fails if two matchings are
 * nearly as good.
 */
const MARGINS = [1, 8];
/** Adding less than this to any double cannot overflow. */
const WIDEST_MARGIN = 2 ** 960;

/** False for ordinary input, which therefore takes one solve and one check. */
export function mayImprove(allowance: Allowance, evidence: Evidence): boolean {
  return !isSettled(allowance, evidence) || (evidence.gap > 0 && standInForHuge(allowance, evidence) > 0);
}

/** Solves again with the extreme weights clamped, and returns the best answer with the tightest proof. */
export function solveRefined<Tried extends Attempt>(
  allowance: Allowance,
  first: Tried,
  attempts: Attempts<Tried>,
): Tried {
  // Solving again may only correct rounding. It must not hide a fault of the solver.
  checkStep(allowance, first.evidence);
  let best = first;
  let limit = largestFigure(allowance);
  for (let round = 0; round < MOST_ROUNDS && !isSettled(allowance, best.evidence); round++) {
    const next = limitsAround(allowance, best.evidence).find((candidate) => candidate < limit / 2);
    if (!next) break;
    limit = next;
    best = combine(allowance, best, attempts.within(limit), attempts);
  }
  if (!isSettled(allowance, best.evidence) && !isWithinRounding(allowance, best.evidence)) {
    const [safeLimit] = limitsAround(allowance, best.evidence);
    best = combine(allowance, best, attempts.within(safeLimit, true), attempts);
  }
  for (const roundings of MARGINS) {
    const margin = roundings * Number.EPSILON * Math.abs(allowance.threshold);
    const isOfUse =
      margin > 0 && margin < Math.min(WIDEST_MARGIN, largestMagnitude(measureValues(best.evidence.chosen)));
    if (!isOfUse || !attempts.withMargins || isSettled(allowance, best.evidence)) break;
    best = combine(allowance, best, attempts.withMargins(margin), attempts);
  }
  const standIn = best.evidence.gap > 0 ? standInForHuge(allowance, best.evidence) : 0;
  return standIn > 0 ? combine(allowance, best, attempts.within(standIn), attempts) : best;
}

export function cutTo(limit: number, weight: number): number {
  return Math.max(-limit, Math.min(limit, weight));
}

/**
 * Limits to clamp the weights to, given an answer like this one. The first cannot change the optimum. The others are
 * lower, and may.
 */
function limitsAround(allowance: Allowance, evidence: Evidence): number[] {
  const { values: chosen } = allTerms(evidence, 1);
  const largest = largestMagnitude(measureValues(chosen)) || smallestMagnitude(allowance.weights);
  const total = sumOfMagnitudes({ values: chosen }) || largest;
  const ratio = 4 * (chosen.length + 1);
  return [ratio * largestInPlay(allowance, evidence), ratio * largest, 4 * total];
}

/**
 * If huge weights had to be chosen beside small ones, returns a limit for the huge ones that still outweighs all the
 * small ones together. Otherwise returns 0.
 */
function standInForHuge({ weights, range, penalties }: Allowance, evidence: Evidence): number {
  const { values: chosen } = allTerms(evidence, 1);
  const swamped = largestMagnitude(measureValues(chosen)) / SWAMPING_RATIO;
  if (penalties.length === 0 && (range.lowest >= swamped || range.highest <= -swamped)) return 0;
  const ratio = 4 * (chosen.length + 1);
  // A heavy tail has no jump between small and huge weights. Any limit would make weights equal that must be ranked.
  const rising = chosen.map(Math.abs).sort();
  if (rising[0] < swamped && rising.every((magnitude, at) => at === 0 || magnitude <= ratio * rising[at - 1])) return 0;
  let small = 0;
  let leastHuge = Number.POSITIVE_INFINITY;
  for (const figures of [weights, penalties]) {
    for (let index = 0; index < figures.length; index++) {
      const magnitude = Math.abs(figures[index]);
      // Both tests are seldom true, so they are predicted well however small and huge weights are mixed.
      if (+(magnitude > small) & +(magnitude < swamped)) small = magnitude;
      if (+(magnitude < leastHuge) & +(magnitude >= swamped)) leastHuge = magnitude;
    }
  }
  const standIn = ratio * small;
  // A stray tiny weight among ordinary ones is not worth another solve, unless it was chosen.
  return standIn < leastHuge || rising[0] < swamped ? standIn : 0;
}

/**
 * The better of the two answers, in exact arithmetic, with the proof that leaves the smaller gap. Any proof bounds any
 * answer.
 */
function combine<Tried extends Attempt>(
  allowance: Allowance,
  old: Tried,
  fresh: Tried,
  { measure }: Attempts<Tried>,
): Tried {
  const [winner, loser] = leadOver(allowance, fresh.evidence, old.evidence) >= 0 ? [fresh, old] : [old, fresh];
  // The old attempt is measured again, because a solver has run in its memory since.
  const own = winner === fresh ? fresh : measure(old, old);
  if (own.evidence.gap === 0) return own;
  const mixed = measure(winner, loser);
  return mixed.evidence.gap < own.evidence.gap ? mixed : own;
}
