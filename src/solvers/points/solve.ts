// The best matching among all pairs of points: solve on a few candidates, add the pairs that the labels fail to cover,
// and repeat. docs/algorithms/points.md has the method.

import { demandsOf } from '../../model/demands.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import type { PointCloud } from '../../model/points.ts';
import { rangeOfPenalties } from '../../model/rules.ts';
import { type Solution, sizeOf } from '../../model/solution.ts';
import { restoreDuals } from '../../model/subgraph.ts';
import { measureWeights } from '../../model/weight-range.ts';
import type { Context } from '../../runtime/context.ts';
import type { WeightedGoal } from '../contract.ts';
import { addFromCoarser, coarser } from './coarse.ts';
import { growCandidates, type MaximumOfPoints } from './largest.ts';
import { Level } from './level.ts';
import { startOnLine } from './line.ts';
import { addNeighbors, startsFromNeighbors } from './neighbors.ts';
import { addMargins, addUncovered } from './pricing.ts';
import { startOnSpots } from './spots.ts';
import { MOST_BOXED_DIMENSIONS } from './tree.ts';

/** A sample is solved when at most this share of its vertices have an uncovered pair. */
const LEFT_IN_A_SAMPLE = 0.05;
/** With more than this share, a fresh solve is faster than one that goes on from the last. */
const MOST_TO_RESUME = 0.05;
/** A cloud of up to this many points gets no sample. */
const SMALLEST_SAMPLED = 256;

/** Solves a graph of weights with the problem's objective and threshold. Its pairs are sorted. */
export type GraphSolver = (
  graph: WeightedGraph,
  goal: Pick<WeightedGoal, 'size' | 'maximum' | 'capacity' | 'minimum' | 'penalties' | 'range' | 'earlier'>,
) => Solution;

interface PointInstance {
  readonly sign: 1 | -1;
  readonly threshold: number;
  readonly solveGraph: GraphSolver;
  readonly context: Context;
}

export function solvePoints(cloud: PointCloud, goal: WeightedGoal, instance: PointInstance): Solution {
  const { size, maximum, capacity } = goal;
  const { sign, context } = instance;
  const searched = (maximum as MaximumOfPoints | null)?.level;
  const earlier = searched?.given === cloud ? searched : undefined;
  const level = new Level(cloud, capacity, context, goal, earlier);
  const isPerfect = sign < 0 && capacity === null && size === cloud.leftCount && 2 * size === cloud.vertexCount;
  const sorted = isPerfect ? startOnLine(level) : null;
  const start =
    sorted ?? (cloud.leftCount === NONE ? null : startOnSpots(level, size, sign, instance.threshold, context));
  const isStarted = start !== null || (sign < 0 && startsFromNeighbors(level, size, earlier !== undefined, context));
  if (!isStarted) addFirstCandidates(level, size, instance);
  const { pairs, duals } = solveLevel(level, size, 0, instance, start ?? undefined);
  return { pairs: level.restorePairs(pairs), duals: restoreDuals(duals, level.tree.order, cloud.vertexCount) };
}

function addFirstCandidates(level: Level, size: number | null, instance: PointInstance): void {
  const { sign, context } = instance;
  const { vertexCount, leftCount, dimension } = level.cloud;
  // Near neighbors are a good start unless two sides compete for them. In many dimensions a sample says little.
  const needsPrices = (leftCount !== NONE || sign > 0) && dimension <= MOST_BOXED_DIMENSIONS;
  const levels = [level];
  while (needsPrices && levels[0].cloud.vertexCount > SMALLEST_SAMPLED) levels.unshift(coarser(levels[0], context));
  const sizeAt = ({ cloud }: Level): number | null => size && Math.floor((size * cloud.vertexCount) / vertexCount);
  addNeighbors(levels[0], -sign, sizeAt(levels[0]), context);
  for (const [depth, sample] of levels.slice(0, -1).entries()) {
    addFromCoarser(levels[depth + 1], sample, solveLevel(sample, sizeAt(sample), LEFT_IN_A_SAMPLE, instance), -sign);
  }
}

/** Until at most `shareLeft` of the vertices have an uncovered pair. A sample that lacks the size gets its largest. */
function solveLevel(
  level: Level,
  wanted: number | null,
  shareLeft: number,
  instance: PointInstance,
  start?: Solution,
): Solution {
  const { cloud, capacity, minimum, hasAmounts, penalties, candidates } = level;
  for (const demand of minimum ? demandsOf(cloud.leftCount, capacity, minimum, wanted) : [])
    growCandidates(level, demand.pairCount, instance.context, demand.capacity);
  let maximum = wanted === null ? null : growCandidates(level, wanted, instance.context);
  const size = maximum && Math.min(wanted ?? 0, sizeOf(maximum.pairs));
  const areCostsIntegral =
    Number.isInteger(instance.threshold) && (!penalties || rangeOfPenalties(penalties).isIntegral);
  // These have no short cuts, and the engine always gains by going on from its last flow.
  const isForEngine = cloud.leftCount !== NONE && Boolean(hasAmounts || penalties);
  for (let earlier = start; ; ) {
    const graph = candidates.toGraph();
    const range = measureWeights(graph);
    const solution = instance.solveGraph(graph, {
      size,
      maximum,
      capacity: capacity?.slice() ?? null,
      minimum,
      penalties,
      range,
      earlier,
    });
    const widened = { pairs: solution.pairs, duals: { ...solution.duals, labels: solution.duals.labels.slice() } };
    // Distances may all be integers by chance, as along an axis, and then a gap of 0 is promised.
    const isExact = range.isIntegral && areCostsIntegral;
    if (!isExact) addMargins(level, widened);
    const share = addUncovered(level, graph, widened, instance.sign, isExact) / cloud.vertexCount;
    if (share <= shareLeft) return widened;
    // Each round leaves about a tenth as many uncovered as the last.
    if (shareLeft === 0) instance.context.progress(Math.log(share) / -Math.log(10 * cloud.vertexCount));
    earlier = isForEngine || share <= MOST_TO_RESUME ? solution : undefined;
    // A short cut of the assignment solver reads the decomposition, which new edges change.
    if (size !== null && cloud.leftCount !== NONE && !isForEngine)
      maximum = growCandidates(level, size, instance.context);
  }
}
