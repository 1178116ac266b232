import { FIRST_EDGES } from '../../generated/kernels.ts';
import { uncleared, zeros } from '../runtime/layout.ts';
import type { Memory } from '../runtime/memory.ts';
import { type EdgeList, edgeWindowFor, forEachEdgeWindow } from './edge-list.ts';
import { NONE } from './graph.ts';
import type { Pairs } from './solution.ts';

/** For each of the sorted pairs, the first edge that joins its ends and, if the edges have weights, has its weight. O(m). */
export function firstEdges(edges: EdgeList, pairs: Pairs, pairWeight: Float64Array, memory: Memory): Int32Array {
  const { vertexCount, leftCount } = edges;
  const isWeighted = edges.weight !== null;
  const edgeOfPair = memory.int32s(pairs.source.length);
  memory.briefly(() => {
    const window = edgeWindowFor(edges);
    const arrays = memory.layOut({
      edgeOfPair,
      pairSource: pairs.source,
      pairTarget: pairs.target,
      pairWeight: isWeighted ? pairWeight : uncleared(Float64Array, 0),
      firstPair: zeros(Int32Array, vertexCount + 1),
      hint: zeros(Uint8Array, vertexCount),
      candidates: window.source,
      firstOfCandidate: window.source,
      ...window,
    });
    const kernel = memory.bind(FIRST_EDGES, arrays);
    kernel.indexPairs(edgeOfPair.length, vertexCount, leftCount === NONE);
    forEachEdgeWindow(edges, arrays, (count, start) => kernel.findEdges(start, count, isWeighted));
    if (arrays.edgeOfPair !== edgeOfPair) edgeOfPair.set(arrays.edgeOfPair);
  });
  return edgeOfPair;
}
