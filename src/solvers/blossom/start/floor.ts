// Every goal is one problem: the best matching when an unmatched vertex earns `floor`, so that a pair must earn
// twice that to pay. Any size is floor 0, a perfect matching is floor −∞, and each size between has a floor of its own.
import type { WeightedGraph } from '../../../model/graph.ts';
import type { WeightedGoal } from '../../contract.ts';
import { bestGains } from './start.ts';

/** For a matching of the largest size, the first floor is up to this many times the spread of the gains below them. */
const DEEPEST_FIRST_FLOOR = 8;

/** A floor at which no edge pays. */
export function highestFloor({ range }: WeightedGoal): number {
  return Math.max(0, range.highest);
}

/** The goal's floor if that is known, or else one that gives no more pairs than are wanted. O(m + n log n). */
export function firstFloor(graph: WeightedGraph, goal: WeightedGoal): number {
  const { size, range } = goal;
  const { vertexCount } = graph;
  if (size === null) return 0;
  if (2 * size === vertexCount) return -Infinity;
  if (size === 0) return highestFloor(goal);
  const best = bestGains(graph).sort();
  let rank = vertexCount - 2 * size;
  if (isLargest(goal, vertexCount)) {
    // The spread leaves out the gains that are too bad to be needed, such as −1e18 for "never".
    const spread = range.highest - best[rank] || Math.abs(range.highest);
    return best[rank] - range.highest / 2 - spread * Math.min(DEEPEST_FIRST_FLOOR, vertexCount >> 3);
  }
  // Only the 2 × size vertices from this rank up have an edge that pays.
  const highestLeftOut = best[rank - 1];
  while (rank < vertexCount - 1 && best[rank] === highestLeftOut) rank++;
  return best[rank] / 2;
}

/** The floor for a second attempt, after lowering `first` pair by pair has proved slow. */
export function secondFloor(goal: WeightedGoal, vertexCount: number, first: number): number {
  const { size, range } = goal;
  if (size === null || first === -Infinity || !isLargest(goal, vertexCount)) return first;
  // Down to the worst gain, unless that is out of all proportion to the gains that are needed.
  const deepest = first - vertexCount * (range.highest / 2 - first);
  return Math.min(first, Math.max(deepest, range.lowest - range.highest / 2));
}

/** Whether a floor can be too low for the goal as well as too high, so that the right one has to be found. */
export function isFloorSought(goal: WeightedGoal, vertexCount: number): boolean {
  return goal.size !== null && goal.size > 0 && !isLargest(goal, vertexCount);
}

/** Whether the goal's size is known to be the largest, so that no floor is too low. */
function isLargest({ size, maximum }: WeightedGoal, vertexCount: number): boolean {
  return size === vertexCount >> 1 || size === maximum?.pairs.source.length;
}
