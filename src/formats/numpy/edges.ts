import { invalid } from '../../errors.ts';
import { counted } from '../../model/names.ts';
import { EdgeBuffer } from '../edge-buffer.ts';
import type { Input, Reading } from '../input.ts';
import { numberEdges, poolsFor } from '../numbering.ts';
import { warnOfOverruled } from '../zeros.ts';
import { type NpyFile, numbersOf } from './array.ts';
import { withWordValues } from './word-values.ts';

/** m × 2 or m × 3: two ends, which are integer ids, and a weight. */
export function readEdgeArray(file: NpyFile, reading: Reading): Input {
  const [rows, columns] = file.shape;
  const { isWeighted, budget } = reading;
  if (columns !== 3 && (columns !== 2 || isWeighted)) {
    throw invalid(
      `A list of edges for this route has ${isWeighted ? '' : '2 or '}3 columns, but the array has ${columns}.`,
    );
  }
  budget.admitEdges(rows);
  const isWeight = (index: number): boolean => (file.isByColumns ? Math.floor(index / rows) : index % columns) === 2;
  const values = withWordValues(numbersOf(file, reading), reading, isWeight);
  const [rowStep, columnStep] = file.isByColumns ? [1, rows] : [columns, 1];
  const pools = poolsFor(reading);
  const hasWeights =
    isWeighted || (columns === 3 && (reading.query.zeros === 'forbid' || reading.query.values !== undefined));
  const edges = new EdgeBuffer(rows, hasWeights, budget, reading.memory);
  const keyAt = (row: number, end: number): number => {
    const id = values[row * rowStep + end * columnStep];
    if (Number.isSafeInteger(id)) return pools[end].keyOf(id);
    throw invalid(`Cell [${row}, ${end}] is ${id}, but the end of an edge must be a safe integer.`);
  };
  const { source, target, weight } = edges;
  for (let row = 0; ; row++) {
    row = copyRows(values, rowStep, columnStep, row, rows, edges);
    if (row === rows) break;
    source[row] = keyAt(row, 0);
    target[row] = keyAt(row, 1);
    const value = values[row * rowStep + 2 * columnStep];
    if (weight === null) continue;
    weight[row] = Number.isFinite(value) ? value : forbidden(value, row, 2, reading);
    if (Number.isNaN(weight[row])) edges.forbid(row);
  }
  edges.count = rows;
  // On the weighted routes, settleZeros does this.
  if (!isWeighted && weight !== null) for (let row = 0; row < rows; row++) if (weight[row] === 0) edges.forbid(row);
  reading.summary = `A list of ${counted(rows, 'edge')}`;
  const input = numberEdges(edges, pools, reading);
  warnOfOverruled(edges.overruledCount, reading);
  return input;
}

/** Copies rows whose ends are their own keys and whose weight is finite. Returns the first that is not so. */
function copyRows(
  values: ArrayLike<number>,
  rowStep: number,
  columnStep: number,
  from: number,
  rows: number,
  { source, target, weight }: EdgeBuffer,
): number {
  for (let row = from, at = from * rowStep; row < rows; row++, at += rowStep) {
    const a = values[at];
    const b = values[at + columnStep];
    source[row] = a;
    target[row] = b;
    if ((a & 0x7fffffff) !== a || (b & 0x7fffffff) !== b) return row;
    if (weight === null) continue;
    weight[row] = values[at + 2 * columnStep];
    if (!Number.isFinite(weight[row])) return row;
  }
  return rows;
}

/** NaN, for an infinity that forbids its pair. Any other weight that is not finite is refused. */
export function forbidden(weight: number, row: number, column: number, reading: Reading): number {
  const where = `Cell [${row}, ${column}]: `;
  if (Number.isNaN(weight)) {
    reading.suggestions.offer({ values: [reading.query.values, 'nan:'].filter(Boolean).join() });
    throw invalid(`${where}NaN is no weight. To forbid a pair use inf with min, or -inf with max, or pass values=nan:`);
  }
  reading.checkInfinity(weight, undefined, where);
  return Number.NaN;
}
