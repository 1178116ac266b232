import type { Candidates } from './candidates.ts';

/** For each vertex, the few partners of least value that it has been offered. */
export class Picks {
  /** By vertex: an offer counts only if its value is below this. */
  readonly radius: Float64Array;
  private readonly most: number;
  private readonly partner: Int32Array;
  /** The values of each vertex's picks, in rising order. */
  private readonly value: Float64Array;
  private readonly count: Uint16Array;

  /** Takes over `radius`. */
  constructor(radius: Float64Array, most: number) {
    this.radius = radius;
    this.most = most;
    this.partner = new Int32Array(radius.length * most);
    this.value = new Float64Array(radius.length * most);
    this.count = new Uint16Array(radius.length);
  }

  /** The value must be within the vertex's radius. */
  offer(vertex: number, other: number, offered: number): void {
    const { partner, value, most } = this;
    const first = vertex * most;
    const count = Math.min(most, this.count[vertex] + 1);
    let at = first + count - 1;
    for (; at > first && value[at - 1] > offered; at--) {
      value[at] = value[at - 1];
      partner[at] = partner[at - 1];
    }
    value[at] = offered;
    partner[at] = other;
    this.count[vertex] = count;
    if (count === most) this.radius[vertex] = value[first + most - 1];
  }

  /** +∞ for a vertex that has picked nothing. */
  leastValueOf(vertex: number): number {
    return this.count[vertex] > 0 ? this.value[vertex * this.most] : Number.POSITIVE_INFINITY;
  }

  /** The vertex must have picked something. */
  bestOf(vertex: number): number {
    return this.partner[vertex * this.most];
  }

  addTo(candidates: Candidates): void {
    const { partner, count, most } = this;
    for (let vertex = 0; vertex < count.length; vertex++) {
      for (let at = vertex * most, end = at + count[vertex]; at < end; at++) candidates.add(vertex, partner[at]);
    }
  }
}
