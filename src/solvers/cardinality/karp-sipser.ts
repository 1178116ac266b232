import { KARP_SIPSER } from '../../../generated/kernels.ts';
import { BATCH_SIZE, GATHERED_ARCS } from '../../../kernels/constants.ts';
import { NONE, type SparseGraph } from '../../model/graph.ts';
import { matesOfPairs, type Pairs } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { uncleared, zeros } from '../../runtime/layout.ts';

/** A graph counts as thin while at most this many edges lead from the matched vertices to the unmatched ones. */
const WIDEST_BORDER = 16;
const BATCHES_PER_REPORT = 1024;

export interface GreedyMatching {
  readonly mate: Int32Array;
  /**
   * 1 for a vertex that lost all its neighbours to forced pairs, before any pair was guessed or given. An alternating
   * path from it meets only forced pairs, and enters each at the end that had a choice. So the path finds no blossom
   * and never augments.
   */
  readonly isStranded: Uint8Array;
}

/**
 * A maximal matching that contains `initial`, by Karp and Sipser's rule. A vertex with one unmatched neighbour is
 * matched to it, which is never wrong. A pair is guessed only when there is no such vertex. O(n + m). Progress counts
 * this as half of the solve.
 */
export function karpSipser(graph: SparseGraph, initial: Pairs | null, { memory, progress }: Context): GreedyMatching {
  const { vertexCount, firstArc, head } = graph;
  const arrays = memory.layOut({
    head,
    firstArc,
    mate: initial ? matesOfPairs(initial, vertexCount, memory) : uncleared(Int32Array, vertexCount),
    isStranded: zeros(Uint8Array, vertexCount),
    degree: zeros(Uint8Array, vertexCount),
    forced: uncleared(Int32Array, vertexCount + 1),
    batch: uncleared(Int32Array, BATCH_SIZE),
    taken: uncleared(Int32Array, 2 * BATCH_SIZE),
    gathered: uncleared(Int32Array, 2 * BATCH_SIZE * GATHERED_ARCS),
    border: uncleared(Int32Array, WIDEST_BORDER),
  });
  const { mate, isStranded } = arrays;
  if (!initial) mate.fill(NONE);
  const kernel = memory.bind(KARP_SIPSER, arrays);
  kernel.begin(vertexCount, initial !== null, WIDEST_BORDER);
  for (;;) {
    const matchedCount = kernel.matchBatches(BATCHES_PER_REPORT);
    if (matchedCount === NONE) return { mate, isStranded };
    progress(matchedCount / vertexCount / 2);
  }
}
