import { NONE } from '../../../model/graph.ts';
import type { OddSets } from '../../../model/solution.ts';

/**
 * The sum of the labels of the sets that hold both of two vertices, in O(1) after O(n log n).
 *
 * The vertices are lined up so that each set is an interval. Two of them then share the least that any two
 * neighbors between them share, and a table of minima over spans of 2^k finds that in two look-ups.
 */
export class SharedLabels {
  private readonly place: Int32Array;
  /** Row k, entry i: what the vertices at places i and i + 2^k share. */
  private readonly rows: Float64Array[];

  constructor({ label, parent, setOfVertex }: OddSets) {
    const vertexCount = setOfVertex.length;
    // Sets are shifted up by one, so that NONE becomes an outermost set with label 0.
    const size = new Int32Array(label.length + 1);
    for (const set of setOfVertex) size[set + 1]++;
    for (let set = 0; set < label.length; set++) size[parent[set] + 1] += size[set + 1];
    const total = new Float64Array(label.length + 1);
    const nextPlace = new Int32Array(label.length + 1);
    const sharedWithNext = new Float64Array(vertexCount).fill(Infinity);
    const reserve = (set: number, count: number): number => {
      nextPlace[set + 1] += count;
      const last = nextPlace[set + 1] - 1;
      sharedWithNext[last] = Math.min(sharedWithNext[last], total[set + 1]);
      return last + 1 - count;
    };
    for (let set = label.length - 1; set !== NONE; set--) {
      total[set + 1] = total[parent[set] + 1] + label[set];
      nextPlace[set + 1] = reserve(parent[set], size[set + 1]);
    }
    this.place = setOfVertex.map((set) => reserve(set, 1));
    this.rows = [sharedWithNext];
    for (let span = 1, row = sharedWithNext; 2 * span < vertexCount; span *= 2) {
      const shorter = row;
      row = new Float64Array(shorter.length - span);
      for (let at = 0; at < row.length; at++) row[at] = Math.min(shorter[at], shorter[at + span]);
      this.rows.push(row);
    }
  }

  /** The vertices must differ. */
  between(vertex: number, other: number): number {
    const from = Math.min(this.place[vertex], this.place[other]);
    const to = Math.max(this.place[vertex], this.place[other]);
    const level = 31 - Math.clz32(to - from);
    return Math.min(this.rows[level][from], this.rows[level][to - (1 << level)]);
  }
}
