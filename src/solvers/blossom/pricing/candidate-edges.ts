import { buildAdjacency } from '../../../model/adjacency.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { type Duals, NO_ODD_SETS } from '../../../model/solution.ts';
import type { Memory } from '../../../runtime/memory.ts';
import type { Start } from '../start/start.ts';
import { SharedLabels } from './shared-labels.ts';

/** How many edges a vertex brings into the candidates at a time. */
const PICKS = 8;

/** A growing choice among the edges of a dense graph. */
export class CandidateEdges {
  private readonly graph: WeightedGraph;
  private readonly sources: number[] = [];
  private readonly arcs: number[] = [];
  /** An edge that was left out is covered for as long as both its ends have at least these labels. */
  private readonly safeLabel: Float64Array;
  /** The best arcs of the vertex at hand, by rising slack. */
  private readonly pickedArc: Int32Array = new Int32Array(PICKS);
  private readonly pickedSlack: Float64Array = new Float64Array(PICKS);

  /** Begins with the start's matching, and each vertex's edges of least slack. O(m). */
  constructor(graph: WeightedGraph, { labels, mate }: Start) {
    this.graph = graph;
    this.safeLabel = new Float64Array(graph.vertexCount);
    const duals = { labels, oddSets: NO_ODD_SETS, pairLabel: 0 };
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      this.addTightest(vertex, duals, null, Infinity);
      this.safeLabel[vertex] = labels[vertex] - this.pickedSlack[PICKS - 1] / 2;
    }
    this.addMatching(mate);
  }

  /** Adds the edges of a matching. O(m). */
  addMatching(mate: Int32Array): void {
    const { firstArc, head } = this.graph;
    for (let vertex = 0; vertex < mate.length; vertex++) {
      if (mate[vertex] > vertex) this.add(vertex, head.indexOf(mate[vertex], firstArc[vertex]));
    }
  }

  /** Adds, at each vertex, the edges that the labels miss by most, if by more than the tolerance. O(m). */
  addUncovered(duals: Duals, tolerance: number): void {
    const shared = duals.oddSets.label.length > 0 ? new SharedLabels(duals.oddSets) : null;
    for (let vertex = 0; vertex < this.graph.vertexCount; vertex++) {
      if (duals.labels[vertex] + duals.pairLabel / 2 >= this.safeLabel[vertex]) continue;
      this.addTightest(vertex, duals, shared, -tolerance);
    }
  }

  toGraph(memory: Memory): WeightedGraph {
    const { vertexCount, head, weight } = this.graph;
    const { arcs } = this;
    const target = new Int32Array(arcs.length);
    const gain = new Float64Array(arcs.length);
    for (let edge = 0; edge < arcs.length; edge++) {
      target[edge] = head[arcs[edge]];
      gain[edge] = weight[arcs[edge]];
    }
    const edges = { vertexCount, leftCount: NONE, source: new Int32Array(this.sources), target, weight: gain };
    return buildAdjacency(edges, 1, memory).graph as WeightedGraph;
  }

  private add(vertex: number, arc: number): void {
    this.sources.push(vertex);
    this.arcs.push(arc);
  }

  private addTightest(vertex: number, duals: Duals, shared: SharedLabels | null, slackLimit: number): void {
    const start = this.graph.firstArc[vertex];
    const end = this.graph.firstArc[vertex + 1];
    // Ties go to the first arc seen. Were that the first of every list, all vertices would pick the same few.
    const middle = start + Math.floor((end - start) * ((vertex * Math.SQRT2) % 1));
    this.pickedSlack.fill(slackLimit);
    this.pick(vertex, middle, end, duals, shared);
    this.pick(vertex, start, middle, duals, shared);
    for (let rank = 0; rank < PICKS && this.pickedSlack[rank] < slackLimit; rank++)
      this.add(vertex, this.pickedArc[rank]);
  }

  private pick(vertex: number, start: number, end: number, duals: Duals, shared: SharedLabels | null): void {
    const { head, weight } = this.graph;
    const { pickedArc, pickedSlack } = this;
    const { labels } = duals;
    const own = labels[vertex] + duals.pairLabel;
    let worst = pickedSlack[PICKS - 1];
    for (let arc = start; arc < end; arc++) {
      let slack = own + labels[head[arc]] - weight[arc];
      // Sets only add to the slack, so most edges are dismissed without them.
      if (slack >= worst) continue;
      if (shared !== null) slack += shared.between(vertex, head[arc]);
      if (slack >= worst) continue;
      let rank = PICKS - 1;
      for (; rank > 0 && pickedSlack[rank - 1] > slack; rank--) {
        pickedSlack[rank] = pickedSlack[rank - 1];
        pickedArc[rank] = pickedArc[rank - 1];
      }
      pickedSlack[rank] = slack;
      pickedArc[rank] = arc;
      worst = pickedSlack[PICKS - 1];
    }
  }
}
