// In every maximum matching, all but the missable vertices of the Dulmage–Mendelsohn parts are full, and a barrier
// vertex has only missable partners. A solver that is told so need not move its prices very far to find it out.
import { BARRIER, CORE, MISSABLE, verticesWhere } from '../../model/decomposition.ts';
import type { WeightedGraph } from '../../model/graph.ts';
import type { Duals, Solution } from '../../model/solution.ts';
import { subgraphOf } from '../../model/subgraph.ts';
import type { Budget } from '../../runtime/budget.ts';
import type { MaximumMatching, WeightedGoal } from '../contract.ts';
import type { Gains } from '../gains.ts';

const BYTES_PER_ARC = 12;

/**
 * For a maximum size that fills neither side. Solves on the edges that a maximum matching can use, with minimums that
 * keep the full vertices full.
 */
export function solveByParts(
  graph: WeightedGraph,
  goal: WeightedGoal,
  budget: Budget,
  solve: (gains: Gains, goal: WeightedGoal) => Solution | null,
): Solution | null {
  const { part } = goal.maximum as MaximumMatching;
  const all = verticesWhere(0, graph.vertexCount, () => true);
  const minimum = all.map((vertex) =>
    part[vertex] === MISSABLE ? (goal.minimum?.[vertex] ?? 0) : (goal.capacity?.[vertex] ?? 1),
  );
  budget.admitBytes(BYTES_PER_ARC * graph.head.length);
  const usable = subgraphOf(graph, all, (u, v) => shareOf(part[u]) + shareOf(part[v]) <= 2);
  const solution = solve({ graph: usable as WeightedGraph, sign: 1, offset: 0 }, { ...goal, minimum });
  return solution && { pairs: solution.pairs, duals: coverAllParts(graph, part, solution.duals) };
}

/** Twice the vertex's label in a fractional vertex cover that proves the size to be the largest. */
function shareOf(part: number): number {
  return part === BARRIER ? 2 : Number(part === CORE);
}

/**
 * Extends labels that cover the usable edges to all edges, in place. The labels of the vertices that are always full
 * rise and the pair label falls, until no label is negative and the edges between the parts are covered.
 */
export function coverAllParts(
  { vertexCount, firstArc, head, weight }: WeightedGraph,
  part: Uint8Array,
  duals: Duals,
): Duals {
  const { labels, pairLabel } = duals;
  let rise = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (part[vertex] !== MISSABLE) rise = Math.max(rise, -labels[vertex]);
    if (part[vertex] !== BARRIER) continue;
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (part[head[arc]] !== MISSABLE)
        rise = Math.max(rise, weight[arc] - labels[vertex] - labels[head[arc]] - pairLabel);
    }
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) labels[vertex] += rise * shareOf(part[vertex]);
  return { ...duals, pairLabel: pairLabel - 2 * rise };
}
