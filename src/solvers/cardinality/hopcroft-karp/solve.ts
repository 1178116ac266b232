import type { SparseGraph } from '../../../model/graph.ts';
import { matesOfPairs, pairsOfMates } from '../../../model/solution.ts';
import type { Progress } from '../../../runtime/context.ts';
import { type CardinalityOptions, type MaximumMatching, withLazyParts } from '../../contract.ts';
import { BMatching } from './b-matching.ts';
import { HopcroftKarp } from './phases.ts';

/** Runs Hopcroft–Karp until the matching is maximum. O(m √size). */
export function matchInPhases(graph: SparseGraph, options: CardinalityOptions, progress: Progress): MaximumMatching {
  const matching = new BMatching(graph, options.capacity, options.initial);
  const search = new HopcroftKarp(matching);
  for (let phasesDone = 1; search.runPhase(); phasesDone++) progress(phasesDone / (phasesDone + 1));
  return withLazyParts(matching.pairs(), () => matching.parts());
}

/** The guard of Edmonds's search. O(n + m) a phase. */
export function runHopcroftKarpPhases(graph: SparseGraph, mate: Int32Array, mayRunPhase: () => boolean): void {
  const matching = new BMatching(graph, null, pairsOfMates(mate));
  const search = new HopcroftKarp(matching);
  while (mayRunPhase() && search.runPhase());
  mate.set(matesOfPairs(matching.pairs(), graph.vertexCount));
}
