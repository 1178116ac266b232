/** The scaled lengths must add up to less than this, so that every label of the search is exact. */
const EXACT_RANGE = 2 ** 50;

/** Costs to minimise in place of the lengths, and a way to convert their potentials back to lengths. */
export interface Costs {
  readonly cost: Float64Array;
  /** Turns a difference of two joins' costs into that of their lengths. */
  readonly toLength: (difference: number) => number;
}

/**
 * The costs unit × length + 1, under which the cheapest T-join is the shortest one with the fewest edges. Cheapest
 * joins are forests, so their numbers of edges differ by less than unit / 2, which `toLength` rounds away. Lengths that
 * are fractions, or too large for this, stay as they are. O(m).
 */
export function preferFewerEdges(length: Float64Array, vertexCount: number): Costs {
  const unit = 2 * vertexCount;
  const total = length.reduce((sum, each) => sum + each, 0);
  if (unit * total + length.length >= EXACT_RANGE || !length.every(Number.isInteger)) {
    return { cost: length, toLength: (difference) => difference };
  }
  return { cost: length.map((each) => unit * each + 1), toLength: (difference) => Math.round(difference / unit) };
}
