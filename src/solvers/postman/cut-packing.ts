import { NONE } from '../../model/graph.ts';
import type { OddSets } from '../../model/solution.ts';
import { IndexedHeap } from '../structures/indexed-heap.ts';
import type { Ends } from './multigraph.ts';

/**
 * The odd cuts that prove a join the shortest, from its potentials (Sebő's structure theorem). O(m log m).
 *
 * Read the potential as a height, which climbs at slope 1 from both ends of an edge to a peak, and let water rise.
 * Each lake that holds an odd number of odd vertices is a cut, labelled with the rise for which it lasts. Shores never
 * pass a point twice, so no edge is charged more than its length.
 */
export function packCuts(ends: Ends, length: Float64Array, isOdd: Uint8Array, potential: Float64Array): OddSets {
  const { source, target } = ends;
  const peaks = new IndexedHeap(source.length);
  for (let edge = 0; edge < source.length; edge++) {
    peaks.set(edge, (potential[source[edge]] + potential[target[edge]] + length[edge]) / 2);
  }
  const lakes = new Lakes(isOdd, potential);
  while (peaks.size > 0) {
    const height = peaks.leastKey();
    const edge = peaks.pop();
    lakes.merge(source[edge], target[edge], height);
  }
  return lakes.toOddSets();
}

/** The first lakes are the single vertices. Each merger ends two lakes and begins one, with the next number. */
class Lakes {
  private readonly vertexCount: number;
  /** The heights at which each lake began, and for how much of a rise it lasted. */
  private readonly bottom: Float64Array;
  private readonly rise: Float64Array;
  private readonly isOdd: Uint8Array;
  private readonly mergedInto: Int32Array;
  /** As mergedInto, but with shortcuts. */
  private readonly later: Int32Array;
  private count: number;

  constructor(isOdd: Uint8Array, potential: Float64Array) {
    const vertexCount = isOdd.length;
    this.vertexCount = vertexCount;
    this.count = vertexCount;
    this.bottom = new Float64Array(2 * vertexCount);
    this.bottom.set(potential.subarray(0, vertexCount));
    this.rise = new Float64Array(2 * vertexCount);
    this.isOdd = new Uint8Array(2 * vertexCount);
    this.isOdd.set(isOdd);
    this.mergedInto = new Int32Array(2 * vertexCount).fill(NONE);
    this.later = this.mergedInto.slice();
  }

  merge(vertex: number, neighbor: number, height: number): void {
    const first = this.lakeOf(vertex);
    const second = this.lakeOf(neighbor);
    if (first === second) return;
    const merged = this.count++;
    this.bottom[merged] = height;
    this.isOdd[merged] = this.isOdd[first] ^ this.isOdd[second];
    this.end(first, merged);
    this.end(second, merged);
  }

  toOddSets(): OddSets {
    const { count, mergedInto, rise } = this;
    const isCut = (lake: number): boolean => this.isOdd[lake] === 1 && rise[lake] > 0;
    let setCount = 0;
    for (let lake = 0; lake < count; lake++) if (isCut(lake)) setCount++;
    const label = new Float64Array(setCount);
    const parent = new Int32Array(setCount);
    const smallestSet = new Int32Array(count);
    for (let lake = count - 1, set = setCount; lake >= 0; lake--) {
      smallestSet[lake] = mergedInto[lake] === NONE ? NONE : smallestSet[mergedInto[lake]];
      if (!isCut(lake)) continue;
      label[--set] = rise[lake];
      parent[set] = smallestSet[lake];
      smallestSet[lake] = set;
    }
    return { label, parent, setOfVertex: smallestSet.slice(0, this.vertexCount) };
  }

  private end(lake: number, merged: number): void {
    this.rise[lake] = this.bottom[merged] - this.bottom[lake];
    this.mergedInto[lake] = merged;
    this.later[lake] = merged;
  }

  private lakeOf(vertex: number): number {
    const { later } = this;
    let lake = vertex;
    while (later[lake] !== NONE) {
      if (later[later[lake]] !== NONE) later[lake] = later[later[lake]];
      lake = later[lake];
    }
    return lake;
  }
}
