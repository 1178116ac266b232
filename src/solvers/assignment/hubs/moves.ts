import { NONE } from '../../../model/graph.ts';

/**
 * For each ordered pair of hubs, a binary heap of what a member of the first loses by moving to the second. An entry
 * whose member has left is dropped when it comes to the top.
 */
export class Moves {
  /** By from × hubCount + to: the least loss, or +∞. */
  readonly least: Float64Array;
  private readonly hubCount: number;
  private readonly home: Int32Array;
  private readonly start: Int32Array;
  private readonly size: Int32Array;
  private readonly room: Int32Array;
  private loss: Float64Array;
  private member: Int32Array;
  private used = 0;

  /** `expected` is how many entries each heap will have at first. */
  constructor(hubCount: number, home: Int32Array, expected: Int32Array) {
    this.hubCount = hubCount;
    this.home = home;
    this.least = new Float64Array(expected.length).fill(Number.POSITIVE_INFINITY);
    this.size = new Int32Array(expected.length);
    this.room = expected.map((count) => count + (count >> 2) + 2);
    this.start = this.room.map((room) => {
      this.used += room;
      return this.used - room;
    });
    // Pages that are never written cost nothing.
    this.loss = new Float64Array(2 * this.used);
    this.member = new Int32Array(2 * this.used);
  }

  cheapest(from: number, to: number): number {
    const heap = from * this.hubCount + to;
    return this.size[heap] > 0 ? this.member[this.start[heap]] : NONE;
  }

  add(heap: number, key: number, added: number): void {
    if (this.size[heap] === this.room[heap]) this.enlarge(heap);
    const { loss, member } = this;
    const start = this.start[heap];
    let hole = this.size[heap]++;
    for (let parent = (hole - 1) >> 1; hole > 0 && loss[start + parent] > key; parent = (hole - 1) >> 1) {
      loss[start + hole] = loss[start + parent];
      member[start + hole] = member[start + parent];
      hole = parent;
    }
    loss[start + hole] = key;
    member[start + hole] = added;
    if (hole === 0) this.least[heap] = key;
  }

  /** For a hub that a member has left. */
  refresh(from: number): void {
    const { loss, member, size, home } = this;
    for (let heap = from * this.hubCount, end = heap + this.hubCount; heap < end; heap++) {
      const start = this.start[heap];
      if (size[heap] === 0 || home[member[start]] === from) continue;
      do this.pop(start, --size[heap]);
      while (size[heap] > 0 && home[member[start]] !== from);
      this.least[heap] = size[heap] > 0 ? loss[start] : Number.POSITIVE_INFINITY;
    }
  }

  private pop(start: number, size: number): void {
    const { loss, member } = this;
    const key = loss[start + size];
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) child += Number(loss[start + child + 1] < loss[start + child]);
      if (loss[start + child] >= key) break;
      loss[start + hole] = loss[start + child];
      member[start + hole] = member[start + child];
      hole = child;
    }
    loss[start + hole] = key;
    member[start + hole] = member[start + size];
  }

  private enlarge(heap: number): void {
    const { loss, member, used } = this;
    const start = this.start[heap];
    const room = 2 * this.room[heap];
    if (used + room > loss.length) {
      this.loss = new Float64Array(2 * (used + room));
      this.member = new Int32Array(2 * (used + room));
      this.loss.set(loss.subarray(0, used));
      this.member.set(member.subarray(0, used));
    }
    this.loss.copyWithin(used, start, start + this.size[heap]);
    this.member.copyWithin(used, start, start + this.size[heap]);
    this.start[heap] = used;
    this.room[heap] = room;
    this.used += room;
  }
}
