import type { Memory } from '../runtime/memory.ts';
import { paddedBytes } from '../runtime/region.ts';
import type { DenseMatrix } from './graph.ts';

/** A larger matrix gets a region of its own, and leaves the arena to the solver. */
const MOST_BYTES_IN_ARENA = 2 ** 20;
/** Scratch space is reserved up front, because growing a memory detaches its views. Untouched pages cost nothing. */
const SCRATCH_BYTES = { aVertex: 96, fixed: 2048 };

/** A matrix of zeros. */
export function allocateMatrix(leftCount: number, rightCount: number, memory: Memory): DenseMatrix {
  const cellCount = leftCount * rightCount;
  const vertexCount = leftCount + rightCount;
  const scratchBytes = SCRATCH_BYTES.aVertex * vertexCount + SCRATCH_BYTES.fixed;
  const byteCount = paddedBytes(8 * cellCount) + scratchBytes;
  const region = byteCount <= MOST_BYTES_IN_ARENA ? memory.regionWithRoom(byteCount) : memory.takeRegion(byteCount);
  const cells = region.cut(Float64Array, cellCount, true);
  const scratch = region.reserve(scratchBytes);
  return { kind: 'dense', vertexCount, leftCount, rightCount, cells, region, address: cells.byteOffset, scratch };
}
