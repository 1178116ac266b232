import { NONE } from '../../../model/graph.ts';
import { assert } from '../../structures/invariant.ts';
import type { Arcs, GainTable } from '../costs/gain-table.ts';
import type { Pairing } from '../pairing.ts';
import type { Side } from '../side.ts';
import { DistanceQueue } from './distance-queue.ts';
import type { KnownArcs } from './known-arcs.ts';

/**
 * What a search is for, which decides where its trees start and end.
 * - `repair`: from the outer vertices that are short of their minimum, or have room but a label above the floor, until there are none.
 * - `grow`: from all outer vertices with room, whose floor falls with them. Each path adds a pair.
 * - `shrink`: from each inner vertex that the rising inner floor catches up with. Each path takes a pair away.
 */
export type Aim = 'repair' | 'grow' | 'shrink';

/**
 * The Hungarian method with many trees at once. As the clock runs (a δ step), labels fall in S, the trees' outer
 * vertices, and rise in T, their inner ones. A vertex joins when an arc to it becomes tight: an unused arc from an outer vertex, or a pair
 * from an inner one. A path ends at an inner vertex with room, or at an outer vertex whose label reaches the floor.
 * Only the tree that held the path is then taken down. A vertex at its minimum gives up no partner, so its label may
 * pass the floor; then it takes none until it is back there.
 *
 * Invariant: every unused arc is covered by its labels, and no pair is more than covered.
 */
export class HungarianForest {
  /** Arcs read so far. */
  work = 0;
  /** Roots that have a tree. */
  treeCount = 0;
  private readonly aim: Aim;
  private readonly outer: Side;
  private readonly inner: Side;
  /** The label at which an outer vertex ends a path, unless it is at its minimum. */
  private readonly lowestLabel: number;
  private readonly label: Float64Array;
  private readonly rate: Float64Array;
  private readonly known: KnownArcs;
  private readonly pairing: Pairing;
  private readonly queue: DistanceQueue;
  /** For a vertex outside the trees: the source of its earliest offer, which may since have left its tree. */
  private readonly parent: Int32Array;
  private readonly parentGain: Float64Array;
  private readonly rootOf: Int32Array;
  /** Links the vertices of a tree, from its root. */
  private readonly nextInTree: Int32Array;
  /** Marks the partners of the vertex whose arcs are being read. */
  private readonly isPartner: Uint8Array;

  constructor(table: GainTable, known: KnownArcs, pairing: Pairing, outer: Side, inner: Side, aim: Aim) {
    const vertexCount = table.label.length;
    this.aim = aim;
    this.outer = outer;
    this.lowestLabel = aim === 'grow' ? Number.NEGATIVE_INFINITY : outer.floor;
    this.inner = inner;
    this.label = table.label;
    this.rate = table.rate;
    this.known = known;
    this.pairing = pairing;
    this.queue = new DistanceQueue(vertexCount, (vertex) => this.endsPath(vertex));
    this.parent = new Int32Array(vertexCount);
    this.parentGain = new Float64Array(vertexCount);
    this.rootOf = new Int32Array(vertexCount);
    this.nextInTree = new Int32Array(vertexCount);
    this.isPartner = new Uint8Array(vertexCount);
    if (aim === 'shrink') {
      for (let vertex = inner.start; vertex < inner.end; vertex++) this.queue.schedule(vertex, this.bestOffer(vertex));
    } else {
      for (let vertex = outer.start; vertex < outer.end; vertex++) this.plant(vertex);
    }
    for (let vertex = outer.start; aim === 'grow' && pairing.least !== null && vertex < outer.end; vertex++) {
      if (this.rate[vertex] === 0) this.queue.schedule(vertex, this.bestOffer(vertex));
    }
  }

  /** Takes the next vertex that is due: it joins a tree, shows more of its arcs, or ends a path. */
  step(): void {
    const { queue } = this;
    const vertex = queue.next();
    if (vertex === NONE) throw new Error('No matching has the size that was asked for.');
    const isInTree = this.rate[vertex] !== 0;
    if (!isInTree && !this.isOfferGood(vertex)) {
      const time = this.bestOffer(vertex);
      if (time > queue.clock) {
        queue.schedule(vertex, time);
        return;
      }
    }
    if (this.endsPath(vertex)) this.switchPath(vertex);
    else if (isInTree) this.offerArcs(vertex, this.known.reveal(vertex, queue.clock));
    else this.join(vertex);
  }

  /** Ends the search: fixes the labels and the floors at their present values, and returns the clock. */
  finish(): number {
    const { label, rate } = this;
    const { clock } = this.queue;
    for (let vertex = 0; vertex < label.length; vertex++) label[vertex] += rate[vertex] * clock;
    rate.fill(0);
    if (this.aim === 'grow') this.outer.floor -= clock;
    if (this.aim === 'shrink') this.inner.floor += clock;
    return clock;
  }

  /** For tests, between steps: each tree hangs by tight arcs from its root. Returns the time, for Workspace's check. */
  checkInvariant(): number {
    const { label, rate, parent, rootOf } = this;
    const { clock } = this.queue;
    let rootCount = 0;
    rate.forEach((own, vertex) => {
      if (own === 0) return;
      assert(own === (this.isOuter(vertex) ? -1 : 1), `The label of ${vertex} moves the wrong way.`);
      const above = parent[vertex];
      if (above === NONE) rootCount++;
      else assert(label[vertex] + label[above] === this.parentGain[vertex], `Vertex ${vertex} hangs by a slack arc.`);
      const isInPlace =
        above === NONE ? rootOf[vertex] === vertex : rate[above] === -own && rootOf[above] === rootOf[vertex];
      assert(isInPlace, `Vertex ${vertex} is in the wrong tree.`);
      assert(
        own > 0 || label[vertex] - clock >= this.lowestLabelOf(vertex),
        `The label of ${vertex} has passed the floor.`,
      );
    });
    assert(rootCount === this.treeCount, 'The trees are miscounted.');
    return clock;
  }

  private isOuter(vertex: number): boolean {
    return vertex >= this.outer.start && vertex < this.outer.end;
  }

  /** Whether a path ends at the vertex once it is due. */
  private endsPath(vertex: number): boolean {
    if (this.rate[vertex] !== 0) return this.rate[vertex] > 0 || this.known.bound[vertex] <= this.lowestLabelOf(vertex);
    if (this.isOuter(vertex) || !this.mayTake(vertex)) return false;
    return this.pairing.surplusOf(vertex) !== 0 || this.label[vertex] >= this.inner.floor;
  }

  private lowestLabelOf(vertex: number): number {
    const surplus = this.pairing.surplusOf(vertex);
    return surplus > 0 || (surplus === 0 && this.parent[vertex] === NONE) ? this.lowestLabel : Number.NEGATIVE_INFINITY;
  }

  private mayTake(inner: number): boolean {
    return this.pairing.room[inner] > 0 && this.aim !== 'shrink';
  }

  private plant(vertex: number): void {
    const surplus = this.pairing.surplusOf(vertex);
    const isHeldBack =
      this.label[vertex] <= this.lowestLabel || (surplus === 0 && this.label[vertex] < this.outer.floor);
    if (surplus >= 0 && (this.pairing.room[vertex] === 0 || isHeldBack)) return;
    this.parent[vertex] = NONE;
    this.join(vertex);
  }

  private join(vertex: number): void {
    const { rootOf, nextInTree } = this;
    const parent = this.parent[vertex];
    const root = parent === NONE ? vertex : rootOf[parent];
    rootOf[vertex] = root;
    nextInTree[vertex] = parent === NONE ? NONE : nextInTree[root];
    if (parent === NONE) this.treeCount++;
    else nextInTree[root] = vertex;
    const rate = this.isOuter(vertex) ? -1 : 1;
    this.rate[vertex] = rate;
    this.label[vertex] -= rate * this.queue.clock;
    if (rate < 0) this.offerArcs(vertex, this.known.arcsOf(vertex));
    else this.offerPairs(vertex);
    if (rate > 0 && this.mayTake(vertex)) this.queue.schedule(vertex, this.inner.floor - this.label[vertex]);
  }

  /** Offers an outer vertex's unused arcs, and sets its alarm for when its label reaches its bound or the floor. */
  private offerArcs(vertex: number, { head, gain, start, end }: Arcs): void {
    const { label, rate, queue, isPartner } = this;
    const { due } = queue;
    const own = label[vertex];
    this.work += end - start;
    this.markPartners(vertex, 1);
    for (let arc = start; arc < end; arc++) {
      const other = head[arc];
      const time = own + label[other] - gain[arc];
      if (time < due[other] && isPartner[other] === 0 && rate[other] === 0)
        queue.schedule(other, this.note(vertex, other, gain[arc], time));
    }
    this.markPartners(vertex, 0);
    queue.schedule(vertex, own - Math.max(this.known.bound[vertex], this.lowestLabelOf(vertex)));
  }

  private offerPairs(vertex: number): void {
    const { label, rate, queue } = this;
    const { partner, gain, firstSlot, endSlot, isOneToOne } = this.pairing;
    this.work += endSlot[vertex] - firstSlot[vertex];
    for (let slot = firstSlot[vertex]; slot < endSlot[vertex]; slot++) {
      const other = partner[slot];
      const time = gain[slot] - label[vertex] - label[other];
      if (rate[other] !== 0 || time >= queue.due[other]) continue;
      this.note(vertex, other, gain[slot], time);
      // Without capacities every pair is tight, whatever rounding says.
      if (isOneToOne) this.join(other);
      else queue.schedule(other, time);
    }
  }

  private note(from: number, to: number, gain: number, time: number): number {
    this.parent[to] = from;
    this.parentGain[to] = gain;
    return time;
  }

  /** Without capacities an outer vertex's partner is its parent, which takes no offers. */
  private markPartners(vertex: number, mark: number): void {
    const { partner, firstSlot, endSlot, isOneToOne } = this.pairing;
    if (isOneToOne) return;
    for (let slot = firstSlot[vertex]; slot < endSlot[vertex]; slot++) this.isPartner[partner[slot]] = mark;
  }

  private isOfferGood(vertex: number): boolean {
    const { label } = this;
    const from = this.parent[vertex];
    if (from === NONE) return true;
    const gain = this.parentGain[vertex];
    const time = this.isOuter(vertex) ? gain - label[from] - label[vertex] : label[from] + label[vertex] - gain;
    return this.rate[from] !== 0 && time <= this.queue.clock;
  }

  /** Notes the earliest offer to a vertex outside the trees, and returns its time. */
  private bestOffer(vertex: number): number {
    const { label, rate, known } = this;
    let best = Number.POSITIVE_INFINITY;
    if (this.isOuter(vertex)) {
      const { partner, gain, firstSlot, endSlot } = this.pairing;
      for (let slot = firstSlot[vertex]; slot < endSlot[vertex]; slot++) {
        const time = gain[slot] - label[partner[slot]] - label[vertex];
        if (rate[partner[slot]] !== 0 && time < best) best = this.note(partner[slot], vertex, gain[slot], time);
      }
      const wait = this.outer.floor - label[vertex];
      const mayRoot = this.aim === 'grow' && this.pairing.room[vertex] > 0 && wait < best;
      return mayRoot ? this.note(NONE, vertex, 0, wait) : best;
    }
    if (this.aim === 'shrink' && this.pairing.surplusOf(vertex) > 0)
      best = this.note(NONE, vertex, 0, label[vertex] - this.inner.floor);
    this.markPartners(vertex, 1);
    best = this.bestOfferAmong(vertex, known.arcsOf(vertex), best);
    const unlisted = known.unlistedArcsOf(vertex);
    if (unlisted !== null) best = this.bestOfferAmong(vertex, unlisted, best);
    this.markPartners(vertex, 0);
    return best;
  }

  private bestOfferAmong(vertex: number, { head, gain, start, end }: Arcs, earliest: number): number {
    const { label, rate, isPartner } = this;
    const own = label[vertex];
    let best = earliest;
    this.work += end - start;
    for (let arc = start; arc < end; arc++) {
      const other = head[arc];
      if (rate[other] === 0) continue;
      const time = label[other] + own - gain[arc];
      if (time < best && isPartner[other] === 0) best = this.note(other, vertex, gain[arc], time);
    }
    return best;
  }

  /** Switches the pairs on the path from a root to `end`, and takes that tree down. */
  private switchPath(end: number): void {
    const { parent, pairing, label, rate, nextInTree, queue } = this;
    const endsAtFloor = rate[end] !== 0;
    const root = this.rootOf[endsAtFloor ? end : parent[end]];
    // All pairs are removed before any is added, since a full vertex has no slot to spare.
    for (let vertex = end; vertex !== root; vertex = parent[vertex]) {
      if (this.isOuter(vertex)) pairing.remove(vertex, parent[vertex]);
    }
    for (let vertex = end; vertex !== root; vertex = parent[vertex]) {
      if (!this.isOuter(vertex)) pairing.add(vertex, parent[vertex], this.parentGain[vertex]);
    }
    for (let vertex = root; vertex !== NONE; vertex = nextInTree[vertex]) {
      label[vertex] += rate[vertex] * queue.clock;
      rate[vertex] = 0;
    }
    if (endsAtFloor) label[end] = this.isOuter(end) ? this.lowestLabel : this.inner.floor;
    else queue.schedule(end, this.bestOffer(end));
    for (let vertex = root; vertex !== NONE; vertex = nextInTree[vertex])
      queue.schedule(vertex, this.bestOffer(vertex));
    this.treeCount--;
    if (this.aim !== 'shrink') this.plant(root);
  }
}
