import type { SparseGraph } from '../../model/graph.ts';
import type { CardinalityOptions, MaximumMatching } from '../contract.ts';
import { searchWithGuard } from './edmonds/guarded.ts';
import { runGabowPhases } from './gabow/phases.ts';

/** A maximum matching of any graph, with its Gallai–Edmonds decomposition. O(m √n α(n)). */
export function maximumGeneralMatching(graph: SparseGraph, options: CardinalityOptions): MaximumMatching {
  return searchWithGuard(graph, options, runGabowPhases);
}
