import type { Solution } from '../../model/solution.ts';
import type { WeightedGoal } from '../contract.ts';
import { roomOn, Side, totalOn } from './side.ts';

/**
 * Solves with only the minimums that can bind, so that more strategies suit. Those of a side that the size fills cannot.
 * And minimums that fill a side fix the size.
 */
export function solveWithMinimums(
  goal: WeightedGoal,
  given: Int32Array,
  leftCount: number,
  solve: (goal: WeightedGoal) => Solution,
): Solution {
  const { capacity } = goal;
  const sides = [new Side(0, leftCount), new Side(leftCount, given.length)];
  const forced = goal.size === null ? sides.find((side) => totalOn(side, given) === roomOn(side, capacity)) : undefined;
  const size = forced ? roomOn(forced, capacity) : goal.size;
  const minimum = given.slice();
  for (const side of sides) if (size === roomOn(side, capacity)) minimum.fill(0, side.start, side.end);
  const solution = solve({ ...goal, size, minimum: minimum.some((least) => least > 0) ? minimum : undefined });
  if (forced === undefined) return solution;
  // The size is not fixed for the checker, so only a minimum allows a negative label. If both sides are filled, the
  // other's go over to the forced one. A vertex of capacity 0 is raised at no cost.
  const { labels } = solution.duals;
  const other = sides[Number(forced === sides[0])];
  const isUsable = (vertex: number): boolean => capacity?.[vertex] !== 0;
  const lowest =
    size === roomOn(other, capacity)
      ? labels.subarray(other.start, other.end).reduce((least, label) => Math.min(least, label), 0)
      : 0;
  labels.forEach((label, vertex) => {
    const moved = label + (vertex >= other.start && vertex < other.end ? -lowest : lowest);
    labels[vertex] = isUsable(vertex) ? moved : Math.max(0, moved);
  });
  return solution;
}
