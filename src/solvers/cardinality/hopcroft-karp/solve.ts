import type { SparseGraph } from '../../../model/graph.ts';
import { matesOfPairs, pairsOfMates } from '../../../model/solution.ts';
import type { CardinalityOptions, MaximumMatching } from '../../contract.ts';
import { searchWithGuard } from '../edmonds/guarded.ts';
import { BMatching } from './b-matching.ts';
import { HopcroftKarp } from './phases.ts';

const EMPTY_GRAPH: SparseGraph = {
  kind: 'sparse',
  vertexCount: 0,
  leftCount: 0,
  firstArc: new Int32Array(1),
  head: new Int32Array(0),
  weight: null,
};

/** See src/warm/keep-compiled.ts. */
export const KEPT_ALIVE: object = new HopcroftKarp(new BMatching(EMPTY_GRAPH, null, null));

/** A maximum matching of a bipartite graph, with its Dulmage–Mendelsohn decomposition. O(m √n) with unit capacities. */
export function maximumBipartiteMatching(graph: SparseGraph, options: CardinalityOptions): MaximumMatching {
  return options.capacity ? matchInPhases(graph, options) : searchWithGuard(graph, options, runHopcroftKarpPhases);
}

/** Hopcroft–Karp from start to end. O(m √size). */
export function matchInPhases(graph: SparseGraph, options: CardinalityOptions): MaximumMatching {
  const matching = new BMatching(graph, options.capacity, options.initial);
  const search = new HopcroftKarp(matching);
  for (let phasesDone = 1; search.runPhase(); phasesDone++) options.progress(phasesDone / (phasesDone + 1));
  return { pairs: matching.pairs(), part: matching.parts() };
}

/** The forest's guard. O(n + m) a phase. */
export function runHopcroftKarpPhases(graph: SparseGraph, mate: Int32Array, mayRunPhase: () => boolean): void {
  const matching = new BMatching(graph, null, pairsOfMates(mate));
  const search = new HopcroftKarp(matching);
  while (mayRunPhase() && search.runPhase());
  mate.set(matesOfPairs(matching.pairs(), graph.vertexCount));
}
