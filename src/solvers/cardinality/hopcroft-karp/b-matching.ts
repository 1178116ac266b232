import { BARRIER, CORE, MISSABLE } from '../../../model/decomposition.ts';
import { NONE, type SparseGraph } from '../../../model/graph.ts';
import type { Pairs } from '../../../model/solution.ts';
import { markPairedArcs, pairsOfArcs } from '../paired-arcs.ts';

/**
 * A matching in which a vertex may take several partners. A left vertex's pairs are marks on its arcs. A right vertex
 * keeps its pairs in slots, of which it has no more than its degree, so memory does not depend on the capacities.
 */
export class BMatching {
  readonly graph: SparseGraph;
  /** How many more partners each vertex takes. */
  readonly room: Int32Array;
  /** For each arc from a left vertex, 1 if it is a pair. */
  readonly isPaired: Uint8Array;
  /** The taken slots of right vertex v are firstSlot[v] to endSlot[v] − 1. */
  readonly firstSlot: Int32Array;
  readonly endSlot: Int32Array;
  readonly vertexInSlot: Int32Array;
  private readonly arcInSlot: Int32Array;

  /** O(n + m). */
  constructor(graph: SparseGraph, capacity: Int32Array | null, initial: Pairs | null) {
    const { vertexCount, leftCount, firstArc } = graph;
    this.graph = graph;
    this.room = capacity?.slice() ?? new Int32Array(vertexCount).fill(1);
    this.firstSlot = new Int32Array(vertexCount);
    let slotCount = 0;
    for (let right = leftCount; right < vertexCount; right++) {
      this.firstSlot[right] = slotCount;
      slotCount += Math.min(this.room[right], firstArc[right + 1] - firstArc[right]);
    }
    this.endSlot = this.firstSlot.slice();
    this.vertexInSlot = new Int32Array(slotCount);
    this.arcInSlot = new Int32Array(slotCount);
    this.isPaired = initial ? markPairedArcs(graph, initial) : new Uint8Array(firstArc[leftCount]);
    if (initial) this.addMarkedArcs();
  }

  /** Pairs `left` with the head of `arc`, in a new slot. */
  add(left: number, arc: number): void {
    const right = this.graph.head[arc];
    this.room[right]--;
    this.put(this.endSlot[right]++, left, arc);
  }

  /** Pairs `left` with the head of `arc`, in place of the vertex that is in `slot`. */
  replace(slot: number, left: number, arc: number): void {
    this.isPaired[this.arcInSlot[slot]] = 0;
    this.room[this.vertexInSlot[slot]]++;
    this.put(slot, left, arc);
  }

  pairs(): Pairs {
    return pairsOfArcs(this.graph, this.isPaired, 1);
  }

  /** The Dulmage–Mendelsohn parts, by one search from all vertices with room. The matching must be maximum. O(n + m). */
  parts(): Uint8Array {
    const { room, isPaired, firstSlot, endSlot, vertexInSlot } = this;
    const { vertexCount, leftCount, firstArc, head } = this.graph;
    const part = new Uint8Array(vertexCount).fill(CORE);
    const queue = new Int32Array(vertexCount);
    const latestPartner = new Int32Array(leftCount).fill(NONE);
    let back = 0;
    const reach = (vertex: number, kind: number): void => {
      if (part[vertex] !== CORE) return;
      part[vertex] = kind;
      queue[back++] = vertex;
    };
    for (let vertex = 0; vertex < vertexCount; vertex++) if (room[vertex] > 0) reach(vertex, MISSABLE);
    // A path leaves a missable vertex by an unmatched edge, and a barrier vertex by a matched one.
    for (let front = 0; front < back; front++) {
      const vertex = queue[front];
      const isBarrier = part[vertex] === BARRIER;
      const next = isBarrier ? MISSABLE : BARRIER;
      for (let slot = firstSlot[vertex]; slot < endSlot[vertex]; slot++) {
        if (isBarrier) reach(vertexInSlot[slot], next);
        else latestPartner[vertexInSlot[slot]] = vertex;
      }
      if (isBarrier && vertex >= leftCount) continue;
      for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        const isPair = vertex < leftCount ? isPaired[arc] === 1 : latestPartner[head[arc]] === vertex;
        if (isPair === isBarrier) reach(head[arc], next);
      }
    }
    return part;
  }

  private put(slot: number, left: number, arc: number): void {
    this.isPaired[arc] = 1;
    this.room[left]--;
    this.vertexInSlot[slot] = left;
    this.arcInSlot[slot] = arc;
  }

  private addMarkedArcs(): void {
    const { leftCount, firstArc } = this.graph;
    for (let left = 0; left < leftCount; left++) {
      for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) if (this.isPaired[arc]) this.add(left, arc);
    }
  }
}
