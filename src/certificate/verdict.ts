// The one place where a gap becomes a verdict, for every route and for /verify. docs/certificate.md has it in prose.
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

/** A problem, as far as it bears on the meaning of a gap. */
export interface Stakes extends Pick<Problem, 'sign' | 'threshold' | 'rounded'> {
  readonly vertexCount: number;
  readonly weights: Float64Array;
  readonly range: WeightRange;
  /** What every answer weighs besides the weights that it chooses. */
  readonly commonWeight: number;
  /** Whether an exact proof may fall short of an edge. */
  readonly allowsExcess: boolean;
}

export function stakesOfMatching({ graph, sign, threshold, rounded, capacity }: Problem): Stakes {
  const weights = weightsOf(graph) ?? Float64Array.of(1);
  const range = measureWeights(graph);
  const { vertexCount } = graph;
  return { sign, threshold, rounded, vertexCount, weights, range, commonWeight: 0, allowsExcess: capacity !== null };
}

export function stakesOfRound(vertexCount: number, lengths: Float64Array, rounded?: RoundedIntegers): Stakes {
  const range = measureValues(lengths);
  const commonWeight = sumOfMagnitudes(lengths);
  return { sign: -1, threshold: 0, rounded, vertexCount, weights: lengths, range, commonWeight, allowsExcess: true };
}

/** The verdict on an answer of our own. Throws BrokenRule on a gap that is neither promised nor due to rounding. */
export function judgeOwn(stakes: Stakes, evidence: Evidence): 'proven' | 'precision-lost' {
  if (keepsPromise(stakes, evidence)) return 'proven';
  if (!isExact(stakes) && isWithinRounding(stakes, evidence)) return 'precision-lost';
  throw new BrokenRule(`the labels leave a gap of ${evidence.gap}, or fall short of an edge, by more than rounding`);
}

/** The same for one solve, which may be only a step. A solver works with every weight, less the threshold. */
export function checkStep(stakes: Stakes, evidence: Evidence): void {
  if (evidence.gap < SMALLEST_NORMAL) return;
  const largest = largestMagnitude(stakes.range);
  const range = { ...stakes.range, lowest: -largest, highest: largest };
  const commonWeight = stakes.commonWeight + evidence.chosen.length * Math.abs(stakes.threshold);
  judgeOwn({ ...stakes, range, commonWeight }, evidence);
}

/** Whether an answer of our own is so well proven that solving again could add nothing. */
export function isSettled(stakes: Stakes, evidence: Evidence): boolean {
  return isExact(stakes) || (keepsPromise(stakes, evidence) && isNarrow(stakes, evidence, evidence.gap));
}

export function isWithinRounding(stakes: Stakes, evidence: Evidence): boolean {
  return evidence.gap <= roundingInPlay(stakes, evidence);
}

/** Whether a certificate from anywhere proves its answer the best. It is allowed rounding only up to the gap it states. */
export function proves(stakes: Stakes, evidence: Evidence, statedGap: number): boolean {
  if (isClosed(stakes, evidence.chosen, evidence.gap)) return true;
  return evidence.gapAsWritten === 0 && keepsPromise(stakes, evidence) && isNarrow(stakes, evidence, statedGap);
}

/** Whether a bound on the matchings that are not listed, which is so much above one that is, rules them out. */
export function provesRank(stakes: Stakes, chosen: Float64Array, gap: number): boolean {
  const evidence = { gap, chosen, gapAsWritten: 0, largestLabel: 0, excessCount: 0 };
  return isClosed(stakes, chosen, gap) || keepsPromise(stakes, evidence);
}

/** Whether a bound on a number of pairs, less that number, rules out any more. */
export function provesCount(gap: number): boolean {
  return gap < 1;
}

/**
 * Compares the weights that a claim chose with the best that we found. What the two share cancels first, so a weight
 * that both must take hides nothing. Only fractions are allowed any rounding.
 */
export function compare(stakes: Stakes, best: Evidence, claimed: Float64Array): Comparison {
  const lead = leadOver(stakes, best.chosen, claimed);
  const doubt = claimed.reduce((sum, weight) => sum + (stakes.rounded?.errorOf(weight) ?? 0), 0);
  if (doubt + best.gapAsWritten > 0) {
    const most = new ExactSum();
    for (const term of [Math.min(Math.abs(lead), Number.MAX_VALUE) * Math.sign(lead), best.gap, doubt]) most.add(term);
    const gap = most.roundedUp();
    return {
      gap,
      outcome: isClosed(stakes, claimed, gap) ? 'best' : lead > doubt + best.gapAsWritten ? 'beaten' : 'undecided',
    };
  }
  const differing = [...unshared(best.chosen, claimed)];
  const ofThreshold = Math.abs(best.chosen.length - claimed.length) * fractional(stakes.threshold);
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
export function leadOver({ sign, threshold }: Stakes, chosen: Float64Array, rival: Float64Array): number {
  const lead = new ExactSum();
  for (const [weights, side] of [
    [chosen, sign],
    [rival, -sign],
  ] as const) {
    for (const weight of weights) lead.add(side * weight);
    lead.addTimes(-side * threshold, weights.length);
  }
  return lead.roundedUp();
}

/** In play are the chosen weights, the threshold, and the best weight, which labels must cover; not an unused "never". */
export function largestInPlay({ range, sign, threshold, weights }: Stakes, chosen: Float64Array): number {
  const best = sign > 0 ? range.highest : -range.lowest;
  return Math.max(largestMagnitude(measureValues(chosen)), Math.abs(threshold), best) || smallestMagnitude(weights);
}

function isIntegral({ range, threshold }: Stakes): boolean {
  return range.isIntegral && Number.isInteger(threshold);
}

/** Whether the weights are integers small enough for a gap of exactly 0 to be promised. */
function isExact(stakes: Stakes): boolean {
  const largest = Math.max(largestMagnitude(stakes.range), Math.abs(stakes.threshold));
  return isIntegral(stakes) && stakes.vertexCount * largest < EXACT_RANGE;
}

/** Whether no rival is better at all. Among integers, one that is better is so by at least 1. */
function isClosed(stakes: Stakes, chosen: Float64Array, gap: number): boolean {
  // A claim may choose the worse of parallel edges, which the range leaves out.
  return gap <= 0 || (gap < 1 && isIntegral(stakes) && chosen.every(Number.isInteger));
}

function keepsPromise(stakes: Stakes, { gap, chosen, excessCount }: Evidence): boolean {
  if (isExact(stakes)) return gap === 0 && (excessCount === 0 || stakes.allowsExcess);
  if (gap <= 0) return true;
  const allowed = sumOfMagnitudes(chosen, RELATIVE_GAP);
  return gap <= (allowed + RELATIVE_GAP * stakes.commonWeight || RELATIVE_GAP * smallestMagnitude(stakes.weights));
}

/** The promise is a share of all that was chosen, so a "never" that had to be taken widens it. This test it does not. */
function isNarrow(stakes: Stakes, evidence: Evidence, mostRounding: number): boolean {
  const { gap, chosen } = evidence;
  if (isClosed(stakes, chosen, gap) || gap <= Math.min(mostRounding, roundingInPlay(stakes, evidence))) return true;
  if (isIntegral(stakes)) return false;
  const smallest = smallestMagnitude(stakes.weights);
  return gap <= RELATIVE_GAP * (ordinaryScale(chosen, smallest) || smallest);
}

/** The widest gap that rounding can explain. Labels count up to the size that the weights call for, so bad ones buy nothing. */
function roundingInPlay(stakes: Stakes, { chosen, largestLabel, excessCount, gapAsWritten }: Evidence): number {
  const { vertexCount } = stakes;
  const largest = largestInPlay(stakes, chosen);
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
