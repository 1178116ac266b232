import { WEIGHT_RANGE } from '../../generated/kernels.ts';
import { type DenseMatrix, type Graph, NONE, weightBetween } from './graph.ts';
import { completed, diameterOf, hasIntegerWeights, isComplete, type PointCloud } from './points.ts';

const SAMPLED_PAIRS = 255;

/** What one pass over the weights tells. With no weights at all, lowest is +∞ and highest is −∞. */
export interface WeightRange {
  readonly lowest: number;
  readonly highest: number;
  readonly isIntegral: boolean;
  /** Whether a matrix has a NaN cell, or a cloud may have a pair that is not an edge. */
  readonly hasForbidden: boolean;
}

/** The weights of a graph's arcs or cells, or null if it has none. For a cloud, one typical weight stands for all. */
export function weightsOf(graph: Graph): Float64Array | null {
  if (graph.kind === 'points') return Float64Array.of(typicalWeight(graph));
  return graph.kind === 'dense' ? graph.cells : graph.weight;
}

/** The weights of `count` pairs, chosen so as to follow no pattern of the input. NaN stands for a forbidden pair. */
export function sampleWeights(graph: DenseMatrix | PointCloud, count: number): Float64Array {
  const { vertexCount, leftCount } = graph;
  const [rows, firstColumn] = leftCount === NONE ? [vertexCount, 0] : [leftCount, leftCount];
  return new Float64Array(count).map((_, pair) => {
    const u = Math.floor(rows * ((pair * Math.SQRT2) % 1));
    return weightBetween(graph, u, firstColumn + Math.floor((vertexCount - firstColumn) * ((pair * Math.PI) % 1)));
  });
}

/** The median of the distances above 0 in a sample of pairs, but at most `maxDistance`. 0 if there is none. */
function typicalWeight(cloud: PointCloud): number {
  const sample = sampleWeights(completed(cloud), SAMPLED_PAIRS);
  const positive = sample.filter((weight) => weight > 0).sort();
  return Math.min(cloud.maxDistance, positive[positive.length >> 1] ?? 0);
}

/** For a cloud, the range holds every weight but may be wider than they are. */
export function measureWeights(graph: Graph): WeightRange {
  if (graph.kind === 'points') {
    const highest = Math.max(0, Math.min(diameterOf(graph), graph.maxDistance));
    return {
      lowest: 0,
      highest,
      isIntegral: hasIntegerWeights(graph),
      hasForbidden: !isComplete(graph),
    };
  }
  if (graph.kind === 'dense' && graph.cells.length >= 4) {
    const { region, address, cells, scratch } = graph;
    region.bind(WEIGHT_RANGE, {}).measureRange(address, cells.length, scratch);
    const { doubles } = region;
    const at = scratch / 8;
    return {
      lowest: doubles[at],
      highest: doubles[at + 1],
      isIntegral: doubles[at + 2] === 0,
      hasForbidden: doubles[at + 3] === 1,
    };
  }
  // The arcs from the left side include every edge once.
  if (graph.kind === 'sparse' && graph.weight !== null && graph.leftCount !== NONE)
    return measureValues(graph.weight.subarray(0, graph.firstArc[graph.leftCount]));
  return measureValues(weightsOf(graph) ?? Float64Array.of(1));
}

export function measureValues(values: Float64Array): WeightRange {
  let lowest = Number.POSITIVE_INFINITY;
  let highest = Number.NEGATIVE_INFINITY;
  // The flags are bits, because a branch on a mix of integers and fractions would be mispredicted.
  let hasFraction = 0;
  let hasNaN = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
    hasFraction |= +(Math.floor(value) < value);
    hasNaN |= +Number.isNaN(value);
  }
  return { lowest, highest, isIntegral: hasFraction === 0, hasForbidden: hasNaN === 1 };
}

/** The largest |weight|, or 0 if there is none. */
export function largestMagnitude({ lowest, highest }: WeightRange): number {
  return Math.max(0, -lowest, highest);
}

/** The smallest |weight| other than 0, or 0 if there is none. O(m). */
export function smallestMagnitude(weights: Float64Array): number {
  let smallest = Number.POSITIVE_INFINITY;
  for (let index = 0; index < weights.length; index++) {
    const magnitude = Math.abs(weights[index]);
    if (magnitude < smallest && magnitude > 0) smallest = magnitude;
  }
  return Number.isFinite(smallest) ? smallest : 0;
}
