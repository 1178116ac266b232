import { prefersTable, tabulated } from '../../model/point-table.ts';
import { type Reduction, unchanged } from './reduction.ts';

/**
 * Replaces a cloud by the table of its distances if it has few points, for speed, or if the problem has groups, which
 * the solver for points does not take.
 */
export const pointsAsTable: Reduction = {
  apply(problem, context) {
    const { graph } = problem;
    if (graph.kind !== 'points' || !(problem.groups || prefersTable(graph, Boolean(problem.hasAmounts), context)))
      return null;
    return { problem: { ...problem, graph: tabulated(graph, context) }, lift: unchanged };
  },
};
