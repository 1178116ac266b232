// A vertex that takes one partner saves its unmatched cost exactly if one of its edges is chosen. So that cost can be a
// bonus on each of its edges instead. After the solve, the bonus is subtracted from the vertex's label.
import type { WeightedGraph } from '../../model/graph.ts';
import type { Solution } from '../../model/solution.ts';

export function withBonuses(graph: WeightedGraph, sign: number, unmatched: Float64Array): WeightedGraph {
  const { vertexCount, firstArc, head } = graph;
  const weight = new Float64Array(head.length);
  for (let u = 0, arc = 0; u < vertexCount; u++) {
    for (const end = firstArc[u + 1]; arc < end; arc++)
      weight[arc] = graph.weight[arc] + sign * (unmatched[u] + unmatched[head[arc]]);
  }
  return { ...graph, weight };
}

/** A `factor` of 1 converts the labels to those of the graph with bonuses, and −1 converts them back. */
export function withShiftedLabels(solution: Solution, factor: 1 | -1, unmatched: Float64Array): Solution {
  const labels = solution.duals.labels.map((label, vertex) => label + factor * unmatched[vertex]);
  return { ...solution, duals: { ...solution.duals, labels } };
}
