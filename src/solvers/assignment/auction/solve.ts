import { CORE, MISSABLE, verticesWhere } from '../../../model/decomposition.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { NO_ODD_SETS, pairsOfMates, type Solution } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import { localOrder } from '../../blossom/local-order.ts';
import type { WeightedGoal } from '../../contract.ts';
import { coverAllParts } from '../parts.ts';
import { sellAll } from './phases.ts';
import { squareOf } from './square.ts';

/** In the core only the left side bids. Elsewhere both do, and a label is the mean of what the two copies give. */
export function solveByAuction(
  graph: WeightedGraph,
  { size, maximum, range, estimate }: WeightedGoal,
  context: Context,
): Solution | null {
  const { vertexCount, leftCount } = graph;
  const part = size === null || maximum === null ? new Uint8Array(vertexCount).fill(MISSABLE) : maximum.part;
  const local = localOrder(graph);
  const order = local ?? verticesWhere(0, vertexCount, () => true);
  const square =
    local === null && 2 * (size ?? 0) === vertexCount ? graph : squareOf(graph, part, order, context.memory);
  const isLeft = (vertex: number): boolean => order[vertex] < leftCount;
  const isMirrored = (vertex: number): boolean => part[order[vertex]] !== CORE;
  const bidders = verticesWhere(0, vertexCount, (vertex) => isLeft(vertex) || isMirrored(vertex));
  const firstPrices = estimate?.map((_, vertex) => estimate[order[vertex]]);
  const sales = sellAll(
    square,
    bidders,
    (vertex) => !isLeft(vertex) || isMirrored(vertex),
    range,
    context,
    firstPrices,
  );
  if (sales === null) return null;
  const { price, profit, chosenArc } = sales;
  const labels = new Float64Array(vertexCount);
  const mate = context.memory.int32s(vertexCount).fill(NONE);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const own = isLeft(vertex) ? profit[vertex] : price[vertex];
    const label = isMirrored(vertex)
      ? Math.max(part[order[vertex]] === MISSABLE ? 0 : -Infinity, (profit[vertex] + price[vertex]) / 2)
      : own;
    // Rounding the two sides apart keeps every edge covered and every pair tight.
    labels[order[vertex]] = !range.isIntegral ? label : isLeft(vertex) ? Math.ceil(label) : Math.floor(label);
    if (isLeft(vertex)) mate[order[vertex]] = order[square.head[chosenArc[vertex]]];
  }
  const duals = { labels, oddSets: NO_ODD_SETS, pairLabel: 0 };
  if (size === null || 2 * size === vertexCount) return { pairs: pairsOfMates(mate), duals };
  const { pairLabel } = coverAllParts(graph, part, duals);
  // A side that is filled takes the pair label into its own.
  const filled =
    size === leftCount
      ? labels.subarray(0, size)
      : labels.subarray(leftCount, size === vertexCount - leftCount ? vertexCount : 0);
  for (let vertex = 0; vertex < filled.length; vertex++) filled[vertex] += pairLabel;
  return { pairs: pairsOfMates(mate), duals: { ...duals, pairLabel: filled.length > 0 ? 0 : pairLabel } };
}
