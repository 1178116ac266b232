// Maximum matchings, and what explains their size.

import { checkSizeProof } from '../certificate/check.ts';
import { checkMatching } from '../certificate/matching.ts';
import {
  checkHallViolator,
  checkTutteSet,
  checkTutteSetOfPoints,
  type HallViolator,
  type TutteSet,
} from '../certificate/obstruction.ts';
import { BARRIER, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { NONE } from '../model/graph.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { fillingSizes, fullSize, type Problem } from '../model/problem.ts';
import { copyOfPairs, type Pairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import type { Memory } from '../runtime/memory.ts';
import { maximumMatching } from '../solvers/cardinality/solve.ts';
import { unitDuals } from '../solvers/cardinality/unit-duals.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { maximumOfPoints, separateParts } from '../solvers/points/largest.ts';
import { Infeasible } from './infeasible.ts';

export type Obstruction = HallViolator | TutteSet;

/** The solvers get copies of what the checker will read besides the graph. */
export function findMaximum(problem: Problem, initial: Pairs | null, context: Context): MaximumMatching {
  const { graph, capacity } = problem;
  if (graph.kind === 'points') return maximumOfPoints(graph, capacity?.slice() ?? null, fullSize(problem), context);
  const options = { initial: initial && copyOfPairs(initial), capacity: capacity?.slice() ?? null };
  const { pairs, part } = maximumMatching(graph, options, context);
  return { pairs: capacity === null || graph.kind === 'dense' ? pairs : sortedPairs(pairs, graph.vertexCount), part };
}

/** The checked Hall violator or Tutte set of a maximum matching. There is none with capacities, or if it is perfect. */
export function findObstruction(
  problem: Problem,
  { pairs, part, components }: MaximumMatching,
  memory: Memory,
): Obstruction | null {
  const { graph } = problem;
  const { vertexCount, leftCount } = graph;
  const size = pairs.source.length;
  const inPart = (from: number, to: number, wanted: number): Int32Array =>
    verticesWhere(from, to, (vertex) => part[vertex] === wanted, memory);
  if (problem.capacity !== null || 2 * size === vertexCount) return null;
  if (graph.kind !== 'dense' && leftCount === NONE) {
    const vertices = inPart(0, vertexCount, BARRIER);
    const tutteSet = { vertices, oddComponents: vertices.length + vertexCount - 2 * size };
    if (graph.kind === 'sparse') checkTutteSet(graph, tutteSet, size);
    else checkTutteSetOfPoints(graph, tutteSet, separateParts(part, components), size);
    return tutteSet;
  }
  // The smaller side, unless it is filled.
  const { left, right } = fillingSizes(problem);
  const violator: HallViolator =
    size < left && (left <= right || size === right)
      ? { side: 'left', vertices: inPart(0, leftCount, MISSABLE), neighbors: inPart(leftCount, vertexCount, BARRIER) }
      : { side: 'right', vertices: inPart(leftCount, vertexCount, MISSABLE), neighbors: inPart(0, leftCount, BARRIER) };
  checkHallViolator(graph, violator, size);
  return violator;
}

/** The refusal of a size that no matching has, with its checked proof. */
export function tooFewPairs(problem: Problem, maximum: MaximumMatching, memory: Memory): Infeasible {
  const maximumSize = maximum.pairs.source.length;
  checkMatching({ ...problem, cardinality: 'any', minimum: undefined }, maximum.pairs);
  const duals = unitDuals(problem.graph, maximum, memory);
  checkSizeProof(problem, duals, maximumSize);
  const obstruction = findObstruction(problem, maximum, memory);
  return new Infeasible({ kind: 'size', maximumSize, obstruction, sizeProof: duals });
}
