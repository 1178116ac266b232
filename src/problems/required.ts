// Required pairs, taken out of a problem and put back into its solution.

import { type Claim, checkSizeProof } from '../certificate/check.ts';
import { checkDeficit } from '../certificate/minimums.ts';
import { CORE, verticesWhere } from '../model/decomposition.ts';
import { type DenseMatrix, type Graph, NONE, type SparseGraph } from '../model/graph.ts';
import { joinedPairs, PairIndex, pairsNotIn } from '../model/pair-index.ts';
import { graphOfCloud, tabulated } from '../model/point-table.ts';
import { cloudOf } from '../model/points.ts';
import { type Problem, roomAfterRequired } from '../model/problem.ts';
import type { Pairs, Proof } from '../model/solution.ts';
import { byOldNumber, placesIn, restoreDuals, subgraphOf, submatrixOf } from '../model/subgraph.ts';
import type { Context } from '../runtime/context.ts';
import { type Infeasibility, Infeasible } from './infeasible.ts';
import type { Obstruction } from './maximum.ts';
import type { Structure } from './structure.ts';

const BYTES_PER_ARC = 12;

/** The problem among the vertices that the required pairs leave with room, numbered anew. */
export class Rest {
  readonly problem: Problem;
  private readonly whole: Problem;
  private readonly required: Pairs;
  /** The old number of each vertex. */
  private readonly vertices: Int32Array;

  constructor(whole: Problem, required: Pairs, context: Context) {
    const { room, least } = roomAfterRequired(whole);
    const vertices = verticesWhere(0, room.length, (vertex) => room[vertex] > 0);
    const pairCount = whole.pairCount === null ? null : whole.pairCount - required.source.length;
    if (pairCount !== null && pairCount < 0) throw new Infeasible({ kind: 'required' });
    this.whole = whole;
    this.required = required;
    this.vertices = vertices;
    this.problem = {
      ...whole,
      graph: graphWithout(whole.graph, vertices, required, context),
      pairCount,
      capacity: whole.capacity && vertices.map((vertex) => room[vertex]),
      minimum: least && vertices.map((vertex) => least[vertex]),
      required: undefined,
    };
  }

  /** Those of the pairs that are not required, in the new numbers. With the required they must be a matching. */
  among(pairs: Pairs): Pairs {
    const { vertexCount } = this.whole.graph;
    const place = placesIn(this.vertices, vertexCount);
    const { source, target } = pairsNotIn(this.required, pairs, vertexCount);
    return { source: source.map((vertex) => place[vertex]), target: target.map((vertex) => place[vertex]) };
  }

  restoreClaim({ pairs, duals, sizeProof, bottleneckProof }: Claim): Claim {
    return {
      pairs: this.withRequired(pairs),
      duals: this.restoreProof(duals),
      sizeProof: sizeProof && this.restoreProof(sizeProof),
      bottleneckProof: bottleneckProof && this.restoreProof(bottleneckProof),
    };
  }

  restoreObstruction(obstruction: Obstruction | null): Obstruction | null {
    if (obstruction === null) return null;
    const vertices = this.restore(obstruction.vertices);
    return 'side' in obstruction
      ? { ...obstruction, vertices, neighbors: this.restore(obstruction.neighbors) }
      : { ...obstruction, vertices };
  }

  /** The same refusal of the whole problem, checked against that. */
  restoreRefusal(reason: Infeasibility): Infeasible {
    const { whole, required } = this;
    if (reason.kind === 'minimum') {
      const deficit = { side: reason.side, vertices: this.restore(reason.vertices), full: this.restore(reason.full) };
      return new Infeasible({
        kind: 'minimum',
        ...checkDeficit(whole, deficit, whole.pairCount ?? required.source.length),
      });
    }
    if (reason.kind !== 'size') return new Infeasible(reason);
    const [maximumSize, sizeProof] = [reason.maximumSize + required.source.length, this.restoreProof(reason.sizeProof)];
    checkSizeProof(whole, sizeProof, maximumSize);
    return new Infeasible({
      kind: 'size',
      maximumSize,
      sizeProof,
      obstruction: this.restoreObstruction(reason.obstruction),
    });
  }

  /** A vertex that required pairs fill is in the core, and its other edges are in no matching. */
  restoreStructure({ part, edges }: Structure): Structure {
    const { required } = this;
    const { vertexCount, leftCount, firstArc, head } = this.whole.graph as SparseGraph;
    const restored = byOldNumber(part, this.vertices, new Uint8Array(vertexCount).fill(CORE));
    if (edges === null) return { part: restored, edges };
    const place = placesIn(this.vertices, vertexCount);
    const index = new PairIndex(required, vertexCount);
    const [source, target] = [new Int32Array(firstArc[leftCount]), new Int32Array(firstArc[leftCount])];
    let count = 0;
    for (let u = 0; u < leftCount; u++) {
      for (const v of head.subarray(firstArc[u], firstArc[u + 1])) {
        if ((place[u] !== NONE && place[v] !== NONE) || index.find(u, v) !== NONE) continue;
        source[count] = u;
        target[count++] = v;
      }
    }
    const excluded = { source: source.subarray(0, count), target: target.subarray(0, count) };
    const never = joinedPairs(this.restorePairs(edges.never), excluded, vertexCount);
    return { part: restored, edges: { always: this.withRequired(edges.always), never } };
  }

  private withRequired(pairs: Pairs): Pairs {
    return joinedPairs(this.restorePairs(pairs), this.required, this.whole.graph.vertexCount);
  }

  private restorePairs({ source, target }: Pairs): Pairs {
    return { source: this.restore(source), target: this.restore(target) };
  }

  private restore(some: Int32Array): Int32Array {
    return some.map((vertex) => this.vertices[vertex]);
  }

  private restoreProof(proof: Proof): Proof {
    return restoreDuals(proof, this.vertices, this.whole.graph.vertexCount);
  }
}

/** A cloud cannot leave out one pair, so if both ends of a required one stay, it becomes a table. */
function graphWithout(graph: Graph, vertices: Int32Array, required: Pairs, context: Context): Graph {
  if (graph.kind === 'sparse') {
    const index = new PairIndex(required, graph.vertexCount);
    context.budget.admitBytes(BYTES_PER_ARC * graph.head.length);
    return subgraphOf(graph, vertices, (u, v) => index.find(u, v) === NONE);
  }
  const place = placesIn(vertices, graph.vertexCount);
  const [source, target] = [required.source, required.target].map((ends) => ends.map((vertex) => place[vertex]));
  const staying = verticesWhere(0, source.length, (pair) => source[pair] !== NONE && target[pair] !== NONE);
  if (graph.kind === 'points' && staying.length === 0) return graphOfCloud(cloudOf(graph, vertices), context);
  if (graph.kind === 'dense') context.budget.admitBytes(graph.cells.byteLength);
  const matrix = (
    graph.kind === 'dense' ? submatrixOf(graph, vertices, context.memory) : tabulated(cloudOf(graph, vertices), context)
  ) as DenseMatrix;
  for (const pair of staying)
    matrix.cells[source[pair] * matrix.rightCount + target[pair] - matrix.leftCount] = Number.NaN;
  return matrix;
}
