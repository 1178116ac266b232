// Maximise Σ gain(uv)·x(uv), with 0 ≤ x ≤ 1, each vertex within its minimum and capacity and, if a size is set, Σ x = size.
// The dual has a label for each vertex and one for the size: see docs/algorithms/assignment.md.

import type { DenseMatrix, WeightedGraph } from '../../model/graph.ts';
import { roomAmong, type Solution } from '../../model/solution.ts';
import { type Context, withRisingProgress } from '../../runtime/context.ts';
import { featuresOf, type WeightedGoal } from '../contract.ts';
import { type Gains, withGainsAsWeights } from '../gains.ts';
import { type Feature, type Strategy, solveByFirst } from '../strategy.ts';
import { solveByAuction } from './auction/solve.ts';
import { solveByEngine } from './engine/solve.ts';
import { isSmall, solveByHungarian, suitsHungarian } from './hungarian.ts';
import { solveMonge, suitsMonge } from './monge/solve.ts';
import { solveByParts } from './parts.ts';
import { solveByTopTies } from './top-ties.ts';
import { solveFromBothSides, suitsBothSides } from './two-sided.ts';

/** With fewer vertices on a side, or a higher mean degree, the network simplex method is the fastest. */
const FEWEST_ON_A_SIDE = { forShortCuts: 800, forScaling: 2000 } as const;
const LARGEST_MEAN_DEGREE = 64;

interface AssignmentProblem {
  readonly gains: Gains;
  readonly goal: WeightedGoal;
  readonly features: readonly Feature[];
  readonly context: Context;
}

/** For a strategy that takes only matrices. */
function matrixOf({ gains }: AssignmentProblem): Gains<DenseMatrix> {
  return gains as Gains<DenseMatrix>;
}

/** For a strategy that takes only edges. */
function edgesOf({ gains }: AssignmentProblem): Gains<WeightedGraph> {
  return gains as Gains<WeightedGraph>;
}

function isLargeAndSparse(problem: AssignmentProblem, fewest: number = FEWEST_ON_A_SIDE.forShortCuts): boolean {
  const { vertexCount, leftCount, head } = edgesOf(problem).graph;
  return Math.min(leftCount, vertexCount - leftCount) >= fewest && head.length <= LARGEST_MEAN_DEGREE * vertexCount;
}

function isLargest({ size, maximum }: WeightedGoal): boolean {
  return size !== 0 && size === maximum?.pairs.source.length;
}

function solveByScaling(problem: AssignmentProblem): Solution | null {
  const { gains, goal, features, context } = problem;
  const solve = (own: Gains, ownGoal: WeightedGoal): Solution | null =>
    solveByEngine(own, ownGoal, { kind: 'scaled' }, context);
  if (!isLargest(goal) || !features.includes('partial-size') || goal.penalties || goal.groups)
    return solve(gains, goal);
  return withGainsAsWeights(edgesOf(problem), (graph) => solveByParts(graph, goal, context.budget, solve));
}

const ANY_GOAL: readonly Feature[] = ['capacities', 'minimums', 'any-size', 'partial-size', 'penalties'];

/** The first strategy and the last three are the engine, with different starts. The others are short cuts. */
export const ASSIGNMENT_STRATEGIES: readonly Strategy<AssignmentProblem, Solution>[] = [
  {
    name: 'resume',
    takes: ['edges', ...ANY_GOAL, 'amounts'],
    suits: ({ goal }) => goal.earlier !== undefined,
    solve: ({ gains, goal, context }) =>
      solveByEngine(gains, goal, { kind: 'resumed', earlier: goal.earlier as Solution }, context),
  },
  {
    name: 'top-ties',
    takes: ['matrix', 'any-size', 'partial-size', 'small-labels'],
    suits: ({ gains, goal: { range } }) => !isSmall(gains.graph) || range.lowest === range.highest,
    solve: (problem) => solveByTopTies(matrixOf(problem), problem.goal),
  },
  {
    name: 'hungarian',
    takes: ['matrix', 'edges', 'any-size', 'small-labels'],
    suits: ({ gains }) => suitsHungarian(gains),
    solve: ({ gains, goal, context }) => solveByHungarian(gains, goal, context),
  },
  {
    name: 'monge',
    takes: ['matrix', 'capacities'],
    suits: (problem) => suitsMonge(matrixOf(problem), problem.goal),
    solve: (problem) => solveMonge(matrixOf(problem), problem.goal, problem.context),
  },
  {
    name: 'two-sided',
    takes: ['edges', 'any-size'],
    suits: (problem) => isLargeAndSparse(problem) && suitsBothSides(edgesOf(problem).graph, problem.goal),
    solve: (problem) =>
      withGainsAsWeights(edgesOf(problem), (graph) => solveFromBothSides(graph, problem.goal, problem.context)),
  },
  {
    name: 'auction',
    takes: ['edges', 'any-size', 'partial-size'],
    suits: (problem) => isLargeAndSparse(problem) && (problem.goal.size === null || isLargest(problem.goal)),
    solve: (problem) =>
      withGainsAsWeights(edgesOf(problem), (graph) => solveByAuction(graph, problem.goal, problem.context)),
  },
  {
    name: 'cost-scaling',
    takes: ['edges', ...ANY_GOAL, 'groups'],
    suits: (problem) => isLargeAndSparse(problem, FEWEST_ON_A_SIDE.forScaling),
    solve: solveByScaling,
  },
  {
    name: 'simplex',
    takes: ['matrix', 'edges', ...ANY_GOAL, 'amounts', 'groups'],
    suits: () => true,
    solve: ({ gains, goal, context }) => solveByEngine(gains, goal, { kind: 'sampled' }, context),
  },
  {
    name: 'plain-simplex',
    takes: ['matrix', 'edges', ...ANY_GOAL, 'amounts', 'groups', 'small-labels'],
    suits: () => true,
    solve: ({ gains, goal, context }) => solveByEngine(gains, goal, { kind: 'plain' }, context),
  },
];

/** The best matching in a matrix or a bipartite graph, with labels that prove it. */
export function solveAssignment(gains: Gains, given: WeightedGoal, context: Context): Solution {
  const goal = withoutNeedlessMinimums(given, gains.graph.leftCount);
  const features = featuresOf(gains.graph, goal);
  return solveByFirst(
    ASSIGNMENT_STRATEGIES,
    { gains, goal, features, context: withRisingProgress(context) },
    features,
    context,
  );
}

/** Drops the minimums if none can bind, as on a side that the size fills. More short cuts then take the problem. */
function withoutNeedlessMinimums(goal: WeightedGoal, leftCount: number): WeightedGoal {
  const { minimum, capacity, size } = goal;
  if (minimum === undefined) return goal;
  const canBind = (start: number, end: number): boolean =>
    minimum.subarray(start, end).some((least) => least > 0) && size !== roomAmong(capacity, start, end);
  return canBind(0, leftCount) || canBind(leftCount, minimum.length) ? goal : { ...goal, minimum: undefined };
}
