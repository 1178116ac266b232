import type { Memory } from '../runtime/memory.ts';
import { paddedBytes } from '../runtime/region.ts';
import type { DenseMatrix } from './graph.ts';

/**
 * A larger matrix gets a region of its own, and leaves the arena to the solver. Only one such region is reused from call
 * to call, so a later matrix, such as a sample, stays in the arena for longer.
 */
const MOST_BYTES_IN_ARENA = { first: 2 ** 20, later: 12 * 2 ** 20 } as const;
/** Scratch space is reserved up front, because growing a memory detaches its views. Untouched pages cost nothing. */
const SCRATCH_BYTES = { aVertex: 96, fixed: 2048 };

/** A matrix of zeros. */
export function allocateMatrix(leftCount: number, rightCount: number, memory: Memory): DenseMatrix {
  const cellCount = leftCount * rightCount;
  const vertexCount = leftCount + rightCount;
  const scratchBytes = SCRATCH_BYTES.aVertex * vertexCount + SCRATCH_BYTES.fixed;
  const byteCount = paddedBytes(8 * cellCount) + scratchBytes;
  const mostInArena = memory.hasTakenRegion ? MOST_BYTES_IN_ARENA.later : MOST_BYTES_IN_ARENA.first;
  const region = byteCount <= mostInArena ? memory.regionWithRoom(byteCount) : memory.takeRegion(byteCount);
  const cells = region.cut(Float64Array, cellCount, true);
  const scratch = region.reserve(scratchBytes);
  return { kind: 'dense', vertexCount, leftCount, rightCount, cells, region, address: cells.byteOffset, scratch };
}
