// Whether minimums can be met, and a smallest matching that meets them.
import { BARRIER, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { type Deficit, type Demand, demandsOf } from '../model/demands.ts';
import type { Problem } from '../model/problem.ts';
import { type Counts, loadOf, type Pairs, sizeOf } from '../model/solution.ts';
import { type Context, forStep } from '../runtime/context.ts';
import { findMaximum } from './maximum.ts';

/**
 * A deficit, if no matching of `size` pairs meets the minimums. Otherwise some matchings whose edges together hold one
 * that does.
 */
export function examineMinimums(problem: Problem, size: number | null, context: Context): Deficit | Pairs[] {
  const { graph, capacity, minimum } = problem;
  const witnesses: Pairs[] = [];
  for (const demand of minimum ? demandsOf(graph.leftCount, capacity, minimum, size) : []) {
    const maximum = findMaximum({ ...problem, capacity: demand.capacity }, null, forStep(context));
    if (sizeOf(maximum.pairs) < demand.pairCount) return deficitOf(demand, maximum.part, graph.leftCount);
    witnesses.push(maximum.pairs);
  }
  return witnesses;
}

/**
 * Reads the deficit off the Dulmage–Mendelsohn parts. If the demand has no side, the short vertices are those outside a
 * minimum vertex cover.
 */
function deficitOf({ side, capacity }: Demand, part: Uint8Array, leftCount: number): Deficit {
  const where = (test: (vertex: number) => boolean): Int32Array => verticesWhere(0, part.length, test);
  const isOnSide = (vertex: number): boolean => vertex < leftCount === (side !== 'right');
  const isShort = (vertex: number): boolean =>
    isOnSide(vertex) ? part[vertex] === MISSABLE : side === null && part[vertex] !== BARRIER;
  return {
    side,
    vertices: where((vertex) => capacity[vertex] > 0 && isShort(vertex)),
    full: where((vertex) => side !== null && !isOnSide(vertex) && part[vertex] === BARRIER),
  };
}

/** Null if there are no minimums, or if a matching of the size that the problem asks for can meet them. */
export function findDeficit(problem: Problem, context: Context): Deficit | null {
  const found = problem.minimum && examineMinimums(problem, problem.pairCount, context);
  return !found || Array.isArray(found) ? null : found;
}

/**
 * A smallest matching that meets the minimums, in a sparse graph without a deficit. It first takes as many pairs as
 * possible that serve the minimums of both their ends, and then augments for each side in turn.
 */
export function smallestWithMinimums(problem: Problem, minimum: Counts, context: Context): Pairs {
  const { graph, capacity } = problem;
  let { pairs } = findMaximum({ ...problem, capacity: minimum }, null, forStep(context));
  for (const demand of demandsOf(graph.leftCount, capacity, minimum, null)) {
    const load = loadOf(pairs, graph.vertexCount);
    const room = demand.capacity.map((own, vertex) => Math.max(own, load[vertex]));
    ({ pairs } = findMaximum({ ...problem, capacity: room }, pairs, forStep(context)));
  }
  return pairs;
}
