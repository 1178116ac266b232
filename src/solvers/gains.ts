import type { DenseMatrix, WeightedGraph } from '../model/graph.ts';
import type { WeightRange } from '../model/weight-range.ts';

/** A graph's weights read as gains, with no copy: gain = sign × weight − offset. */
export interface Gains<Graph = DenseMatrix | WeightedGraph> {
  readonly graph: Graph;
  readonly sign: 1 | -1;
  readonly offset: number;
}

/** Calls `solve` on a graph whose weights are the gains. */
export function withGainsAsWeights<Result>(
  { graph, sign, offset }: Gains<WeightedGraph>,
  solve: (graph: WeightedGraph) => Result,
): Result {
  const { weight } = graph;
  if (offset !== 0)
    return solve({ ...graph, weight: writeGains(weight, sign, offset, new Float64Array(weight.length)) });
  // Negation can be undone exactly, so the weights are negated in place, which saves a copy.
  if (sign < 0) writeGains(weight, sign, 0, weight);
  const result = solve(graph);
  if (sign < 0) writeGains(weight, sign, 0, weight);
  return result;
}

export function rangeOfGains(
  { lowest, highest, isIntegral, hasForbidden }: WeightRange,
  sign: number,
  offset: number,
): WeightRange {
  return {
    lowest: (sign > 0 ? lowest : -highest) - offset,
    highest: (sign > 0 ? highest : -lowest) - offset,
    isIntegral: isIntegral && Number.isInteger(offset),
    hasForbidden,
  };
}

function writeGains(weights: Float64Array, sign: number, offset: number, gains: Float64Array): Float64Array {
  for (let arc = 0; arc < gains.length; arc++) gains[arc] = sign * weights[arc] - offset;
  return gains;
}
