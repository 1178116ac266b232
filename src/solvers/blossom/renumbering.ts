// Solving with the vertices in another order, and giving the answer in the first.

import { BLOSSOM_SPARE_BYTES_PER_VERTEX } from '../../model/adjacency.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import { pairsOfMates, type Solution } from '../../model/solution.ts';
import { restoreDuals } from '../../model/subgraph.ts';
import { uncleared, zeros } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';

/** The same graph, in which vertex i is the old vertex order[i]. O(m). */
export function renumber(graph: WeightedGraph, order: Int32Array, memory: Memory): WeightedGraph {
  const { vertexCount, firstArc: oldFirstArc, head: oldHead, weight: oldWeight } = graph;
  const place = new Int32Array(vertexCount);
  const { head, firstArc, weight } = memory.layOut(
    {
      head: uncleared(Int32Array, oldHead.length),
      firstArc: zeros(Int32Array, vertexCount + 1),
      weight: uncleared(Float64Array, oldHead.length),
    },
    BLOSSOM_SPARE_BYTES_PER_VERTEX * vertexCount,
  );
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const old = order[vertex];
    place[old] = vertex;
    firstArc[vertex + 1] = firstArc[vertex] + oldFirstArc[old + 1] - oldFirstArc[old];
  }
  for (let old = 0, oldArc = 0; old < vertexCount; old++) {
    for (let arc = firstArc[place[old]], end = oldFirstArc[old + 1]; oldArc < end; arc++, oldArc++) {
      head[arc] = place[oldHead[oldArc]];
      weight[arc] = oldWeight[oldArc];
    }
  }
  return { kind: 'sparse', vertexCount, leftCount: NONE, firstArc, head, weight };
}

/** Turns a solution of `renumber(graph, order)` into one of `graph`. O(n). */
export function restoreNumbers({ pairs, duals }: Solution, order: Int32Array): Solution {
  const mate = new Int32Array(order.length).fill(NONE);
  for (let pair = 0; pair < pairs.source.length; pair++) {
    mate[order[pairs.source[pair]]] = order[pairs.target[pair]];
    mate[order[pairs.target[pair]]] = order[pairs.source[pair]];
  }
  return { pairs: pairsOfMates(mate), duals: restoreDuals(duals, order, order.length) };
}
