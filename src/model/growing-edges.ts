import { MatchproofError } from '../errors.ts';
import { type Budget, HIGHEST_LIMITS } from '../runtime/budget.ts';
import type { EdgeList } from './edge-list.ts';
import type { Graph } from './graph.ts';

const FIRST_EDGES_A_VERTEX = 2;

/**
 * A list of edges that a reduction builds on the vertices of a graph. Its memory is charged to the budget as it grows.
 */
export class GrowingEdges {
  count = 0;
  source = new Int32Array(0);
  target = new Int32Array(0);
  weight = new Float64Array(0);
  private readonly graph: Graph;
  private readonly budget: Budget;

  constructor(graph: Graph, budget: Budget) {
    this.graph = graph;
    this.budget = budget;
  }

  add(u: number, v: number, weight: number): void {
    if (this.count === this.source.length) this.grow();
    this.source[this.count] = u;
    this.target[this.count] = v;
    this.weight[this.count++] = weight;
  }

  /** The list shares this object's arrays. */
  toList(): EdgeList & { readonly weight: Float64Array } {
    const {
      count,
      graph: { vertexCount, leftCount },
    } = this;
    this.budget.admitReduction(0, count);
    const [source, target] = [this.source, this.target].map((ends) => ends.subarray(0, count));
    return { vertexCount, leftCount, source, target, weight: this.weight.subarray(0, count) };
  }

  private grow(): void {
    const { source, target, weight } = this;
    if (this.count > HIGHEST_LIMITS.maxEdges)
      throw new MatchproofError(
        'too-large',
        `The solve needs over ${this.count} of the pairs as edges. No setting raises that limit.`,
      );
    this.budget.admitReduction(0, this.count);
    const room = Math.max(2 * this.count, FIRST_EDGES_A_VERTEX * this.graph.vertexCount);
    this.source = new Int32Array(room);
    this.target = new Int32Array(room);
    this.weight = new Float64Array(room);
    this.source.set(source);
    this.target.set(target);
    this.weight.set(weight);
  }
}
