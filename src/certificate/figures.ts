// The checker's own figures of a problem. The reductions use those of model/problem.ts, so a fault in either shows.
import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';

/** The size of a matching that fills the side. In a general graph it is n / 2, whichever side is named. */
export function sizeThatFills(
  { graph: { vertexCount, leftCount }, capacity }: Problem,
  side: 'left' | 'right',
): number {
  if (leftCount === NONE) return vertexCount / 2;
  const from = side === 'left' ? 0 : leftCount;
  const to = side === 'left' ? leftCount : vertexCount;
  if (capacity === null) return to - from;
  let total = 0;
  for (let vertex = from; vertex < to; vertex++) total += capacity[vertex];
  return total;
}

/** The size of a full or perfect matching. It is no integer for a general graph with an odd number of vertices. */
export function sizeOfFull(problem: Problem): number {
  return Math.min(sizeThatFills(problem, 'left'), sizeThatFills(problem, 'right'));
}

/** The least of sign × weight, or +∞ if there are no weights. */
export function leastGain(sign: number, weights: Float64Array): number {
  let least = Number.POSITIVE_INFINITY;
  for (const weight of weights) if (sign * weight < least) least = sign * weight;
  return least;
}

/** The least double above a finite `value`. */
export function nextDouble(value: number): number {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, value + 0);
  bits.setBigInt64(0, bits.getBigInt64(0) + (value < 0 ? -1n : 1n));
  return bits.getFloat64(0);
}
