import type { EdgeList } from '../../model/edge-list.ts';
import { incidenceOf } from '../../model/incidence.ts';
import type { PostmanRound } from '../../model/round.ts';
import { NO_ODD_SETS } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { packCuts } from './cut-packing.ts';
import { eulerTour } from './euler-tour.ts';
import { forestTJoin } from './forest-join.ts';
import { layOutJunctions } from './junctions.ts';
import { shortestTJoin } from './t-join.ts';
import { preferFewerEdges } from './tie-break.ts';

/**
 * The shortest walk over every edge, with the cuts that prove it. The edges that it repeats are a shortest T-join
 * of the odd-degree vertices, where each end of the walk adds one to a degree. O(m² log m).
 * Lengths must be from 0 to 2^840, the edges connected, and `start` and `end` on them.
 */
export function solvePostman(edges: EdgeList, start: number, end: number, context: Context): PostmanRound {
  const edgeCount = edges.source.length;
  const incidence = incidenceOf(edges);
  const { first } = incidence;
  const isOdd = new Uint8Array(edges.vertexCount).map((_, vertex) => (first[vertex + 1] - first[vertex]) % 2);
  if (start !== end) for (const vertex of [start, end]) isOdd[vertex] ^= 1;
  const isEulerian = !isOdd.includes(1);
  context.strategy = isEulerian ? 'euler-tour' : 't-join';
  if (isEulerian) {
    return { start, end, walk: eulerTour(edges, incidence, new Uint8Array(edgeCount), start), cuts: NO_ODD_SETS };
  }
  const length = edges.weight ?? new Float64Array(edgeCount).fill(1);
  const { cost, toLength } = preferFewerEdges(length, edges.vertexCount);
  const junctions = layOutJunctions(edges, incidence, cost, isOdd, start);
  const { isJoined, potential } = shortestTJoin(junctions, start, context);
  // If ties were not broken, the join may hold cycles of length 0. A forest within it leaves those out.
  const isRepeated = forestTJoin(edges, incidence, isOdd, isJoined);
  const height = potential.map((each) => toLength(each - potential[start]));
  return {
    start,
    end,
    walk: eulerTour(edges, incidence, isRepeated, start),
    cuts: packCuts(edges, length, isOdd, height),
  };
}
