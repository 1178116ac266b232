import type { SparseGraph } from '../../../model/graph.ts';
import { type Pairs, pairsOfMates } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import type { Memory } from '../../../runtime/memory.ts';
import type { MaximumMatching } from '../../contract.ts';
import { findParts } from '../gallai-edmonds.ts';
import { karpSipser } from '../karp-sipser.ts';
import { EdmondsSearch } from './search.ts';

/** An algorithm that makes `mate` maximum in O(√n) consecutive phases. It calls `mayRunPhase` before each. */
export type Guard = (graph: SparseGraph, mate: Int32Array, mayRunPhase: () => boolean, memory: Memory) => void;

/**
 * The budget of Edmonds's first turn, in passes over the graph. The `-random` and `-delaunay` families need one or two.
 */
const FIRST_TURN = 8;
/** The approximate cost of one phase of a guard. */
const PASSES_PER_PHASE = 2;
const ARCS_PER_REPORT = 1 << 17;

/**
 * Karp and Sipser's greedy start, and then Edmonds's search, which is fast in practice but O(nm) at worst. When the
 * search overruns its turn, a guard gets a turn of the same length. The turns double, so the total time is within a
 * constant factor of the guard's bound.
 */
export class GuardedSearch {
  private readonly graph: SparseGraph;
  private readonly context: Context;
  private readonly isStranded: Uint8Array;
  private readonly edmonds: EdmondsSearch;
  /** For progress reports. The greedy start counts as one pass, and one more is always assumed to remain. */
  private passesDone = 1;

  constructor(graph: SparseGraph, initial: Pairs | null, context: Context) {
    const start = karpSipser(graph, initial, context);
    this.graph = graph;
    this.context = context;
    this.isStranded = start.isStranded;
    this.edmonds = new EdmondsSearch(graph, start, context.memory);
  }

  /** Runs Edmonds's search alone, for `passes` passes over the graph. Returns null if that was not enough. */
  takeTurn(passes = FIRST_TURN): MaximumMatching | null {
    const { graph, edmonds, isStranded } = this;
    const { memory } = this.context;
    const arcsPerPass = graph.head.length + graph.vertexCount + 1;
    const slice = Math.min(arcsPerPass, ARCS_PER_REPORT);
    edmonds.plant();
    for (let budget = slice; budget <= passes * arcsPerPass; budget += slice) {
      if (edmonds.search(budget)) {
        return { pairs: pairsOfMates(edmonds.mate, memory), part: findParts(graph, isStranded, edmonds, memory) };
      }
      this.report(slice / arcsPerPass);
    }
    return null;
  }

  /** Runs up to √n phases of `method`, and then one turn of Edmonds's search. */
  finishWith(method: Guard): MaximumMatching | null {
    this.runPhases(method, Math.sqrt(this.graph.vertexCount));
    return this.takeTurn();
  }

  /** Alternates between the guard and Edmonds's search until the matching is maximum. */
  alternateWith(guard: Guard): MaximumMatching {
    for (let passes = FIRST_TURN; ; passes *= 2) {
      this.runPhases(guard, passes / PASSES_PER_PHASE);
      const maximum = this.takeTurn(2 * passes);
      if (maximum !== null) return maximum;
    }
  }

  private runPhases(guard: Guard, mostPhases: number): void {
    let phasesLeft = mostPhases;
    const mayRunPhase = (): boolean => {
      this.report(PASSES_PER_PHASE);
      return phasesLeft-- > 0;
    };
    guard(this.graph, this.edmonds.mate, mayRunPhase, this.context.memory);
  }

  private report(passes: number): void {
    this.passesDone += passes;
    this.context.progress(this.passesDone / (this.passesDone + 1));
  }
}
