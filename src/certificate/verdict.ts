// The one place where a gap becomes a verdict, for every route and for /verify. docs/certificate.md has it in prose.
import { invalid } from '../errors.ts';
import type { Problem } from '../model/problem.ts';
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import {
  largestMagnitude,
  measureValues,
  measureWeights,
  smallestMagnitude,
  type WeightRange,
  weightsOf,
} from '../model/weight-range.ts';
import { BrokenRule } from './broken-rule.ts';
import { ExactSum } from './exact-sum.ts';
import { allowedWeights } from './scope.ts';

/** The widest gap that is promised, as a share of the scale. A shade under 1e-9, for the rounding of the scale. */
const RELATIVE_GAP = 0.999e-9;
const EXACT_RANGE = 2 ** 50;
/** Below this, doubles have too few digits for any relative promise. */
const SMALLEST_NORMAL = 2 ** -1022;
/** What a term of a bound may be off by, as a share of the numbers in it: a few roundings. */
const TERM_ROUNDING = 2 * Number.EPSILON;
/** What a fractional weight may be off by, as a share of it: it was computed, and then written in decimal. */
const WEIGHT_ROUNDING = 64 * Number.EPSILON;
/** A weight widens a tolerance only up to this many times the smallest, so that a "never" does not. */
const ORDINARY_RATIO = 2 ** 20;

/** What the checker has measured of an answer and its proof. */
export interface Evidence {
  /** The most by which a rival could be better, for the weights as they were written. */
  readonly gap: number;
  /** The part of the gap that is due to integers which were rounded when they were read. */
  readonly gapAsWritten: number;
  /** The weights that the answer chose: those of its pairs, or of the edges that a round repeats. */
  readonly chosen: Float64Array;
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
export interface Tolerance extends Pick<Problem, 'sign' | 'threshold' | 'rounded'> {
  readonly vertexCount: number;
  readonly weights: Float64Array;
  readonly range: WeightRange;
  /** What every answer weighs besides the weights that it chooses. */
  readonly commonWeight: number;
  /** Whether an exact proof may fall short of an edge. */
  readonly allowsExcess: boolean;
}

/** The weight of a forbidden pair widens no tolerance. */
export function toleranceOfMatching(problem: Problem): Tolerance {
  const { graph, sign, threshold, rounded, capacity } = problem;
  const allowed = allowedWeights(problem);
  const weights = allowed ?? weightsOf(graph) ?? Float64Array.of(1);
  const range = allowed ? measureValues(allowed) : measureWeights(graph);
  const { vertexCount } = graph;
  return { sign, threshold, rounded, vertexCount, weights, range, commonWeight: 0, allowsExcess: capacity !== null };
}

export function toleranceOfRound(vertexCount: number, lengths: Float64Array, rounded?: RoundedIntegers): Tolerance {
  const range = measureValues(lengths);
  const commonWeight = sumOfMagnitudes(lengths);
  return { sign: -1, threshold: 0, rounded, vertexCount, weights: lengths, range, commonWeight, allowsExcess: true };
}

/** A gap that is wider than is promised, and than rounding explains. */
export class WideGap extends BrokenRule {}

/** Whether the gap keeps the promise whatever the weights are that the answer did not choose. Most gaps do. */
export function isPlainlyProven({ gap, chosen, excessCount }: Evidence, allowsExcess: boolean): boolean {
  if (gap === 0 && (excessCount === 0 || allowsExcess)) return true;
  return gap <= sumOfMagnitudes(chosen, RELATIVE_GAP) && !chosen.every(Number.isInteger);
}

export function refuseOverflow(total: number): void {
  if (Number.isFinite(total)) return;
  throw invalid(
    'The total is too large for a double. To forbid a pair use null, or leave its edge out, not a huge weight.',
  );
}

/** The verdict on an answer of our own. Throws WideGap on a gap that is neither promised nor due to rounding. */
export function judgeOwn(tolerance: Tolerance, evidence: Evidence): 'proven' | 'precision-lost' {
  if (keepsPromise(tolerance, evidence)) return 'proven';
  if (!isExact(tolerance) && isWithinRounding(tolerance, evidence)) return 'precision-lost';
  throw new WideGap(`the labels leave a gap of ${evidence.gap}, or fall short of an edge, by more than rounding`);
}

/** The same for one solve, which may be only a step. A solver works with every weight, less the threshold. */
export function checkStep(tolerance: Tolerance, evidence: Evidence): void {
  if (evidence.gap < SMALLEST_NORMAL) return;
  const largest = largestMagnitude(tolerance.range);
  const range = { ...tolerance.range, lowest: -largest, highest: largest };
  const commonWeight = tolerance.commonWeight + evidence.chosen.length * Math.abs(tolerance.threshold);
  judgeOwn({ ...tolerance, range, commonWeight }, evidence);
}

/** Whether an answer of our own is so well proven that solving again could add nothing. */
export function isSettled(tolerance: Tolerance, evidence: Evidence): boolean {
  return isExact(tolerance) || (keepsPromise(tolerance, evidence) && isNarrow(tolerance, evidence, evidence.gap));
}

export function isWithinRounding(tolerance: Tolerance, evidence: Evidence): boolean {
  return evidence.gap <= roundingInPlay(tolerance, evidence);
}

/** Whether a certificate from anywhere proves its answer the best. It is allowed rounding only up to the gap it states. */
export function proves(tolerance: Tolerance, evidence: Evidence, statedGap: number): boolean {
  if (isClosed(tolerance, evidence.chosen, evidence.gap)) return true;
  return evidence.gapAsWritten === 0 && keepsPromise(tolerance, evidence) && isNarrow(tolerance, evidence, statedGap);
}

/** Whether a certificate's gap is the one that it states, and no more than labels of the threshold's size must round by. */
export function isDueToThreshold(tolerance: Tolerance, evidence: Evidence, statedGap: number): boolean {
  const { gap, gapAsWritten, chosen } = evidence;
  const isLargest = tolerance.threshold !== 0 && Math.abs(tolerance.threshold) >= largestInPlay(tolerance, chosen);
  return (
    isLargest && !isExact(tolerance) && gapAsWritten === 0 && gap <= statedGap && isWithinRounding(tolerance, evidence)
  );
}

/** Whether a bound on the matchings that are not listed, which is so much above one that is, rules them out. */
export function provesRank(tolerance: Tolerance, chosen: Float64Array, gap: number): boolean {
  const evidence = { gap, chosen, gapAsWritten: 0, largestLabel: 0, excessCount: 0 };
  return isClosed(tolerance, chosen, gap) || keepsPromise(tolerance, evidence);
}

/** Whether a bound on a number of pairs, less that number, rules out any more. */
export function provesCount(gap: number): boolean {
  return gap < 1;
}

/**
 * Compares the weights that a claim chose with the best that we found. What the two share cancels first, so a weight
 * that both must take hides nothing. Only fractions are allowed any rounding.
 */
export function compare(tolerance: Tolerance, best: Evidence, claimed: Float64Array): Comparison {
  const lead = leadOver(tolerance, best.chosen, claimed);
  const doubt = claimed.reduce((sum, weight) => sum + (tolerance.rounded?.errorOf(weight) ?? 0), 0);
  if (doubt + best.gapAsWritten > 0) {
    const most = new ExactSum();
    for (const term of [Math.min(Math.abs(lead), Number.MAX_VALUE) * Math.sign(lead), best.gap, doubt]) most.add(term);
    const gap = most.roundedUp();
    return {
      gap,
      outcome: isClosed(tolerance, claimed, gap) ? 'best' : lead > doubt + best.gapAsWritten ? 'beaten' : 'undecided',
    };
  }
  const differing = [...unshared(best.chosen, claimed)];
  const ofThreshold = Math.abs(best.chosen.length - claimed.length) * fractional(tolerance.threshold);
  const rounding = WEIGHT_ROUNDING * differing.reduce((sum, weight) => sum + fractional(weight), ofThreshold);
  return { gap: lead, outcome: lead <= rounding ? 'best' : 'beaten' };
}

/** Whether a stated total is that of the weights, if they are added up in doubles in some order, or printed short. */
export function isTotalOf(weights: Float64Array, total: number, stated: number): boolean {
  const magnitude = sumOfMagnitudes(weights);
  const ofFractions = weights.reduce((sum, weight) => sum + fractional(weight), 0);
  const isSummedExactly = ofFractions === 0 && Number.isSafeInteger(magnitude);
  const ofSumming = isSummedExactly ? 0 : weights.length * (Number.EPSILON * Math.min(magnitude, Number.MAX_VALUE));
  const ofPrinting = ofFractions === 0 ? 0 : ordinaryScale(weights, smallestMagnitude(weights));
  return Math.abs(stated - total) <= ofSumming + RELATIVE_GAP * Math.max(ofPrinting, ofFractions);
}

/** By how much one choice of weights is better than another, rounded up. The sign is exact. */
export function leadOver({ sign, threshold }: Tolerance, chosen: Float64Array, rival: Float64Array): number {
  const lead = new ExactSum();
  for (const [weights, side] of [
    [chosen, sign],
    [rival, -sign],
  ] as const) {
    lead.addAll(weights, side);
    lead.addTimes(-side * threshold, weights.length);
  }
  return lead.roundedUp();
}

/** In play are the chosen weights, the threshold, and the best weight, which labels must cover; not an unused "never". */
export function largestInPlay({ range, sign, threshold, weights }: Tolerance, chosen: Float64Array): number {
  const best = sign > 0 ? range.highest : -range.lowest;
  return Math.max(largestMagnitude(measureValues(chosen)), Math.abs(threshold), best) || smallestMagnitude(weights);
}

function isIntegral({ range, threshold }: Tolerance): boolean {
  return range.isIntegral && Number.isInteger(threshold);
}

/** Whether the weights are integers small enough for a gap of exactly 0 to be promised. */
export function isExact(tolerance: Tolerance): boolean {
  const largest = Math.max(largestMagnitude(tolerance.range), Math.abs(tolerance.threshold));
  return isIntegral(tolerance) && tolerance.vertexCount * largest < EXACT_RANGE;
}

/** Whether no rival is better at all. Among integers, one that is better is so by at least 1. */
function isClosed(tolerance: Tolerance, chosen: Float64Array, gap: number): boolean {
  // A claim may choose the worse of parallel edges, which the range leaves out.
  return gap <= 0 || (gap < 1 && isIntegral(tolerance) && chosen.every(Number.isInteger));
}

function keepsPromise(tolerance: Tolerance, { gap, chosen, excessCount }: Evidence): boolean {
  if (isExact(tolerance)) return gap === 0 && (excessCount === 0 || tolerance.allowsExcess);
  if (gap <= 0) return true;
  const allowed = sumOfMagnitudes(chosen, RELATIVE_GAP);
  return (
    gap <= (allowed + RELATIVE_GAP * tolerance.commonWeight || RELATIVE_GAP * smallestMagnitude(tolerance.weights))
  );
}

/** The promise is a share of all that was chosen, so a "never" that had to be taken widens it. This test it does not. */
function isNarrow(tolerance: Tolerance, evidence: Evidence, mostRounding: number): boolean {
  const { gap, chosen } = evidence;
  if (isClosed(tolerance, chosen, gap) || gap <= Math.min(mostRounding, roundingInPlay(tolerance, evidence)))
    return true;
  if (isIntegral(tolerance)) return false;
  const smallest = smallestMagnitude(tolerance.weights);
  return gap <= RELATIVE_GAP * (ordinaryScale(chosen, smallest) || smallest);
}

/** The widest gap that rounding can explain. Labels count up to the size that the weights call for, so bad ones buy nothing. */
function roundingInPlay(tolerance: Tolerance, { chosen, largestLabel, excessCount, gapAsWritten }: Evidence): number {
  const { vertexCount } = tolerance;
  const largest = largestInPlay(tolerance, chosen);
  const termCount = vertexCount + chosen.length + excessCount;
  const size = termCount * (largest + Math.min(largestLabel, vertexCount * largest));
  // Where the size overflows, so do labels, and any gap is explained.
  return TERM_ROUNDING * size + termCount * Number.MIN_VALUE + gapAsWritten;
}

function ordinaryScale(weights: Float64Array, smallest: number): number {
  return weights.reduce((sum, weight) => sum + Math.min(Math.abs(weight), ORDINARY_RATIO * smallest), 0);
}

function sumOfMagnitudes(weights: Float64Array, factor = 1): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += factor * Math.abs(weights[index]);
  return sum;
}

/** The magnitude of a fraction, and 0 for an integer. */
function fractional(weight: number): number {
  return Number.isInteger(weight) ? 0 : Math.abs(weight);
}

/** What is left of two lists when each value that is in both is struck from both. O(n log n). */
function* unshared(first: Float64Array, second: Float64Array): Generator<number> {
  const [a, b] = [first.toSorted(), second.toSorted()];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (a[i] === b[j]) [i, j] = [i + 1, j + 1];
    else yield j === b.length || a[i] < b[j] ? a[i++] : b[j++];
  }
}
