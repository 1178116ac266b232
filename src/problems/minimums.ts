// Whether minimums can be met, and a smallest matching that meets them.
import { BARRIER, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { type Deficit, type Demand, demandsOf } from '../model/demands.ts';
import type { Problem } from '../model/problem.ts';
import { type Counts, loadOf, type Pairs, sizeOf } from '../model/solution.ts';
import { type Context, forStep } from '../runtime/context.ts';
import { findMaximum } from './maximum.ts';

/** What keeps a matching of this size from the minimums; or else matchings whose edges together allow one. */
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

/** Read off the Dulmage–Mendelsohn parts. Without a side, the vertices are those outside a smallest cover. */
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

/** Null if a matching of the size that the problem asks for can meet the minimums, or if there are none. */
export function findDeficit(problem: Problem, context: Context): Deficit | null {
  const found = problem.minimum && examineMinimums(problem, problem.pairCount, context);
  return !found || Array.isArray(found) ? null : found;
}

/** For a sparse graph with no deficit. The pairs that serve two minimums come first, and then each side grows in turn. */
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
