import { NONE, type WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { renumber, restoreNumbers } from '../blossom/renumbering.ts';
import { solveFrom } from '../blossom/solve-from.ts';
import { biddingStart } from '../blossom/start/bidding.ts';
import { firstFloor } from '../blossom/start/floor.ts';
import type { WeightedGoal } from '../contract.ts';
import type { AssignmentTask } from './task.ts';

/** How many times the search may scan the graph. */
const PATIENCE = 8;

/** Whether both sides are as keen to be matched (a perfect matching, or any size), and the graph is sparse. */
export function suitsBothSides({ isPlainGraph, gains, goal: { size } }: AssignmentTask): boolean {
  return isPlainGraph && (size === null || 2 * size === (gains as WeightedGraph).vertexCount);
}

/**
 * The general-graph search, which grows trees from both sides at once. They meet while they are small, and on gains
 * with little structure that is twice as fast as an auction. Null if it runs over its budget.
 */
export function solveFromBothSides(
  graph: WeightedGraph,
  goal: WeightedGoal,
  order: Int32Array | null,
  context: Context,
): Solution | null {
  const { vertexCount, leftCount } = graph;
  const general = order === null ? { ...graph, leftCount: NONE } : renumber(graph, order, context.memory);
  const found = solveFrom(general, goal, biddingStart(general, firstFloor(general, goal)), PATIENCE, context.progress);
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
