import { NONE } from '../../../model/graph.ts';
import { Deque } from '../../structures/deque.ts';
import { IndexedHeap } from '../../structures/indexed-heap.ts';
import type { Arcs } from '../costs/gain-table.ts';
import { countOf } from '../side.ts';
import type { Workspace } from '../workspace.ts';
import { Bundles } from './bundles.ts';
import { Market } from './market.ts';

/** A lead counts for at most this many times the largest ε for each slot, so that a hopeless second choice cannot inflate a price. */
const LARGEST_LEAD = 256;

/**
 * Bertsekas's auction, which brings the inner labels (prices) near their optimal values. An outer vertex with room
 * bids for its best item: it raises the price by that item's lead over its next best, plus ε.
 *
 * Where not everyone is matched, a bidder drops out when nothing is worth more than `reserve`. While too many are
 * out, the reserve falls and the best of them returns; while too many slots have a price, the cheapest is parked.
 * These two rules do what the dummy vertices of a padded problem would, and neither lowers a price.
 */
export class Auction {
  readonly market: Market;
  reserve = Number.NaN;
  private readonly space: Workspace;
  private readonly price: Float64Array;
  private readonly firstSlot: Int32Array;
  private readonly waiting: Deque;
  private waitingBids = 0;
  private readonly bundles: Bundles | null;
  private epsilon = Number.NaN;
  private largestLead = Number.NaN;
  /** The bidders that have dropped bids, keyed by their best value, negated. */
  private readonly dropped: IndexedHeap;
  private readonly droppedBids: Int32Array;
  private droppedCount = 0;

  constructor(space: Workspace) {
    const { table, pairing, outer, inner, filled } = space;
    this.market = new Market(table, pairing, inner);
    this.reserve = outer.floor;
    this.space = space;
    this.price = table.label;
    this.firstSlot = pairing.firstSlot;
    this.waiting = new Deque(countOf(outer));
    this.bundles = pairing.isOneToOne ? null : new Bundles(pairing);
    this.largestLead = 0;
    this.dropped = new IndexedHeap(filled === outer ? 0 : outer.end);
    this.droppedBids = new Int32Array(filled === outer ? 0 : outer.end);
  }

  /** Keeps the prices, and has everyone bid again. */
  startPhase(): void {
    const { firstSlot } = this;
    const { outer } = this.space;
    this.market.open();
    this.bundles?.clear();
    this.dropped.clear();
    this.droppedBids.fill(0);
    this.droppedCount = 0;
    this.waiting.size = 0;
    this.waitingBids = 0;
    for (let bidder = outer.start; bidder < outer.end; bidder++) {
      const slots = firstSlot[bidder + 1] - firstSlot[bidder];
      if (slots > 0) this.call(bidder, slots);
    }
  }

  /** A measure of what this phase has left to do; 0 when it is over. */
  unsettled(): number {
    return this.waitingBids + Math.max(0, this.surplusDropped()) + Math.max(0, this.surplusPriced());
  }

  /** Goes on with the phase for at most so many steps. */
  run(epsilon: number, stepLimit: number): void {
    const { waiting, dropped, bundles } = this;
    this.epsilon = epsilon;
    this.largestLead = Math.max(this.largestLead, LARGEST_LEAD * epsilon);
    for (let step = 0; step < stepLimit; step++) {
      if (waiting.size > 0) {
        const bidder = waiting.popFront();
        if (bundles !== null && this.takesSeveral(bidder)) this.bidForSeveral(bidder, bundles);
        else this.bid(bidder);
      } else if (this.surplusDropped() > 0) {
        const best = -dropped.leastKey();
        if (best > Number.NEGATIVE_INFINITY) this.reserve = Math.min(this.reserve, best - epsilon);
        this.recall();
      } else if (this.surplusPriced() > 0) this.raiseLevel();
      else return;
    }
  }

  private surplusDropped(): number {
    return this.droppedCount - (this.space.outerSlots - (this.space.goal.size ?? 0));
  }

  private surplusPriced(): number {
    return this.market.pricedCount - (this.space.goal.size ?? this.market.takenCount);
  }

  /** With no size set, the reserve and the level add up to 0, so a rising level also brings bidders back. */
  private raiseLevel(): void {
    const { market } = this;
    const isAnySize = this.space.goal.size === null;
    const item = market.cheapestItem();
    const levelOfReturn = this.dropped.leastKey() + this.epsilon;
    if (item === NONE || (isAnySize && levelOfReturn < market.lowestPriceOf(item))) {
      market.level = Math.max(market.level, levelOfReturn);
      this.recall();
    } else this.evict(market.park(item), item);
    if (isAnySize) this.reserve = -market.level;
  }

  private bid(bidder: number): void {
    const { price, reserve } = this;
    const { level } = this.market;
    const { lists } = this.space;
    this.waitingBids--;
    for (let arcs = lists.of(bidder), isFresh = false; ; arcs = lists.rescan(bidder, level), isFresh = true) {
      const { head, gain, start, end, bound } = arcs;
      let best = Number.NEGATIVE_INFINITY;
      let second = best;
      let bestArc = start;
      for (let arc = start; arc < end; arc++) {
        const own = price[head[arc]];
        if (gain[arc] - own <= second) continue;
        const value = gain[arc] - (own || level);
        if (value > best) {
          second = best;
          best = value;
          bestArc = arc;
        } else if (value > second) second = value;
      }
      // An item within ε of the bound is as good as the best, which saves a quarter of the scans.
      if (!isFresh && bound > best + this.epsilon && bound > reserve) continue;
      if (best <= reserve) this.drop(bidder, 1, Math.max(best, bound));
      else this.buy(bidder, head[bestArc], gain[bestArc], best - Math.max(second, bound, reserve));
      return;
    }
  }

  private bidForSeveral(bidder: number, bundles: Bundles): void {
    const { reserve } = this;
    const { values, wanted } = bundles;
    let left = wanted[bidder];
    wanted[bidder] = 0;
    this.waitingBids -= left;
    const { head, gain, start, end, bound } = this.appraiseEnough(bidder, left, bundles);
    const rival = Math.max(bundles.runnerUp(end - start, left), reserve);
    let bestPassed = bound;
    // The second round takes ties with the runner-up.
    for (let round = 0; round < 2 && left > 0; round++) {
      for (let arc = start; arc < end && left > 0; arc++) {
        const value = values[arc - start];
        if (value <= reserve) bestPassed = Math.max(bestPassed, value);
        else if (round === 0 ? value > rival : value === rival) {
          bundles.take(bidder, head[arc]);
          this.buy(bidder, head[arc], gain[arc], value - Math.max(rival, bound));
          left--;
        }
      }
    }
    if (left > 0) this.drop(bidder, left, bestPassed);
  }

  /** Appraises arcs that hold the bidder's `count` best: its shortlist, a fresh one, or all. */
  private appraiseEnough(bidder: number, count: number, bundles: Bundles): Arcs {
    const { lists, table } = this.space;
    const { level } = this.market;
    const slots = this.firstSlot[bidder + 1] - this.firstSlot[bidder];
    if (lists.isPruning && !lists.canHold(slots) && lists.canHold(count)) {
      // What the bidder holds would fill a shortlist, so it gets one of the other items, for this bid alone.
      const arcs = table.shortlistWithout(bundles.heldBy(bidder), bidder, count + 1, level);
      bundles.appraise(bidder, arcs, this.price, level, arcs.bound);
      return arcs;
    }
    for (let attempt = lists.canHold(slots) ? 0 : 2; ; attempt++) {
      const arcs =
        attempt === 0 ? lists.of(bidder) : attempt === 1 ? lists.rescan(bidder, level) : table.arcsOf(bidder);
      const sure = bundles.appraise(bidder, arcs, this.price, level, arcs.bound - this.epsilon);
      if (sure >= count || arcs.bound <= this.reserve) return arcs;
    }
  }

  private buy(bidder: number, item: number, gain: number, lead: number): void {
    const { market } = this;
    const slots = this.firstSlot[item + 1] - this.firstSlot[item];
    const raise = Math.max(0, Math.min(lead, slots * this.largestLead)) + this.epsilon;
    this.evict(market.sell(item, bidder, (this.price[item] || market.level) + raise, gain), item);
  }

  private evict(loser: number, item: number): void {
    if (loser === NONE) return;
    if (this.bundles !== null && this.takesSeveral(loser)) this.bundles.lose(loser, item);
    this.call(loser, 1);
  }

  private drop(bidder: number, count: number, bestValue: number): void {
    this.dropped.set(bidder, -bestValue);
    this.droppedBids[bidder] += count;
    this.droppedCount += count;
  }

  /** Has the best bidder that dropped out place those bids again. */
  private recall(): void {
    const bidder = this.dropped.pop();
    this.call(bidder, this.droppedBids[bidder]);
    this.droppedCount -= this.droppedBids[bidder];
    this.droppedBids[bidder] = 0;
  }

  private call(bidder: number, count: number): void {
    const { bundles } = this;
    this.waitingBids += count;
    if (bundles !== null && this.takesSeveral(bidder)) {
      bundles.wanted[bidder] += count;
      if (bundles.wanted[bidder] > count) return;
    }
    this.waiting.pushBack(bidder);
  }

  private takesSeveral(bidder: number): boolean {
    return this.firstSlot[bidder + 1] - this.firstSlot[bidder] > 1;
  }
}
