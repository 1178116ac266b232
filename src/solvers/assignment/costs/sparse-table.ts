import { degreeOf, type WeightedGraph } from '../../../model/graph.ts';
import { countOf, type Side } from '../side.ts';
import { Arcs, GainTable, LEAST_DEGREE_FOR_SHORTLISTS } from './gain-table.ts';

export class SparseTable extends GainTable {
  readonly edgeCount: number;
  private readonly graph: WeightedGraph;
  private readonly arcs: Arcs;

  constructor(graph: WeightedGraph) {
    const { vertexCount, firstArc, head, weight } = graph;
    super(new Float64Array(vertexCount), new Float64Array(vertexCount));
    this.edgeCount = firstArc[vertexCount] / 2;
    this.graph = graph;
    this.arcs = new Arcs(head, weight);
  }

  degreeOf(vertex: number): number {
    return degreeOf(this.graph, vertex);
  }

  prefersShortlists(side: Side): boolean {
    return this.edgeCount >= LEAST_DEGREE_FOR_SHORTLISTS * countOf(side);
  }

  arcsOf(vertex: number): Arcs {
    const { arcs } = this;
    const { firstArc } = this.graph;
    arcs.start = firstArc[vertex];
    arcs.end = firstArc[vertex + 1];
    return arcs;
  }

  arcsTo(vertex: number): Arcs {
    return this.arcsOf(vertex);
  }
}
