// The fewest edges that touch every vertex: a maximum matching, and one edge for each vertex that it leaves out.
import { BrokenRule } from '../certificate/broken-rule.ts';
import { checkCover } from '../certificate/cover.ts';
import { sealOf } from '../certificate/seal.ts';
import { stakesOfMatching } from '../certificate/verdict.ts';
import { verticesWhere } from '../model/decomposition.ts';
import type { SparseGraph } from '../model/graph.ts';
import { joinedPairs } from '../model/pair-index.ts';
import type { CoverProblem } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { acceptOwn } from './accept.ts';
import { Infeasible } from './infeasible.ts';
import { type Checked, solveForSize } from './plain.ts';

/** The claim is the maximum matching, which proves the cover the smallest. */
export interface SolvedCover extends Checked {
  readonly cover: Pairs;
}

export function solveEdgeCover(problem: CoverProblem, context: Context): SolvedCover {
  const graph = problem.graph as SparseGraph;
  const { vertexCount, firstArc } = graph;
  const seal = sealOf(problem);
  const isolated = verticesWhere(0, vertexCount, (vertex) => firstArc[vertex] === firstArc[vertex + 1]);
  if (isolated.length > 0) {
    seal();
    throw new Infeasible({ kind: 'isolated', vertices: isolated });
  }
  context.enter('solve');
  const { claim, evidence } = solveForSize(problem, problem.initial, seal, context);
  acceptOwn(stakesOfMatching(problem), evidence);
  const cover = extendToCover(graph, claim.pairs, evidence.load);
  checkCover(problem, cover);
  if (cover.source.length !== vertexCount - evidence.weight) throw new BrokenRule('the cover is not the smallest');
  return { claim, evidence, cover };
}

function extendToCover({ vertexCount, firstArc, head }: SparseGraph, pairs: Pairs, load: Int32Array): Pairs {
  const unmatched = verticesWhere(0, vertexCount, (vertex) => load[vertex] === 0);
  const partners = unmatched.map((vertex) => head[firstArc[vertex]]);
  return joinedPairs(pairs, { source: unmatched, target: partners }, vertexCount);
}
