// Maximise the number of pairs. The dual is the cheapest cover by vertices and odd sets: docs/algorithms/cardinality.md.

import { type DenseMatrix, type ListedGraph, NONE, type SparseGraph } from '../../model/graph.ts';
import type { Context } from '../../runtime/context.ts';
import { type CardinalityOptions, featuresOf, type MaximumMatching } from '../contract.ts';
import { type Strategy, solveByFirst } from '../strategy.ts';
import { GuardedSearch } from './edmonds/guarded.ts';
import { runGabowPhases } from './gabow/phases.ts';
import { maximumMatrixMatching } from './hopcroft-karp/matrix.ts';
import { matchInPhases, runHopcroftKarpPhases } from './hopcroft-karp/solve.ts';
import { runPushRelabel } from './push-relabel.ts';

interface CardinalityInstance {
  readonly graph: ListedGraph;
  readonly options: CardinalityOptions;
  readonly context: Context;
  /** The search is kept, so that a later strategy goes on from where Edmonds's search gave up. */
  search?: GuardedSearch;
}

function searchOf(instance: CardinalityInstance): GuardedSearch {
  instance.search ??= new GuardedSearch(instance.graph as SparseGraph, instance.options.initial, instance.context);
  return instance.search;
}

/** Edmonds's turn before push–relabel, in passes over the graph. Bipartite graphs with short paths need one or two. */
const SHORT_TURN = 3;

/** Push–relabel may unmatch a vertex, which an initial matching does not allow. */
function suitsPushRelabel({ graph, options }: CardinalityInstance): boolean {
  return graph.leftCount !== NONE && options.initial === null;
}

export const CARDINALITY_STRATEGIES: readonly Strategy<CardinalityInstance, MaximumMatching>[] = [
  {
    name: 'bit-sets',
    takes: ['matrix', 'capacities'],
    suits: () => true,
    solve: ({ graph, options, context }) => maximumMatrixMatching(graph as DenseMatrix, options, context.progress),
  },
  {
    name: 'dinic',
    takes: ['edges', 'capacities', 'initial-matching'],
    suits: ({ options }) => options.capacity !== null,
    solve: ({ graph, options, context }) => matchInPhases(graph as SparseGraph, options, context.progress),
  },
  {
    name: 'edmonds',
    takes: ['edges', 'odd-cycles', 'initial-matching'],
    suits: () => true,
    solve: (instance) => searchOf(instance).takeTurn(suitsPushRelabel(instance) ? SHORT_TURN : undefined),
  },
  {
    name: 'push-relabel',
    takes: ['edges'],
    suits: () => true,
    solve: (instance) => searchOf(instance).finishWith(runPushRelabel),
  },
  {
    name: 'hopcroft-karp',
    takes: ['edges', 'initial-matching'],
    suits: () => true,
    solve: (instance) => searchOf(instance).alternateWith(runHopcroftKarpPhases),
  },
  {
    name: 'gabow',
    takes: ['edges', 'odd-cycles', 'initial-matching'],
    suits: () => true,
    solve: (instance) => searchOf(instance).alternateWith(runGabowPhases),
  },
];

/** A maximum matching, with its Gallai–Edmonds decomposition. O(m √n α(n)). */
export function maximumMatching(graph: ListedGraph, options: CardinalityOptions, context: Context): MaximumMatching {
  return solveByFirst(CARDINALITY_STRATEGIES, { graph, options, context }, featuresOf(graph, options), context);
}
