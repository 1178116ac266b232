// Dense graphs: solve on a few candidate edges, add those that the labels fail to cover, and repeat.

import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { matesOfPairs, pairsOfMates, type Solution } from '../../../model/solution.ts';
import { type Context, forStep } from '../../../runtime/context.ts';
import { maximumMatching } from '../../cardinality/solve.ts';
import type { WeightedGoal } from '../../contract.ts';
import { solveFrom } from '../solve-from.ts';
import { countPairs, type Start } from '../start/start.ts';
import { CandidateEdges } from './candidate-edges.ts';

/** After this many rounds the whole graph is solved, which keeps the bound on the time. */
const MOST_ROUNDS = 16;
/** With fractional gains, a slack this far below 0, as a share of a typical label, is only rounding. */
const ROUNDING = 2 ** -48;

/** As `solveFrom`. Every round begins from the same start, whose labels are nearly right for the whole graph. */
export function solveByPricing(
  graph: WeightedGraph,
  goal: WeightedGoal,
  start: Start,
  patience: number,
  context: Context,
): Solution | null {
  const candidates = new CandidateEdges(graph, start);
  let subgraph = feasibleSubgraph(graph, candidates, start, goal.size ?? 0, context);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const solution = solveFrom(subgraph, goal, start, patience, context);
    if (solution === null) return null;
    candidates.addUncovered(solution.duals, goal.range.isIntegral ? 0 : ROUNDING * typicalLabel(solution));
    const arcCount = subgraph.head.length;
    subgraph = candidates.toGraph(context.memory);
    if (subgraph.head.length === arcCount) return solution;
  }
  return solveFrom(graph, goal, start, patience, context);
}

/** The candidates as a graph, after adding what they need to hold a matching of the size. */
function feasibleSubgraph(
  graph: WeightedGraph,
  candidates: CandidateEdges,
  start: Start,
  size: number,
  context: Context,
): WeightedGraph {
  const subgraph = candidates.toGraph(context.memory);
  if (countPairs(start.mate) >= size) return subgraph;
  const mate = growToMaximum(subgraph, start.mate, context);
  if (countPairs(mate) >= size) return subgraph;
  matchLeftovers(graph, mate);
  candidates.addMatching(countPairs(mate) >= size ? mate : growToMaximum(graph, mate, context));
  return candidates.toGraph(context.memory);
}

function growToMaximum(graph: WeightedGraph, mate: Int32Array, context: Context): Int32Array {
  const { pairs } = maximumMatching(graph, { initial: pairsOfMates(mate), capacity: null }, forStep(context));
  return matesOfPairs(pairs, graph.vertexCount);
}

/** Gives each unmatched vertex its best unmatched neighbor. These edges bridge the candidates' odd components. */
function matchLeftovers({ vertexCount, firstArc, head, weight }: WeightedGraph, mate: Int32Array): void {
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (mate[vertex] !== NONE) continue;
    let best = NONE;
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (mate[head[arc]] === NONE && (best === NONE || weight[arc] > weight[best])) best = arc;
    }
    if (best === NONE) continue;
    mate[vertex] = head[best];
    mate[head[best]] = vertex;
  }
}

function typicalLabel({ duals: { labels, pairLabel } }: Solution): number {
  return labels.reduce((sum, label) => sum + Math.abs(label + pairLabel / 2), 0) / labels.length;
}
