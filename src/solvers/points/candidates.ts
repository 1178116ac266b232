import { buildAdjacency } from '../../model/adjacency.ts';
import type { WeightedGraph } from '../../model/graph.ts';
import { type PointCloud, weightOfPair } from '../../model/points.ts';
import type { Context } from '../../runtime/context.ts';

/** A growing choice among the pairs of a cloud, with their weights. */
export class Candidates {
  private readonly cloud: PointCloud;
  private readonly context: Context;
  private source = new Int32Array(0);
  private target = new Int32Array(0);
  private weight = new Float64Array(0);
  private count = 0;
  private graph: WeightedGraph | null = null;

  constructor(cloud: PointCloud, context: Context) {
    this.cloud = cloud;
    this.context = context;
  }

  /** Does nothing for a pair that is too far apart. A pair may be added twice. */
  add(u: number, v: number): void {
    const weight = weightOfPair(this.cloud, u, v);
    if (Number.isNaN(weight) || u === v) return;
    if (this.count === this.source.length) this.grow();
    this.source[this.count] = u;
    this.target[this.count] = v;
    this.weight[this.count++] = weight;
    this.graph = null;
  }

  /** The graph so far. The list is left with each edge once. */
  toGraph(): WeightedGraph {
    if (this.graph !== null) return this.graph;
    const { vertexCount, leftCount } = this.cloud;
    const [source, target] = [this.source, this.target].map((ends) => ends.subarray(0, this.count));
    const weight = this.weight.subarray(0, this.count);
    this.context.budget.admitReduction(0, this.count);
    const { graph } = buildAdjacency({ vertexCount, leftCount, source, target, weight }, 1, this.context.memory);
    this.graph = graph as WeightedGraph;
    this.count = listEdges(this.graph, source, target, weight);
    return this.graph;
  }

  private grow(): void {
    const { source, target, weight } = this;
    const room = Math.max(2 * this.count, 8 * this.cloud.vertexCount);
    this.source = new Int32Array(room);
    this.target = new Int32Array(room);
    this.weight = new Float64Array(room);
    this.source.set(source);
    this.target.set(target);
    this.weight.set(weight);
  }
}

function listEdges(graph: WeightedGraph, source: Int32Array, target: Int32Array, weight: Float64Array): number {
  const { vertexCount, firstArc, head } = graph;
  let count = 0;
  for (let u = 0, arc = 0; u < vertexCount && count < head.length / 2; u++) {
    for (const end = firstArc[u + 1]; arc < end && count < source.length; arc++) {
      source[count] = u;
      target[count] = head[arc];
      weight[count] = graph.weight[arc];
      count += Number(u < head[arc]);
    }
  }
  return count;
}
