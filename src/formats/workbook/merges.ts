// A merged cell stands for each cell that it covers.
import { damagedWorkbook } from './xml.ts';

/** Sound merges do not overlap, so this is far more than any table has. */
const MOST_COVERED_CELLS = 2 ** 24;

/** The cells of a sheet as CSV has them. A row or a cell without a value is missing. */
export type CellRows = (string[] | undefined)[];

/** The first and last row and column, from 0. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/**
 * A row or column with no value of its own only makes a cell larger, and stays empty. So do the cells under a heading,
 * which is alone in its row, and is text or in the first row.
 */
export function fillMerges(
  rows: CellRows,
  merges: readonly Merge[],
  put: (row: number, column: number, cell: string) => void,
): void {
  if (merges.length === 0) return;
  let coveredCount = 0;
  const fillDown = ({ top, left, bottom }: Merge, column: number): void => {
    const cell = rows[top]?.[left];
    for (let row = top; cell !== undefined && row <= Math.min(bottom, rows.length - 1); row++) {
      if (++coveredCount > MOST_COVERED_CELLS) throw damagedWorkbook();
      if (rows[row] !== undefined) put(row, column, cell);
    }
  };
  for (const merge of merges) if (merge.left === merge.right) fillDown(merge, merge.left);
  const wide = merges.filter(({ top, left, right }) => left < right && rows[top]?.[left] !== undefined);
  if (wide.length === 0) return;
  const isUsed: boolean[] = [];
  const cellCounts = rows.map((cells) => {
    let count = 0;
    cells?.forEach((_, column) => {
      isUsed[column] = true;
      count++;
    });
    return count;
  });
  const firstRow = rows.findIndex(Boolean);
  for (const merge of wide) {
    const { top, left, right } = merge;
    if (cellCounts[top] === 1 && (top === firstRow || Number.isNaN(Number(rows[top]?.[left])))) continue;
    for (let column = left; column <= Math.min(right, isUsed.length - 1); column++, coveredCount++)
      if (isUsed[column]) fillDown(merge, column);
  }
}
