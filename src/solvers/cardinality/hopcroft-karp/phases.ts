import { NONE } from '../../../model/graph.ts';
import type { BMatching } from './b-matching.ts';

const UNREACHED = 0;

/**
 * Hopcroft and Karp's phases, for any capacities. A phase layers the graph by distance from the left vertices with
 * room, and augments along the layers until no path is left.
 *
 * Unlike the textbook's, the layering does not stop at the nearest right vertex with room, so paths of many lengths
 * share a phase. Each right vertex with room still ends the phase farther away than it began, so O(√size) phases
 * suffice.
 */
export class HopcroftKarp {
  private readonly matching: BMatching;
  /**
   * By vertex, counted from 1. A right vertex has the layer of the left vertex that reached it. A dead end is reset to
   * UNREACHED.
   */
  private readonly layer: Int32Array;
  /** The first arc (left side) or slot (right side) that the phase has not ruled out. */
  private readonly cursor: Int32Array;
  /** Left vertices: the queue while layering, and then the path. */
  private readonly lefts: Int32Array;

  constructor(matching: BMatching) {
    const { vertexCount, leftCount } = matching.graph;
    this.matching = matching;
    this.layer = new Int32Array(vertexCount);
    this.cursor = new Int32Array(vertexCount);
    this.lefts = new Int32Array(leftCount);
  }

  /** Runs one phase. Returns false if the matching was maximum already. O(n + m). */
  runPhase(): boolean {
    const { room, graph } = this.matching;
    if (!this.buildLayers()) return false;
    for (let root = 0; root < graph.leftCount; root++) {
      while (room[root] > 0 && this.layer[root] !== UNREACHED) this.augmentFrom(root);
    }
    return true;
  }

  /** Returns whether an alternating path reaches a right vertex with room. */
  private buildLayers(): boolean {
    const { layer, cursor, lefts: queue } = this;
    const { room, isPaired, firstSlot, endSlot, vertexInSlot } = this.matching;
    const { vertexCount, leftCount, firstArc, head } = this.matching.graph;
    let unreached = vertexCount - leftCount;
    let back = 0;
    let hasPath = false;
    layer.fill(UNREACHED);
    for (let left = 0; left < leftCount; left++) {
      if (room[left] === 0) continue;
      layer[left] = 1;
      queue[back++] = left;
    }
    for (let front = 0; front < back; front++) {
      const left = queue[front];
      cursor[left] = firstArc[left];
      for (let arc = firstArc[left], end = firstArc[left + 1]; arc < end && unreached > 0; arc++) {
        const right = head[arc];
        if (layer[right] !== UNREACHED || isPaired[arc] === 1) continue;
        unreached--;
        layer[right] = layer[left];
        cursor[right] = firstSlot[right];
        if (room[right] > 0) hasPath = true;
        for (let slot = firstSlot[right]; slot < endSlot[right]; slot++) {
          const partner = vertexInSlot[slot];
          if (layer[partner] !== UNREACHED) continue;
          layer[partner] = layer[left] + 1;
          queue[back++] = partner;
        }
      }
    }
    return hasPath;
  }

  /** Augments along one path from `root`, or marks it as a dead end. */
  private augmentFrom(root: number): void {
    const { matching, layer, cursor, lefts: path } = this;
    const { firstArc, head } = matching.graph;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const left = path[depth];
      const end = firstArc[left + 1];
      let next = NONE;
      let arc = cursor[left];
      for (; arc < end; arc++) {
        const right = head[arc];
        if (layer[right] !== depth + 1 || matching.isPaired[arc] === 1) continue;
        if (matching.room[right] > 0) break;
        next = this.partnerInNextLayer(right);
        if (next !== NONE) break;
      }
      cursor[left] = arc;
      if (next !== NONE) {
        path[++depth] = next;
      } else if (arc === end) {
        layer[path[depth--]] = UNREACHED;
      } else {
        matching.add(left, arc);
        while (--depth >= 0) matching.replace(cursor[head[cursor[path[depth]]]], path[depth], cursor[path[depth]]);
      }
    }
  }

  private partnerInNextLayer(right: number): number {
    const { layer, cursor } = this;
    const { endSlot, vertexInSlot } = this.matching;
    for (; cursor[right] < endSlot[right]; cursor[right]++) {
      const partner = vertexInSlot[cursor[right]];
      if (layer[partner] === layer[right] + 1) return partner;
    }
    layer[right] = UNREACHED;
    return NONE;
  }
}
