// What a gap grows by when it must hold for integers as they were written, and not for the doubles nearest to them.
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import { ExactSum, sumRoundedUp } from './exact-sum.ts';

/** The answer may weigh less than it seems to, and each edge that is all but uncovered may lend a rival its error. */
export class GapAsWritten {
  private readonly rounded: RoundedIntegers;
  private readonly ofEdges = new ExactSum();
  private largestOfEdge = 0;

  constructor(rounded: RoundedIntegers) {
    this.rounded = rounded;
  }

  /** `shortfall` is at least what the labels fall short of the edge by, and is negative where they have to spare. */
  addEdge(weight: number, shortfall: number): void {
    const error = this.rounded.errorOf(weight);
    const rise = Math.min(error, sumRoundedUp(shortfall, error));
    if (!(rise > 0)) return;
    this.ofEdges.add(rise);
    this.largestOfEdge = Math.max(this.largestOfEdge, rise);
  }

  /** No rival takes more than `mostEdges`. Rounded up. */
  total(chosen: Float64Array, mostEdges: number): number {
    const total = new ExactSum();
    const ofAll = this.ofEdges.roundedUp();
    if (ofAll <= this.largestOfEdge * mostEdges) total.add(ofAll);
    else total.addTimes(this.largestOfEdge, mostEdges);
    for (const weight of chosen) total.add(this.rounded.errorOf(weight));
    return total.roundedUp();
  }
}
