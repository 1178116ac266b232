// The textbook method, one shortest augmenting path at a time: O(n²m) for n × m. It needs almost no set-up, which is
// what decides the time of a small problem.
import { allocateMatrix } from '../../../model/dense-matrix.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { NO_ODD_SETS, type Pairs, type Solution } from '../../../model/solution.ts';
import type { DenseGains, WeightedGoal } from '../../contract.ts';

const MOST_MATRIX_CELLS = 100 * 100;
/** A graph must first be laid out as a matrix. */
const MOST_GRAPH_CELLS = 40 * 40;

/** Null unless the matrix is small and the goal plain. */
export function solveSmallMatrix(gains: DenseGains, goal: WeightedGoal): Solution | null {
  const { leftCount, rightCount } = gains.matrix;
  if (leftCount * rightCount > MOST_MATRIX_CELLS || !isPlain(goal, leftCount, rightCount)) return null;
  return new HungarianTree(gains, goal.size === null).solve();
}

/** Null unless the graph is small and the goal plain. */
export function solveSmallGraph(graph: WeightedGraph, goal: WeightedGoal): Solution | null {
  const { leftCount, firstArc, head, weight } = graph;
  const rightCount = graph.vertexCount - leftCount;
  if (leftCount * rightCount > MOST_GRAPH_CELLS || !isPlain(goal, leftCount, rightCount)) return null;
  const matrix = allocateMatrix(leftCount, rightCount);
  const cells = matrix.cells.fill(Number.NaN);
  for (let left = 0; left < leftCount; left++) {
    const origin = left * rightCount - leftCount;
    for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) cells[origin + head[arc]] = weight[arc];
  }
  return solveSmallMatrix({ matrix, sign: 1, offset: 0 }, goal);
}

function isPlain({ size, capacity }: WeightedGoal, leftCount: number, rightCount: number): boolean {
  return capacity === null && (size === null || size === Math.min(leftCount, rightCount));
}

/** Matches the vertices of the shorter (outer) side in turn. With any size allowed, their labels stop at 0. */
class HungarianTree {
  private readonly gains: DenseGains;
  private readonly isWide: boolean;
  private readonly floor: number = Number.NaN;
  private readonly label: Float64Array;
  private readonly distance: Float64Array;
  private readonly mate: Int32Array;
  private readonly parent: Int32Array;
  /** The inner vertices: first the `treeSize` that are in the tree, then the rest. */
  private readonly order: Int32Array;
  private treeSize = 0;
  /** The length of the path that was found last. */
  private reach = Number.NaN;

  constructor(gains: DenseGains, isAnySize: boolean) {
    const { leftCount, rightCount, vertexCount } = gains.matrix;
    // One buffer holds everything, since each allocation costs as much as a few paths.
    const buffer = new ArrayBuffer(28 * vertexCount);
    this.gains = gains;
    this.isWide = leftCount <= rightCount;
    this.floor = isAnySize ? 0 : Number.NEGATIVE_INFINITY;
    this.label = new Float64Array(buffer, 0, vertexCount);
    this.distance = new Float64Array(buffer, 8 * vertexCount, vertexCount);
    this.mate = new Int32Array(buffer, 16 * vertexCount, vertexCount).fill(NONE);
    this.parent = new Int32Array(buffer, 20 * vertexCount, vertexCount);
    this.order = new Int32Array(buffer, 24 * vertexCount, Math.max(leftCount, rightCount));
  }

  solve(): Solution {
    const { leftCount, vertexCount } = this.gains.matrix;
    const end = this.isWide ? leftCount : vertexCount;
    for (let root = this.isWide ? 0 : leftCount; root < end; root++) {
      const last = this.findPath(root);
      this.relabel(root);
      this.switchPath(last);
    }
    return { pairs: this.readPairs(), duals: { labels: this.label, oddSets: NO_ODD_SETS, pairLabel: 0 } };
  }

  /** Dijkstra's search. It ends at a free inner vertex, or at an outer one whose label would reach the floor first. */
  private findPath(root: number): number {
    const { label, distance, mate, parent, order, isWide, floor } = this;
    const { matrix, sign, offset } = this.gains;
    const { cells, leftCount, rightCount } = matrix;
    const firstInner = isWide ? leftCount : 0;
    const stride = isWide ? 1 : rightCount;
    for (let at = 0; at < order.length; at++) {
      order[at] = firstInner + at;
      distance[firstInner + at] = Number.POSITIVE_INFINITY;
    }
    let weakest = root;
    let limit = Number.POSITIVE_INFINITY;
    for (let vertex = root, treeSize = 0, reach = 0; ; treeSize++) {
      const base = reach + label[vertex];
      const origin = (isWide ? vertex * rightCount : vertex) - leftCount;
      if (base - floor < limit) {
        limit = base - floor;
        weakest = vertex;
      }
      let nearestAt = treeSize;
      reach = Number.POSITIVE_INFINITY;
      for (let at = treeSize; at < order.length; at++) {
        const item = order[at];
        const through = base + label[item] - (sign * cells[origin + item * stride] - offset);
        let shortest = distance[item];
        if (through < shortest) {
          shortest = through;
          distance[item] = through;
          parent[item] = vertex;
        }
        // Of equally near items, the first free one ends the path soonest, and makes a constant matrix the identity.
        if (shortest < reach || (shortest === reach && mate[item] === NONE && mate[order[nearestAt]] !== NONE)) {
          reach = shortest;
          nearestAt = at;
        }
      }
      this.treeSize = treeSize;
      this.reach = Math.min(limit, reach);
      if (limit <= reach) return weakest;
      const nearest = order[nearestAt];
      if (mate[nearest] === NONE) return nearest;
      order[nearestAt] = order[treeSize];
      order[treeSize] = nearest;
      vertex = mate[nearest];
    }
  }

  private relabel(root: number): void {
    const { label, distance, mate, order, floor, reach } = this;
    label[root] = Math.max(floor, 0 - reach);
    for (let at = 0; at < this.treeSize; at++) {
      const item = order[at];
      const rise = Math.max(0, reach - distance[item]);
      label[item] += rise;
      label[mate[item]] = Math.max(floor, label[mate[item]] - rise);
    }
  }

  private switchPath(last: number): void {
    const { mate, parent } = this;
    let item = last;
    if (last < this.gains.matrix.leftCount === this.isWide) {
      item = mate[last];
      mate[last] = NONE;
      this.label[last] = this.floor;
    }
    while (item !== NONE) {
      const vertex = parent[item];
      const released = mate[vertex];
      mate[vertex] = item;
      mate[item] = vertex;
      item = released;
    }
  }

  /** The pairs are written over `parent` and `order`, which are done with. */
  private readPairs(): Pairs {
    const { mate, parent: source, order: target } = this;
    let size = 0;
    for (let left = 0; left < this.gains.matrix.leftCount; left++) {
      if (mate[left] === NONE) continue;
      source[size] = left;
      target[size++] = mate[left];
    }
    return { source: source.subarray(0, size), target: target.subarray(0, size) };
  }
}
