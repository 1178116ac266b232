import { buildAdjacency } from '../../model/adjacency.ts';
import type { WeightedGraph } from '../../model/graph.ts';
import { GrowingEdges } from '../../model/growing-edges.ts';
import { type PointCloud, weightOfPair } from '../../model/points.ts';
import type { Context } from '../../runtime/context.ts';

/** A growing choice among the pairs of a cloud, with their weights. */
export class Candidates {
  private readonly cloud: PointCloud;
  private readonly context: Context;
  private readonly edges: GrowingEdges;
  private graph: WeightedGraph | null = null;

  constructor(cloud: PointCloud, context: Context) {
    this.cloud = cloud;
    this.context = context;
    this.edges = new GrowingEdges(cloud, context.budget);
  }

  /** Does nothing for a pair that is no edge. A pair may be added twice. */
  add(u: number, v: number): void {
    const weight = weightOfPair(this.cloud, u, v);
    if (Number.isNaN(weight) || u === v) return;
    this.edges.add(u, v, weight);
    this.graph = null;
  }

  /** The graph so far. The list is left with each edge once. */
  toGraph(): WeightedGraph {
    if (this.graph !== null) return this.graph;
    const list = this.edges.toList();
    this.graph = buildAdjacency(list, 1, this.context.memory).graph as WeightedGraph;
    this.edges.count = listEdges(this.graph, list.source, list.target, list.weight);
    return this.graph;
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
