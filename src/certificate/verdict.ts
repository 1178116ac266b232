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

/** The widest gap that is promised, as a share of the scale. A shade under 1e-9, for the rounding of the scale. */
const RELATIVE_GAP = 0.999e-9;
const EXACT_RANGE = 2 ** 50;
/** Below this, doubles have too few digits for any relative promise. */
const SMALLEST_NORMAL = 2 ** -1022;
/** What a term of a bound may be off by, as a share of the numbers in it: a few roundings. */
const TERM_ROUNDING = 2 * Number.EPSILON;
/** What a fractional weight may be off by, as a share of it: it was computed, and then written in decimal. */
const WEIGHT_ROUNDING = 64 * Number.EPSILON;
/** A weight widens an allowance only up to this many times the smallest, so that a "never" does not. */
const ORDINARY_RATIO = 2 ** 20;
const NO_PENALTIES = new Float64Array(0);

/** What the checker has measured of an answer and its proof. */
export interface Evidence extends Choice {
  /** The most by which a rival could be better, for the weights as they were written. */
  readonly gap: number;
  /** The part of the gap that is due to integers which were rounded when they were read. */
  readonly gapAsWritten: number;
  readonly largestLabel: number;
  /** How many edges the labels fall short of. */
  readonly excessCount: number;
}

/** How a claim stands against the best answer that was found. */
export interface Comparison {
  readonly gap: number;
  readonly outcome: 'best' | 'beaten' | 'undecided';
}

/** The figures of a problem that decide how wide a gap may be. */
export interface Allowance extends Pick<Problem, 'sign' | 'threshold' | 'rounded'> {
  readonly vertexCount: number;
  readonly weights: Float64Array;
  readonly range: WeightRange;
  /** Every cost that a load may have. They count among the weights, but are not in `range`. */
  readonly penalties: Float64Array;
  /** What every answer weighs besides the weights that it chooses. */
  readonly commonWeight: number;
  /** Whether an exact proof may fall short of an edge. */
  readonly allowsExcess: boolean;
}

/** The weight of a forbidden pair widens no allowance. */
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

/** A gap that is wider than is promised, and than rounding explains. */
export class WideGap extends BrokenRule {}

/** Whether the gap keeps the promise whatever the weights are that the answer did not choose. Most gaps do. */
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

/** The verdict on an answer of our own. Throws WideGap on a gap that is neither promised nor due to rounding. */
export function judgeOwn(allowance: Allowance, evidence: Evidence): 'proven' | 'precision-lost' {
  if (keepsPromise(allowance, evidence)) return 'proven';
  if (!isExact(allowance) && isWithinRounding(allowance, evidence)) return 'precision-lost';
  throw new WideGap(`the labels leave a gap of ${evidence.gap}, or fall short of an edge, by more than rounding`);
}

/** The same for one solve, which may be only a step. A solver works with every weight, less the threshold. */
export function checkStep(allowance: Allowance, evidence: Evidence): void {
  if (evidence.gap < SMALLEST_NORMAL) return;
  const largest = largestFigure({ ...allowance, threshold: 0 });
  const range = { ...allowance.range, lowest: -largest, highest: largest };
  const commonWeight = allowance.commonWeight + sizeOfChoice(evidence) * Math.abs(allowance.threshold);
  judgeOwn({ ...allowance, range, commonWeight }, evidence);
}

/** Whether an answer of our own is so well proven that solving again could add nothing. */
export function isSettled(allowance: Allowance, evidence: Evidence): boolean {
  return isExact(allowance) || (keepsPromise(allowance, evidence) && isNarrow(allowance, evidence, evidence.gap));
}

export function isWithinRounding(allowance: Allowance, evidence: Evidence): boolean {
  return evidence.gap <= roundingInPlay(allowance, evidence);
}

/** Whether a certificate from anywhere proves its answer the best. It is allowed rounding only up to the gap it states. */
export function proves(allowance: Allowance, evidence: Evidence, statedGap: number): boolean {
  if (isClosed(allowance, evidence.chosen, evidence.gap)) return true;
  return evidence.gapAsWritten === 0 && keepsPromise(allowance, evidence) && isNarrow(allowance, evidence, statedGap);
}

/** Whether a certificate's gap is the one that it states, and no more than labels of the threshold's size must round by. */
export function isDueToThreshold(allowance: Allowance, evidence: Evidence, statedGap: number): boolean {
  const { gap, gapAsWritten } = evidence;
  const isLargest = allowance.threshold !== 0 && Math.abs(allowance.threshold) >= largestInPlay(allowance, evidence);
  return (
    isLargest && !isExact(allowance) && gapAsWritten === 0 && gap <= statedGap && isWithinRounding(allowance, evidence)
  );
}

/** Whether a bound on the matchings that are not listed, which is so much above one that is, rules them out. */
export function provesRank(allowance: Allowance, { chosen, paid }: Choice, gap: number): boolean {
  const evidence = { gap, chosen, paid, gapAsWritten: 0, largestLabel: 0, excessCount: 0 };
  return isClosed(allowance, chosen, gap) || keepsPromise(allowance, evidence);
}

/** Whether a bound on a number of pairs, less that number, rules out any more. */
export function provesCount(gap: number): boolean {
  return gap < 1;
}

/**
 * Compares the weights that a claim chose with the best that we found. What the two share cancels first, so a weight
 * that both must take hides nothing. Only fractions are allowed any rounding.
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

/** Whether a stated total is that of the terms, if they are added up in doubles in some order, or printed short. */
export function isTotalOf(terms: Terms, total: number, stated: number): boolean {
  const { values: weights } = terms;
  const magnitude = sumOfMagnitudes(terms);
  const ofFractions = sumOver(terms, fractional);
  const isSummedExactly = ofFractions === 0 && Number.isSafeInteger(magnitude);
  const ofSumming = isSummedExactly ? 0 : weights.length * (Number.EPSILON * Math.min(magnitude, Number.MAX_VALUE));
  const ofPrinting = ofFractions === 0 ? 0 : ordinaryScale(terms, smallestMagnitude(weights));
  return Math.abs(stated - total) <= ofSumming + RELATIVE_GAP * Math.max(ofPrinting, ofFractions);
}

/** By how much one choice is better than another, rounded up. The sign is exact. */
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
 * In play are the chosen weights, the penalties paid, the threshold, and what labels must cover: the best weight, and any
 * reward, which is a negative penalty. An unused "never" is not.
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

/** Whether no rival is better at all. Among integers, one that is better is so by at least 1. */
function isClosed(allowance: Allowance, chosen: Float64Array, gap: number): boolean {
  // A claim may choose the worse of parallel edges, which the range leaves out.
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

/** The promise is a share of all that was chosen, so a "never" that had to be taken widens it. This test it does not. */
function isNarrow(allowance: Allowance, evidence: Evidence, mostRounding: number): boolean {
  const { gap, chosen } = evidence;
  if (isClosed(allowance, chosen, gap) || gap <= Math.min(mostRounding, roundingInPlay(allowance, evidence)))
    return true;
  if (isIntegral(allowance)) return false;
  const smallest = smallestMagnitude(allowance.weights);
  return gap <= RELATIVE_GAP * (ordinaryScale(allTerms(evidence, 1), smallest) || smallest);
}

/** The widest gap that rounding can explain. Labels count up to the size that the weights call for, so bad ones buy nothing. */
function roundingInPlay(allowance: Allowance, evidence: Evidence): number {
  const { largestLabel, excessCount, gapAsWritten } = evidence;
  const { vertexCount } = allowance;
  const largest = largestInPlay(allowance, evidence);
  const termCount = vertexCount + sizeOfChoice(evidence) + excessCount;
  const size = termCount * (largest + Math.min(largestLabel, vertexCount * largest));
  // Where the size overflows, so do labels, and any gap is explained.
  return TERM_ROUNDING * size + termCount * Number.MIN_VALUE + gapAsWritten;
}

function ordinaryScale(terms: Terms, smallest: number): number {
  return sumOver(terms, (value) => Math.min(Math.abs(value), ORDINARY_RATIO * smallest));
}

/** The magnitude of a fraction, and 0 for an integer. */
function fractional(weight: number): number {
  return Number.isInteger(weight) ? 0 : Math.abs(weight);
}

/** What is left of two sums when each term that is in both is struck from both. */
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
