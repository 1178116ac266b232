// Cuts a graph down to the edges whose gain is at least a cutoff.

import { forEachUncovered } from '../certificate/excess.ts';
import { buildAdjacency } from '../model/adjacency.ts';
import { allocateMatrix } from '../model/dense-matrix.ts';
import { type DenseMatrix, type Graph, NONE, type WeightedGraph } from '../model/graph.ts';
import { GrowingEdges } from '../model/growing-edges.ts';
import { tabulated } from '../model/point-table.ts';
import type { PointCloud } from '../model/points.ts';
import { justAbove, type Problem } from '../model/problem.ts';
import { NO_ODD_SETS } from '../model/solution.ts';
import { edgesFrom } from '../model/subgraph.ts';
import { sampleWeights } from '../model/weight-range.ts';
import type { Context } from '../runtime/context.ts';

/**
 * A matrix or a cloud becomes a list of edges if at most `aVertex` edges a vertex remain, and at most `share` of its
 * pairs.
 */
const LISTED = { aVertex: 64, share: 1 / 8 } as const;
/**
 * The first cutoff that is tried leaves about `aVertex` edges a vertex. Each later one leaves `factor` times as many.
 */
const WIDENING = { aVertex: 8, factor: 3 } as const;
const FEWEST_SAMPLED = 4096;
/** For a copy of the arcs, and for the second copy that a solver lays out. */
const BYTES_PER_ARC = 24;

export class Cutter {
  private readonly problem: Problem;
  private readonly context: Context;
  /**
   * Sampled gains of a matrix or a cloud, best first, with −∞ for a forbidden pair. Each stands for `pairsEach` pairs.
   */
  private readonly sample: Float64Array;
  private readonly pairsEach: number;
  private table: Graph | undefined;
  private spare: DenseMatrix | undefined;

  constructor(problem: Problem, context: Context) {
    const { graph, sign } = problem;
    const { vertexCount, leftCount } = graph;
    const pairCount = leftCount === NONE ? vertexCount ** 2 / 2 : leftCount * (vertexCount - leftCount);
    this.problem = problem;
    this.context = context;
    const isSampled = graph.kind !== 'sparse' && pairCount > FEWEST_SAMPLED;
    this.sample = isSampled ? sampleGains(graph, sign, Math.max(FEWEST_SAMPLED, vertexCount)) : new Float64Array(0);
    this.pairsEach = pairCount / this.sample.length;
    if (graph.kind === 'sparse') context.budget.admitBytes(2 * BYTES_PER_ARC * graph.head.length);
  }

  /** Cutoffs that leave more and more edges. The last leaves them all. */
  *widening(): Generator<number> {
    const { sample, pairsEach } = this;
    const first = Math.ceil((WIDENING.aVertex * this.problem.graph.vertexCount) / pairsEach);
    for (let rank = first; rank < sample.length; rank *= WIDENING.factor) yield sample[rank];
    yield Number.NEGATIVE_INFINITY;
  }

  /**
   * `base` is the problem's graph, or a sparse graph that was cut from it. A matrix that is returned is valid only
   * until the next call.
   */
  cut(base: Graph, cutoff: number): Graph {
    const { sign } = this.problem;
    if (cutoff === Number.NEGATIVE_INFINITY) return base;
    if (base.kind === 'sparse') return edgesFrom(base as WeightedGraph, sign, cutoff);
    const { sample, pairsEach } = this;
    const rank = sample.findIndex((gain) => gain < cutoff);
    if (
      rank !== NONE &&
      rank <= Math.min(LISTED.share * sample.length, (LISTED.aVertex * base.vertexCount) / pairsEach)
    )
      return this.listed(cutoff);
    if (base.kind === 'dense') return this.masked(base, cutoff);
    if (sign < 0) return { ...base, maxDistance: Math.min(base.maxDistance, -cutoff) };
    // A cloud can have a largest distance but no smallest, so a maximisation needs the table of distances.
    this.table ??= tabulated(base, this.context);
    return this.cut(this.table, cutoff);
  }

  private listed(cutoff: number): Graph {
    const { problem, context } = this;
    const { graph, sign } = problem;
    const edges = new GrowingEdges(graph, context.budget);
    const justBelow = {
      labels: new Float64Array(graph.vertexCount),
      oddSets: NO_ODD_SETS,
      pairLabel: -justAbove(-cutoff),
    };
    forEachUncovered(problem, justBelow, sign, (u, v, weight) => edges.add(u, v, weight));
    return buildAdjacency(edges.toList(), sign, context.memory).graph;
  }

  private masked({ leftCount, rightCount, cells }: DenseMatrix, cutoff: number): DenseMatrix {
    const { sign } = this.problem;
    if (this.spare === undefined) this.context.budget.admitBytes(cells.byteLength);
    this.spare ??= allocateMatrix(leftCount, rightCount, this.context.memory);
    const masked = this.spare.cells;
    for (let at = 0; at < cells.length; at++) masked[at] = sign * cells[at] >= cutoff ? cells[at] : Number.NaN;
    return this.spare;
  }
}

function sampleGains(graph: DenseMatrix | PointCloud, sign: number, count: number): Float64Array {
  const gains = sampleWeights(graph, count).map((weight) =>
    Number.isNaN(weight) ? Number.NEGATIVE_INFINITY : sign * weight,
  );
  return gains.sort().reverse();
}
