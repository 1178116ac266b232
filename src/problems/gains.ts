// The one place where the objective and the threshold turn weights into gains to maximise, and where that is undone.

import { checkClaim } from '../certificate/check.ts';
import { allowanceOfMatching, checkStep } from '../certificate/verdict.ts';
import { allocateMatrix } from '../model/dense-matrix.ts';
import { type ListedGraph, NONE } from '../model/graph.ts';
import { sortedPairs } from '../model/pair-index.ts';
import type { PointCloud } from '../model/points.ts';
import type { Problem } from '../model/problem.ts';
import { type Penalties, rangeOfPenalties } from '../model/rules.ts';
import type { Duals, Solution } from '../model/solution.ts';
import { largestMagnitude, measureWeights, weightsOf } from '../model/weight-range.ts';
import { type Context, forStep, withRisingProgress } from '../runtime/context.ts';
import { solveAssignment } from '../solvers/assignment/solve.ts';
import { solveByBlossoms } from '../solvers/blossom/solve.ts';
import type { WeightedGoal } from '../solvers/contract.ts';
import { rangeOfGains, withGainsAsWeights } from '../solvers/gains.ts';
import { type GraphSolver, solvePoints } from '../solvers/points/solve.ts';
import { withMargins, worsenPairs } from './margins.ts';
import { withBonuses, withShiftedLabels } from './reductions/penalties-as-weights.ts';
import { cutTo } from './refine.ts';

/**
 * Solvers need gains below 2^900, so that no label overflows, and above 2^−900, below which doubles lose digits. If the
 * largest weight is outside that range, all are scaled by a power of two, which is exact.
 */
const LARGEST_SAFE_WEIGHT = 2 ** 898;
const RESCALE = 2 ** 128;

/**
 * Solves with every weight, every penalty and the threshold clamped to ±limit. The labels that it returns are offered
 * as a proof for the unclamped problem. Here `goal.range` is the range of the weights, and not of the gains.
 */
export function solveWithin(problem: Problem, goal: WeightedGoal, limit: number, context: Context): Solution {
  const { graph: given, sign, threshold } = problem;
  if (given.kind === 'points') {
    // The labels price the candidate edges, so the pricing must use the same clamped threshold and penalties.
    const cut = { ...problem, threshold: cutTo(limit, threshold) };
    const penalties = goal.penalties && alteredPenalties(goal.penalties, (cost) => cutTo(limit, cost));
    const { pairs, duals } = solveAmongPoints(cut, given, { ...goal, penalties }, context, (part, ofPart, step) =>
      solveWithin(part, ofPart, limit, step),
    );
    return { pairs, duals: goal.size === null ? { ...duals, pairLabel: sign * threshold } : duals };
  }
  const { size, maximum, capacity, minimum, hasAmounts, groups, wantsSmallLabels, isResumable } = goal;
  const largestPenalty = goal.penalties ? largestMagnitude(rangeOfPenalties(goal.penalties)) : 0;
  const largest = Math.max(largestMagnitude(goal.range), Math.abs(threshold), largestPenalty);
  const inPlay = Math.min(largest, limit);
  const unit =
    inPlay >= LARGEST_SAFE_WEIGHT ? RESCALE : inPlay > 0 && inPlay < 1 / LARGEST_SAFE_WEIGHT ? 1 / RESCALE : 1;
  const isAltered = unit !== 1 || largest > limit;
  const alter = (weight: number): number => cutTo(limit, weight) / unit;
  const graph = isAltered ? alteredCopy(given, limit, unit, context) : given;
  const range = isAltered ? measureWeights(graph) : goal.range;
  const penalties = goal.penalties && isAltered ? alteredPenalties(goal.penalties, alter) : goal.penalties;
  const offset = sign * alter(threshold);
  const solution = maximise(
    graph,
    sign,
    offset,
    // The fields are listed, because spreading the goal would take a tenth of a small call's time.
    {
      size,
      maximum,
      capacity,
      minimum,
      hasAmounts,
      penalties,
      groups,
      range: rangeOfGains(range, sign, offset),
      wantsSmallLabels,
      isResumable,
      estimate: isAltered ? undefined : goal.estimate,
      earlier: isAltered ? undefined : goal.earlier,
    },
    context,
  );
  const pairs = sortedPairs(solution.pairs, graph.vertexCount);
  const withPairLabel = (duals: Duals, ifFree: number): Duals =>
    size === null ? { ...duals, pairLabel: ifFree } : duals;
  if (isAltered) {
    // Huge weights could hide a fault of the solver, so its answer is also checked on the problem that it was given.
    const fixed = size === null ? {} : ({ cardinality: 'exact', pairCount: size } as const);
    const altered = { ...problem, ...fixed, graph, penalties, threshold: alter(threshold), rounded: undefined };
    const evidence = checkClaim(altered, { pairs, duals: withPairLabel(solution.duals, offset), sizeProof: null });
    checkStep(allowanceOfMatching(altered), evidence);
  }
  return {
    pairs,
    state: solution.state,
    duals: withPairLabel(unit === 1 ? solution.duals : enlarged(solution.duals, unit), sign * threshold),
  };
}

/** Solves twice, the second time for labels that each have `margin` to spare. margins.ts explains why. */
export function solveWithMargins(problem: Problem, goal: WeightedGoal, margin: number, context: Context): Solution {
  const { graph: given, sign, capacity } = problem;
  if (given.kind === 'points')
    return solveAmongPoints(problem, given, goal, context, (part, ofPart, step) =>
      solveWithMargins(part, ofPart, margin, step),
    );
  const fresh = { ...goal, earlier: undefined, wantsSmallLabels: true };
  const { pairs } = solveWithin(problem, fresh, Number.POSITIVE_INFINITY, context);
  const graph = alteredCopy(given, Number.POSITIVE_INFINITY, 1, { ...context, budget: context.budget.fork() });
  worsenPairs(graph, sign, pairs, margin);
  const range = measureWeights(graph);
  const { duals } = solveWithin({ ...problem, graph }, { ...fresh, range }, Number.POSITIVE_INFINITY, context);
  return { pairs, duals: withMargins(duals, pairs, capacity, margin) };
}

/** Solves a cloud. `solvePart` solves each graph of candidate edges as a problem of its own. */
function solveAmongPoints(
  problem: Problem,
  cloud: PointCloud,
  goal: WeightedGoal,
  given: Context,
  solvePart: (part: Problem, goal: WeightedGoal, context: Context) => Solution,
): Solution {
  const context = withRisingProgress(given);
  const solveGraph: GraphSolver = (graph, changes) =>
    solvePart(
      { ...problem, graph, capacity: changes.capacity, minimum: changes.minimum, penalties: changes.penalties },
      { ...goal, ...changes, isResumable: cloud.leftCount === NONE },
      forStep(context),
    );
  given.strategy = 'points';
  return solvePoints(cloud, goal, { sign: problem.sign, threshold: problem.threshold, solveGraph, context });
}

function maximise(graph: ListedGraph, sign: 1 | -1, offset: number, goal: WeightedGoal, context: Context): Solution {
  if (graph.kind === 'dense') return solveAssignment({ graph, sign, offset }, goal, context);
  const gains = { graph: { ...graph, weight: graph.weight ?? new Float64Array(0) }, sign, offset };
  if (graph.leftCount !== NONE) return solveAssignment(gains, goal, context);
  if (goal.penalties === undefined) return withGainsAsWeights(gains, (own) => solveByBlossoms(own, goal, context));
  const { unmatched } = goal.penalties;
  context.budget.fork().admitBytes(gains.graph.weight.byteLength);
  const rewarded = withBonuses(gains.graph, sign, unmatched);
  const range = rangeOfGains(measureWeights(rewarded), sign, offset);
  const earlier = goal.earlier && withShiftedLabels(goal.earlier, 1, unmatched);
  const solution = maximise(rewarded, sign, offset, { ...goal, penalties: undefined, range, earlier }, context);
  return withShiftedLabels(solution, -1, unmatched);
}

function alteredPenalties({ unmatched, steps, stepsTaken }: Penalties, alter: (cost: number) => number): Penalties {
  return { unmatched: unmatched.map(alter), steps: [steps[0].map(alter), steps[1].map(alter)], stepsTaken };
}

/** Each weight is clamped to ±limit and divided by `unit`. */
function alteredCopy(graph: ListedGraph, limit: number, unit: number, { budget, memory }: Context): ListedGraph {
  const weights = weightsOf(graph) ?? new Float64Array(0);
  budget.admitBytes(weights.byteLength);
  const copy: ListedGraph =
    graph.kind === 'dense'
      ? allocateMatrix(graph.leftCount, graph.rightCount, memory)
      : { ...graph, weight: new Float64Array(weights.length) };
  const altered = weightsOf(copy) ?? weights;
  // The choice is an index, because a branch on a mix of small and huge weights would be mispredicted.
  const choices = Float64Array.of(0, limit, -limit);
  for (let index = 0; index < weights.length; index++) {
    const weight = weights[index];
    choices[0] = weight;
    altered[index] = choices[+(weight > limit) + 2 * +(weight < -limit)] / unit;
  }
  return copy;
}

/**
 * Multiplies the labels by `unit`, and clamps any that would overflow. Any labels give a valid bound, if a wider one.
 */
function enlarged({ labels, oddSets, pairLabel, groups }: Duals, unit: number): Duals {
  const enlarge = (label: number): number => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, label * unit));
  const setTotal = oddSets.label.reduce((sum, label) => sum + label, 0);
  const setUnit = Math.min(unit, (0.999 * Number.MAX_VALUE) / setTotal);
  return {
    labels: labels.map(enlarge),
    oddSets: { ...oddSets, label: oddSets.label.map((label) => label * setUnit) },
    pairLabel: enlarge(pairLabel),
    groups: groups && { ...groups, label: groups.label.map(enlarge) },
  };
}
