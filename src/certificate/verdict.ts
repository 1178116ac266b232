// The one place where a gap becomes a verdict, for every route and for /verify. docs/certificate.md has it in prose.
import { invalid } from '../errors.ts';
import type { Problem } from '../model/problem.ts';
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import { costsOfPenalties } from '../model/rules.ts';
import {
  largestMagnitude,
  measureValues,
  measureWeights,
  smallestMagnitude,
  type WeightRange,
  weightsOf,
} from '../model/weight-range.ts';
import { BrokenRule } from './broken-rule.ts';
import { allowedWeights } from './constraints.ts';
import { ExactSum } from './exact-sum.ts';
import { addTerms, allTerms, type Choice, sizeOfChoice, sumOfMagnitudes, sumOver, type Terms } from './terms.ts';

/** The widest gap that is promised, as a share of the scale. It is just under 1e-9, as the scale itself is rounded. */
const RELATIVE_GAP = 0.999e-9;
const EXACT_RANGE = 2 ** 50;
/** Below this, doubles have too few digits for any relative promise. */
const SMALLEST_NORMAL = 2 ** -1022;
/** The relative error of one term of a bound, which is rounded a few times. */
const TERM_ROUNDING = 2 * Number.EPSILON;
/** The relative error of a fractional weight, which the caller may have computed and then written in decimal. */
const WEIGHT_ROUNDING = 64 * Number.EPSILON;
/**
 * In a scale, a weight counts as at most this many times the smallest, so that a huge "never" weight widens nothing.
 */
const ORDINARY_RATIO = 2 ** 20;
const NO_PENALTIES = new Float64Array(0);

/** What the checker has measured of an answer and its proof. */
export interface Evidence extends Choice {
  /** The most by which a rival could be better, for the weights as they were written. */
  readonly gap: number;
  /** The part of the gap that is due to integers that were rounded when they were read. */
  readonly gapAsWritten: number;
  readonly largestLabel: number;
  /** How many edges the labels fall short of. */
  readonly excessCount: number;
}

/** How a claimed answer compares with the best answer that was found. */
export interface Comparison {
  readonly gap: number;
  readonly outcome: 'best' | 'beaten' | 'undecided';
}

/** The figures of a problem that decide how wide a gap may be. */
export interface Allowance extends Pick<Problem, 'sign' | 'threshold' | 'rounded'> {
  readonly vertexCount: number;
  readonly weights: Float64Array;
  readonly range: WeightRange;
  /** Every penalty that a vertex may pay. The penalties count as weights, but `range` leaves them out. */
  readonly penalties: Float64Array;
  /** The weight that every answer has besides what it chooses. For a round, it is the sum of all lengths. */
  readonly commonWeight: number;
  /** Whether the labels of an exact proof may fall short of an edge, as they may with capacities. */
  readonly allowsExcess: boolean;
}

/** The weights of forbidden pairs are left out, so that they cannot widen the allowance. */
export function allowanceOfMatching(problem: Problem): Allowance {
  const { graph, sign, threshold, rounded, capacity } = problem;
  const allowed = allowedWeights(problem);
  const weights = allowed ?? weightsOf(graph) ?? Float64Array.of(1);
  const range = allowed ? measureValues(allowed) : measureWeights(graph);
  const { vertexCount } = graph;
  const penalties = problem.penalties ? costsOfPenalties(problem.penalties) : NO_PENALTIES;
  return {
    sign,
    threshold,
    rounded,
    vertexCount,
    weights,
    range,
    penalties,
    commonWeight: 0,
    allowsExcess: capacity !== null,
  };
}

export function allowanceOfRound(vertexCount: number, lengths: Float64Array, rounded?: RoundedIntegers): Allowance {
  const range = measureValues(lengths);
  const commonWeight = sumOfMagnitudes({ values: lengths });
  return {
    sign: -1,
    threshold: 0,
    rounded,
    vertexCount,
    weights: lengths,
    range,
    penalties: NO_PENALTIES,
    commonWeight,
    allowsExcess: true,
  };
}

/** A gap that is wider than promised, and wider than rounding explains. */
export class WideGap extends BrokenRule {}

/**
 * Whether the gap keeps the promise, judged by the chosen weights alone. Most gaps do, and then need no `Allowance`.
 */
export function isPlainlyProven(evidence: Evidence, allowsExcess: boolean): boolean {
  const { gap, excessCount } = evidence;
  if (gap === 0 && (excessCount === 0 || allowsExcess)) return true;
  const terms = allTerms(evidence, 1);
  return gap <= sumOfMagnitudes(terms, RELATIVE_GAP) && !terms.values.every(Number.isInteger);
}

export function refuseOverflow(total: number): void {
  if (Number.isFinite(total)) return;
  throw invalid(
    'The total is too large for a double. To forbid a pair use null, or leave its edge out, not a huge weight.',
  );
}

/** The verdict on a solver's answer. Throws WideGap if the gap breaks the promise and rounding does not explain it. */
export function judgeOwn(allowance: Allowance, evidence: Evidence): 'proven' | 'precision-lost' {
  if (keepsPromise(allowance, evidence)) return 'proven';
  if (!isExact(allowance) && isWithinRounding(allowance, evidence)) return 'precision-lost';
  throw new WideGap(`the labels leave a gap of ${evidence.gap}, or fall short of an edge, by more than rounding`);
}

/**
 * Like `judgeOwn`, for a solve that may be only one step towards the answer. A solver computes with every weight less
 * the threshold, so rounding is allowed at the size of the largest.
 */
export function checkStep(allowance: Allowance, evidence: Evidence): void {
  if (evidence.gap < SMALLEST_NORMAL) return;
  const largest = largestFigure({ ...allowance, threshold: 0 });
  const range = { ...allowance.range, lowest: -largest, highest: largest };
  const commonWeight = allowance.commonWeight + sizeOfChoice(evidence) * Math.abs(allowance.threshold);
  judgeOwn({ ...allowance, range, commonWeight }, evidence);
}

/** Whether a solver's answer is so well proven that solving again could not improve it. */
export function isSettled(allowance: Allowance, evidence: Evidence): boolean {
  return isExact(allowance) || (keepsPromise(allowance, evidence) && isNarrow(allowance, evidence, evidence.gap));
}

export function isWithinRounding(allowance: Allowance, evidence: Evidence): boolean {
  return evidence.gap <= roundingInPlay(allowance, evidence);
}

/** Whether a submitted certificate proves its answer optimal. Rounding excuses no more than the gap that it states. */
export function proves(allowance: Allowance, evidence: Evidence, statedGap: number): boolean {
  if (isClosed(allowance, evidence.chosen, evidence.gap)) return true;
  return evidence.gapAsWritten === 0 && keepsPromise(allowance, evidence) && isNarrow(allowance, evidence, statedGap);
}

/**
 * Whether the threshold is the largest figure in play, and rounding at its size explains a gap of at most `statedGap`.
 */
export function isDueToThreshold(allowance: Allowance, evidence: Evidence, statedGap: number): boolean {
  const { gap, gapAsWritten } = evidence;
  const isLargest = allowance.threshold !== 0 && Math.abs(allowance.threshold) >= largestInPlay(allowance, evidence);
  return (
    isLargest && !isExact(allowance) && gapAsWritten === 0 && gap <= statedGap && isWithinRounding(allowance, evidence)
  );
}

/** Whether a listed matching keeps its rank, if the unlisted matchings can beat it by at most `gap`. */
export function provesRank(allowance: Allowance, { chosen, paid }: Choice, gap: number): boolean {
  const evidence = { gap, chosen, paid, gapAsWritten: 0, largestLabel: 0, excessCount: 0 };
  return isClosed(allowance, chosen, gap) || keepsPromise(allowance, evidence);
}

/** Whether a bound of size + `gap` on the number of pairs rules out a larger matching. */
export function provesCount(gap: number): boolean {
  return gap < 1;
}

/**
 * Compares a claimed answer with the best that was found. The terms that both have cancel first, so a huge weight that
 * both must take hides no difference. Only fractions are allowed any rounding.
 */
export function compare(allowance: Allowance, best: Evidence, claimed: Choice): Comparison {
  const lead = leadOver(allowance, best, claimed);
  const doubt = sumOver(
    { values: claimed.chosen, counts: claimed.amount },
    (weight) => allowance.rounded?.errorOf(weight) ?? 0,
  );
  if (doubt + best.gapAsWritten > 0) {
    const most = new ExactSum();
    for (const term of [Math.min(Math.abs(lead), Number.MAX_VALUE) * Math.sign(lead), best.gap, doubt]) most.add(term);
    const gap = most.roundedUp();
    return {
      gap,
      outcome: isClosed(allowance, claimed.chosen, gap)
        ? 'best'
        : lead > doubt + best.gapAsWritten
          ? 'beaten'
          : 'undecided',
    };
  }
  const differing = unshared(allTerms(best, allowance.sign), allTerms(claimed, allowance.sign));
  const ofThreshold = Math.abs(sizeOfChoice(best) - sizeOfChoice(claimed)) * fractional(allowance.threshold);
  const rounding = WEIGHT_ROUNDING * (sumOver(differing, fractional) + ofThreshold);
  return { gap: lead, outcome: lead <= rounding ? 'best' : 'beaten' };
}

/**
 * Whether `stated` could be `total`, if the terms were added up in doubles in some order, or printed with few digits.
 */
export function isTotalOf(terms: Terms, total: number, stated: number): boolean {
  const { values: weights } = terms;
  const magnitude = sumOfMagnitudes(terms);
  const ofFractions = sumOver(terms, fractional);
  const isSummedExactly = ofFractions === 0 && Number.isSafeInteger(magnitude);
  const ofSumming = isSummedExactly ? 0 : weights.length * (Number.EPSILON * Math.min(magnitude, Number.MAX_VALUE));
  const ofPrinting = ofFractions === 0 ? 0 : ordinaryScale(terms, smallestMagnitude(weights));
  return Math.abs(stated - total) <= ofSumming + RELATIVE_GAP * Math.max(ofPrinting, ofFractions);
}

/** By how much `own` is better than `rival`, rounded up. The sign is exact. */
export function leadOver({ sign, threshold }: Allowance, own: Choice, rival: Choice): number {
  const lead = new ExactSum();
  for (const [choice, side] of [
    [own, sign],
    [rival, -sign],
  ] as const) {
    addTerms(lead, allTerms(choice, sign), side);
    lead.addTimes(-side * threshold, sizeOfChoice(choice));
  }
  return lead.roundedUp();
}

/**
 * The largest magnitude among the figures in play. These are the chosen weights, the penalties paid, the threshold, and
 * what the labels must cover: the best weight and any negative penalty. An unused "never" weight is not in play.
 */
export function largestInPlay({ range, sign, threshold, weights, penalties }: Allowance, choice: Choice): number {
  const best = Math.max(sign > 0 ? range.highest : -range.lowest, -measureValues(penalties).lowest);
  return (
    Math.max(largestMagnitude(measureValues(allTerms(choice, 1).values)), Math.abs(threshold), best) ||
    smallestMagnitude(weights)
  );
}

/** The largest magnitude of a weight, a penalty or the threshold. */
export function largestFigure({ range, penalties, threshold }: Allowance): number {
  return Math.max(largestMagnitude(range), largestMagnitude(measureValues(penalties)), Math.abs(threshold));
}

export function isIntegral({ range, threshold, penalties }: Allowance): boolean {
  return range.isIntegral && Number.isInteger(threshold) && penalties.every(Number.isInteger);
}

/** Whether the weights are integers small enough for a gap of exactly 0 to be promised. */
export function isExact(allowance: Allowance): boolean {
  return isIntegral(allowance) && allowance.vertexCount * largestFigure(allowance) < EXACT_RANGE;
}

/** Whether `gap` shows that no rival is better at all. With integers, a better rival would be better by at least 1. */
function isClosed(allowance: Allowance, chosen: Float64Array, gap: number): boolean {
  // A claim may choose the worse of two parallel edges, whose weight `range` leaves out.
  return gap <= 0 || (gap < 1 && isIntegral(allowance) && chosen.every(Number.isInteger));
}

function keepsPromise(allowance: Allowance, evidence: Evidence): boolean {
  const { gap, excessCount } = evidence;
  if (isExact(allowance)) return gap === 0 && (excessCount === 0 || allowance.allowsExcess);
  if (gap <= 0) return true;
  const allowed = sumOfMagnitudes(allTerms(evidence, 1), RELATIVE_GAP);
  return (
    gap <= (allowed + RELATIVE_GAP * allowance.commonWeight || RELATIVE_GAP * smallestMagnitude(allowance.weights))
  );
}

/**
 * A stricter test than `keepsPromise`. The promise is a share of all chosen weights, so a "never" weight that had to be
 * taken widens it. Here such a weight is capped.
 */
function isNarrow(allowance: Allowance, evidence: Evidence, mostRounding: number): boolean {
  const { gap, chosen } = evidence;
  if (isClosed(allowance, chosen, gap) || gap <= Math.min(mostRounding, roundingInPlay(allowance, evidence)))
    return true;
  if (isIntegral(allowance)) return false;
  const smallest = smallestMagnitude(allowance.weights);
  return gap <= RELATIVE_GAP * (ordinaryScale(allTerms(evidence, 1), smallest) || smallest);
}

/**
 * The widest gap that rounding can explain. A label counts as at most n times the largest figure in play, so that huge
 * labels cannot excuse a wide gap.
 */
function roundingInPlay(allowance: Allowance, evidence: Evidence): number {
  const { largestLabel, excessCount, gapAsWritten } = evidence;
  const { vertexCount } = allowance;
  const largest = largestInPlay(allowance, evidence);
  const termCount = vertexCount + sizeOfChoice(evidence) + excessCount;
  const size = termCount * (largest + Math.min(largestLabel, vertexCount * largest));
  // If `size` overflows, labels can overflow too, and any gap is explained.
  return TERM_ROUNDING * size + termCount * Number.MIN_VALUE + gapAsWritten;
}

function ordinaryScale(terms: Terms, smallest: number): number {
  return sumOver(terms, (value) => Math.min(Math.abs(value), ORDINARY_RATIO * smallest));
}

/** The magnitude of a fraction, and 0 for an integer. */
function fractional(weight: number): number {
  return Number.isInteger(weight) ? 0 : Math.abs(weight);
}

/** The terms that remain when those common to both sums are cancelled. */
function unshared(first: Terms, second: Terms): Terms {
  const surplus = new Map<number, number>();
  for (const [{ values, counts }, side] of [
    [first, 1],
    [second, -1],
  ] as const) {
    values.forEach((value, term) => {
      surplus.set(value, (surplus.get(value) ?? 0) + side * (counts?.[term] ?? 1));
    });
  }
  return { values: Float64Array.from(surplus.keys()), counts: Float64Array.from(surplus.values(), Math.abs) };
}
