// The edges and capacities that are left to a rival by minimums, required and forbidden pairs, and a cutoff.
import { NONE } from '../model/graph.ts';
import { PairIndex } from '../model/pair-index.ts';
import type { Problem } from '../model/problem.ts';
import { type Counts, countsLike } from '../model/solution.ts';
import { sizeThatFills } from './figures.ts';
import { weighPairs } from './matching.ts';

export class Constraints {
  /** By vertex: how many partners it may have besides its required ones. */
  readonly room: Counts;
  /** The weights of the required pairs. */
  readonly settled: Float64Array;
  /** By vertex: how many required pairs it is in. */
  private readonly requiredLoad: Int32Array;
  private readonly problem: Problem;
  private readonly required: PairIndex | undefined;
  private readonly forbidden: PairIndex | undefined;

  constructor(problem: Problem) {
    const { graph, capacity, required, forbidden } = problem;
    this.requiredLoad = new Int32Array(graph.vertexCount);
    for (const ends of required ? [required.source, required.target] : [])
      for (const vertex of ends) this.requiredLoad[vertex]++;
    this.room = countsLike(
      capacity,
      graph.vertexCount,
      (vertex) => (capacity?.[vertex] ?? 1) - this.requiredLoad[vertex],
    );
    this.problem = problem;
    this.settled = required ? weighPairs(graph, required) : new Float64Array(0);
    this.required = required && new PairIndex(required, graph.vertexCount);
    this.forbidden = forbidden && new PairIndex(forbidden, graph.vertexCount);
  }

  /** A forbidden pair counts as no edge. */
  forbids(u: number, v: number): boolean {
    return this.forbidden !== undefined && this.forbidden.find(u, v) !== NONE;
  }

  /** Whether a rival may add the edge to the required pairs. */
  admits(u: number, v: number, weight: number): boolean {
    const { required, room } = this;
    const { sign, cutoff } = this.problem;
    if ((cutoff !== undefined && sign * weight < cutoff) || this.forbids(u, v)) return false;
    return required === undefined || (room[u] > 0 && room[v] > 0 && required.find(u, v) === NONE);
  }

  /** By vertex: the fewest partners, besides required ones, in any rival of `size` pairs. NONE stands for any size. */
  fewestPartners(size: number): Counts {
    const { requiredLoad, problem } = this;
    const [left, right] = [sizeThatFills(problem, 'left'), sizeThatFills(problem, 'right')];
    return this.room.map((room, vertex) =>
      size === (vertex < problem.graph.leftCount ? left : right)
        ? room
        : Math.max(0, (problem.minimum?.[vertex] ?? 0) - requiredLoad[vertex]),
    );
  }
}

/** Null for a problem with none of these rules, as most are. */
export function constraintsOf(problem: Problem): Constraints | null {
  const { minimum, required, forbidden, cutoff, penalties, groups } = problem;
  return (minimum ?? required ?? forbidden ?? cutoff ?? penalties ?? groups) === undefined
    ? null
    : new Constraints(problem);
}

/**
 * The weights of the arcs or cells, with NaN for each forbidden pair. Null if nothing is forbidden, or if the graph
 * stores no weights. O(n + m).
 */
export function allowedWeights({ graph, forbidden }: Problem): Float64Array | null {
  if (!forbidden || graph.kind === 'points') return null;
  if (graph.kind === 'dense') {
    const cells = graph.cells.slice();
    for (const [pair, row] of forbidden.source.entries())
      cells[row * graph.rightCount + forbidden.target[pair] - graph.leftCount] = Number.NaN;
    return cells;
  }
  const { vertexCount, firstArc, head } = graph;
  const weights = graph.weight?.slice() ?? null;
  const index = new PairIndex(forbidden, vertexCount);
  for (let u = 0; weights !== null && u < vertexCount; u++) {
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++)
      if (index.find(u, head[arc]) !== NONE) weights[arc] = Number.NaN;
  }
  return weights;
}
