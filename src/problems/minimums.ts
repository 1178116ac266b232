// Whether minimums can be met, and a smallest matching that meets them.
import { checkDeficit, type Deficit } from '../certificate/minimums.ts';
import { BARRIER, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { type Demand, demandsOf } from '../model/demands.ts';
import type { Problem } from '../model/problem.ts';
import { loadOf, type Pairs } from '../model/solution.ts';
import { type Context, forStep } from '../runtime/context.ts';
import { Infeasible } from './infeasible.ts';
import { findMaximum } from './maximum.ts';

/** What keeps a matching of this size from the minimums; or else matchings whose edges together allow one. */
export function examineMinimums(problem: Problem, size: number | null, context: Context): Deficit | Pairs[] {
  const { graph, capacity, minimum } = problem;
  const witnesses: Pairs[] = [];
  for (const demand of minimum ? demandsOf(graph.leftCount, capacity, minimum, size) : []) {
    const { pairs, part } = findMaximum({ ...problem, capacity: demand.capacity }, null, forStep(context));
    if (pairs.source.length < demand.pairCount) return deficitOf(demand, part, graph.leftCount);
    witnesses.push(pairs);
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

/** Throws Infeasible, with a checked proof, unless a matching of this size can meet the minimums. */
export function refuseDeficit(problem: Problem, size: number | null, context: Context): void {
  const found = examineMinimums(problem, size, context);
  if (!Array.isArray(found)) throw new Infeasible({ kind: 'minimum', ...checkDeficit(problem, found, size ?? 0) });
}

/** For a sparse graph. First come the pairs that serve two minimums; then each side grows, and nobody loses a partner. */
export function smallestWithMinimums(problem: Problem, minimum: Int32Array, context: Context): Pairs {
  const { graph, capacity } = problem;
  refuseDeficit(problem, null, context);
  let { pairs } = findMaximum({ ...problem, capacity: minimum }, null, forStep(context));
  for (const demand of demandsOf(graph.leftCount, capacity, minimum, null)) {
    const load = loadOf(pairs, graph.vertexCount);
    const room = demand.capacity.map((own, vertex) => Math.max(own, load[vertex]));
    ({ pairs } = findMaximum({ ...problem, capacity: room }, pairs, forStep(context)));
  }
  return pairs;
}
