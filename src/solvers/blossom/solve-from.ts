import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { Progress } from '../../runtime/context.ts';
import type { WeightedGoal } from '../contract.ts';
import type { Blossoms } from './search/blossoms.ts';
import { advance, settleRoots } from './search/schedule.ts';
import { BlossomSearch } from './search/search.ts';
import { readSolution } from './search/solution.ts';
import { biddingStart, bidFrom } from './start/bidding.ts';
import { highestFloor } from './start/floor.ts';
import type { Start } from './start/start.ts';

/** Lowering the floor must keep a pace that would use only this share of the patience, as the last pairs cost most. */
const PACE_SHARE = 0.4;
/** It may fall behind that pace by this share of the patience, and this many runs. */
const GRACE_SHARE = 1 / 24;
const GRACE_RUNS = 1024;
/** Each floor that is tried after too many pairs passes this many times as many labels as the last. */
const RETREAT_FACTOR = 4;

/**
 * Searches from a start, whose arrays it takes over, and moves the floor to where the goal's size is the best.
 * Gives up, with null, after scanning as much as `patience` times the graph, or on seeing that it would.
 */
export function solveFrom(
  graph: WeightedGraph,
  goal: WeightedGoal,
  start: Start,
  patience: number,
  progress: Progress,
): Solution | null {
  const { size } = goal;
  let search: BlossomSearch;
  if (size === null || 2 * size === graph.vertexCount) {
    search = new BlossomSearch(graph, start, patience, progress);
    settleRoots(search, size ?? Infinity);
  } else {
    search = settleWithin(graph, goal, size, start, patience, progress);
    if (search.forest.pairCount < size) lowerFloor(search, size);
  }
  return finish(search, goal);
}

/** The same from the blossoms of an earlier solve, at its floor. Null also if that gives too many pairs. */
export function solveAgain(
  graph: WeightedGraph,
  goal: WeightedGoal,
  start: Blossoms,
  patience: number,
  progress: Progress,
): Solution | null {
  const search = new BlossomSearch(graph, start, patience, progress);
  settleRoots(search, Infinity);
  const surplus = search.forest.pairCount - (goal.size ?? search.forest.pairCount);
  if (surplus < 0 && !search.hasGivenUp()) lowerFloor(search, goal.size ?? 0);
  return surplus > 0 ? null : finish(search, goal);
}

function finish(search: BlossomSearch, { isResumable }: WeightedGoal): Solution | null {
  const { graph, labels, blossoms } = search;
  if (search.hasGivenUp()) return null;
  const kept = isResumable ? blossoms.copy(graph) : undefined;
  return { ...readSolution(labels, blossoms), state: kept };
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
  progress: Progress,
): BlossomSearch {
  const covering = start.labels.slice();
  let search = new BlossomSearch(graph, start, patience, progress);
  for (let passed = 1; ; passed *= RETREAT_FACTOR) {
    settleRoots(search, size);
    if (search.forest.pairCount === size) raiseFloor(search);
    const excess = search.forest.pairCount - size;
    if (excess <= 0 || search.hasGivenUp()) return search;
    const { labels } = search;
    const higher = labels.toArray().filter((label) => label > labels.floor);
    const floor = higher.sort().at(passed * excess - 1);
    if (floor === undefined)
      return new BlossomSearch(graph, biddingStart(graph, highestFloor(goal)), patience, progress);
    const raised = covering.map((label) => Math.max(label, floor));
    search = new BlossomSearch(graph, bidFrom(graph, raised, floor), patience, progress);
  }
}

/** With pairs enough, the trees that are left need fall no further than the lowest label that there is. */
function raiseFloor(search: BlossomSearch): void {
  const { labels } = search;
  labels.floor = labels.toArray().reduce((lowest, label) => Math.min(lowest, label));
  settleRoots(search, Infinity);
}

/**
 * Makes a root of every unmatched vertex of a settled search, until there are `size` pairs.
 * The roots begin at the floor and fall together, so no other label gets below theirs: they are the new floor.
 */
function lowerFloor(search: BlossomSearch, size: number): void {
  const { labels } = search;
  const { floor } = labels;
  const roots: number[] = [];
  for (let vertex = 0; vertex < search.graph.vertexCount; vertex++) if (search.isUnmatched(vertex)) roots.push(vertex);
  labels.floor = -Infinity;
  for (const root of roots) search.forest.plant(root);
  advance(search, 0, size);
  advanceAtPace(search, size);
  labels.floor = floor - labels.now;
  search.stop(roots);
}

/** Shares out the patience among the pairs still wanted, so that a search that is too slow gives up early. */
function advanceAtPace(search: BlossomSearch, size: number): void {
  const { forest, scanner, mostRuns } = search;
  const runsPerPair = (PACE_SHARE * mostRuns) / (size - forest.pairCount);
  let allowed = scanner.runCount + GRACE_SHARE * mostRuns + GRACE_RUNS;
  for (let next = forest.pairCount + 1; next <= size && !search.hasGivenUp(); next++) {
    allowed += runsPerPair;
    search.mostRuns = Math.min(mostRuns, allowed);
    advance(search, Infinity, next);
  }
}
