import { selectDescending } from '../../structures/selection.ts';
import type { Side } from '../side.ts';

/** No shortlist is longer. */
export const LONGEST_SHORTLIST = 32;
/** A vertex with fewer arcs reads them all. */
export const LEAST_DEGREE_FOR_SHORTLISTS = 40;

/** Some arcs of one vertex: positions `start` up to `end` of the two arrays. */
export class Arcs {
  start = 0;
  end = 0;
  /** In a shortlist: no arc left out has a larger value. */
  bound = Number.NEGATIVE_INFINITY;
  readonly head: Int32Array;
  readonly gain: Float64Array;

  constructor(head: Int32Array, gain: Float64Array) {
    this.head = head;
    this.gain = gain;
  }
}

/**
 * The gains of a matrix or a graph, with the vertices' labels. An arc's value is its gain less the label at its head.
 * The arcs that a method returns are valid until the next call.
 */
export abstract class GainTable {
  /** At time t, the label of v is label[v] + rate[v] × t. Rates are 0 outside a search. */
  readonly label: Float64Array;
  readonly rate: Float64Array;
  protected readonly best = new Arcs(new Int32Array(LONGEST_SHORTLIST), new Float64Array(LONGEST_SHORTLIST));
  private values = new Float64Array(0);
  private trueLabels = new Float64Array(0);

  constructor(label: Float64Array, rate: Float64Array) {
    this.label = label;
    this.rate = rate;
  }

  /** The number of edges, or a bound on it. */
  abstract readonly edgeCount: number;

  /** The number of the vertex's arcs, or a bound on it. */
  abstract degreeOf(vertex: number): number;

  /** Whether the side's vertices have so many arcs that it pays to work from shortlists. */
  abstract prefersShortlists(side: Side): boolean;

  /** Whether an auction would go faster with the other side bidding. */
  isSlowToRescan(_side: Side): boolean {
    return false;
  }

  abstract arcsOf(vertex: number): Arcs;

  /** The vertex's arcs to the first `count` of `targets`, and maybe others. */
  abstract arcsTo(vertex: number, targets: Int32Array, count: number): Arcs;

  /** About `count` arcs, at most half of LONGEST_SHORTLIST, of the best values at that time. None has the value −∞. */
  shortlist(vertex: number, count: number, time: number): Arcs {
    return this.keepBest(this.arcsOf(vertex), vertex, count, time);
  }

  /** A shortlist of the arcs that lead to none of the `omitted` vertices, which an infinite label keeps off it. */
  shortlistWithout(omitted: Int32Array, vertex: number, count: number, time: number): Arcs {
    if (this.trueLabels.length < omitted.length) this.trueLabels = new Float64Array(2 * omitted.length);
    const { label, trueLabels } = this;
    for (let at = 0; at < omitted.length; at++) {
      trueLabels[at] = label[omitted[at]];
      label[omitted[at]] = Number.POSITIVE_INFINITY;
    }
    const best = this.shortlist(vertex, count, time);
    for (let at = 0; at < omitted.length; at++) label[omitted[at]] = trueLabels[at];
    return best;
  }

  /** Each vertex takes ties from a place of its own, so that equal rows do not all list the same few columns. */
  protected keepBest({ head, gain, start, end }: Arcs, vertex: number, count: number, time: number): Arcs {
    const { label, rate, best } = this;
    const length = end - start;
    if (this.values.length < 2 * length) this.values = new Float64Array(4 * length);
    const { values } = this;
    for (let at = 0; at < length; at++) {
      const neighbor = head[start + at];
      const value = gain[start + at] - (label[neighbor] + rate[neighbor] * time);
      values[at] = value;
      values[length + at] = value;
    }
    const bound = length > count ? selectDescending(values, length, count) : Number.NEGATIVE_INFINITY;
    let kept = 0;
    for (let at = 0; at < length; at++) {
      best.head[kept] = at;
      kept += Number(values[length + at] > bound);
    }
    for (let turn = 0; turn < length && kept < count && bound > Number.NEGATIVE_INFINITY; turn++) {
      const at = (vertex + turn) % length;
      if (values[length + at] === bound) best.head[kept++] = at;
    }
    for (let at = 0; at < kept; at++) {
      best.gain[at] = gain[start + best.head[at]];
      best.head[at] = head[start + best.head[at]];
    }
    best.end = kept;
    best.bound = bound;
    return best;
  }
}
