// The most pairs, for a problem that the reductions have left with only capacities and minimums.
import type { Claim } from '../certificate/check.ts';
import type { Structure } from '../certificate/decomposition.ts';
import { NONE, type SparseGraph } from '../model/graph.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { fullSize, type MatchingProblem, type Problem } from '../model/problem.ts';
import { copyOfPairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { classifyEdges } from '../solvers/cardinality/edge-classes.ts';
import { unitDuals } from '../solvers/cardinality/unit-duals.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { findMaximum, findObstruction } from './maximum.ts';
import { findDeficit, smallestWithMinimums } from './minimums.ts';
import type { MatchingOrRefusal } from './reductions/reduction.ts';

export function solveForSize(problem: MatchingProblem, context: Context): MatchingOrRefusal {
  const deficit = findDeficit(problem, context);
  if (deficit !== null) return { kind: 'minimum', deficit };
  const start = problem.minimum ? smallestWithMinimums(problem, problem.minimum, context) : problem.initial;
  const maximum = findMaximum(problem, start, context);
  const isShort = maximum.pairs.source.length < fullSize(problem);
  return {
    kind: 'matching',
    claim: claimOfMaximum(problem, maximum, context),
    obstruction: isShort ? findObstruction(problem, maximum, context.memory) : null,
    structure: problem.wantsStructure ? findStructure(problem, maximum) : null,
    alternatives: null,
  };
}

export function claimOfMaximum({ graph }: Problem, maximum: MaximumMatching, { memory }: Context): Claim {
  return { pairs: maximum.pairs, duals: unitDuals(graph, maximum, memory), sizeProof: null };
}

function findStructure({ graph, capacity }: Problem, { pairs, part }: MaximumMatching): Structure {
  if (graph.leftCount === NONE) return { part, edges: null };
  const classes = classifyEdges(graph as SparseGraph, copyOfPairs(pairs), capacity?.slice() ?? null);
  const [always, never] = [classes.always, classes.never].map((some) => sortedPairs(some, graph.vertexCount));
  return { part, edges: { always, never } };
}
