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
/**
 * Of the two-step walks from a vertex, the share that may end where another does. A graph of near neighbors has more.
 */
const LARGEST_REPEATED_SHARE = 0.1;

/** Whether the search's trees stay small: any size is allowed, or the matching is perfect and short cycles are few. */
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
 * Runs the blossom solver's search, which grows trees from both sides at once. If the trees meet while they are small,
 * that is faster than an auction. Returns null if the budget runs out.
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
    // Labels may be half-integers. Rounding the left up and the right down keeps every edge covered and every pair
    // tight.
    const { labels } = solution.duals;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      labels[vertex] = vertex < leftCount ? Math.ceil(labels[vertex]) : Math.floor(labels[vertex]);
    }
  }
  return solution;
}
