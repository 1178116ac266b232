// The terms of an answer's total. Amounts and penalties are kept as counts of a figure, so no product is ever rounded.
import { ExactSum } from './exact-sum.ts';

/** They add up to Σ values[i] × counts[i]. Without counts, each value counts once. */
export interface Terms {
  readonly values: Float64Array;
  readonly counts?: Float64Array | undefined;
}

/** What an answer has chosen, as far as its total goes. */
export interface Choice {
  /** The weights of its pairs, or of the edges that a round repeats. */
  readonly chosen: Float64Array;
  /** How often each of those counts, where there are amounts. */
  readonly amount?: Float64Array | undefined;
  /** The penalties that it pays. */
  readonly paid?: Terms | undefined;
}

export function sizeOfChoice({ chosen, amount }: Choice): number {
  return amount ? amount.reduce((sum, units) => sum + units, 0) : chosen.length;
}

export function weightTerms({ chosen, amount }: Choice): Terms {
  return { values: chosen, counts: amount };
}

/** The weights and then the penalties, which are given the sign that they have beside weights under this objective. */
export function allTerms(choice: Choice, sign: number): Terms {
  const { chosen, amount, paid } = choice;
  if (paid === undefined) return weightTerms(choice);
  const values = new Float64Array(chosen.length + paid.values.length);
  const counts = new Float64Array(values.length).fill(1);
  values.set(chosen);
  values.set(
    paid.values.map((cost) => -sign * cost),
    chosen.length,
  );
  counts.set(amount ?? []);
  counts.set(paid.counts ?? [], chosen.length);
  return { values, counts };
}

export function addTerms(total: ExactSum, { values, counts }: Terms, sign: number): void {
  if (counts === undefined) total.addAll(values, sign);
  else for (let term = 0; term < values.length; term++) total.addTimes(sign * values[term], counts[term]);
}

/** The sum to the last binary digit. */
export function totalOfTerms(terms: Terms): number {
  const total = new ExactSum();
  addTerms(total, terms, 1);
  return total.rounded();
}

/** Σ measure(value) × count, in doubles. */
export function sumOver({ values, counts }: Terms, measure: (value: number) => number): number {
  let sum = 0;
  for (let term = 0; term < values.length; term++) sum += measure(values[term]) * (counts ? counts[term] : 1);
  return sum;
}

/** Σ factor × |value| × count. The factor comes first, so that a share of a sum that overflows does not. */
export function sumOfMagnitudes({ values, counts }: Terms, factor = 1): number {
  let sum = 0;
  for (let term = 0; term < values.length; term++) sum += factor * Math.abs(values[term]) * (counts ? counts[term] : 1);
  return sum;
}
