import { PUSH_RELABEL } from '../../../generated/kernels.ts';
import type { SparseGraph } from '../../model/graph.ts';
import { uncleared } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';

/** A global relabelling sets all heights again after this many pushes for each left vertex. */
const PUSHES_A_PHASE = 0.5;

/**
 * Makes a bipartite matching maximum by push–relabel, for as long as `mayRunPhase` allows. A phase takes O(n + m) on
 * average. On a map, Edmonds's trees cover the same ground again and again, but the heights lead an unmatched vertex
 * along a long path in time proportional to its length. A left vertex may be unmatched in favor of another.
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
