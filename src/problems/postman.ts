// The shortest walk over every edge.

import type { RoundOutcome, VertexRefusal } from '../certificate/outcome.ts';
import { type CheckedRound, checkPostman } from '../certificate/postman.ts';
import { UnionFind } from '../certificate/union-find.ts';
import { allowanceOfRound, checkStep } from '../certificate/verdict.ts';
import type { EdgeList } from '../model/edge-list.ts';
import { NONE } from '../model/graph.ts';
import type { PostmanProblem } from '../model/problem.ts';
import type { PostmanRound } from '../model/round.ts';
import { copyOfPairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { solvePostman } from '../solvers/postman/solve.ts';
import { cutTo, type Found, mayImprove, solveRefined } from './refine.ts';

export function solveRound(
  { edges, start, end, rounded }: PostmanProblem,
  context: Context,
): Found<RoundOutcome | VertexRefusal> {
  const isOpen = end !== NONE;
  const from = !isOpen && (start === NONE || edges.source.length === 0) ? (edges.source[0] ?? NONE) : start;
  const to = isOpen ? end : from;
  const unreached = findUnreached(edges, from, to);
  if (unreached !== NONE) return { outcome: { kind: 'disconnected', vertices: Int32Array.of(from, unreached) } };
  const roundWithin = (limit: number): PostmanRound => {
    const cut = (): Float64Array => edges.weight.map((length) => cutTo(limit, length));
    // The solver gets a copy, which it may change.
    const round = solvePostman({ ...edges, ...copyOfPairs(edges), weight: cut() }, from, to, context);
    if (Number.isFinite(limit)) {
      // Huge lengths could hide a fault of the solver, so its round is also checked on the lengths that it was given.
      const weight = cut();
      checkStep(allowanceOfRound(edges.vertexCount, weight), checkPostman({ ...edges, weight }, round));
    }
    return round;
  };
  const measure = (round: PostmanRound): { round: PostmanRound; evidence: CheckedRound } => ({
    round,
    evidence: checkPostman(edges, round, rounded),
  });
  const allowance = allowanceOfRound(edges.vertexCount, edges.weight, rounded);
  const first = roundWithin(Number.POSITIVE_INFINITY);
  const run = (): RoundOutcome => {
    const { round } = solveRefined(allowance, measure(first), {
      within: (limit) => measure(roundWithin(limit)),
      measure: (walk, proof) => measure({ ...walk.round, cuts: proof.round.cuts }),
    });
    return { kind: 'postman', round };
  };
  return {
    outcome: { kind: 'postman', round: first },
    refinement: { mayImprove: (evidence) => mayImprove(allowance, evidence), run },
  };
}

/** A vertex that the walk must visit but that cannot be reached from `start`, or NONE. */
function findUnreached({ vertexCount, source, target }: EdgeList, start: number, end: number): number {
  const components = new UnionFind(vertexCount);
  for (let edge = 0; edge < source.length; edge++) components.join(source[edge], target[edge]);
  const isApart = (vertex: number): boolean =>
    vertex !== start && components.rootOf(vertex) !== components.rootOf(start);
  return source.find(isApart) ?? (isApart(end) ? end : NONE);
}
