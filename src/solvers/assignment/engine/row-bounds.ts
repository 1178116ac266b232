/** A pick's mark changes its value by less than this share. */
const MARK_ERROR = 2 ** -18;
/** Each update lowers a bound by this share of the potentials, which is far more than they round by. */
const ROUNDING = 2 ** -44;

/**
 * For each left vertex, a lower bound on the reduced costs of its unlisted edges. The last rounds of a solve move the
 * potentials little, so their passes can skip most rows.
 */
export class RowBounds {
  readonly bound: Float64Array;

  constructor(rowCount: number) {
    this.bound = new Float64Array(rowCount);
  }

  /** No row is skipped until it has been priced again. */
  forget(): void {
    this.bound.fill(Number.NEGATIVE_INFINITY);
  }

  /** A reduced cost falls by at most the largest rise of a head's potential, less the rise of its tail's. O(n). */
  follow(before: Float64Array, after: Float64Array): void {
    const { bound } = this;
    let largestRise = Number.NEGATIVE_INFINITY;
    let peak = 0;
    for (let vertex = 0; vertex < before.length; vertex++) {
      peak = Math.max(peak, Math.abs(before[vertex]), Math.abs(after[vertex]));
      if (vertex >= bound.length) largestRise = Math.max(largestRise, after[vertex] - before[vertex]);
    }
    for (let row = 0; row < bound.length; row++) bound[row] += after[row] - before[row] - largestRise - ROUNDING * peak;
  }

  /** The rows have just been priced, and `least` has their picks. */
  renew(from: number, to: number, least: Float64Array, classes: number): void {
    for (let row = from; row < to; row++) {
      let value = Number.POSITIVE_INFINITY;
      for (let pick = row * classes; pick < (row + 1) * classes; pick++) if (least[pick] < value) value = least[pick];
      this.bound[row] = value * (1 - Math.sign(value) * MARK_ERROR);
    }
  }
}
