import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import type { WeightedGoal } from '../contract.ts';
import { settleRoots } from './search/schedule.ts';
import { BlossomSearch, type ResumedStart, SavedSearch } from './search/search.ts';
import { biddingStart, bidFrom } from './start/bidding.ts';
import { highestFloor } from './start/floor.ts';
import type { Start } from './start/start.ts';

/** Lowering the floor must keep a pace that would use only this share of `patience`, as the last pairs cost most. */
const PACE_SHARE = 0.4;
/** It may fall behind that pace by this share of the patience, and this many runs. */
const GRACE_SHARE = 1 / 24;
const GRACE_RUNS = 1024;
/** After a floor that gave too many pairs, the next floor is raised past this many times as many labels. */
const RETREAT_FACTOR = 4;

/**
 * Searches from a start, and moves the floor to where the goal's size is the best.
 * Gives up, with null, after scanning as much as `patience` times the graph, or on seeing that it would.
 */
export function solveFrom(
  graph: WeightedGraph,
  goal: WeightedGoal,
  start: Start,
  patience: number,
  context: Context,
): Solution | null {
  const { size } = goal;
  return context.memory.briefly(() => {
    if (size !== null && 2 * size !== graph.vertexCount) {
      const search = settleWithin(graph, goal, size, start, patience, context);
      if (search.pairCount < size) lowerFloor(search, size);
      return finish(search, goal);
    }
    const search = new BlossomSearch(graph, start, patience, context);
    settleRoots(search, size ?? Infinity);
    return finish(search, goal);
  });
}

/** The same from the blossoms of an earlier solve, at its floor. Null also if that gives too many pairs. */
export function solveAgain(
  graph: WeightedGraph,
  goal: WeightedGoal,
  start: ResumedStart,
  patience: number,
  context: Context,
): Solution | null {
  return context.memory.briefly(() => {
    const search = new BlossomSearch(graph, start, patience, context);
    settleRoots(search, Infinity);
    const surplus = search.pairCount - (goal.size ?? search.pairCount);
    if (surplus < 0 && !search.hasGivenUp()) lowerFloor(search, goal.size ?? 0);
    return surplus > 0 ? null : finish(search, goal);
  });
}

function finish(search: BlossomSearch, { isResumable }: WeightedGoal): Solution | null {
  if (search.hasGivenUp()) return null;
  const state = isResumable ? new SavedSearch(search) : undefined;
  return { ...search.readSolution(), state };
}

/**
 * A settled search with at most `size` pairs. Ties, odd sets or a rounding can give more at the start's floor. A search
 * cannot give pairs back, so it begins again from the start's labels, with the floor raised past ever more labels.
 */
function settleWithin(
  graph: WeightedGraph,
  goal: WeightedGoal,
  size: number,
  start: Start,
  patience: number,
  context: Context,
): BlossomSearch {
  const search = new BlossomSearch(graph, start, patience, context);
  for (let passed = 1; ; passed *= RETREAT_FACTOR) {
    settleRoots(search, size);
    if (search.pairCount === size) raiseFloor(search);
    const excess = search.pairCount - size;
    if (excess <= 0 || search.hasGivenUp()) return search;
    const lowest = search.kernel.floor.value;
    const higher = search.labels().filter((label) => label > lowest);
    const floor = higher.sort().at(passed * excess - 1);
    if (floor === undefined) {
      search.restart(biddingStart(graph, highestFloor(goal), context.memory));
      return search;
    }
    const raised = start.labels.map((label) => Math.max(label, floor));
    search.restart(bidFrom(graph, raised, floor, context.memory));
  }
}

/** Once there are enough pairs, the remaining roots need not fall below the lowest label of any vertex. */
function raiseFloor(search: BlossomSearch): void {
  search.kernel.setFloor(search.labels().reduce((lowest, label) => Math.min(lowest, label)));
  settleRoots(search, Infinity);
}

/**
 * Makes a root of every unmatched vertex of a settled search, until there are `size` pairs.
 * The roots begin at the floor and fall together, so no other label gets below theirs: they are the new floor.
 */
function lowerFloor(search: BlossomSearch, size: number): void {
  const { kernel } = search;
  const floor = kernel.floor.value;
  const roots: number[] = [];
  for (let vertex = 0; vertex < search.graph.vertexCount; vertex++) if (kernel.isUnmatched(vertex)) roots.push(vertex);
  kernel.setFloor(-Infinity);
  for (const root of roots) kernel.plant(root);
  search.advance(0, size);
  advanceAtPace(search, size);
  kernel.setFloor(floor - kernel.now.value);
  search.stop(roots);
}

/** Shares out the patience among the pairs still wanted, so that a search that is too slow gives up early. */
function advanceAtPace(search: BlossomSearch, size: number): void {
  const { mostRuns } = search;
  const runsPerPair = (PACE_SHARE * mostRuns) / (size - search.pairCount);
  let allowed = search.runCount + GRACE_SHARE * mostRuns + GRACE_RUNS;
  for (let next = search.pairCount + 1; next <= size && !search.hasGivenUp(); next++) {
    allowed += runsPerPair;
    search.mostRuns = Math.min(mostRuns, allowed);
    search.advance(Infinity, next);
  }
}
