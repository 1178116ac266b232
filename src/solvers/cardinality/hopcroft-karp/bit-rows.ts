import { ALLOWED_CELLS } from '../../../../generated/kernels.ts';
import { type DenseMatrix, NONE } from '../../../model/graph.ts';

/** A bit set of columns for each row, with 32 columns to a word. */
export class BitRows {
  readonly wordsPerRow: number;
  readonly words: Int32Array;

  constructor(rowCount: number, columnCount: number) {
    this.wordsPerRow = Math.ceil(columnCount / 32);
    this.words = new Int32Array(rowCount * this.wordsPerRow);
  }

  has(row: number, column: number): boolean {
    return (this.words[row * this.wordsPerRow + (column >> 5)] & (1 << column)) !== 0;
  }

  add(row: number, column: number): void {
    this.words[row * this.wordsPerRow + (column >> 5)] |= 1 << column;
  }

  remove(row: number, column: number): void {
    this.words[row * this.wordsPerRow + (column >> 5)] &= ~(1 << column);
  }

  forEach(row: number, visit: (column: number) => void): void {
    for (let word = 0; word < this.wordsPerRow; word++) {
      for (let bits = this.words[row * this.wordsPerRow + word]; bits !== 0; bits &= bits - 1) {
        visit(32 * word + lowestBit(bits));
      }
    }
  }

  /**
   * The first column that is in both `row` and `otherRow` of `other`, or NONE. The search starts at the word of `from`.
   */
  firstShared(row: number, other: BitRows, otherRow: number, from: number): number {
    const { words, wordsPerRow } = this;
    const start = row * wordsPerRow;
    const otherStart = otherRow * wordsPerRow;
    for (let word = from >> 5; word < wordsPerRow; word++) {
      const shared = words[start + word] & other.words[otherStart + word];
      if (shared !== 0) return 32 * word + lowestBit(shared);
    }
    return NONE;
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** The cells that are not NaN, in a 64th of the matrix's memory. The scratch space holds the bits of a run of rows. */
export function allowedCells({ leftCount, rightCount, region, address, scratch }: DenseMatrix): BitRows {
  const allowed = new BitRows(leftCount, rightCount);
  const { words, wordsPerRow } = allowed;
  const kernel = region.bind(ALLOWED_CELLS, {});
  const rowsInRun = Math.floor((leftCount + rightCount) / Math.max(1, wordsPerRow));
  for (let row = 0; row < leftCount; row += rowsInRun) {
    const rows = Math.min(rowsInRun, leftCount - row);
    kernel.markAllowed(address + 8 * row * rightCount, rows, rightCount, scratch);
    words.set(new Int32Array(region.buffer, scratch, rows * wordsPerRow), row * wordsPerRow);
  }
  return allowed;
}
