import { prefersTable, tabulated } from '../../model/point-table.ts';
import { type Reduction, unchanged } from './reduction.ts';

/** A few points are solved faster as the table of their distances. The solver of points takes no groups. */
export const pointsAsTable: Reduction = {
  apply(problem, context) {
    const { graph } = problem;
    if (graph.kind !== 'points' || !(problem.groups || prefersTable(graph, context))) return null;
    return { problem: { ...problem, graph: tabulated(graph, context) }, lift: unchanged };
  },
};
