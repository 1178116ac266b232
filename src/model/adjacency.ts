import { ADJACENCY } from '../../generated/kernels.ts';
import { checkpoint, inPieces } from '../runtime/checkpoint.ts';
import { uncleared, zeros } from '../runtime/layout.ts';
import type { Memory } from '../runtime/memory.ts';
import { type EdgeList, edgeWindowFor, forEachEdgeWindow } from './edge-list.ts';
import { NONE, type SparseGraph } from './graph.ts';

/** Space is left beside the arcs for the arrays of later kernels, so that those kernels need no copy of the graph. */
export const SPARE_BYTES_PER_VERTEX = 112;
/** The blossom search, which solves a general graph with weights, needs more spare space. */
export const BLOSSOM_SPARE_BYTES_PER_VERTEX = 288;
/** A bucket of about this many arcs can be sorted within the cache. */
const BUCKET_ARCS = 2 ** 14;

export interface Simplified {
  readonly graph: SparseGraph;
  readonly loopCount: number;
  readonly parallelCount: number;
}

/**
 * Drops loops, and of parallel edges keeps the one with the largest sign × weight. The arcs of each vertex keep the
 * order of the list. O(n + m).
 */
export function buildAdjacency(edges: EdgeList, sign: 1 | -1, memory: Memory): Simplified {
  const { vertexCount, leftCount } = edges;
  const edgeCount = edges.source.length;
  const isWeighted = edges.weight !== null;
  const shift = bucketShift(vertexCount, 2 * edgeCount);
  const sizes = bucketSizes(edges, shift, memory);
  const arcCount = sizes.reduce((sum, size) => sum + size, 0);
  const gap = sizes.reduce((largest, size) => Math.max(largest, size), 0);
  const arrays = memory.layOut(
    {
      head: uncleared(Int32Array, arcCount + gap),
      firstArc: zeros(Int32Array, vertexCount + 1),
      weight: uncleared(Float64Array, isWeighted ? arcCount + gap : 0),
      afterArcInto: zeros(Int32Array, vertexCount),
      cursor: uncleared(Int32Array, sizes.length),
      ...edgeWindowFor(edges),
    },
    (isWeighted && leftCount === NONE ? BLOSSOM_SPARE_BYTES_PER_VERTEX : SPARE_BYTES_PER_VERTEX) * vertexCount,
  );
  const kernel = memory.bind(ADJACENCY, arrays);
  for (let bucket = 0, end = gap; bucket < sizes.length; bucket++) {
    end += sizes[bucket];
    arrays.cursor[bucket] = end;
  }
  forEachEdgeWindow(edges, arrays, (count) => kernel.stageArcs(count, shift, isWeighted));

  let hasParallelArcs = false;
  for (let bucket = 0, start = 0; bucket < sizes.length; start += sizes[bucket++]) {
    checkpoint(sizes[bucket]);
    const firstTail = bucket << shift;
    const end = start + sizes[bucket];
    kernel.sortBucket(firstTail, Math.min(2 ** shift, vertexCount + 1 - firstTail), shift, start, end, gap, isWeighted);
    // In a bipartite graph every edge has an arc from the left side, so only that side is tested.
    if (leftCount === NONE || firstTail < leftCount)
      hasParallelArcs ||= kernel.hasParallelArcs(firstTail, shift, start, end) === 1;
    kernel.dropTails(shift, start, end);
  }
  let kept = arcCount;
  if (hasParallelArcs) {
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

/** A bucket has 2^shift tails. A head and the low bits of a tail must fit in one word. */
function bucketShift(vertexCount: number, arcCount: number): number {
  const tailCount = Math.min(BUCKET_ARCS, (BUCKET_ARCS * vertexCount) / (arcCount + 1));
  return Math.min(31 - Math.clz32(tailCount | 1), Math.clz32(vertexCount));
}

/**
 * The number of arcs in each bucket. The last bucket also holds the tail `vertexCount`, for the end marker of
 * `firstArc`.
 */
function bucketSizes({ vertexCount, source, target }: EdgeList, shift: number, memory: Memory): Int32Array {
  const sizes = memory.int32s((vertexCount >> shift) + 1);
  inPieces(source.length, (start, end) =>
    countArcs(source.subarray(start, end), target.subarray(start, end), shift, sizes),
  );
  return sizes;
}

function countArcs(source: Int32Array, target: Int32Array, shift: number, sizes: Int32Array): void {
  for (let edge = 0; edge < source.length; edge++) {
    const u = source[edge];
    const v = target[edge];
    if (u === v) continue;
    sizes[u >> shift]++;
    sizes[v >> shift]++;
  }
}
