// Maximise Σ gain(uv)·x(uv), with 0 ≤ x ≤ 1, each vertex within its minimum and capacity and, if a size is set, Σ x = size.
// The dual has a label for each vertex and one for the size: see docs/algorithms/assignment.md.

import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import type { DenseGains, WeightedGoal } from '../contract.ts';
import { type Strategy, solveByFirst } from '../strategy.ts';
import { solveByScaling } from './auction/scaling.ts';
import { solveByCostScaling, suitsCostScaling } from './cost-scaling/solve.ts';
import { sidesOfHubs, solveByHubs } from './hubs/solve.ts';
import { solveByOneTree, suitsOneTree } from './hungarian/one-tree.ts';
import { readingCost, searchExactly } from './hungarian/search.ts';
import { solveWithMinimums } from './minimums.ts';
import { solveMonge, suitsMonge } from './monge/solve.ts';
import type { Side } from './side.ts';
import { isPrecise, readSolution } from './solution.ts';
import { solveByCoordinateDescent } from './start/coordinate-descent.ts';
import { matchGreedily } from './start/greedy.ts';
import { resume } from './start/resume.ts';
import { AssignmentTask, type GreedyStart } from './task.ts';
import { solveFromBothSides, suitsBothSides } from './two-sided.ts';
import { Workspace } from './workspace.ts';

/** A greedy start that lacks at most this share of the pairs is worth one pass of the search (dense-rectangular). */
const EASY_SHORTFALL = 1 / 6;

/** The budget where an auction would go badly, in readings of all the gains. */
const ERRATIC_READINGS = 4;

/** The budget for going on from an earlier solution, in passes. A fresh solve of a map costs about as much. */
const RESUMED_PASSES = 16;

function finishIfEasy({ space, scale }: GreedyStart): Solution | null {
  if (!scale.isErratic && space.missingShare() > EASY_SHORTFALL) return null;
  const budget = scale.isErratic ? ERRATIC_READINGS * readingCost(space) : space.passCost();
  return searchExactly(space, budget) ? readSolution(space) : null;
}

/** From `greedy` on, all end in the same exact search. They differ in the prices that it starts from. */
export const ASSIGNMENT_STRATEGIES: readonly Strategy<AssignmentTask, Solution>[] = [
  {
    name: 'resume',
    suits: ({ goal }) => goal.earlier !== undefined && !goal.wantsSmallLabels,
    solve: ({ table, leftCount, goal, context }) => {
      const space = new Workspace(table, leftCount, goal, false, context.progress);
      resume(space, goal.earlier as Solution);
      return searchExactly(space, RESUMED_PASSES * space.passCost()) && isPrecise(space) ? readSolution(space) : null;
    },
  },
  {
    name: 'hungarian',
    suits: ({ gains, goal }) => suitsOneTree(gains, goal),
    solve: ({ gains, goal, context }) => solveByOneTree(gains, goal, context.memory),
  },
  {
    name: 'monge',
    suits: ({ gains, goal }) => !goal.wantsSmallLabels && 'matrix' in gains && suitsMonge(gains, goal),
    solve: ({ gains, goal, context }) => solveMonge(gains as DenseGains, goal, context),
  },
  {
    name: 'hubs',
    suits: ({ leftCount, goal }) => !goal.wantsSmallLabels && sidesOfHubs(leftCount, goal) !== null,
    solve: ({ table, leftCount, goal, context }) =>
      solveByHubs(table, sidesOfHubs(leftCount, goal) as [Side, Side], goal, context),
  },
  {
    name: 'two-sided',
    suits: (task) => suitsBothSides(task) && (task.goal.size === null || !task.isMap),
    solve: ({ gains, goal, context, order }) => solveFromBothSides(gains as WeightedGraph, goal, order, context),
  },
  {
    name: 'cost-scaling',
    suits: (task) => suitsCostScaling(task),
    solve: ({ gains, goal, context, order }) =>
      solveByCostScaling(gains as WeightedGraph, goal, order as Int32Array, context),
  },
  { name: 'greedy', suits: () => true, solve: ({ start }) => finishIfEasy(start) },
  {
    name: 'coordinate-descent',
    suits: ({ goal, start: { space } }) => !goal.wantsSmallLabels && space.pairing.takesMany(space.outer),
    solve: ({ start: { space } }) => {
      if (solveByCoordinateDescent(space) && isPrecise(space)) return readSolution(space);
      matchGreedily(space);
      return null;
    },
  },
  {
    name: 'auction',
    suits: ({ goal }) => !goal.wantsSmallLabels,
    solve: (task) => {
      const { pairing, table, outer } = task.start.space;
      const { space, scale } = pairing.isOneToOne && table.isSlowToRescan(outer) ? task.begin(true) : task.start;
      return solveByScaling(space, scale) && isPrecise(space) ? readSolution(space) : null;
    },
  },
  {
    // From no prices, the search never moves a label further than the answer needs.
    name: 'hungarian-forest',
    suits: () => true,
    solve: ({ start: { space } }) => {
      matchGreedily(space);
      searchExactly(space, Number.POSITIVE_INFINITY);
      return readSolution(space);
    },
  },
];

const HEEDING_MINIMUMS = ASSIGNMENT_STRATEGIES.filter(
  ({ name }) => !['resume', 'hungarian', 'monge', 'two-sided', 'cost-scaling'].includes(name),
);

/** The best matching in a matrix, or in a bipartite graph whose weights are the gains, with labels that prove it. */
export function solveAssignment(gains: DenseGains | WeightedGraph, goal: WeightedGoal, context: Context): Solution {
  const solve = (own: WeightedGoal): Solution =>
    solveByFirst(
      own.minimum ? HEEDING_MINIMUMS : ASSIGNMENT_STRATEGIES,
      new AssignmentTask(gains, own, context),
      context,
    );
  return goal.minimum
    ? solveWithMinimums(goal, goal.minimum, ('matrix' in gains ? gains.matrix : gains).leftCount, solve)
    : solve(goal);
}
