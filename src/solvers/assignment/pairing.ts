import type { Pairs } from '../../model/solution.ts';
import { assert } from '../structures/invariant.ts';
import type { GainTable } from './costs/gain-table.ts';
import { countOf, type Side } from './side.ts';

const MANY_PARTNERS = 8;

/** The pairs chosen so far. Vertex v's partners fill the slots from firstSlot[v] up to endSlot[v]. */
export class Pairing {
  size = 0;
  /** Whether no vertex takes more than one partner. */
  readonly isOneToOne: boolean;
  /** How many more partners each vertex takes. */
  readonly room: Int32Array;
  readonly firstSlot: Int32Array;
  readonly endSlot: Int32Array;
  readonly partner: Int32Array;
  /** The gain of the pair in each slot. */
  readonly gain: Float64Array;
  /** The fewest partners of each vertex, or null for none. */
  readonly least: Int32Array | null;

  /** A vertex gets no more slots than it has arcs, so a huge capacity costs nothing. */
  constructor(table: GainTable, capacity: Int32Array | null, least: Int32Array | null) {
    const vertexCount = table.label.length;
    this.least = least;
    this.room = capacity?.slice() ?? new Int32Array(vertexCount).fill(1);
    this.firstSlot = new Int32Array(vertexCount + 1);
    let slotCount = 0;
    let largest = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      this.firstSlot[vertex] = slotCount;
      slotCount += Math.min(this.room[vertex], table.degreeOf(vertex));
      largest = Math.max(largest, this.room[vertex]);
    }
    this.firstSlot[vertexCount] = slotCount;
    this.isOneToOne = largest <= 1;
    this.endSlot = this.firstSlot.slice();
    this.partner = new Int32Array(slotCount);
    this.gain = new Float64Array(slotCount);
  }

  /** The most pairs that the side can be in. */
  slotsOf(side: Side): number {
    return this.firstSlot[side.end] - this.firstSlot[side.start];
  }

  /** Whether the side's vertices take, on average, more partners than a shortlist holds. */
  takesMany(side: Side): boolean {
    return this.slotsOf(side) > MANY_PARTNERS * countOf(side);
  }

  /** How many partners the vertex has beyond its minimum. +∞ in a problem with no minimums. */
  surplusOf(vertex: number): number {
    const { least, firstSlot, endSlot } = this;
    return least === null ? Number.POSITIVE_INFINITY : endSlot[vertex] - firstSlot[vertex] - least[vertex];
  }

  add(u: number, v: number, gain: number): void {
    this.attach(u, v, gain);
    this.attach(v, u, gain);
    this.size++;
  }

  /** Costs the number of partners of the two. */
  remove(u: number, v: number): void {
    this.detach(u, v);
    this.detach(v, u);
    this.size--;
  }

  clear(): void {
    const { room, firstSlot, endSlot } = this;
    for (let vertex = 0; vertex < room.length; vertex++) room[vertex] += endSlot[vertex] - firstSlot[vertex];
    endSlot.set(firstSlot);
    this.size = 0;
  }

  /** Ordered by left vertex, then by right. */
  toPairs(leftCount: number): Pairs {
    const { firstSlot, endSlot, partner } = this;
    const source = new Int32Array(this.size);
    const target = new Int32Array(this.size);
    for (let left = 0, pair = 0; left < leftCount; left++) {
      const first = pair;
      for (let slot = firstSlot[left]; slot < endSlot[left]; slot++) {
        source[pair] = left;
        target[pair++] = partner[slot];
      }
      if (pair - first > 1) target.subarray(first, pair).sort();
    }
    return { source, target };
  }

  checkInvariant(): void {
    const partnersOf = (vertex: number): Int32Array =>
      this.partner.subarray(this.firstSlot[vertex], this.endSlot[vertex]);
    let ends = 0;
    this.room.forEach((room, vertex) => {
      const partners = partnersOf(vertex);
      ends += partners.length;
      assert(room >= 0 && this.endSlot[vertex] <= this.firstSlot[vertex + 1], `Vertex ${vertex} is overfull.`);
      assert(new Set(partners).size === partners.length, `Vertex ${vertex} has a partner twice.`);
      for (const other of partners) assert(partnersOf(other).includes(vertex), `${vertex}–${other} is paired one way.`);
    });
    assert(ends === 2 * this.size, 'The pairs are miscounted.');
  }

  private attach(vertex: number, other: number, gain: number): void {
    const slot = this.endSlot[vertex]++;
    this.partner[slot] = other;
    this.gain[slot] = gain;
    this.room[vertex]--;
  }

  private detach(vertex: number, other: number): void {
    const { partner, gain } = this;
    const last = --this.endSlot[vertex];
    let slot = last;
    while (partner[slot] !== other) slot--;
    partner[slot] = partner[last];
    gain[slot] = gain[last];
    this.room[vertex]++;
  }
}
