import { NONE } from '../../../model/graph.ts';
import { Arcs, type GainTable, LONGEST_SHORTLIST } from '../costs/gain-table.ts';
import type { Shortlists } from '../costs/shortlists.ts';
import { countOf } from '../side.ts';

const LATER_SHORTLIST = 16;
/** A vertex that needs more arcs than this is opened, which keeps the memory linear in the number of vertices. */
const MOST_LISTED = 64;

/**
 * The arcs that a search works from: a few of the best for each outer vertex, and a bound on the value of its others.
 * Inner labels only rise during a search, so a bound stays true, and the other arcs cannot become tight until the
 * vertex's label has fallen to it. All arcs of an open vertex are known, and are read from the table.
 */
export class KnownArcs {
  /** +∞ before an outer vertex's first shortlist, and −∞ once nothing is hidden. */
  readonly bound: Float64Array;
  /** How many cells or arcs of the table have been scanned for shortlists. */
  scanned = 0;
  private readonly table: GainTable;
  private readonly lists: Shortlists;
  private readonly isAllOpen: boolean;
  private readonly isOpen: Uint8Array;
  private readonly open: Int32Array;
  private openCount = 0;
  /** Each vertex's listed arcs are a linked list. Arcs 2e and 2e + 1 are the two directions of edge e. */
  private readonly firstArc: Int32Array;
  private nextArc: Int32Array;
  private head: Int32Array;
  private gain: Float64Array;
  private arcCount = 0;
  private readonly listed: Arcs;

  constructor(table: GainTable, lists: Shortlists) {
    const vertexCount = table.label.length;
    this.table = table;
    this.lists = lists;
    this.isAllOpen = !lists.isPruning;
    this.bound = new Float64Array(vertexCount).fill(
      this.isAllOpen ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
    );
    const listCount = this.isAllOpen ? 0 : vertexCount;
    const edgeRoom = this.isAllOpen ? 0 : LATER_SHORTLIST * countOf(lists.side) + LONGEST_SHORTLIST;
    this.isOpen = new Uint8Array(listCount);
    this.open = new Int32Array(listCount);
    this.firstArc = new Int32Array(listCount).fill(NONE);
    this.nextArc = new Int32Array(2 * edgeRoom);
    this.head = new Int32Array(2 * edgeRoom);
    this.gain = new Float64Array(edgeRoom);
    this.listed = new Arcs(new Int32Array(listCount), new Float64Array(listCount));
  }

  /** The known arcs of an outer vertex; of an inner vertex, those that `unlistedArcsOf` does not give. */
  arcsOf(vertex: number): Arcs {
    if (this.isAllOpen || this.isOpen[vertex] === 1) return this.table.arcsOf(vertex);
    const { listed, nextArc, head, gain } = this;
    let end = 0;
    for (let arc = this.firstArc[vertex]; arc !== NONE; arc = nextArc[arc]) {
      listed.head[end] = head[arc];
      listed.gain[end++] = gain[arc >> 1];
    }
    listed.end = end;
    return listed;
  }

  /** The arcs from an inner vertex to the open ones in the search, or null if there are none to add. */
  unlistedArcsOf(vertex: number): Arcs | null {
    const { open, listed } = this;
    const { rate } = this.table;
    let count = 0;
    for (let index = 0; index < this.openCount; index++) {
      listed.head[count] = open[index];
      count += Number(rate[open[index]] !== 0);
    }
    return count > 0 ? this.table.arcsTo(vertex, listed.head, count) : null;
  }

  /** Makes more of an outer vertex's arcs known, the best at that time, and returns the new ones at least. */
  reveal(vertex: number, time: number): Arcs {
    const { table } = this;
    const { head, end: count } = this.arcsOf(vertex);
    const shortlist = this.lists.of(vertex);
    if (shortlist.bound < this.bound[vertex] && count === 0) return this.list(vertex, shortlist);
    if (count >= MOST_LISTED) {
      this.isOpen[vertex] = 1;
      this.open[this.openCount++] = vertex;
      this.bound[vertex] = Number.NEGATIVE_INFINITY;
      return table.arcsOf(vertex);
    }
    const best = table.shortlistWithout(head.subarray(0, count), vertex, LATER_SHORTLIST, time);
    this.scanned += table.degreeOf(vertex);
    return this.list(vertex, best);
  }

  private list(vertex: number, best: Arcs): Arcs {
    this.bound[vertex] = best.bound;
    if (this.arcCount + 2 * LONGEST_SHORTLIST > this.head.length) this.grow();
    for (let at = best.end - 1; at >= best.start; at--) {
      this.gain[this.arcCount >> 1] = best.gain[at];
      this.link(vertex, best.head[at]);
      this.link(best.head[at], vertex);
    }
    return best;
  }

  private link(tail: number, head: number): void {
    const arc = this.arcCount++;
    this.head[arc] = head;
    this.nextArc[arc] = this.firstArc[tail];
    this.firstArc[tail] = arc;
  }

  private grow(): void {
    const { nextArc, head, gain } = this;
    this.nextArc = new Int32Array(2 * nextArc.length);
    this.head = new Int32Array(2 * head.length);
    this.gain = new Float64Array(2 * gain.length);
    this.nextArc.set(nextArc);
    this.head.set(head);
    this.gain.set(gain);
  }
}
