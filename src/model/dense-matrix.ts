import { PAGE_BYTES } from '../runtime/region.ts';
import type { DenseMatrix } from './graph.ts';

/** Below this size, mapping a WebAssembly memory costs more than SIMD saves. */
const FEWEST_CELLS_FOR_SIMD = 128 * 128;
/** Scratch is reserved up front because growing a memory detaches its views. Untouched pages cost nothing. */
const SCRATCH_BYTES_PER_VERTEX = 96;

const LARGEST_SPARE_BYTES = 64 * 2 ** 20;

/** The memory of an earlier matrix. Faulting fresh pages in can take longer than reading and solving together. */
let spare: WebAssembly.Memory | null = null;

/** A matrix of zeros. */
export function allocateMatrix(leftCount: number, rightCount: number): DenseMatrix {
  const cellCount = leftCount * rightCount;
  const vertexCount = leftCount + rightCount;
  if (cellCount < FEWEST_CELLS_FOR_SIMD) {
    return { kind: 'dense', vertexCount, leftCount, rightCount, cells: new Float64Array(cellCount), memory: null };
  }
  const pages = Math.ceil((8 * cellCount + SCRATCH_BYTES_PER_VERTEX * vertexCount) / PAGE_BYTES) + 1;
  const memory = takeSpare(pages, 8 * cellCount) ?? new WebAssembly.Memory({ initial: pages, maximum: pages });
  const cells = new Float64Array(memory.buffer, 0, cellCount);
  return { kind: 'dense', vertexCount, leftCount, rightCount, cells, memory };
}

function takeSpare(pages: number, bytesToClear: number): WebAssembly.Memory | null {
  const memory = spare;
  spare = null;
  if (memory === null || memory.buffer.byteLength < pages * PAGE_BYTES) return null;
  new Uint8Array(memory.buffer, 0, bytesToClear).fill(0);
  return memory;
}

/** Offers a matrix's memory to the next one. The matrix must not be used again. */
export function recycleMatrix({ memory }: DenseMatrix): void {
  if (memory !== null && memory.buffer.byteLength <= LARGEST_SPARE_BYTES) spare = memory;
}

/** Where the scratch space starts, aligned for vectors. It keeps nothing from one user to the next. */
export function scratchAddress(matrix: DenseMatrix): number {
  return Math.ceil(matrix.cells.byteLength / 16) * 16;
}
