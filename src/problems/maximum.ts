// Maximum matchings, and what explains their size.

import type { Obstruction } from '../certificate/obstruction.ts';
import { BARRIER, MISSABLE, verticesWithValue } from '../model/decomposition.ts';
import type { Deficit } from '../model/demands.ts';
import { type Graph, type ListedGraph, NONE } from '../model/graph.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { fillingSizes, fullSize, type Problem } from '../model/problem.ts';
import { copyOfPairs, type Pairs, type Proof, sizeOf } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import type { Memory } from '../runtime/memory.ts';
import { largestByFlow } from '../solvers/assignment/engine/count.ts';
import { unitDuals } from '../solvers/cardinality/unit-duals.ts';
import { type MaximumMatching, withLazyParts } from '../solvers/contract.ts';
import { largestWithin } from '../solvers/largest.ts';
import { maximumOfPoints, separateParts } from '../solvers/points/largest.ts';

/**
 * A maximum matching under the capacities alone. The solvers get copies of the capacities and of `initial`, which the
 * checker reads later.
 */
export function findMaximum(problem: Problem, initial: Pairs | null, context: Context): MaximumMatching {
  const { graph, hasAmounts } = problem;
  const capacity = problem.capacity?.slice() ?? null;
  if (graph.kind === 'points') return maximumOfPoints(graph, { capacity, hasAmounts }, fullSize(problem), context);
  const maximum = largestWithin(graph, { capacity, hasAmounts }, initial && copyOfPairs(initial), context);
  if (capacity === null || graph.kind === 'dense') return maximum;
  return withLazyParts(sortedPairs(maximum.pairs, graph.vertexCount), () => maximum.part);
}

/**
 * For a problem with groups: a largest matching within all bounds, or else a deficit, which shows that no matching of
 * at most `size` pairs meets the lower bounds.
 */
export function examineGroups(problem: Problem, size: number | null, context: Context): MaximumMatching | Deficit {
  return largestByFlow(problem.graph as ListedGraph, problem, size, context);
}

/** Labels for unit weights, whose bound is the size of the matching. */
export function sizeProofOf(graph: Graph, maximum: MaximumMatching, memory: Memory): Proof {
  return maximum.sizeProof ?? unitDuals(graph, maximum, memory);
}

/**
 * The Hall violator or Tutte set of a maximum matching. Null if the problem has capacities, or the matching is perfect.
 */
export function findObstruction(
  problem: Problem,
  { pairs, part, components }: MaximumMatching,
  memory: Memory,
): Obstruction | null {
  const { graph } = problem;
  const { vertexCount, leftCount } = graph;
  const size = sizeOf(pairs);
  const inPart = (from: number, to: number, wanted: number): Int32Array =>
    verticesWithValue(from, to, part, wanted, memory);
  if (problem.capacity !== null || 2 * size === vertexCount) return null;
  if (leftCount === NONE) {
    const vertices = inPart(0, vertexCount, BARRIER);
    const groupOfVertex = graph.kind === 'points' ? separateParts(part, components).setOfVertex : undefined;
    return { vertices, oddComponents: vertices.length + vertexCount - 2 * size, groupOfVertex };
  }
  // The violator is on the smaller side, unless the matching fills that side.
  const { left, right } = fillingSizes(problem);
  return size < left && (left <= right || size === right)
    ? { side: 'left', vertices: inPart(0, leftCount, MISSABLE), neighbors: inPart(leftCount, vertexCount, BARRIER) }
    : { side: 'right', vertices: inPart(leftCount, vertexCount, MISSABLE), neighbors: inPart(0, leftCount, BARRIER) };
}
