import type { SparseGraph } from '../../../model/graph.ts';
import { pairsOfMates } from '../../../model/solution.ts';
import type { CardinalityOptions, MaximumMatching } from '../../contract.ts';
import { findParts } from '../gallai-edmonds.ts';
import { karpSipser } from '../karp-sipser.ts';
import { EdmondsSearch } from './search.ts';

/** An algorithm that makes `mate` maximum in O(√n) phases in a row. It asks before each. */
export type Guard = (graph: SparseGraph, mate: Int32Array, mayRunPhase: () => boolean) => void;

/** The forest's first turn, in passes over the graph. Ordinary graphs take it one or two. */
const FIRST_TURN = 8;
/** About what one phase of a guard costs. */
const PASSES_PER_PHASE = 2;
const ARCS_PER_REPORT = 1 << 17;

/**
 * A greedy start, then the forest, which is fast but has no better bound than O(nm). When it overruns its turn, the
 * guard gets one as long. Turns double, so the total is within a constant factor of the guard's bound.
 */
export function searchWithGuard(graph: SparseGraph, options: CardinalityOptions, guard: Guard): MaximumMatching {
  const start = karpSipser(graph, options.initial, (share) => options.progress(share / 2));
  const forest = new EdmondsSearch(graph, start);
  const { mate } = forest;
  const arcsPerPass = graph.head.length + graph.vertexCount + 1;
  const slice = Math.min(arcsPerPass, ARCS_PER_REPORT);
  // The greedy start counts as a pass, and the estimate is always that one more remains.
  let passesDone = 1;
  const report = (passes: number): void => {
    passesDone += passes;
    options.progress(passesDone / (passesDone + 1));
  };
  for (let turn = FIRST_TURN; ; turn *= 2) {
    forest.plant();
    for (let budget = slice; budget <= turn * arcsPerPass; budget += slice) {
      if (forest.search(budget)) return { pairs: pairsOfMates(mate), part: findParts(graph, start.isStranded, forest) };
      report(slice / arcsPerPass);
    }
    let phasesLeft = turn / PASSES_PER_PHASE;
    guard(graph, mate, () => {
      report(PASSES_PER_PHASE);
      return phasesLeft-- > 0;
    });
  }
}
