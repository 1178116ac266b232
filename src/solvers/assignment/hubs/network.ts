import { NONE } from '../../../model/graph.ts';
import type { GainTable } from '../costs/gain-table.ts';
import type { Side } from '../side.ts';
import { Moves } from './moves.ts';

const MEMBERS_BETWEEN_REPORTS = 4096;

/**
 * A transport problem on the hubs alone (Tokuyama and Nakano). Every member is at a hub where it gains most at the
 * present prices, and shortest paths among the hubs carry members away from those that have too many.
 *
 * After the true hubs comes one for the members that stay unmatched, and then the sink. A hub's `quota` is what it
 * passes on to the sink: its capacity while its price is above the sink's, and nothing while that is below.
 */
export class HubNetwork {
  /** By member. */
  readonly home: Int32Array;
  /** By node. */
  readonly price: Float64Array;
  private readonly table: GainTable;
  private readonly hubs: Side;
  private readonly members: Int32Array;
  private readonly least: Int32Array;
  private readonly most: Int32Array;
  private readonly quota: Int32Array;
  /** By node: what it has more than it passes on. */
  private readonly excess: Int32Array;
  private readonly moves: Moves;
  private readonly distance: Float64Array;
  private readonly parent: Int32Array;
  private readonly isSettled: Uint8Array;

  /** `least` and `most` bound each hub's load, the last one's too. It goes on from `price`, and changes that. */
  constructor(
    table: GainTable,
    hubs: Side,
    members: Int32Array,
    least: Int32Array,
    most: Int32Array,
    price: Float64Array,
    report: () => void,
  ) {
    const sink = most.length;
    this.table = table;
    this.hubs = hubs;
    this.members = members;
    this.least = least;
    this.most = most;
    this.price = price;
    this.home = new Int32Array(members.length);
    this.excess = new Int32Array(sink + 1);
    this.distance = new Float64Array(sink + 1);
    this.parent = new Int32Array(sink + 1);
    this.isSettled = new Uint8Array(sink + 1);
    const expected = new Int32Array(sink * sink);
    for (let member = 0; member < members.length; member++) {
      if (member % MEMBERS_BETWEEN_REPORTS === 0) report();
      this.settle(member, expected);
    }
    this.quota = most.map((room, hub) => {
      const lead = price[hub] - price[sink];
      return lead > 0 ? room : lead < 0 ? least[hub] : Math.max(least[hub], Math.min(room, this.excess[hub]));
    });
    this.excess[sink] = -members.length;
    this.quota.forEach((quota, hub) => {
      this.excess[hub] -= quota;
      this.excess[sink] += quota;
    });
    this.moves = new Moves(sink, this.home, expected);
    for (let member = 0; member < members.length; member++) {
      if (member % MEMBERS_BETWEEN_REPORTS === 0) report();
      this.listMoves(member);
    }
  }

  /** Carries one member or more. False if nothing is in excess, or no path leads on, as may be so in a sample. */
  augment(): boolean {
    const end = this.findPath();
    if (end === NONE) return false;
    const { parent, quota, excess, moves } = this;
    const sink = quota.length;
    let start = end;
    let amount = -excess[end];
    for (; parent[start] !== NONE; start = parent[start]) {
      const from = parent[start];
      amount = Math.min(
        amount,
        start === sink ? this.most[from] - quota[from] : from === sink ? quota[start] - this.least[start] : 1,
      );
    }
    amount = Math.min(amount, excess[start]);
    excess[start] -= amount;
    excess[end] += amount;
    // From the far end, so that a hub gives up a member before it gets one.
    for (let to = end; to !== start; to = parent[to]) {
      const from = parent[to];
      if (to === sink) quota[from] += amount;
      else if (from === sink) quota[to] -= amount;
      else {
        const member = moves.cheapest(from, to);
        this.home[member] = to;
        moves.refresh(from);
        this.listMoves(member);
      }
    }
    return true;
  }

  /** How many members have yet to be carried. */
  unsettled(): number {
    return this.excess.reduce((sum, count) => sum + Math.max(0, count), 0);
  }

  /** Puts a member at its best hub; of equals, at the one with most room. */
  private settle(member: number, expected: Int32Array): void {
    const { price, excess, most } = this;
    const { head, gain, start, end } = this.table.arcsOf(this.members[member]);
    const first = this.hubs.start;
    const rest = most.length - 1;
    let home = rest;
    let best = most[rest] > 0 ? -price[rest] : Number.NEGATIVE_INFINITY;
    for (let arc = start; arc < end; arc++) {
      const hub = head[arc] - first;
      const value = gain[arc] - price[hub];
      if (value > best || (value === best && most[hub] - excess[hub] > most[home] - excess[home])) {
        best = value;
        home = hub;
      }
    }
    this.home[member] = home;
    excess[home]++;
    for (let arc = start; arc < end; arc++) expected[home * most.length + head[arc] - first]++;
    if (most[rest] > 0) expected[home * most.length + rest]++;
  }

  private listMoves(member: number): void {
    const { moves, most } = this;
    const { head, gain, start, end } = this.table.arcsOf(this.members[member]);
    const first = this.hubs.start;
    const home = this.home[member];
    const rest = most.length - 1;
    let own = 0;
    for (let arc = start; arc < end; arc++) if (head[arc] - first === home) own = gain[arc];
    for (let arc = start; arc < end; arc++) {
      if (head[arc] - first !== home) moves.add(home * most.length + head[arc] - first, own - gain[arc], member);
    }
    if (home !== rest && most[rest] > 0) moves.add(home * most.length + rest, own, member);
  }

  /** Dijkstra's search from every node in excess to the nearest that lacks some, with its rise of the prices. O(hubs²). */
  private findPath(): number {
    const { distance, parent, isSettled, excess, price, quota, least, most } = this;
    const losses = this.moves.least;
    const sink = quota.length;
    let node = NONE;
    for (let other = 0; other <= sink; other++) {
      distance[other] = excess[other] > 0 ? 0 : Number.POSITIVE_INFINITY;
      parent[other] = NONE;
      isSettled[other] = 0;
      if (excess[other] > 0) node = other;
    }
    while (node !== NONE && excess[node] >= 0) {
      isSettled[node] = 1;
      const base = distance[node] - price[node];
      let next = NONE;
      let nearest = Number.POSITIVE_INFINITY;
      for (let other = 0; other <= sink; other++) {
        if (isSettled[other] === 1) continue;
        let loss = Number.POSITIVE_INFINITY;
        if (node !== sink && other !== sink) loss = losses[node * sink + other];
        else if (node === sink ? quota[other] > least[other] : quota[node] < most[node]) loss = 0;
        const reach = base + price[other] + loss;
        if (reach < distance[other] && excess[other] <= 0) {
          distance[other] = reach;
          parent[other] = node;
        }
        if (distance[other] < nearest || (distance[other] === nearest && excess[other] < 0 && next !== NONE)) {
          nearest = distance[other];
          next = other;
        }
      }
      node = next;
    }
    if (node === NONE) return NONE;
    for (let other = 0; other <= sink; other++)
      if (isSettled[other] === 1) price[other] += Math.max(0, distance[node] - distance[other]);
    return node;
  }
}
