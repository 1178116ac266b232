import { countOf, type Side } from '../side.ts';
import { Arcs, type GainTable, LONGEST_SHORTLIST } from './gain-table.ts';

/** Most vertices of an easy problem never need a second list, so the first is short. */
const FIRST_LENGTH = 8;
const LATER_LENGTH = 15;

/**
 * For each vertex of one side, the arcs that had the best values when it was last scanned, and a bound on the rest.
 * A bound stays true as long as no label on the other side falls. Where vertices have few arcs, the lists are all of them.
 */
export class Shortlists {
  readonly side: Side;
  /** Whether the lists leave arcs out. */
  readonly isPruning: boolean;
  /** The arcs that scans have read so far. */
  scanned = 0;
  private readonly table: GainTable;
  private readonly arcs: Arcs;
  /** First lists are packed together, so that an easy problem touches few pages. Later ones have a place each. */
  private packedEnd: number;
  private readonly start: Int32Array;
  private readonly length: Uint8Array;
  private readonly bound: Float64Array;

  constructor(table: GainTable, side: Side) {
    this.side = side;
    this.table = table;
    this.isPruning = table.prefersShortlists(side);
    const count = this.isPruning ? countOf(side) : 0;
    const room = 2 * LONGEST_SHORTLIST * count;
    this.arcs = new Arcs(new Int32Array(room), new Float64Array(room));
    this.packedEnd = 0;
    this.start = new Int32Array(count);
    this.length = new Uint8Array(count);
    this.bound = new Float64Array(count);
    this.forget();
  }

  /** The list as it stands, perhaps stale or empty. */
  of(vertex: number): Arcs {
    if (!this.isPruning) return this.table.arcsOf(vertex);
    const { arcs } = this;
    const index = vertex - this.side.start;
    arcs.start = this.start[index];
    arcs.end = arcs.start + this.length[index];
    arcs.bound = this.bound[index];
    return arcs;
  }

  /** Whether a list is sure to have room for so many arcs. */
  canHold(count: number): boolean {
    return count <= FIRST_LENGTH;
  }

  /** Arcs that include `count` of the vertex's best at the present labels. */
  holdingBest(vertex: number, count: number): Arcs {
    const arcs = this.of(vertex);
    if (arcs.bound === Number.NEGATIVE_INFINITY) return arcs;
    if (!this.canHold(count)) return this.table.arcsOf(vertex);
    const { label } = this.table;
    let sure = 0;
    for (let arc = arcs.start; arc < arcs.end; arc++)
      sure += Number(arcs.gain[arc] - label[arcs.head[arc]] >= arcs.bound);
    return sure >= count ? arcs : this.rescan(vertex, 0);
  }

  rescan(vertex: number, time: number): Arcs {
    const { arcs, table } = this;
    const index = vertex - this.side.start;
    const isFirst = this.bound[index] === Number.POSITIVE_INFINITY;
    const { head, gain, end, bound } = table.shortlist(vertex, isFirst ? FIRST_LENGTH : LATER_LENGTH, time);
    this.start[index] = isFirst ? this.packedEnd : LONGEST_SHORTLIST * (this.start.length + index);
    if (isFirst) this.packedEnd += end;
    for (let at = 0, arc = this.start[index]; at < end; at++, arc++) {
      arcs.head[arc] = head[at];
      arcs.gain[arc] = gain[at];
    }
    this.scanned += table.degreeOf(vertex);
    this.length[index] = end;
    this.bound[index] = bound;
    return this.of(vertex);
  }

  /** For when labels on the other side have changed in a known way. */
  adjustBounds(adjust: (bound: number) => number): void {
    const { bound } = this;
    for (let index = 0; index < bound.length; index++)
      if (Number.isFinite(bound[index])) bound[index] = adjust(bound[index]);
  }

  /** For when labels on the other side have fallen. */
  forget(): void {
    this.packedEnd = 0;
    this.length.fill(0);
    this.bound.fill(Number.POSITIVE_INFINITY);
  }
}
