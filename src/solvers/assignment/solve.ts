// Maximise Σ gain(uv)·x(uv), with 0 ≤ x ≤ 1, each vertex within its capacity and, if a size is set, Σ x = size.
// The dual has a label for each vertex and one for the size: see docs/algorithms/assignment.md.
import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';
import type { DenseGains, WeightedGoal } from '../contract.ts';
import { measureBidScale } from './auction/bid-scale.ts';
import { DenseTable } from './costs/dense-table.ts';
import type { GainTable } from './costs/gain-table.ts';
import { solveByCoordinateDescent } from './start/coordinate-descent.ts';
import './keep-compiled.ts';
import { solveByScaling } from './auction/scaling.ts';
import { SparseTable } from './costs/sparse-table.ts';
import { solveSmallGraph, solveSmallMatrix } from './hungarian/one-tree.ts';
import { searchExactly } from './hungarian/search.ts';
import { isPrecise, readSolution } from './solution.ts';
import { matchGreedily } from './start/greedy.ts';
import { solveFromBothSides } from './two-sided.ts';
import { Workspace } from './workspace.ts';

/** A greedy start that lacks at most this share of the pairs is worth one pass of the search before anything else. */
const EASY_SHORTFALL = 1 / 6;

/** The best matching in a bipartite graph whose weights are the gains, with labels that prove it. */
export function solveSparseAssignment(graph: WeightedGraph, goal: WeightedGoal): Solution {
  if (goal.wantsSmallLabels) return solve(new SparseTable(graph), graph.leftCount, goal, false);
  return (
    solveSmallGraph(graph, goal) ??
    solveFromBothSides(graph, goal) ??
    solve(new SparseTable(graph), graph.leftCount, goal, false)
  );
}

/** The best matching in a matrix, with labels that prove it. */
export function solveDenseAssignment(gains: DenseGains, goal: WeightedGoal): Solution {
  return solveSmallMatrix(gains, goal) ?? solve(new DenseTable(gains), gains.matrix.leftCount, goal, false);
}

/** Each way ends in the exact search. They differ in the prices that it starts from. */
function solve(table: GainTable, leftCount: number, goal: WeightedGoal, isLeftOuter: boolean): Solution {
  const space = new Workspace(table, leftCount, goal, isLeftOuter);
  matchGreedily(space);
  const scale = measureBidScale(space);
  if (space.missingShare() <= EASY_SHORTFALL && searchExactly(space, space.passCost())) return readSolution(space);
  if (space.pairing.isOneToOne && table.isSlowToRescan(space.outer) && !isLeftOuter) {
    return solve(table, leftCount, goal, true);
  }
  if (!goal.wantsSmallLabels && space.pairing.takesMany(space.outer)) {
    if (solveByCoordinateDescent(space) && isPrecise(space)) return readSolution(space);
    matchGreedily(space);
  }
  if (!goal.wantsSmallLabels && solveByScaling(space, scale) && isPrecise(space)) return readSolution(space);
  // From no prices, the search never moves a label further than the answer needs.
  matchGreedily(space);
  searchExactly(space, Number.POSITIVE_INFINITY);
  return readSolution(space);
}
