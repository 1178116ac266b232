// Weights of very different magnitudes. docs/algorithms.md explains the method.
import {
  checkStep,
  type Evidence,
  isSettled,
  isWithinRounding,
  largestInPlay,
  leadOver,
  type Stakes,
} from '../certificate/verdict.ts';
import { largestMagnitude, measureValues, smallestMagnitude } from '../model/weight-range.ts';

/** An answer with its proof, and what the checker made of the two. */
export interface Attempt {
  readonly evidence: Evidence;
}

export interface Attempts<Tried extends Attempt> {
  /** Solves with weights cut to ±limit, and checks against the true ones. */
  readonly within: (limit: number, wantsSmallLabels?: boolean) => Tried;
  /** Checks the answer of one attempt with the proof of another. */
  readonly check: (answer: Tried, proof: Tried) => Tried;
}

/** Each round sheds many digits of magnitude, and doubles span about 630. */
const MOST_ROUNDS = 64;
/** A weight this many times larger than another leaves too few digits to rank that other. */
const SWAMPING_RATIO = 2 ** 30;

/** The best that solving again with the extreme weights cut short can do. Ordinary input takes one solve. */
export function solveRefined<Tried extends Attempt>(stakes: Stakes, attempts: Attempts<Tried>): Tried {
  let best = attempts.within(Number.POSITIVE_INFINITY);
  checkStep(stakes, best.evidence);
  let limit = Math.max(largestMagnitude(stakes.range), Math.abs(stakes.threshold));
  for (let round = 0; round < MOST_ROUNDS && !isSettled(stakes, best.evidence); round++) {
    const next = limitsAround(stakes, best.evidence.chosen).find((candidate) => candidate < limit / 2);
    if (!next) break;
    limit = next;
    best = combine(stakes, best, attempts.within(limit), attempts);
  }
  if (!isSettled(stakes, best.evidence) && !isWithinRounding(stakes, best.evidence)) {
    const [safeLimit] = limitsAround(stakes, best.evidence.chosen);
    best = combine(stakes, best, attempts.within(safeLimit, true), attempts);
  }
  const standIn = best.evidence.gap > 0 ? standInForHuge(stakes, best.evidence.chosen) : 0;
  return standIn > 0 ? combine(stakes, best, attempts.within(standIn), attempts) : best;
}

export function cutTo(limit: number, weight: number): number {
  return Math.max(-limit, Math.min(limit, weight));
}

/** Limits beyond which no weight can matter to an answer like this one: a safe one, then bolder ones. */
function limitsAround(stakes: Stakes, chosen: Float64Array): number[] {
  const largest = largestMagnitude(measureValues(chosen)) || smallestMagnitude(stakes.weights);
  const total = chosen.reduce((sum, weight) => sum + Math.abs(weight), 0) || largest;
  const ratio = 4 * (chosen.length + 1);
  return [ratio * largestInPlay(stakes, chosen), ratio * largest, 4 * total];
}

/** Where huge weights had to be chosen beside small ones: a stand-in that still outweighs all the small. Else 0. */
function standInForHuge({ weights, range }: Stakes, chosen: Float64Array): number {
  const swamped = largestMagnitude(measureValues(chosen)) / SWAMPING_RATIO;
  if (range.lowest >= swamped || range.highest <= -swamped) return 0;
  const ratio = 4 * (chosen.length + 1);
  // A heavy tail has no tiers: wherever it were cut, weights that matter would become equal.
  const rising = chosen.map(Math.abs).sort();
  if (rising[0] < swamped && rising.every((magnitude, at) => at === 0 || magnitude <= ratio * rising[at - 1])) return 0;
  let small = 0;
  let leastHuge = Number.POSITIVE_INFINITY;
  for (let index = 0; index < weights.length; index++) {
    const magnitude = Math.abs(weights[index]);
    if (magnitude < swamped) small = Math.max(small, magnitude);
    else if (magnitude < leastHuge) leastHuge = magnitude;
  }
  const standIn = ratio * small;
  // A stray tiny weight among ordinary ones, which is not even chosen, is worth no solve.
  return standIn < leastHuge || rising[0] < swamped ? standIn : 0;
}

/** The better answer, in exact arithmetic, with whichever proof bounds it closer: any proof bounds any answer. */
function combine<Tried extends Attempt>(stakes: Stakes, old: Tried, fresh: Tried, { check }: Attempts<Tried>): Tried {
  const [winner, loser] =
    leadOver(stakes, fresh.evidence.chosen, old.evidence.chosen) >= 0 ? [fresh, old] : [old, fresh];
  // The old one is checked again, since a solver has run in its memory.
  const own = winner === fresh ? fresh : check(old, old);
  if (own.evidence.gap === 0) return own;
  const mixed = check(winner, loser);
  return mixed.evidence.gap < own.evidence.gap ? mixed : own;
}
