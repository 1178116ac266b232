// Any one-to-one goal as a perfect matching. Vertices that may stay unmatched get an arc to themselves, and those
// around them bid from both sides, which makes two copies of the same problem.
import { SPARE_BYTES_PER_VERTEX } from '../../../model/adjacency.ts';
import { BARRIER, CORE, MISSABLE } from '../../../model/decomposition.ts';
import type { WeightedGraph } from '../../../model/graph.ts';
import { uncleared } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';

/**
 * The arcs that a maximum matching can use, by the Dulmage–Mendelsohn parts, and a loop at each missable vertex.
 * Vertex i is the old vertex order[i]. O(m).
 */
export function squareOf(graph: WeightedGraph, part: Uint8Array, order: Int32Array, memory: Memory): WeightedGraph {
  const { vertexCount, firstArc: oldFirstArc, head: oldHead, weight: oldWeight } = graph;
  const { head, firstArc, weight } = memory.layOut(
    {
      head: uncleared(Int32Array, oldHead.length + vertexCount),
      firstArc: uncleared(Int32Array, vertexCount + 1),
      weight: uncleared(Float64Array, oldHead.length + vertexCount),
    },
    SPARE_BYTES_PER_VERTEX * vertexCount,
  );
  // The low bits hold a vertex's part and the high bits its position, so that one cache miss reads both.
  const placeAndPart = memory.int32s(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) placeAndPart[order[vertex]] = 4 * vertex + part[order[vertex]];
  let arc = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const old = order[vertex];
    const isMissable = part[old] === MISSABLE;
    const wanted = part[old] === BARRIER ? MISSABLE : CORE;
    firstArc[vertex] = arc;
    for (let oldArc = oldFirstArc[old], end = oldFirstArc[old + 1]; oldArc < end; oldArc++) {
      const neighbor = placeAndPart[oldHead[oldArc]];
      head[arc] = neighbor >> 2;
      weight[arc] = oldWeight[oldArc];
      if (isMissable || (neighbor & 3) === wanted) arc++;
    }
    if (!isMissable) continue;
    head[arc] = vertex;
    weight[arc++] = 0;
  }
  firstArc[vertexCount] = arc;
  return { ...graph, firstArc, head, weight };
}
