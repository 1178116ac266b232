/**
 * Readings are weighed in bits of surprise: how unlikely the table would be, had it been meant that way.
 * Evidence for a reading counts negative. The figures are judgements, held in place by the tests of writers.
 */
export const BITS = {
  /** A little unusual. */
  slight: 3,
  /** A rival this far behind the best reading is not mentioned. */
  doubt: 6,
  /** The reading ends in an error. It can still be the best, since files do have faults. */
  fault: 10,
  /** Hardly anything outweighs it. */
  decisive: 30,
} as const;

/** The surprise of seeing no coincidence where `expected` of them are due. */
export function surpriseOfNone(expected: number): number {
  return expected * Math.LOG2E;
}

/** `count` faults of one kind, which seldom come alone. */
export function surpriseOfFaults(count: number): number {
  return count === 0 ? 0 : BITS.fault + 2 * Math.log2(count);
}
