import { PUSH_RELABEL } from '../../../generated/kernels.ts';
import type { SparseGraph } from '../../model/graph.ts';
import { uncleared } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';

/** Heights are measured again after this many pushes for each left vertex. */
const PUSHES_A_PHASE = 0.5;

/**
 * Makes a bipartite matching maximum while it may run phases, of O(n + m) on average. On a map, where trees cover the
 * same ground again and again, the heights lead each unmatched vertex along a long path at the cost of its length.
 * It may unmatch a left vertex in favor of another.
 */
export function runPushRelabel(graph: SparseGraph, mate: Int32Array, mayRunPhase: () => boolean, memory: Memory): void {
  const { vertexCount, leftCount, firstArc, head } = graph;
  const arrays = memory.layOut({
    head,
    firstArc,
    mate,
    height: uncleared(Int32Array, vertexCount),
    queue: uncleared(Int32Array, vertexCount + 1),
  });
  const kernel = memory.bind(PUSH_RELABEL, arrays);
  while (mayRunPhase() && !kernel.runPhase(vertexCount, leftCount, Math.ceil(PUSHES_A_PHASE * leftCount)));
  mate.set(arrays.mate);
}
