// Finds the most pairs, for a reduced problem whose only rules are bounds on the numbers of partners.
import type { Claim } from '../certificate/check.ts';
import type { Structure } from '../certificate/decomposition.ts';
import type { Deficit } from '../model/demands.ts';
import { NONE, type SparseGraph } from '../model/graph.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { fullSize, type MatchingProblem, type Problem } from '../model/problem.ts';
import { asPartnerCounts, copyOfPairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { classifyEdges } from '../solvers/cardinality/edge-classes.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { examineGroups, findMaximum, findObstruction, sizeProofOf } from './maximum.ts';
import { findDeficit, smallestWithMinimums } from './minimums.ts';
import type { MatchingOrRefusal } from './reductions/reduction.ts';

export function solveForSize(problem: MatchingProblem, context: Context): MatchingOrRefusal {
  const maximum = problem.groups ? examineGroups(problem, null, context) : largestWithMinimums(problem, context);
  if ('side' in maximum) return { kind: 'minimum', deficit: maximum };
  const isShort = maximum.pairs.source.length < fullSize(problem);
  return {
    kind: 'matching',
    claim: claimOfMaximum(problem, maximum, context),
    obstruction: isShort ? findObstruction(problem, maximum, context.memory) : null,
    structure: problem.wantsStructure ? findStructure(problem, maximum) : null,
    alternatives: null,
  };
}

function largestWithMinimums(problem: MatchingProblem, context: Context): MaximumMatching | Deficit {
  const deficit = findDeficit(problem, context);
  if (deficit !== null) return deficit;
  const start = problem.minimum ? smallestWithMinimums(problem, problem.minimum, context) : problem.initial;
  return findMaximum(problem, start, context);
}

export function claimOfMaximum({ graph }: Problem, maximum: MaximumMatching, { memory }: Context): Claim {
  return { pairs: maximum.pairs, duals: sizeProofOf(graph, maximum, memory), sizeProof: null };
}

function findStructure({ graph, capacity }: Problem, { pairs, part }: MaximumMatching): Structure {
  if (graph.leftCount === NONE) return { part, edges: null };
  const classes = classifyEdges(
    graph as SparseGraph,
    copyOfPairs(pairs),
    capacity && asPartnerCounts(capacity.slice()),
  );
  const [always, never] = [classes.always, classes.never].map((some) => sortedPairs(some, graph.vertexCount));
  return { part, edges: { always, never } };
}
