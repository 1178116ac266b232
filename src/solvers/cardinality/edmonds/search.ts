import { EDMONDS } from '../../../../generated/kernels.ts';
import { ODD, QUEUED, RELEASED, TREE_SHIFT, WATCHED } from '../../../../kernels/constants.ts';
import { BARRIER, MISSABLE } from '../../../model/decomposition.ts';
import { NONE, type SparseGraph } from '../../../model/graph.ts';
import type { ExportsOf } from '../../../runtime/kernel.ts';
import { uncleared } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';
import type { GreedyMatching } from '../karp-sipser.ts';
import { pathTables } from './alternating-paths.ts';

/**
 * Edmonds's search from all unmatched vertices at once, in kernels/cardinality/edmonds.ts. The kernel is shared, so
 * creating a search ends the previous one.
 */
export class EdmondsSearch {
  /** The matching that the search changes. It may be a copy of the one that was given. */
  readonly mate: Int32Array;
  private readonly graph: SparseGraph;
  private readonly kernel: ExportsOf<typeof EDMONDS>;
  private readonly state: Int32Array;
  private readonly isAlive: Uint8Array;
  private readonly firstEntry: Int32Array;
  private readonly entries: Int32Array;
  private readonly clearedToPlant: readonly (Int32Array | Uint8Array)[];

  constructor(graph: SparseGraph, { mate, isStranded }: GreedyMatching, memory: Memory) {
    const { vertexCount, leftCount, firstArc, head } = graph;
    const blossomRoom = leftCount === NONE ? vertexCount : 0;
    const arrays = memory.layOut({
      head,
      firstArc,
      mate,
      isStranded,
      state: uncleared(Int32Array, vertexCount),
      isAlive: uncleared(Uint8Array, vertexCount + 1),
      generation: uncleared(Int32Array, vertexCount),
      nextGeneration: uncleared(Int32Array, vertexCount),
      bridges: uncleared(Int32Array, blossomRoom),
      firstEntry: uncleared(Int32Array, vertexCount + 1),
      entries: uncleared(Int32Array, 2 * vertexCount),
      ...pathTables(vertexCount, blossomRoom),
    });
    this.graph = graph;
    this.mate = arrays.mate;
    this.state = arrays.state;
    this.isAlive = arrays.isAlive;
    this.firstEntry = arrays.firstEntry;
    this.entries = arrays.entries;
    this.kernel = memory.bind(EDMONDS, arrays);
    this.clearedToPlant = [arrays.state, arrays.link, arrays.rank];
  }

  /** Begins a search, with a tree at each unmatched vertex that is not stranded. O(n). */
  plant(): void {
    for (const values of this.clearedToPlant) values.fill(0);
    this.kernel.plant(this.graph.vertexCount, this.graph.leftCount);
  }

  /** Returns true once the matching is maximum, or false once about `budget` arcs have been scanned since `plant`. */
  search(budget: number): boolean {
    return this.kernel.search(budget) === 1;
  }

  /**
   * Writes the Gallai–Edmonds part of each vertex in a live tree, after the search of a general graph has ended. O(n).
   */
  markParts(part: Uint8Array): void {
    const { state, isAlive } = this;
    for (let vertex = 0; vertex < state.length; vertex++) {
      if (isAlive[state[vertex] >> TREE_SHIFT] === 1) part[vertex] = state[vertex] & ODD ? BARRIER : MISSABLE;
    }
  }

  /** For tests, which call it between two calls of `search`. */
  checkInvariant(): void {
    const { state, mate } = this;
    const { firstArc, head } = this.graph;
    state.forEach((own, vertex) => {
      const tree = own >> TREE_SHIFT;
      const isRemembered = own & RELEASED ? own & QUEUED : this.isAlive[tree] && this.isListed(tree, vertex);
      if (own & WATCHED && !isRemembered) throw new Error(`Watched vertex ${vertex} is forgotten.`);
      if (own & ODD || this.isAlive[tree] === 0) return;
      const isAtHome = (other: number): boolean => state[other] >> TREE_SHIFT === tree;
      if (mate[vertex] !== NONE && !isAtHome(mate[vertex])) throw new Error(`The mate of ${vertex} is elsewhere.`);
      if (own & QUEUED) return;
      for (const neighbor of head.subarray(firstArc[vertex], firstArc[vertex + 1])) {
        if (!isAtHome(neighbor) && !(state[neighbor] & WATCHED)) throw new Error(`${vertex} has lost ${neighbor}.`);
      }
    });
  }

  private isListed(tree: number, vertex: number): boolean {
    let entry = this.firstEntry[tree];
    while (entry !== NONE && this.entries[entry] !== vertex) entry = this.entries[entry + 1];
    return entry !== NONE;
  }
}
