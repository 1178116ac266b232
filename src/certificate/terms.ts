// The terms of an answer's total. Each is kept as a value and a count, so that no product is ever rounded.
import { ExactSum } from './exact-sum.ts';

/** The sum Σ values[i] × counts[i]. Without `counts`, each value counts once. */
export interface Terms {
  readonly values: Float64Array;
  readonly counts?: Float64Array | undefined;
}

/** The parts of an answer that make up its total. */
export interface Choice {
  /** The weights of its pairs, or of the edges that a round repeats. */
  readonly chosen: Float64Array;
  /** With amounts: how often each chosen weight counts. */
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

/**
 * The weights and then the penalties. A penalty is multiplied by −sign, so that it worsens the total under either
 * objective.
 */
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

/** The sum of the terms, accurate to its last binary digit. */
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

/** Σ factor × |value| × count. Each term is scaled first, so that a small share of a huge sum does not overflow. */
export function sumOfMagnitudes({ values, counts }: Terms, factor = 1): number {
  let sum = 0;
  for (let term = 0; term < values.length; term++) sum += factor * Math.abs(values[term]) * (counts ? counts[term] : 1);
  return sum;
}
