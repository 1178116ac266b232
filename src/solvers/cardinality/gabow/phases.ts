import type { SparseGraph } from '../../../model/graph.ts';
import type { Memory } from '../../../runtime/memory.ts';
import { AlternatingPaths } from '../edmonds/alternating-paths.ts';
import { DisjointPaths } from './disjoint-paths.ts';
import { LevelSearch } from './level-search.ts';

/**
 * Runs phases of Gabow's 2017 algorithm. Each augments along a maximal set of disjoint shortest augmenting paths, in
 * O(m α(n)). The paths of the next phase are longer, so O(√n) phases make `mate` maximum.
 */
export function runGabowPhases(graph: SparseGraph, mate: Int32Array, mayRunPhase: () => boolean, memory: Memory): void {
  const paths = new AlternatingPaths(mate.length, memory);
  paths.mate.set(mate);
  const levels = new LevelSearch(graph, paths);
  const disjointPaths = new DisjointPaths(graph, paths.mate, memory);
  while (mayRunPhase()) {
    const tightGraph = levels.run();
    if (tightGraph === null) break;
    disjointPaths.augment(tightGraph);
  }
  mate.set(paths.mate);
}
