// The shortest walk over every edge.

import { BrokenRule } from '../certificate/broken-rule.ts';
import { type CheckedRound, checkPostman } from '../certificate/postman.ts';
import { UnionFind } from '../certificate/union-find.ts';
import { checkStep, stakesOfRound } from '../certificate/verdict.ts';
import type { EdgeList } from '../model/edge-list.ts';
import { NONE } from '../model/graph.ts';
import type { PostmanProblem } from '../model/problem.ts';
import type { PostmanRound } from '../model/round.ts';
import { copyOfPairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { solvePostman } from '../solvers/postman/solve.ts';
import { acceptOwn } from './accept.ts';
import { Infeasible } from './infeasible.ts';
import { cutTo, solveRefined } from './refine.ts';

interface Found {
  readonly round: PostmanRound;
  readonly evidence: CheckedRound;
}

export interface SolvedRound extends Found {
  /** Whether the gap is as narrow as is promised. */
  readonly isTight: boolean;
}

export function solveRound({ edges, start, end, rounded }: PostmanProblem, context: Context): SolvedRound {
  const stakes = stakesOfRound(edges.vertexCount, edges.weight, rounded);
  context.enter('solve');
  const isOpen = end !== NONE;
  const from = !isOpen && (start === NONE || edges.source.length === 0) ? (edges.source[0] ?? NONE) : start;
  const to = isOpen ? end : from;
  const unreached = findUnreached(edges, from, to);
  if (unreached !== NONE) throw new Infeasible({ kind: 'disconnected', vertices: Int32Array.of(from, unreached) });
  const check = (round: PostmanRound): Found => {
    context.enter('check');
    if (round.start !== from || round.end !== to)
      throw new BrokenRule('the walk does not start or end where it should');
    return { round, evidence: checkPostman(edges, round, stakes.rounded) };
  };
  const within = (limit: number): Found => {
    context.enter('solve');
    const cut = (): Float64Array => edges.weight.map((length) => cutTo(limit, length));
    // The solver gets a copy, so the checker reads what the request gave.
    const round = solvePostman({ ...edges, ...copyOfPairs(edges), weight: cut() }, from, to, context);
    if (Number.isFinite(limit)) {
      const weight = cut();
      checkStep(stakesOfRound(edges.vertexCount, weight), checkPostman({ ...edges, weight }, round));
    }
    return check(round);
  };
  const found = solveRefined(stakes, {
    within,
    check: (walk, proof) => check({ ...walk.round, cuts: proof.round.cuts }),
  });
  return { ...found, isTight: acceptOwn(stakes, found.evidence) };
}

/** An end of an edge, or of the walk, that cannot be reached from `start`, or NONE. */
function findUnreached({ vertexCount, source, target }: EdgeList, start: number, end: number): number {
  const components = new UnionFind(vertexCount);
  for (let edge = 0; edge < source.length; edge++) components.join(source[edge], target[edge]);
  const isApart = (vertex: number): boolean =>
    vertex !== start && components.rootOf(vertex) !== components.rootOf(start);
  return source.find(isApart) ?? (isApart(end) ? end : NONE);
}
