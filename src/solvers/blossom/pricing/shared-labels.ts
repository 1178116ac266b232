import type { OddSets } from '../../../model/solution.ts';

/**
 * The sum of the labels of the sets that hold both of two vertices, in O(1) after O(n + s log s) for s sets. The sets
 * are ranked in preorder. Two sets then share the least sum of labels that surrounds any set ranked after the first, up
 * to the second. A table of minima over spans of 2^k finds that sum in two look-ups.
 */
export class SharedLabels {
  /** By vertex, the rank of its smallest set. Rank 0 is an outermost set with label 0. */
  readonly rankOf: Int32Array;
  /** By rank, the labels of a set and of all around it. */
  private readonly total: Float64Array;
  /** Row k, entry i: what the sets of ranks i and i + 2^k share. */
  private readonly rows: Float64Array[];

  constructor({ label, parent, setOfVertex }: OddSets) {
    // Sets are shifted up by one, so that NONE becomes the outermost.
    const size = new Int32Array(label.length + 1).fill(1);
    for (let set = 0; set < label.length; set++) size[parent[set] + 1] += size[set + 1];
    const rank = new Int32Array(size.length);
    const nextRank = new Int32Array(size.length).fill(1);
    const sharedWithNext = new Float64Array(label.length);
    this.total = new Float64Array(size.length);
    for (let set = label.length; set > 0; set--) {
      const outer = parent[set - 1] + 1;
      rank[set] = nextRank[outer];
      nextRank[outer] += size[set];
      nextRank[set] = rank[set] + 1;
      sharedWithNext[rank[set] - 1] = this.total[rank[outer]];
      this.total[rank[set]] = this.total[rank[outer]] + label[set - 1];
    }
    this.rankOf = new Int32Array(setOfVertex.length);
    for (let vertex = 0; vertex < setOfVertex.length; vertex++) this.rankOf[vertex] = rank[setOfVertex[vertex] + 1];
    this.rows = [sharedWithNext];
    for (let span = 1, row = sharedWithNext; 2 * span <= label.length; span *= 2) {
      const shorter = row;
      row = new Float64Array(shorter.length - span);
      for (let at = 0; at < row.length; at++) row[at] = Math.min(shorter[at], shorter[at + span]);
      this.rows.push(row);
    }
  }

  between(vertex: number, other: number): number {
    const { rankOf } = this;
    return this.amongRanks(Math.min(rankOf[vertex], rankOf[other]), Math.max(rankOf[vertex], rankOf[other]));
  }

  /** What all the sets of these ranks, and of those between, have in common. */
  amongRanks(lowest: number, highest: number): number {
    if (lowest === highest) return this.total[lowest];
    const level = 31 - Math.clz32(highest - lowest);
    return Math.min(this.rows[level][lowest], this.rows[level][highest - (1 << level)]);
  }
}
