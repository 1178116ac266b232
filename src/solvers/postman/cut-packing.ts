import { NONE } from '../../model/graph.ts';
import type { Ends } from '../../model/incidence.ts';
import type { OddSets } from '../../model/solution.ts';
import { IndexedHeap } from '../structures/indexed-heap.ts';

/**
 * The T-cuts that prove a T-join the shortest, from its potentials (Sebő's structure theorem). O(m log m).
 *
 * Extend the potential along each edge, rising at slope 1 from both ends to a peak. Take the points below some level.
 * Each of their components that holds an odd number of odd vertices is a T-cut, and its label is the range of levels
 * over which it lasts. The rising level passes each point of an edge once, so no edge is charged more than its length.
 */
export function packCuts(ends: Ends, length: Float64Array, isOdd: Uint8Array, potential: Float64Array): OddSets {
  const { source, target } = ends;
  const peaks = new IndexedHeap(source.length);
  for (let edge = 0; edge < source.length; edge++) {
    peaks.set(edge, (potential[source[edge]] + potential[target[edge]] + length[edge]) / 2);
  }
  const components = new LevelComponents(isOdd, potential);
  while (peaks.size > 0) {
    const height = peaks.leastKey();
    const edge = peaks.pop();
    components.merge(source[edge], target[edge], height);
  }
  return components.toOddSets();
}

/**
 * Components 0 to n − 1 are the single vertices. Each merge ends two components and begins one, with the next number.
 */
class LevelComponents {
  private readonly vertexCount: number;
  /** By component: the height at which it began. `rise` is how much higher it ended. */
  private readonly bottom: Float64Array;
  private readonly rise: Float64Array;
  private readonly isOdd: Uint8Array;
  private readonly mergedInto: Int32Array;
  /** A union–find copy of `mergedInto`, with path halving. */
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
    const first = this.componentOf(vertex);
    const second = this.componentOf(neighbor);
    if (first === second) return;
    const merged = this.count++;
    this.bottom[merged] = height;
    this.isOdd[merged] = this.isOdd[first] ^ this.isOdd[second];
    this.end(first, merged);
    this.end(second, merged);
  }

  toOddSets(): OddSets {
    const { count, mergedInto, rise } = this;
    const isCut = (component: number): boolean => this.isOdd[component] === 1 && rise[component] > 0;
    let setCount = 0;
    for (let component = 0; component < count; component++) if (isCut(component)) setCount++;
    const label = new Float64Array(setCount);
    const parent = new Int32Array(setCount);
    const smallestSet = new Int32Array(count);
    for (let component = count - 1, set = setCount; component >= 0; component--) {
      smallestSet[component] = mergedInto[component] === NONE ? NONE : smallestSet[mergedInto[component]];
      if (!isCut(component)) continue;
      label[--set] = rise[component];
      parent[set] = smallestSet[component];
      smallestSet[component] = set;
    }
    return { label, parent, setOfVertex: smallestSet.slice(0, this.vertexCount) };
  }

  private end(component: number, merged: number): void {
    this.rise[component] = this.bottom[merged] - this.bottom[component];
    this.mergedInto[component] = merged;
    this.later[component] = merged;
  }

  private componentOf(vertex: number): number {
    const { later } = this;
    let component = vertex;
    while (later[component] !== NONE) {
      if (later[later[component]] !== NONE) later[component] = later[later[component]];
      component = later[component];
    }
    return component;
  }
}
