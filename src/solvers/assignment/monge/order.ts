// A matrix is Monge if, in some order of its rows and columns, two crossing pairs never gain more than the two parallel
// pairs on the same vertices. Products of two numbers are Monge, and so is any convex cost of a distance on a line.
import type { DenseMatrix } from '../../../model/graph.ts';
import { largestMagnitude, type WeightRange } from '../../../model/weight-range.ts';
import type { Gains } from '../../gains.ts';

const TRIALS = 48;
const MOST_ROUNDS = 64;
/** The search for the two extreme rows ends when this many rounds in a row find no two that are further apart. */
const IDLE_ROUNDS = 4;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export interface MongeOrder {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

/**
 * The Monge order, or null if a sample shows that there is none. The difference of two rows orders the columns, and the
 * difference of two columns orders the rows. The two that are furthest apart leave the fewest ties. This reads only a
 * few rows and columns, so it proves nothing.
 */
export function findMongeOrder({ graph: matrix, sign }: Gains<DenseMatrix>, range: WeightRange): MongeOrder | null {
  const { leftCount, rightCount, cells } = matrix;
  const tolerance = range.isIntegral ? 0 : 2 ** -48 * largestMagnitude(range);
  const rowKey = new Float64Array(leftCount);
  const columnKey = new Float64Array(rightCount);
  const scattered = (index: number, count: number): number => Math.floor(count * ((index * index * GOLDEN_RATIO) % 1));
  const crosses = (trial: number): boolean => {
    const [a, b] = [scattered(4 * trial, leftCount), scattered(4 * trial + 1, leftCount)];
    const [c, d] = [scattered(4 * trial + 2, rightCount), scattered(4 * trial + 3, rightCount)];
    const [down, across] = [rowKey[b] - rowKey[a], columnKey[d] - columnKey[c]];
    const lead =
      cells[a * rightCount + c] - cells[a * rightCount + d] - (cells[b * rightCount + c] - cells[b * rightCount + d]);
    return (
      Math.min(Math.abs(down), Math.abs(across)) > tolerance &&
      sign * Math.sign(down) * Math.sign(across) * lead < -tolerance
    );
  };
  let ends = [0, leftCount - 1];
  for (let round = 0, idle = 0, widest = 0; round < MOST_ROUNDS && idle < IDLE_ROUNDS; round++) {
    for (let column = 0; column < rightCount; column++) {
      columnKey[column] = sign * (cells[ends[1] * rightCount + column] - cells[ends[0] * rightCount + column]);
    }
    const [first, last] = extremesOf(columnKey, tolerance, scattered(round, rightCount));
    for (let row = 0; row < leftCount; row++)
      rowKey[row] = sign * (cells[row * rightCount + last] - cells[row * rightCount + first]);
    for (let trial = 0; trial < TRIALS; trial++) if (crosses(round * TRIALS + trial)) return null;
    ends = extremesOf(rowKey, tolerance, scattered(round, leftCount));
    const span = rowKey[ends[1]] - rowKey[ends[0]];
    // Two rows that are alike give no order, so two others are tried.
    if (span <= tolerance) ends = [scattered(2 * round + 1, leftCount), scattered(2 * round + 2, leftCount)];
    idle = span > widest + tolerance ? 0 : idle + 1;
    widest = Math.max(widest, span);
  }
  return { rows: orderBy(rowKey), columns: orderBy(columnKey) };
}

/** The indices of the least and the largest key. Among ties it takes the first from `start` on, wrapping round. */
function extremesOf(keys: Float64Array, tolerance: number, start: number): number[] {
  let least = start;
  let largest = start;
  for (let turn = 1, at = start + 1; turn < keys.length; turn++, at++) {
    if (at === keys.length) at = 0;
    if (keys[at] < keys[least] - tolerance) least = at;
    if (keys[at] > keys[largest] + tolerance) largest = at;
  }
  return [least, largest];
}

function orderBy(keys: Float64Array): Int32Array {
  return new Int32Array(keys.length).map((_, at) => at).sort((a, b) => keys[a] - keys[b]);
}
