// The best matching among all pairs of points: solve on a few candidates, add the pairs that the labels fail to cover,
// and repeat. docs/algorithms/points.md has the method.

import { demandsOf } from '../../model/demands.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import type { PointCloud } from '../../model/points.ts';
import { rangeOfPenalties } from '../../model/rules.ts';
import { roomAmong, type Solution, sizeOf } from '../../model/solution.ts';
import { restoreDuals } from '../../model/subgraph.ts';
import { measureWeights } from '../../model/weight-range.ts';
import { type Context, forStep } from '../../runtime/context.ts';
import type { WeightedGoal } from '../contract.ts';
import { Sample } from './coarse.ts';
import { extendLongest, withoutSets } from './extension.ts';
import { growCandidates, type MaximumOfPoints } from './largest.ts';
import { Level } from './level.ts';
import { startOnLine } from './line.ts';
import { addNeighbors, startsFromNeighbors } from './neighbors.ts';
import { addOpposites } from './orthants.ts';
import { addMargins, addUncovered } from './pricing.ts';
import { acrossShift, hasRays } from './rays.ts';
import { startOnSpots } from './spots.ts';
import { MOST_BOXED_DIMENSIONS } from './tree.ts';

/** A sample counts as solved when at most this share of its vertices have an uncovered pair. */
const LEFT_IN_A_SAMPLE = 0.05;
/** If a larger share of the vertices have an uncovered pair, a fresh solve is faster than resuming the last. */
const MOST_TO_RESUME = 0.05;
/** If a smaller share of a side's room is used, a point's position along the shift matters as well as its ray. */
const NEARLY_FULL = 0.97;
/** A cloud of up to this many points gets no sample. */
const SMALLEST_SAMPLED = 256;
/** A cloud of up to this many points gets no pilot. */
const SMALLEST_WITH_PILOT = 1024;

/** Solves a graph of weights with the problem's objective and threshold. Its pairs are sorted. */
export type GraphSolver = (
  graph: WeightedGraph,
  goal: Pick<
    WeightedGoal,
    'size' | 'maximum' | 'capacity' | 'minimum' | 'penalties' | 'range' | 'earlier' | 'estimate'
  >,
) => Solution;

interface PointInstance {
  readonly sign: 1 | -1;
  readonly threshold: number;
  readonly solveGraph: GraphSolver;
  readonly context: Context;
}

interface ShapedInstance extends PointInstance {
  /**
   * Whether the pairs are long beside the gaps between neighbors, so that most matchings nearly tie. It is cleared if they
   * turn out to tie exactly, as an auction would then never cover them all.
   */
  hasNearTies: boolean;
  /** Whether the trees are split across the shift between the sides. */
  readonly isShifted: boolean;
}

export function solvePoints(cloud: PointCloud, goal: WeightedGoal, given: PointInstance): Solution {
  const { size, maximum, capacity } = goal;
  const { sign, context } = given;
  const { vertexCount, leftCount } = cloud;
  const mostRoom = Math.max(
    roomAmong(capacity, 0, Math.max(0, leftCount)),
    roomAmong(capacity, Math.max(0, leftCount), vertexCount),
  );
  const shape = sign < 0 && (size ?? 0) >= NEARLY_FULL * mostRoom ? acrossShift(cloud) : null;
  const hasNearTies = shape !== null || (sign > 0 && cloud.metric !== 'manhattan');
  const instance = { ...given, hasNearTies, isShifted: shape !== null };
  const searched = (maximum as MaximumOfPoints | null)?.level;
  const earlier = searched?.given === cloud && shape === null ? searched : undefined;
  const level = new Level(cloud, capacity, context, goal, { shape, earlier });
  const isPerfect = sign < 0 && capacity === null && size === cloud.leftCount && 2 * size === cloud.vertexCount;
  const sorted = isPerfect ? startOnLine(level) : null;
  const start =
    sorted ?? (cloud.leftCount === NONE ? null : startOnSpots(level, size, sign, instance.threshold, context));
  const isStarted =
    start !== null ||
    (sign < 0 ? startsFromNeighbors(level, size, earlier !== undefined, context) : addOpposites(level));
  const estimate = isStarted ? undefined : addFirstCandidates(level, size, raysOf(level, size, instance), instance);
  const { pairs, duals } = solveLevel(level, size, 0, instance, { earlier: start ?? undefined, estimate });
  return { pairs: level.restorePairs(pairs), duals: restoreDuals(duals, level.tree.order, cloud.vertexCount) };
}

function scaledSize(size: number | null, whole: Level, sample: Level): number | null {
  return size && Math.floor((size * sample.cloud.vertexCount) / whole.cloud.vertexCount);
}

/** The rays of the longest pairs are read from a *pilot*, a sample of a sample, which may have a pilot of its own. */
function raysOf(level: Level, size: number | null, instance: ShapedInstance): Float64Array | null {
  const { sign, context } = instance;
  if (sign < 0 || !hasRays(level.cloud) || level.cloud.maxDistance < Number.POSITIVE_INFINITY) return null;
  const sampleOf = (whole: Level): Level => new Sample(whole, -sign, { takesMeans: true }, context).level;
  const levels = [level];
  while (levels[0].cloud.vertexCount > SMALLEST_WITH_PILOT) levels.unshift(sampleOf(sampleOf(levels[0])));
  let rays: Float64Array | null = null;
  for (const [depth, pilot] of levels.slice(0, -1).entries()) {
    const own = scaledSize(size, level, pilot);
    const estimate = addFirstCandidates(pilot, own, rays, instance);
    const { duals } = solveLevel(pilot, own, 0, { ...instance, context: forStep(context) }, { estimate });
    rays = extendLongest(levels[depth + 1].cloud, pilot.cloud, duals, context).rays;
  }
  return rays;
}

/** Returns the labels that the samples suggest, if there were samples. */
function addFirstCandidates(
  level: Level,
  size: number | null,
  rays: Float64Array | null,
  instance: ShapedInstance,
): Float64Array | undefined {
  const { sign, context } = instance;
  const { leftCount, dimension } = level.cloud;
  // Near neighbors are a good start unless two sides compete for them. In many dimensions a sample says little.
  const needsPrices = (leftCount !== NONE || sign > 0) && dimension <= MOST_BOXED_DIMENSIONS;
  const samples: Sample[] = [];
  let coarsest = level;
  while (needsPrices && coarsest.cloud.vertexCount > SMALLEST_SAMPLED) {
    samples.unshift(
      new Sample(coarsest, -sign, { isShifted: instance.isShifted, rays: samples[0]?.rays ?? rays }, context),
    );
    coarsest = samples[0].level;
  }
  addNeighbors(coarsest, -sign, scaledSize(size, level, coarsest), context);
  let estimate: Float64Array | undefined;
  for (const sample of samples) {
    const solution = solveLevel(sample.level, scaledSize(size, level, sample.level), LEFT_IN_A_SAMPLE, instance, {
      estimate,
    });
    estimate = sample.carryOver(solution, instance.hasNearTies, context);
  }
  return estimate;
}

/**
 * Runs rounds until at most `shareLeft` of the vertices have an uncovered pair. A sample that cannot reach the size
 * gets its largest matching.
 */
function solveLevel(
  level: Level,
  wanted: number | null,
  shareLeft: number,
  instance: ShapedInstance,
  start: Pick<WeightedGoal, 'earlier' | 'estimate'>,
): Solution {
  const { cloud, capacity, minimum, hasAmounts, penalties, candidates } = level;
  for (const demand of minimum ? demandsOf(cloud.leftCount, capacity, minimum, wanted) : [])
    growCandidates(level, demand.pairCount, instance.context, demand.capacity);
  let maximum = wanted === null ? null : growCandidates(level, wanted, instance.context);
  const size = maximum && Math.min(wanted ?? 0, sizeOf(maximum.pairs));
  const areCostsIntegral =
    Number.isInteger(instance.threshold) && (!penalties || rangeOfPenalties(penalties).isIntegral);
  // No short cut takes these rules, and the engine is always faster when it resumes its last flow.
  const isForEngine = cloud.leftCount !== NONE && Boolean(hasAmounts || penalties);
  for (let { earlier, estimate } = start; ; ) {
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
      estimate: instance.hasNearTies ? estimate : undefined,
    });
    const widened = { pairs: solution.pairs, duals: { ...solution.duals, labels: solution.duals.labels.slice() } };
    // Distances may all be integers by chance, as along an axis, and then a gap of 0 is promised.
    const isExact = range.isIntegral && areCostsIntegral;
    if (!isExact) addMargins(level, widened);
    const { count, areTies } = addUncovered(level, graph, widened, instance.sign, isExact);
    const share = count / cloud.vertexCount;
    if (areTies) instance.hasNearTies = false;
    if (share <= shareLeft) return widened;
    // Each round leaves about a tenth as many uncovered as the last.
    if (shareLeft === 0) instance.context.progress(Math.log(share) / -Math.log(10 * cloud.vertexCount));
    earlier = isForEngine || share <= MOST_TO_RESUME ? solution : undefined;
    if (instance.hasNearTies) estimate = withoutSets(solution.duals);
    // A short cut of the assignment solver reads the decomposition, which new edges change.
    if (size !== null && cloud.leftCount !== NONE && !isForEngine)
      maximum = growCandidates(level, size, instance.context);
  }
}
