// What minimums, required pairs and a cutoff leave for a rival to choose.
import { NONE } from '../model/graph.ts';
import { PairIndex } from '../model/pair-index.ts';
import type { Problem } from '../model/problem.ts';
import { sizeThatFills } from './figures.ts';
import { weighPairs } from './matching.ts';

export class Scope {
  /** By vertex: how many partners it may have besides its required ones. */
  readonly room: Int32Array;
  /** The weights of the required pairs. */
  readonly settled: Float64Array;
  /** By vertex: how many required pairs it is in. */
  private readonly requiredLoad: Int32Array;
  private readonly problem: Problem;
  private readonly required: PairIndex | undefined;

  constructor(problem: Problem) {
    const { graph, capacity, required } = problem;
    this.requiredLoad = new Int32Array(graph.vertexCount);
    for (const ends of required ? [required.source, required.target] : [])
      for (const vertex of ends) this.requiredLoad[vertex]++;
    this.room = this.requiredLoad.map((load, vertex) => (capacity === null ? 1 : capacity[vertex]) - load);
    this.problem = problem;
    this.settled = required ? weighPairs(graph, required) : new Float64Array(0);
    this.required = required && new PairIndex(required, graph.vertexCount);
  }

  /** Whether a rival may add the edge to the required pairs. */
  admits(u: number, v: number, weight: number): boolean {
    const { required, room } = this;
    const { sign, cutoff } = this.problem;
    if (cutoff !== undefined && sign * weight < cutoff) return false;
    return required === undefined || (room[u] > 0 && room[v] > 0 && required.find(u, v) === NONE);
  }

  /** By vertex: how many more partners it has in every rival of this size, or of any size if that is NONE. */
  fewestPartners(size: number): Int32Array {
    const { requiredLoad, problem } = this;
    const [left, right] = [sizeThatFills(problem, 'left'), sizeThatFills(problem, 'right')];
    return this.room.map((room, vertex) =>
      size === (vertex < problem.graph.leftCount ? left : right)
        ? room
        : Math.max(0, (problem.minimum?.[vertex] ?? 0) - requiredLoad[vertex]),
    );
  }
}

/** Null for a problem with no minimums, required pairs or cutoff, as most are. */
export function scopeOf(problem: Problem): Scope | null {
  return (problem.minimum ?? problem.required ?? problem.cutoff) === undefined ? null : new Scope(problem);
}
