// Maximise Σ gain(uv) over the pairs of any graph. The dual has a label for each vertex and for each odd set:
// see docs/algorithms/weighted.md.

import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { featuresOf, type WeightedGoal } from '../contract.ts';
import { type Feature, type Strategy, solveByFirst } from '../strategy.ts';
import { localOrder } from './local-order.ts';
import { solveByPricing } from './pricing/pricing.ts';
import { renumber, restoreNumbers } from './renumbering.ts';
import { SavedSearch } from './search/search.ts';
import { solveAgain, solveFrom } from './solve-from.ts';
import { biddingStart } from './start/bidding.ts';
import { estimatedStart } from './start/estimated.ts';
import { firstFloor, isFloorSought, secondFloor } from './start/floor.ts';
import { fractionalStart } from './start/fractional.ts';
import { resumedStart } from './start/resume.ts';

/** Above this mean degree, pricing is faster than a search of the whole graph (weighted-complete). */
const DENSE_DEGREE = 128;
/** Below this many vertices, the search fits the cache in any order (weighted-delaunay). */
const FEWEST_TO_RENUMBER = 20_000;
/** How many times the search may scan the graph before the fractional start pays (weighted-sums). Most need under 5. */
const PATIENCE = 12;

interface BlossomInstance {
  readonly graph: WeightedGraph;
  readonly goal: WeightedGoal;
  readonly context: Context;
  /** Once it has been looked for. Null if the graph has none. */
  order?: Int32Array | null;
}

function isDense({ graph }: BlossomInstance): boolean {
  return graph.head.length > DENSE_DEGREE * graph.vertexCount;
}

function hasLocalOrder(instance: BlossomInstance): boolean {
  instance.order =
    instance.graph.vertexCount < FEWEST_TO_RENUMBER || instance.goal.isResumable ? null : localOrder(instance.graph);
  return instance.order !== null;
}

/** The bidding start is cheap, and may give up. The fractional one costs more than most whole solves, and never does. */
function search({ graph, goal, context }: BlossomInstance, isFractional: boolean, isPriced = false): Solution | null {
  const floor = firstFloor(graph, goal);
  const start = isFractional
    ? fractionalStart(graph, goal, secondFloor(goal, graph.vertexCount, floor), context)
    : biddingStart(graph, floor, context.memory);
  const patience = isFractional ? Infinity : PATIENCE;
  return isPriced
    ? solveByPricing(graph, goal, start, patience, context)
    : solveFrom(graph, goal, start, patience, context);
}

function searchInOrder(instance: BlossomInstance): Solution | null {
  const order = instance.order as Int32Array;
  const solution = search({ ...instance, graph: renumber(instance.graph, order, instance.context.memory) }, false);
  return solution && restoreNumbers(solution, order);
}

function searchAgain({ graph, goal, context }: BlossomInstance): Solution | null {
  const { state, duals } = goal.earlier as Solution;
  // With any size, the pair label is the threshold, which the gains have lost already.
  const start = resumedStart(
    graph,
    state as SavedSearch,
    goal.size === null ? { ...duals, pairLabel: 0 } : duals,
    goal.range.isIntegral,
  );
  return solveAgain(graph, goal, start, PATIENCE, context);
}

function hasUsableEstimate({ graph, goal }: BlossomInstance): boolean {
  return goal.estimate !== undefined && !isFloorSought(goal, graph.vertexCount);
}

function searchFromEstimate({ graph, goal, context }: BlossomInstance): Solution | null {
  const floor = secondFloor(goal, graph.vertexCount, firstFloor(graph, goal));
  const start = estimatedStart(graph, goal.estimate as Float64Array, floor, goal.range, context);
  return start && solveFrom(graph, goal, start, Infinity, context);
}

/** The strategies differ only in how the same search starts. */
const takes: readonly Feature[] = ['edges', 'odd-cycles', 'any-size', 'partial-size', 'small-labels'];

export const BLOSSOM_STRATEGIES: readonly Strategy<BlossomInstance, Solution>[] = [
  { name: 'resume', takes, suits: ({ goal }) => goal.earlier?.state instanceof SavedSearch, solve: searchAgain },
  {
    name: 'estimated',
    takes: ['edges', 'odd-cycles', 'any-size', 'partial-size'],
    suits: hasUsableEstimate,
    solve: searchFromEstimate,
  },
  { name: 'pricing', takes, suits: isDense, solve: (instance) => search(instance, false, true) },
  {
    name: 'local-order',
    takes,
    suits: (instance, failures) => failures === 0 && hasLocalOrder(instance),
    solve: searchInOrder,
  },
  { name: 'blossom', takes, suits: (_, failures) => failures === 0, solve: (instance) => search(instance, false) },
  { name: 'fractional-pricing', takes, suits: isDense, solve: (instance) => search(instance, true, true) },
  { name: 'fractional', takes, suits: () => true, solve: (instance) => search(instance, true) },
];

/** The matching of the largest gain in any graph, with labels that prove it. */
export function solveByBlossoms(graph: WeightedGraph, goal: WeightedGoal, context: Context): Solution {
  return solveByFirst(BLOSSOM_STRATEGIES, { graph, goal, context }, featuresOf(graph, goal), context);
}
