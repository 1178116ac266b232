// What a gap grows by when it must hold for integers as they were written, and not for the doubles nearest to them.
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import { ExactSum, sumRoundedUp } from './exact-sum.ts';
import { addTerms, type Terms } from './terms.ts';

/** The answer may weigh less than it seems to, and each edge that is all but uncovered may lend a rival its error. */
export class GapAsWritten {
  private readonly rounded: RoundedIntegers;
  private readonly ofEdges = new ExactSum();
  private largestOfEdge = 0;

  constructor(rounded: RoundedIntegers) {
    this.rounded = rounded;
  }

  /** `shortfall` is at least what the labels fall short of the edge by, and is negative where they have to spare. */
  addEdge(weight: number, shortfall: number, uses: number): void {
    const error = this.rounded.errorOf(weight);
    const rise = Math.min(error, sumRoundedUp(shortfall, error));
    if (!(rise > 0)) return;
    this.ofEdges.addTimes(rise, uses);
    this.largestOfEdge = Math.max(this.largestOfEdge, rise);
  }

  /** No rival takes more than `mostEdges`. Rounded up. */
  total({ values, counts }: Terms, mostEdges: number): number {
    const total = new ExactSum();
    const ofAll = this.ofEdges.roundedUp();
    if (ofAll <= this.largestOfEdge * mostEdges) total.add(ofAll);
    else total.addTimes(this.largestOfEdge, mostEdges);
    addTerms(total, { values: values.map((weight) => this.rounded.errorOf(weight)), counts }, 1);
    return total.roundedUp();
  }
}
