import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { WeightedGoal } from '../contract.ts';
import { biddingStart } from './start/bidding.ts';
import { firstFloor, secondFloor } from './start/floor.ts';
import { fractionalStart } from './start/fractional.ts';
import './keep-compiled.ts';
import { localOrder } from './local-order.ts';
import { solveByPricing } from './pricing/pricing.ts';
import { renumber, restoreNumbers } from './renumbering.ts';
import { solveFrom } from './solve-from.ts';

/** Above this mean degree, pricing is faster than a search of the whole graph. */
const DENSE_DEGREE = 128;
/** Below this many vertices, the search fits the cache in any order. */
const FEWEST_TO_RENUMBER = 20_000;
/** How many times the search may scan the graph before it turns to the fractional start. Most inputs need under 5. */
const PATIENCE = 12;

/** The matching of the largest gain in any graph, with labels that prove it. See docs/algorithms/weighted.md. */
export function solveByBlossoms(graph: WeightedGraph, goal: WeightedGoal): Solution {
  const { vertexCount } = graph;
  if (graph.head.length > DENSE_DEGREE * vertexCount) return solveWith(solveByPricing, graph, goal);
  const order = vertexCount < FEWEST_TO_RENUMBER ? null : localOrder(graph);
  if (order === null) return solveWith(solveFrom, graph, goal);
  return restoreNumbers(solveWith(solveFrom, renumber(graph, order), goal), order);
}

/** Tries the cheap start first. A better floor and start cost more than most whole solves, but rescue the rest. */
function solveWith(method: typeof solveFrom, graph: WeightedGraph, goal: WeightedGoal): Solution {
  const first = firstFloor(graph, goal);
  const solution = method(graph, goal, biddingStart(graph, first), PATIENCE);
  if (solution !== null) return solution;
  const start = fractionalStart(graph, goal, secondFloor(goal, graph.vertexCount, first));
  return method(graph, goal, start, Infinity) as Solution;
}
