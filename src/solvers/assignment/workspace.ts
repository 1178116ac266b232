import type { Progress } from '../../runtime/context.ts';
import type { WeightedGoal } from '../contract.ts';
import { assert } from '../structures/invariant.ts';
import type { GainTable } from './costs/gain-table.ts';
import { Shortlists } from './costs/shortlists.ts';
import { Pairing } from './pairing.ts';
import { countOf, roomOn, Side, totalOn } from './side.ts';

/** About how many arcs of a shortlist a search reads for each pair. */
const LISTED_ARCS_A_PAIR = 12;
const VERTICES_BETWEEN_REPORTS = 512;

/** What the stages of one solve share. Outer vertices bid and root the trees; inner labels act as prices. */
export class Workspace {
  readonly table: GainTable;
  readonly goal: WeightedGoal;
  readonly leftCount: number;
  readonly pairing: Pairing;
  readonly outer: Side;
  readonly inner: Side;
  /** The side that the answer must fill, if any. */
  readonly filled: Side | null;
  readonly lists: Shortlists;
  /** The most pairs that the outer side can be in. */
  readonly outerSlots: number;
  /** The largest magnitude that a label or a clock has had in a search since the last fresh start. */
  peak = Number.NaN;
  private readonly progress: Progress;
  private reported = Number.NaN;

  /**
   * The outer side is the one that takes fewer partners in all, unless it is a few vertices that take many each.
   * With minimums it is the one that needs fewer, as the auction heeds only the inner side's.
   */
  constructor(table: GainTable, leftCount: number, goal: WeightedGoal, isLeftOuter: boolean, progress: Progress) {
    const pairing = new Pairing(table, goal.capacity, goal.minimum ?? null);
    const left = new Side(0, leftCount);
    const right = new Side(leftCount, table.label.length);
    const { capacity, minimum } = goal;
    const [smaller, larger] = roomOn(left, capacity) <= roomOn(right, capacity) ? [left, right] : [right, left];
    const isTurned = minimum
      ? totalOn(smaller, minimum) > totalOn(larger, minimum)
      : isLeftOuter
        ? smaller === right
        : pairing.takesMany(smaller) && countOf(larger) > 2 * countOf(smaller);
    this.table = table;
    this.goal = goal;
    this.leftCount = leftCount;
    this.pairing = pairing;
    this.outer = isTurned ? larger : smaller;
    this.inner = isTurned ? smaller : larger;
    this.filled = [this.outer, this.inner].find((side) => roomOn(side, capacity) === goal.size) ?? null;
    this.lists = new Shortlists(table, this.outer);
    this.outerSlots = pairing.slotsOf(this.outer);
    this.progress = progress;
    this.reported = 0;
  }

  /** The arcs that a search reads if every outer vertex joins it once: the unit of all budgets. */
  passCost(): number {
    const { edgeCount } = this.table;
    return this.lists.isPruning ? Math.min(edgeCount, LISTED_ARCS_A_PAIR * this.outerSlots) : edgeCount;
  }

  /** How many more partners the side's vertices must get, for their minimums or unless their labels fall to the floor. */
  shortfall(side: Side): number {
    const { label } = this.table;
    const { room, firstSlot, endSlot } = this.pairing;
    let count = 0;
    for (let vertex = side.start; vertex < side.end; vertex++) {
      if (room[vertex] > 0 && label[vertex] > side.floor) count += Math.max(1, firstSlot[vertex + 1] - endSlot[vertex]);
      else count += Math.max(0, -this.pairing.surplusOf(vertex));
    }
    return count;
  }

  /** The share of the pairs that is still to be found. */
  missingShare(): number {
    const { size } = this.pairing;
    const missing = this.goal.size === null ? this.shortfall(this.outer) : this.goal.size - size;
    return missing / Math.max(1, size + missing);
  }

  /**
   * For tests, on integer gains. What every start, and every step of a search, must leave at that time: each unused
   * arc is covered by its labels, no pair is more than covered, and no label is below its side's floor, which
   * may fall with the time, unless its vertex has no more than its minimum.
   */
  checkInvariant(time = 0): void {
    const { table, pairing, outer, inner } = this;
    const labelOf = (vertex: number): number => table.label[vertex] + table.rate[vertex] * time;
    pairing.checkInvariant();
    for (let vertex = outer.start; vertex < outer.end; vertex++) {
      const partners = pairing.partner.subarray(pairing.firstSlot[vertex], pairing.endSlot[vertex]);
      const { head, gain, start, end } = table.arcsOf(vertex);
      for (let arc = start; arc < end; arc++) {
        const slack = labelOf(vertex) + labelOf(head[arc]) - gain[arc];
        const isPair = partners.includes(head[arc]);
        assert(
          !(isPair ? slack > 0 : slack < 0),
          `${isPair ? 'Pair' : 'Arc'} ${vertex}–${head[arc]} has slack ${slack}.`,
        );
      }
    }
    for (const { start, end, floor } of [outer, inner]) {
      for (let vertex = start; vertex < end; vertex++) {
        assert(
          labelOf(vertex) >= floor - time || pairing.surplusOf(vertex) <= 0,
          `The label of ${vertex} is below its floor.`,
        );
      }
    }
  }

  /** For a loop over vertices: repeats the last report now and then. */
  reportAt(vertex: number): void {
    if (vertex % VERTICES_BETWEEN_REPORTS === 0) this.report(0);
  }

  /** Reports progress, never less than before. The caller's callback may throw, to stop the solve. */
  report(fraction: number): void {
    this.reported = Math.max(this.reported, fraction);
    this.progress(this.reported);
  }
}
