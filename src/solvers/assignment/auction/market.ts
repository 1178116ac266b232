import { NONE } from '../../../model/graph.ts';
import { IndexedHeap } from '../../structures/indexed-heap.ts';
import type { GainTable } from '../costs/gain-table.ts';
import type { Pairing } from '../pairing.ts';
import type { Side } from '../side.ts';

/** A label of 0 stands for the level, so this stands for a price of 0. */
const LOWEST_PRICE = 2 ** -1000;

/**
 * What an auction sells: each item (an inner vertex) has a slot for each partner that it can take.
 * A slot is parked, at the common price `level`, or has a price of its own, which it keeps when it is vacated.
 * An item's label is the price of its cheapest slot; while it has a parked one, its label is 0 and its rate 1.
 * As many slots as an item's minimum are never parked. The level may pass them, and they then sell first.
 * No item's price ever falls.
 */
export class Market {
  level = Number.NaN;
  /** Slots with a price of their own, and those of them that are taken. */
  pricedCount = 0;
  takenCount = 0;
  private readonly items: Side;
  private readonly label: Float64Array;
  private readonly rate: Float64Array;
  /** An item's priced slots are a binary min-heap, from firstSlot[item] up to endSlot[item]. */
  private readonly firstSlot: Int32Array;
  private readonly endSlot: Int32Array;
  private readonly least: Int32Array | null;
  private readonly price: Float64Array;
  private readonly holder: Int32Array;
  private readonly gain: Float64Array;
  /** The items with priced slots, by a price no higher than their cheapest. Null until a slot is to be parked. */
  private byPrice: IndexedHeap | null = null;

  constructor(table: GainTable, pairing: Pairing, items: Side) {
    this.items = items;
    this.label = table.label;
    this.rate = table.rate;
    this.level = 0;
    this.least = pairing.least;
    this.firstSlot = pairing.firstSlot;
    this.endSlot = pairing.firstSlot.slice();
    this.price = new Float64Array(pairing.partner.length);
    this.holder = new Int32Array(pairing.partner.length);
    this.gain = new Float64Array(pairing.partner.length);
  }

  /** Vacates every slot, and writes the labels. All of an item's slots start at the price of its cheapest. */
  open(): void {
    const { items, firstSlot, endSlot, holder, price } = this;
    this.pricedCount = 0;
    this.takenCount = 0;
    for (let item = items.start; item < items.end; item++) {
      const first = firstSlot[item];
      if (first === firstSlot[item + 1]) continue;
      if (endSlot[item] < firstSlot[item + 1]) {
        price[first] = endSlot[item] > first ? Math.min(price[first], this.level) : this.level;
        endSlot[item] = first + (this.least?.[item] ?? 0);
        this.byPrice?.remove(item);
      }
      for (let slot = first; slot < endSlot[item]; slot++) {
        holder[slot] = NONE;
        price[slot] = price[first];
      }
      this.pricedCount += endSlot[item] - first;
      this.relabel(item);
    }
  }

  /** Gives the item's cheapest slot to the bidder, and returns who held it, or NONE. */
  sell(item: number, bidder: number, price: number, gain: number): number {
    const first = this.firstSlot[item];
    // Prices are positive, so the label, which the bid has just read, tells whether a parked slot is the cheapest.
    const isPriced = this.label[item] > 0;
    const loser = isPriced ? this.holder[first] : NONE;
    const slot = isPriced ? this.sink(first, this.endSlot[item], price) : this.lift(first, this.endSlot[item]++, price);
    this.price[slot] = price;
    this.holder[slot] = bidder;
    this.gain[slot] = gain;
    if (loser === NONE) this.takenCount++;
    if (isPriced && this.least === null) this.label[item] = this.price[first];
    else {
      if (!isPriced) this.pricedCount++;
      if (slot === first) this.byPrice?.set(item, price);
      this.relabel(item);
    }
    return loser;
  }

  /** The item with the cheapest priced slot that the level has yet to pass, or NONE. */
  cheapestItem(): number {
    const byPrice = this.byPrice ?? this.orderByPrice();
    while (byPrice.size > 0) {
      const item = byPrice.peek();
      if (byPrice.leastKey() >= this.lowestPriceOf(item)) return item;
      byPrice.set(item, this.lowestPriceOf(item));
    }
    return NONE;
  }

  lowestPriceOf(item: number): number {
    return this.price[this.firstSlot[item]];
  }

  /** Raises the level to the item's cheapest priced slot, parks that if it may, and returns who held it, or NONE. */
  park(item: number): number {
    const first = this.firstSlot[item];
    const loser = this.holder[first];
    this.level = Math.max(this.level, this.price[first]);
    if (this.isAtMinimum(item)) {
      this.relabel(item);
      return NONE;
    }
    const last = --this.endSlot[item];
    if (last === first) this.byPrice?.remove(item);
    else this.move(last, this.sink(first, last, this.price[last]));
    this.pricedCount--;
    if (loser !== NONE) this.takenCount--;
    this.relabel(item);
    return loser;
  }

  /** The sum of the gains of the taken slots, and the largest of their prices and gains in magnitude. */
  measure(): [total: number, magnitude: number] {
    const { items, firstSlot, endSlot, holder, gain, price } = this;
    let total = 0;
    let magnitude = 0;
    for (let item = items.start; item < items.end; item++) {
      for (let slot = firstSlot[item]; slot < endSlot[item]; slot++) {
        if (holder[slot] === NONE) continue;
        total += gain[slot];
        magnitude = Math.max(magnitude, Math.abs(gain[slot]) + price[slot]);
      }
    }
    return [total, magnitude];
  }

  /** Adds the sales to the pairing, writes the prices as plain labels, and returns the least that is not below the level. `open` undoes that. */
  close(pairing: Pairing): number {
    const { items, firstSlot, endSlot, holder, label } = this;
    let least = Number.POSITIVE_INFINITY;
    for (let item = items.start; item < items.end; item++) {
      for (let slot = firstSlot[item]; slot < endSlot[item]; slot++) {
        if (holder[slot] !== NONE) pairing.add(holder[slot], item, this.gain[slot]);
      }
      // An item with no slot has no arcs, or else an infinite label; it is never priced.
      if (firstSlot[item] === firstSlot[item + 1] && label[item] < Number.POSITIVE_INFINITY) label[item] = 0;
      label[item] ||= this.level;
      least = Math.min(least, Math.max(label[item], this.level));
    }
    this.rate.fill(0);
    return least;
  }

  private isAtMinimum(item: number): boolean {
    return (
      this.least !== null && this.least[item] > 0 && this.endSlot[item] - this.firstSlot[item] === this.least[item]
    );
  }

  private relabel(item: number): void {
    const price = this.lowestPriceOf(item);
    const isPassed = this.isAtMinimum(item) && price <= this.level;
    const isPriced = isPassed || this.endSlot[item] === this.firstSlot[item + 1];
    this.label[item] = isPriced ? Math.max(price, LOWEST_PRICE) : 0;
    this.rate[item] = isPriced ? 0 : 1;
    if (isPassed) this.byPrice?.remove(item);
    else if (this.isAtMinimum(item)) this.byPrice?.set(item, price);
  }

  private orderByPrice(): IndexedHeap {
    const { items, firstSlot, endSlot } = this;
    this.byPrice = new IndexedHeap(items.end);
    for (let item = items.start; item < items.end; item++) {
      if (firstSlot[item] < endSlot[item]) this.byPrice.set(item, this.price[firstSlot[item]]);
    }
    return this.byPrice;
  }

  /** Moves a hole down from the top of a heap to where the price belongs, and returns that slot. */
  private sink(first: number, end: number, price: number): number {
    let hole = first;
    for (let child = first + 1; child < end; child = 2 * hole - first + 1) {
      if (child + 1 < end && this.price[child + 1] < this.price[child]) child++;
      if (this.price[child] >= price) break;
      this.move(child, hole);
      hole = child;
    }
    return hole;
  }

  /** Likewise up from the bottom. */
  private lift(first: number, bottom: number, price: number): number {
    let hole = bottom;
    while (hole > first) {
      const parent = first + ((hole - first - 1) >> 1);
      if (this.price[parent] <= price) break;
      this.move(parent, hole);
      hole = parent;
    }
    return hole;
  }

  private move(from: number, to: number): void {
    this.price[to] = this.price[from];
    this.holder[to] = this.holder[from];
    this.gain[to] = this.gain[from];
  }
}
