// The fewest edges that touch every vertex: a maximum matching, and one edge for each vertex that it leaves out.
import type { CoverOutcome, VertexRefusal } from '../certificate/outcome.ts';
import { verticesWhere } from '../model/decomposition.ts';
import type { SparseGraph } from '../model/graph.ts';
import { joinedPairs } from '../model/pair-index.ts';
import type { CoverProblem } from '../model/problem.ts';
import { loadOf, type Pairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { findMaximum } from './maximum.ts';
import { claimOfMaximum } from './unweighted.ts';

export function solveEdgeCover(problem: CoverProblem, context: Context): CoverOutcome | VertexRefusal {
  const graph = problem.graph as SparseGraph;
  const { vertexCount, firstArc } = graph;
  const isolated = verticesWhere(0, vertexCount, (vertex) => firstArc[vertex] === firstArc[vertex + 1]);
  if (isolated.length > 0) return { kind: 'isolated', vertices: isolated };
  const claim = claimOfMaximum(problem, findMaximum(problem, problem.initial, context), context);
  return { kind: 'edge-cover', cover: extendToCover(graph, claim.pairs), claim };
}

function extendToCover({ vertexCount, firstArc, head }: SparseGraph, pairs: Pairs): Pairs {
  const load = loadOf(pairs, vertexCount);
  const unmatched = verticesWhere(0, vertexCount, (vertex) => load[vertex] === 0);
  const partners = unmatched.map((vertex) => head[firstArc[vertex]]);
  return joinedPairs(pairs, { source: unmatched, target: partners }, vertexCount);
}
