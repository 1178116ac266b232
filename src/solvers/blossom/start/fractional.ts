// A start near the best matching that may use half edges, for gains on which the plain start leaves long searches.
// The auction decides how fast the search is, and never what it finds.

import type { WeightedGraph } from '../../../model/graph.ts';
import { largestMagnitude, measureValues } from '../../../model/weight-range.ts';
import type { Context } from '../../../runtime/context.ts';
import type { WeightedGoal } from '../../contract.ts';
import { FractionalAuction } from './auction.ts';
import { biddingStart, bidFrom } from './bidding.ts';
import { isFloorSought } from './floor.ts';
import type { Start } from './start.ts';

const STEP_FACTOR = 4;
const MOST_RISES = 8;
const MOST_FALLS = 12;
/** On integer gains a smaller step tells nothing more. */
const LEAST_INTEGER_STEP = 0.25;

/**
 * Where the goal's floor is sought, the start has one near it in place of `floor`.
 * O(m + n) bids and arcs read, as the phases and their length are bounded.
 */
export function fractionalStart(graph: WeightedGraph, goal: WeightedGoal, floor: number, context: Context): Start {
  const { range } = goal;
  const { memory, progress } = context;
  const auction = new FractionalAuction(
    graph,
    floor,
    isFloorSought(goal, graph.vertexCount) ? goal.size : null,
    memory,
  );
  const { price } = auction;
  const { lowest, highest } = measureValues(price);
  const least = range.isIntegral ? LEAST_INTEGER_STEP : 0;
  let step = Math.max(least, 2 ** Math.floor(Math.log2((highest - lowest || Math.abs(highest) || 1) / 8)));
  // The step takes its scale from the edges that matter: it rises only while it is too small to end a phase.
  for (let rises = 0; !auction.runPhase(step) && rises < MOST_RISES; rises++) {
    if (step > range.highest - range.lowest) break;
    step *= STEP_FACTOR;
    progress(0);
  }
  for (let falls = 0; falls < MOST_FALLS && step / STEP_FACTOR >= least; falls++) {
    step /= STEP_FACTOR;
    auction.runPhase(step);
    progress(0);
  }
  const found = auction.toLabels(range.isIntegral);
  const isSmall = (magnitude: number): boolean => graph.vertexCount * magnitude <= 2 ** 51;
  const magnitude = 2 * largestMagnitude(measureValues(price)) + 2 * largestMagnitude(measureValues(found.labels));
  const losesExactness = range.isIntegral && isSmall(largestMagnitude(range)) && !isSmall(2 * magnitude);
  return losesExactness ? biddingStart(graph, floor, memory) : bidFrom(graph, found.labels, found.floor, memory);
}
