// Integers beyond 2^53 are rounded to doubles when they are read. The gap must hold for the integers as written.
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import { ExactSum, sumRoundedUp } from './exact-sum.ts';
import { addTerms, type Terms } from './terms.ts';

/**
 * How much the rounding of integers adds to the gap. The answer may weigh less than it seems to, and an edge whose
 * slack is less than its rounding error may give a rival the difference.
 */
export class GapAsWritten {
  private readonly rounded: RoundedIntegers;
  private readonly ofEdges = new ExactSum();
  private largestOfEdge = 0;

  constructor(rounded: RoundedIntegers) {
    this.rounded = rounded;
  }

  /** `shortfall` is an upper bound on the edge's gain − cover, so it is negative if the edge has slack. */
  addEdge(weight: number, shortfall: number, uses: number): void {
    const error = this.rounded.errorOf(weight);
    const rise = Math.min(error, sumRoundedUp(shortfall, error));
    if (!(rise > 0)) return;
    this.ofEdges.addTimes(rise, uses);
    this.largestOfEdge = Math.max(this.largestOfEdge, rise);
  }

  /** The addition to the gap, rounded up, for an answer with these terms. No rival has more than `mostEdges` edges. */
  total({ values, counts }: Terms, mostEdges: number): number {
    const total = new ExactSum();
    const ofAll = this.ofEdges.roundedUp();
    if (ofAll <= this.largestOfEdge * mostEdges) total.add(ofAll);
    else total.addTimes(this.largestOfEdge, mostEdges);
    addTerms(total, { values: values.map((weight) => this.rounded.errorOf(weight)), counts }, 1);
    return total.roundedUp();
  }
}
