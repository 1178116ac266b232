// The Hungarian method (Kuhn; Munkres) in its shortest-path form (Tomizawa; Edmonds and Karp): O(n²m) for n × m.
// It needs almost no set-up, which is what decides the time of a small problem.
import { HUNGARIAN } from '../../../../generated/kernels.ts';
import { HUNGARIAN_LINES, STEP_CELLS } from '../../../../kernels/constants.ts';
import { allocateMatrix } from '../../../model/dense-matrix.ts';
import type { WeightedGraph } from '../../../model/graph.ts';
import { NO_ODD_SETS, type Solution } from '../../../model/solution.ts';
import type { Memory } from '../../../runtime/memory.ts';
import type { DenseGains, WeightedGoal } from '../../contract.ts';

/** Above this, the auction is faster (dense-uniform and dense-geometric, scaled down). */
const MOST_MATRIX_CELLS = 256 * 256;
/** A graph must first be laid out as a matrix. */
const MOST_GRAPH_CELLS = 64 * 64;

export function suitsOneTree(gains: DenseGains | WeightedGraph, { size, capacity }: WeightedGoal): boolean {
  const { leftCount, vertexCount } = 'matrix' in gains ? gains.matrix : gains;
  const rightCount = vertexCount - leftCount;
  const isSmall = leftCount * rightCount <= ('matrix' in gains ? MOST_MATRIX_CELLS : MOST_GRAPH_CELLS);
  return isSmall && capacity === null && (size === null || size === Math.min(leftCount, rightCount));
}

/** The vertices of the smaller side are matched in turn. With any size allowed, their labels stop at 0. */
export function solveByOneTree(gains: DenseGains | WeightedGraph, goal: WeightedGoal, memory: Memory): Solution {
  const { matrix, sign, offset } = 'matrix' in gains ? gains : asMatrix(gains, memory);
  const { leftCount, rightCount, vertexCount, cells } = matrix;
  const isWide = leftCount <= rightCount;
  const rows = Math.min(leftCount, rightCount);
  const columns = vertexCount - rows;
  const spaceBytes = 8 * (rows + HUNGARIAN_LINES) * (columns + STEP_CELLS);
  // The answer's three arrays, and a copy of a matrix that lies elsewhere, with their padding.
  const region = memory.regionWithRoom(spaceBytes + 16 * vertexCount + cells.byteLength + 96);
  const from = region === matrix.region ? matrix.address : region.copyOf(cells).byteOffset;
  const kernel = region.bind(HUNGARIAN, {});
  const [rowStep, columnStep] = isWide ? [8 * rightCount, 8] : [8, 8 * rightCount];
  kernel.begin(from, rows, columns, rowStep, columnStep, sign, offset, region.reserve(spaceBytes));
  kernel.addRows(0, rows, goal.size === null ? 0 : Number.NEGATIVE_INFINITY);
  const labels = region.cut(Float64Array, vertexCount, false);
  const sourceAddress = region.reserve(4 * rows);
  const targetAddress = region.reserve(4 * rows);
  const size = kernel.finish(leftCount, rightCount, isWide, labels.byteOffset, sourceAddress, targetAddress);
  const source = new Int32Array(region.buffer, sourceAddress, size);
  const target = new Int32Array(region.buffer, targetAddress, size);
  return { pairs: { source, target }, duals: { labels, oddSets: NO_ODD_SETS, pairLabel: 0 } };
}

function asMatrix({ vertexCount, leftCount, firstArc, head, weight }: WeightedGraph, memory: Memory): DenseGains {
  const rightCount = vertexCount - leftCount;
  const matrix = allocateMatrix(leftCount, rightCount, memory);
  const cells = matrix.cells.fill(Number.NaN);
  for (let left = 0; left < leftCount; left++) {
    const origin = left * rightCount - leftCount;
    for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) cells[origin + head[arc]] = weight[arc];
  }
  return { matrix, sign: 1, offset: 0 };
}
