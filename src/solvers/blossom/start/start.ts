import type { WeightedGraph } from '../../../model/graph.ts';

/** Where a search begins: labels that cover every edge, and a matching of tight edges. */
export interface Start {
  readonly labels: Float64Array;
  readonly mate: Int32Array;
  /** No label is below this, and only a vertex whose label is here may be left unmatched. */
  readonly floor: number;
}

export function countPairs(mate: Int32Array): number {
  let count = 0;
  for (let vertex = 0; vertex < mate.length; vertex++) if (mate[vertex] > vertex) count++;
  return count;
}

/** The largest gain, sign × weight, at each vertex, or −∞ where it has no edge. O(m). */
export function bestGains({ vertexCount, firstArc, weight }: WeightedGraph, sign = 1): Float64Array {
  const best = new Float64Array(vertexCount);
  for (let vertex = 0, arc = 0; vertex < vertexCount; vertex++) {
    let gain = -Infinity;
    for (const end = firstArc[vertex + 1]; arc < end; arc++) if (sign * weight[arc] > gain) gain = sign * weight[arc];
    best[vertex] = gain;
  }
  return best;
}

/** Half of each vertex's best gain, which covers every edge, or the floor if that is higher. O(m). */
export function plainLabels(graph: WeightedGraph, floor: number): Float64Array {
  const labels = bestGains(graph);
  for (let vertex = 0; vertex < labels.length; vertex++) labels[vertex] = Math.max(floor, labels[vertex] / 2);
  return labels;
}
