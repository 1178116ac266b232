// The Hungarian method (Kuhn; Munkres) in its shortest-path form (Tomizawa; Edmonds and Karp): O(n²m) for n × m. It
// needs almost no set-up, which makes it the fastest on small problems. If the paths are short, it reads a matrix about
// once.
import { HUNGARIAN } from '../../../generated/kernels.ts';
import { HUNGARIAN_LINES, STEP_CELLS } from '../../../kernels/constants.ts';
import { allocateMatrix } from '../../model/dense-matrix.ts';
import type { DenseMatrix, WeightedGraph } from '../../model/graph.ts';
import { NO_ODD_SETS, type Solution } from '../../model/solution.ts';
import { sampleWeights } from '../../model/weight-range.ts';
import type { Context } from '../../runtime/context.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { WeightedGoal } from '../contract.ts';
import type { Gains } from '../gains.ts';

/**
 * Up to this many cells, the method runs without a budget. The figure is lower for a graph, which is first laid out as
 * a matrix.
 */
const SMALL_CELLS = { dense: 256 * 256, sparse: 64 * 64 } as const;
/** Augmenting paths stay short while the rows number at most this share of the columns. */
const LARGEST_SHARE = 0.75;
/**
 * The paths are also short if the 99th percentile of the gains is this many times further above the median than the
 * 75th is.
 */
const HEAVY_TAIL = 1000;
const SAMPLED_CELLS = 400;
/**
 * The budget of scans for each row that has been added: `even` divided by the share of free columns, but at most
 * `most`.
 */
const SCANS_A_ROW = { even: 1.5, most: 16 } as const;
const ROWS_BETWEEN_REPORTS = 16;

/** Whether the problem is so small that the Hungarian method is the fastest, whatever the gains. */
export function isSmall({ kind, leftCount, vertexCount }: Gains['graph']): boolean {
  return leftCount * (vertexCount - leftCount) <= SMALL_CELLS[kind];
}

export function suitsHungarian({ graph, sign }: Gains): boolean {
  if (graph.kind === 'sparse' || isSmall(graph) || graph.leftCount > graph.rightCount) return isSmall(graph);
  if (graph.leftCount <= LARGEST_SHARE * graph.rightCount) return true;
  const sample = sampleWeights(graph, SAMPLED_CELLS).map((cell) => sign * cell);
  const rising = sample.filter(Number.isFinite).sort();
  const [median, good, best] = [0.5, 0.75, 0.99].map((share) => rising[Math.floor(share * rising.length)]);
  return best - median >= HEAVY_TAIL * (good - median);
}

/**
 * Matches the vertices of the smaller side one at a time. If any size is allowed, their labels stop falling at 0.
 * Returns null if the budget runs out.
 */
export function solveByHungarian(gains: Gains, goal: WeightedGoal, { memory, progress }: Context): Solution | null {
  const { graph, sign, offset } = gains;
  const given = graph.kind === 'dense' ? graph : asMatrix(graph, memory);
  const { leftCount, rightCount, vertexCount } = given;
  const isWide = leftCount <= rightCount;
  const { region, address, scratch, leftCount: rows, rightCount: columns } = isWide ? given : transposed(given, memory);
  const kernel = region.bind(HUNGARIAN, {});
  const floor = goal.size === null ? 0 : Number.NEGATIVE_INFINITY;
  kernel.begin(address, columns, sign, offset, scratch);
  const hasBudget = !isSmall(graph);
  if (!hasBudget) kernel.addRows(0, rows, floor);
  for (let done = 0; hasBudget && done < rows; done += ROWS_BETWEEN_REPORTS) {
    const allowed = Math.min(SCANS_A_ROW.most, SCANS_A_ROW.even / (1 - done / columns)) * (done + ROWS_BETWEEN_REPORTS);
    if (kernel.scans.value > allowed) return null;
    progress(0);
    kernel.addRows(done, Math.min(rows, done + ROWS_BETWEEN_REPORTS), floor);
  }
  // Copying slows a small call, so the answer goes through the scratch space only if the region has no other room.
  const answerBytes = 8 * (vertexCount + rows);
  const hasRoom = region.freeBytes >= answerBytes + 16;
  const at = hasRoom ? region.reserve(answerBytes) : scratch + 8 * HUNGARIAN_LINES * (columns + STEP_CELLS);
  const [sourceAt, targetAt] = [at + 8 * vertexCount, at + 8 * vertexCount + 4 * rows];
  const size = kernel.finish(leftCount, rightCount, isWide, at, sourceAt, targetAt);
  const [buffer, shift] = hasRoom ? [region.buffer, 0] : [region.buffer.slice(at, at + answerBytes), at];
  const labels = new Float64Array(buffer, at - shift, vertexCount);
  const source = new Int32Array(buffer, sourceAt - shift, size);
  const target = new Int32Array(buffer, targetAt - shift, size);
  return { pairs: { source, target }, duals: { labels, oddSets: NO_ODD_SETS, pairLabel: 0 } };
}

function transposed({ leftCount, rightCount, cells }: DenseMatrix, memory: Memory): DenseMatrix {
  const matrix = allocateMatrix(rightCount, leftCount, memory);
  for (let column = 0, at = 0; column < rightCount; column++)
    for (let cell = column; cell < cells.length; cell += rightCount) matrix.cells[at++] = cells[cell];
  return matrix;
}

function asMatrix({ vertexCount, leftCount, firstArc, head, weight }: WeightedGraph, memory: Memory): DenseMatrix {
  const rightCount = vertexCount - leftCount;
  const matrix = allocateMatrix(leftCount, rightCount, memory);
  const cells = matrix.cells.fill(Number.NaN);
  for (let left = 0; left < leftCount; left++) {
    const origin = left * rightCount - leftCount;
    for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) cells[origin + head[arc]] = weight[arc];
  }
  return matrix;
}
