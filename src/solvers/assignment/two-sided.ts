import { NONE, type WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { localOrder } from '../blossom/local-order.ts';
import { renumber, restoreNumbers } from '../blossom/renumbering.ts';
import { solveFrom } from '../blossom/solve-from.ts';
import { biddingStart } from '../blossom/start/bidding.ts';
import { firstFloor } from '../blossom/start/floor.ts';
import type { WeightedGoal } from '../contract.ts';

/** How many times the search may scan the graph. */
const PATIENCE = 8;
const SAMPLED_VERTICES = 64;
const MOST_STEPS = 16;
/** In a graph of near neighbors, more of the walks of two steps from a vertex end where another does. */
const LARGEST_REPEATED_SHARE = 0.1;

/** Whether trees stay small: any size will do, or the matching is perfect in a graph with few short cycles. */
export function suitsBothSides(
  { vertexCount, leftCount, firstArc, head }: WeightedGraph,
  { size }: WeightedGoal,
): boolean {
  if (size === null || 2 * size !== vertexCount) return size === null;
  const someNeighborsOf = (vertex: number): Int32Array =>
    head.subarray(firstArc[vertex], Math.min(firstArc[vertex + 1], firstArc[vertex] + MOST_STEPS));
  let [walks, repeats] = [0, 0];
  for (let start = 0; start < leftCount; start += Math.ceil(leftCount / SAMPLED_VERTICES)) {
    const ends = [...someNeighborsOf(start)]
      .flatMap((middle) => [...someNeighborsOf(middle)])
      .filter((end) => end !== start);
    walks += ends.length;
    repeats += ends.length - new Set(ends).size;
  }
  return repeats <= LARGEST_REPEATED_SHARE * walks;
}

/**
 * The general-graph search, which grows trees from both sides at once. They meet while they are small, and where
 * that happens it is faster than an auction. Null if it runs over its budget.
 */
export function solveFromBothSides(graph: WeightedGraph, goal: WeightedGoal, context: Context): Solution | null {
  const { vertexCount, leftCount } = graph;
  const order = localOrder(graph);
  const general = order === null ? { ...graph, leftCount: NONE } : renumber(graph, order, context.memory);
  const found = solveFrom(
    general,
    goal,
    biddingStart(general, firstFloor(general, goal), context.memory),
    PATIENCE,
    context,
  );
  if (found === null) return null;
  const solution = order === null ? found : restoreNumbers(found, order);
  if (goal.range.isIntegral) {
    // The labels may end in halves. Rounding the two sides apart keeps every edge covered and every pair tight.
    const { labels } = solution.duals;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      labels[vertex] = vertex < leftCount ? Math.ceil(labels[vertex]) : Math.floor(labels[vertex]);
    }
  }
  return solution;
}
