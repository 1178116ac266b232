// The blossom search on the open edges of a subproblem.
import { buildAdjacency } from '../../model/adjacency.ts';
import type { Core, OpenGraph } from '../../model/core.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import { type Duals, matesOfPairs, type Solution } from '../../model/solution.ts';
import { measureValues } from '../../model/weight-range.ts';
import { type Context, forStep } from '../../runtime/context.ts';
import { SharedLabels } from '../blossom/pricing/shared-labels.ts';
import { solveFrom } from '../blossom/solve-from.ts';
import { bidFrom } from '../blossom/start/bidding.ts';

export interface OpenSolution {
  /** By their numbers in the core. */
  readonly edges: number[];
  /** For the vertices of the open graph. */
  readonly duals: Duals;
}

export class BlossomSolver {
  private readonly context: Context;
  /** By vertex: its label in the core, and half of those of the sets around it. Together they cover every edge. */
  private readonly startLabels: Float64Array;

  constructor({ duals: { labels, oddSets } }: Core, context: Context) {
    const sets = oddSets.label.length > 0 ? new SharedLabels(oddSets) : null;
    this.context = forStep(context);
    this.startLabels = labels.map((label, vertex) => label + Math.ceil((sets?.between(vertex, vertex) ?? 0) / 2));
  }

  /** The best matching under these gains, none of which is above the core's. A matching of the graph's size must exist. */
  solve({ edges, coreEdge, coreVertex, size }: OpenGraph, gains: Float64Array): OpenSolution {
    const { memory, progress } = this.context;
    const { vertexCount, source, target } = edges;
    progress(0);
    return memory.briefly(() => {
      const graph = buildAdjacency({ ...edges, weight: gains }, 1, memory).graph as WeightedGraph;
      const labels = new Float64Array(vertexCount);
      for (let vertex = 0; vertex < vertexCount; vertex++) labels[vertex] = this.startLabels[coreVertex[vertex]];
      const start = bidFrom(graph, labels, 2 * (size ?? NONE) === vertexCount ? Number.NEGATIVE_INFINITY : 0, memory);
      const goal = { size, maximum: null, capacity: null, range: measureValues(gains) };
      const { pairs, duals } = solveFrom(graph, goal, start, Number.POSITIVE_INFINITY, this.context) as Solution;
      const mate = matesOfPairs(pairs, vertexCount, memory);
      const chosen: number[] = [];
      for (let at = 0; at < source.length; at++) if (mate[source[at]] === target[at]) chosen.push(coreEdge[at]);
      return { edges: chosen, duals: withoutNegativeLabels(duals) };
    });
  }
}

/** The labels of a perfect matching may be negative. The pair label can take that part from all of them. */
function withoutNegativeLabels(duals: Duals): Duals {
  const lowest = duals.labels.reduce((least, label) => Math.min(least, label), 0);
  if (lowest === 0) return duals;
  return { ...duals, labels: duals.labels.map((label) => label - lowest), pairLabel: duals.pairLabel + 2 * lowest };
}
