// A start at the best matching that may use half edges, from labels that are nearly right. Where most matchings nearly
// tie, the last unmatched vertices are far apart. The assignment auction moves prices along whole paths to join them.
import { verticesWhere } from '../../../model/decomposition.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { largestMagnitude, measureValues, type WeightRange } from '../../../model/weight-range.ts';
import { type Context, forStep } from '../../../runtime/context.ts';
import { sellAll } from '../../assignment/auction/phases.ts';
import type { Start } from './start.ts';

/** Each vertex takes a neighbor, or itself for twice the floor, and each is taken once. Null if the auction gives up. */
export function estimatedStart(
  graph: WeightedGraph,
  estimate: Float64Array,
  floor: number,
  range: WeightRange,
  context: Context,
): Start | null {
  const { vertexCount } = graph;
  const square = floor === -Infinity ? graph : withLoops(graph, 2 * floor);
  const all = verticesWhere(0, vertexCount, () => true);
  const sales = sellAll(square, all, () => true, range, forStep(context), estimate);
  if (sales === null) return null;
  const { price, profit, chosenArc } = sales;
  const labels = Float64Array.from(price, (own, vertex) => Math.max(floor, (own + profit[vertex]) / 2));
  if (range.isIntegral && vertexCount * largestMagnitude(measureValues(labels)) > 2 ** 51) return null;
  // The choices form cycles of tight edges, and every other edge of each is matched.
  const mate = new Int32Array(vertexCount).fill(NONE);
  for (let first = 0; first < vertexCount; first++) {
    for (let u = first; mate[u] === NONE; ) {
      const v = square.head[chosenArc[u]];
      if (v === u || mate[v] !== NONE) break;
      mate[u] = v;
      mate[v] = u;
      u = square.head[chosenArc[v]];
    }
  }
  return { labels, mate, floor };
}

function withLoops(graph: WeightedGraph, gain: number): WeightedGraph {
  const { vertexCount } = graph;
  const firstArc = graph.firstArc.map((arc, vertex) => arc + vertex);
  const head = new Int32Array(firstArc[vertexCount]);
  const weight = new Float64Array(head.length);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const [start, end] = [graph.firstArc[vertex], graph.firstArc[vertex + 1]];
    head.set(graph.head.subarray(start, end), firstArc[vertex]);
    weight.set(graph.weight.subarray(start, end), firstArc[vertex]);
    head[end + vertex] = vertex;
    weight[end + vertex] = gain;
  }
  return { ...graph, firstArc, head, weight };
}
