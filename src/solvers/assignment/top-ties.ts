import { type DenseMatrix, NONE } from '../../model/graph.ts';
import { NO_ODD_SETS, type Solution } from '../../model/solution.ts';
import type { WeightedGoal } from '../contract.ts';
import type { Gains } from '../gains.ts';

/** How many of the free columns each row tries. */
const LOOKS = 96;

/**
 * For a matrix in which the highest gain is common. Each row finds that gain in one of a few free columns, or by one
 * swap with an earlier row, so most cells are never read. A constant matrix gives the identity. Returns null as soon as
 * a row fails. O(LOOKS × n).
 */
export function solveByTopTies(
  { graph: matrix, sign, offset }: Gains<DenseMatrix>,
  { size, range }: WeightedGoal,
): Solution | null {
  const { leftCount, rightCount, vertexCount, cells } = matrix;
  const { highest } = range;
  if (highest <= (size === null ? 0 : Number.NEGATIVE_INFINITY)) return null;
  const pairCount = size ?? Math.min(leftCount, rightCount);
  const columnOf = new Int32Array(pairCount);
  const free = new Int32Array(rightCount).map((_, column) => column);
  let firstFree = 0;
  let looksLeft = LOOKS * vertexCount;
  const isTop = (row: number, column: number): boolean => sign * cells[row * rightCount + column] - offset === highest;
  const takeFree = (row: number): number => {
    for (let at = firstFree, end = Math.min(rightCount, at + LOOKS); at < end; at++, looksLeft--) {
      const column = free[at];
      if (!isTop(row, column)) continue;
      free[at] = free[firstFree++];
      return column;
    }
    return NONE;
  };
  for (let row = 0; row < pairCount; row++) {
    columnOf[row] = takeFree(row);
    for (let holder = 0; columnOf[row] === NONE && holder < row && looksLeft-- > 0; holder++) {
      const other = isTop(row, columnOf[holder]) ? takeFree(holder) : NONE;
      if (other !== NONE) [columnOf[row], columnOf[holder]] = [columnOf[holder], other];
    }
    if (columnOf[row] === NONE) return null;
  }
  const labels = new Float64Array(vertexCount);
  if (pairCount === leftCount) labels.fill(highest, 0, leftCount);
  else if (pairCount === rightCount) labels.fill(highest, leftCount);
  const pairLabel = pairCount < Math.min(leftCount, rightCount) ? highest : 0;
  const pairs = { source: columnOf.map((_, row) => row), target: columnOf.map((column) => leftCount + column) };
  return { pairs, duals: { labels, oddSets: NO_ODD_SETS, pairLabel } };
}
