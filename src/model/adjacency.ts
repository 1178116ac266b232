import { ADJACENCY } from '../../generated/kernels.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import { uncleared, zeros } from '../runtime/layout.ts';
import type { Memory } from '../runtime/memory.ts';
import type { EdgeList } from './edge-list.ts';
import { NONE, type SparseGraph } from './graph.ts';

/** Room beside the arcs for the kernels that will work on them, which saves those a copy. */
export const SPARE_BYTES_PER_VERTEX = 112;
export const WINDOW_EDGES = 4096;

export interface Simplified {
  readonly graph: SparseGraph;
  readonly loopCount: number;
  readonly parallelCount: number;
}

/**
 * Drops loops, and keeps of parallel edges the one with the largest sign × weight.
 * Each vertex's arcs keep the order of the list. O(n + m).
 */
export function buildAdjacency(edges: EdgeList, sign: 1 | -1, memory: Memory): Simplified {
  const { vertexCount, leftCount } = edges;
  const edgeCount = edges.source.length;
  const isWeighted = edges.weight !== null;
  const window = Math.min(edgeCount, WINDOW_EDGES);
  const arrays = memory.layOut(
    {
      head: uncleared(Int32Array, 2 * edgeCount),
      firstArc: zeros(Int32Array, vertexCount + 1),
      weight: uncleared(Float64Array, isWeighted ? 2 * edgeCount : 0),
      afterArcInto: zeros(Int32Array, vertexCount),
      source: uncleared(Int32Array, window),
      target: uncleared(Int32Array, window),
      edgeWeight: uncleared(Float64Array, window),
    },
    SPARE_BYTES_PER_VERTEX * vertexCount,
  );
  const kernel = memory.bind(ADJACENCY, arrays);
  const forEachWindow = (visit: (start: number, end: number) => void): void => {
    for (let end = edgeCount; end > 0; end -= window) {
      checkpoint(window);
      const start = Math.max(0, end - window);
      arrays.source.set(edges.source.subarray(start, end));
      arrays.target.set(edges.target.subarray(start, end));
      visit(start, end);
    }
  };

  forEachWindow((start, end) => kernel.countArcs(end - start));
  const arcCount = kernel.sumDegrees(vertexCount);
  forEachWindow((start, end) => {
    if (edges.weight !== null) arrays.edgeWeight.set(edges.weight.subarray(start, end));
    kernel.fillArcs(end - start, isWeighted);
  });
  let kept = arcCount;
  if (kernel.hasParallelArcs(leftCount === NONE ? vertexCount : leftCount)) {
    arrays.afterArcInto.fill(0);
    kept = kernel.mergeParallelArcs(vertexCount, isWeighted ? sign : 0);
  }
  return {
    graph: {
      kind: 'sparse',
      vertexCount,
      leftCount,
      firstArc: arrays.firstArc,
      head: arrays.head.subarray(0, kept),
      weight: isWeighted ? arrays.weight.subarray(0, kept) : null,
    },
    loopCount: edgeCount - arcCount / 2,
    parallelCount: (arcCount - kept) / 2,
  };
}
