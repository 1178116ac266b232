import { verticesWhere } from '../../model/decomposition.ts';
import { allocateMatrix } from '../../model/dense-matrix.ts';
import { type Graph, NONE } from '../../model/graph.ts';
import { PairIndex } from '../../model/pair-index.ts';
import type { Pairs } from '../../model/solution.ts';
import { cloudWithout, subgraphOf } from '../../model/subgraph.ts';
import type { Context } from '../../runtime/context.ts';
import { type Reduction, unchanged } from './reduction.ts';

const BYTES_PER_ARC = 12;

/** Removes the forbidden pairs from the graph. */
export const forbiddenPairs: Reduction = {
  apply(problem, context) {
    const { graph, forbidden } = problem;
    if (!forbidden) return null;
    const allowed = graphWithout(graph, forbidden, context);
    return { problem: { ...problem, graph: allowed, forbidden: undefined }, lift: unchanged };
  },
};

/** Returns a copy, because the checker reads the original. */
function graphWithout(graph: Graph, pairs: Pairs, { budget, memory }: Context): Graph {
  if (graph.kind === 'points') return cloudWithout(graph, pairs);
  if (graph.kind === 'sparse') {
    const index = new PairIndex(pairs, graph.vertexCount);
    budget.admitBytes(BYTES_PER_ARC * graph.head.length);
    const vertices = verticesWhere(0, graph.vertexCount, () => true);
    return subgraphOf(graph, vertices, (u, v) => index.find(u, v) === NONE);
  }
  const { leftCount, rightCount, cells } = graph;
  budget.admitBytes(cells.byteLength);
  const matrix = allocateMatrix(leftCount, rightCount, memory);
  matrix.cells.set(cells);
  for (let pair = 0; pair < pairs.source.length; pair++)
    matrix.cells[pairs.source[pair] * rightCount + pairs.target[pair] - leftCount] = Number.NaN;
  return matrix;
}
