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

/** The cells that are not NaN, in a 64th of the matrix's memory. One pass, with no branch on the data. */
export function allowedCells({ leftCount, rightCount, cells }: DenseMatrix): BitRows {
  const allowed = new BitRows(leftCount, rightCount);
  const { words } = allowed;
  for (let row = 0, word = 0; row < leftCount; row++) {
    const rowEnd = (row + 1) * rightCount;
    for (let start = row * rightCount; start < rowEnd; start += 32) {
      let bits = 0;
      for (let cell = Math.min(start + 32, rowEnd) - 1; cell >= start; cell--) {
        bits = (bits << 1) | +(cells[cell] <= Number.MAX_VALUE);
      }
      words[word++] = bits;
    }
  }
  return allowed;
}
