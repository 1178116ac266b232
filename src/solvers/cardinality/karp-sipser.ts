import { NONE, type SparseGraph } from '../../model/graph.ts';
import { matesOfPairs, type Pairs } from '../../model/solution.ts';
import { kernelOn } from '../../runtime/kernel.ts';
import { layOut, uncleared, zeros } from '../../runtime/layout.ts';
import type { Progress } from '../contract.ts';

/** See kernels/cardinality/karp-sipser.ts. */
interface GreedyKernel {
  begin(vertexCount: number, hasPairs: boolean, borderLength: number): void;
  matchBatches(batchCount: number): number;
}

/** As in kernels/lib/graph.ts. */
const BATCH_SIZE = 64;
/** A graph counts as thin while at most this many edges lead from the matched vertices to the others. */
const WIDEST_BORDER = 16;
const BATCHES_PER_REPORT = 1024;

export interface GreedyMatching {
  readonly mate: Int32Array;
  /**
   * 1 for a vertex that was left with no neighbour before any pair was guessed or given. An alternating path from it
   * meets only forced pairs, each at the end that had a choice, so it finds no blossom and never augments.
   */
  readonly isStranded: Uint8Array;
}

/**
 * A maximal matching that holds `initial`, by Karp and Sipser's rule: a vertex with one unmatched neighbour takes it,
 * which is never wrong, and only when there is no such vertex is a pair guessed. O(n + m).
 */
export function karpSipser(graph: SparseGraph, initial: Pairs | null, progress: Progress): GreedyMatching {
  const { vertexCount, firstArc, head } = graph;
  const arrays = layOut({
    head,
    firstArc,
    mate: initial ? matesOfPairs(initial, vertexCount) : uncleared(Int32Array, vertexCount),
    isStranded: zeros(Uint8Array, vertexCount),
    degree: zeros(Uint8Array, vertexCount),
    forced: uncleared(Int32Array, vertexCount + 1),
    batch: uncleared(Int32Array, BATCH_SIZE),
    taken: uncleared(Int32Array, 2 * BATCH_SIZE),
    border: uncleared(Int32Array, WIDEST_BORDER),
  });
  const { mate, isStranded } = arrays;
  if (!initial) mate.fill(NONE);
  const kernel = kernelOn<GreedyKernel>('cardinality/karp-sipser', arrays);
  kernel.begin(vertexCount, initial !== null, WIDEST_BORDER);
  for (;;) {
    const matchedCount = kernel.matchBatches(BATCHES_PER_REPORT);
    if (matchedCount === NONE) return { mate, isStranded };
    progress(matchedCount / vertexCount);
  }
}
