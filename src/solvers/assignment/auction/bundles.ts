import { selectDescending } from '../../structures/selection.ts';
import type { Arcs } from '../costs/gain-table.ts';
import type { Pairing } from '../pairing.ts';

/** What an auction keeps for the bidders that take several items: which they hold, and how many more they want. */
export class Bundles {
  /** The bids that each bidder has waiting. It places them all at once, with one reading of its arcs. */
  readonly wanted: Int32Array;
  /** After `appraise`: the value of each arc in turn, or −∞ if it leads to an item that is held already. */
  readonly values: Float64Array;
  private readonly ranked: Float64Array;
  private readonly firstHeld: Int32Array;
  private readonly endHeld: Int32Array;
  private readonly held: Int32Array;
  private readonly isHeld: Uint8Array;

  constructor({ firstSlot, partner }: Pairing) {
    this.wanted = new Int32Array(firstSlot.length);
    this.values = new Float64Array(firstSlot.length);
    this.ranked = new Float64Array(firstSlot.length);
    this.firstHeld = firstSlot;
    this.endHeld = firstSlot.slice();
    this.held = new Int32Array(partner.length);
    this.isHeld = new Uint8Array(firstSlot.length);
  }

  clear(): void {
    this.wanted.fill(0);
    this.endHeld.set(this.firstHeld);
  }

  take(bidder: number, item: number): void {
    this.held[this.endHeld[bidder]++] = item;
  }

  lose(bidder: number, item: number): void {
    const { held } = this;
    held[held.indexOf(item, this.firstHeld[bidder])] = held[--this.endHeld[bidder]];
  }

  /** Fills `values`, and returns how many of them are at least `enough`. A price of 0 stands for `level`. */
  appraise(
    bidder: number,
    { head, gain, start, end }: Arcs,
    price: Float64Array,
    level: number,
    enough: number,
  ): number {
    const { values, isHeld } = this;
    let count = 0;
    this.markHeld(bidder, 1);
    for (let arc = start; arc < end; arc++) {
      const item = head[arc];
      const value = isHeld[item] === 1 ? Number.NEGATIVE_INFINITY : gain[arc] - (price[item] || level);
      values[arc - start] = value;
      count += Number(value >= enough);
    }
    this.markHeld(bidder, 0);
    return count;
  }

  heldBy(bidder: number): Int32Array {
    return this.held.subarray(this.firstHeld[bidder], this.endHeld[bidder]);
  }

  /** The best of the first `length` values once the `count` best are taken out. */
  runnerUp(length: number, count: number): number {
    const { values, ranked } = this;
    if (count >= length) return Number.NEGATIVE_INFINITY;
    for (let at = 0; at < length; at++) ranked[at] = values[at];
    return selectDescending(ranked, length, count);
  }

  private markHeld(bidder: number, mark: number): void {
    const { held, isHeld, firstHeld, endHeld } = this;
    for (let slot = firstHeld[bidder]; slot < endHeld[bidder]; slot++) isHeld[held[slot]] = mark;
  }
}
