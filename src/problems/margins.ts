// Keeps a proof tight when its labels are as large as a huge threshold, and so have few digits left for the weights.
//
// The labels may fall short of an edge of the matching at no cost, as its excess enters the bound with all its digits.
// So the matching's edges are made a little worse, and labels are found for that problem. If the matching is still the
// best, each label can then rise by more than its rounding error. That covers all other edges, and leaves a gap of 0.
import type { ListedGraph } from '../model/graph.ts';
import { PairIndex } from '../model/pair-index.ts';
import { type Counts, type Duals, loadOf, type Pairs } from '../model/solution.ts';

/** Each pair's gain is lowered by this many margins: one for each end, and one for the rounding of the labels. */
const MARGINS_A_PAIR = 3;

/** Lowers the gain of each pair in `graph`, which must be a copy. The pairs must be sorted. */
export function worsenPairs(graph: ListedGraph, sign: number, pairs: Pairs, margin: number): void {
  const change = sign * MARGINS_A_PAIR * margin;
  if (graph.kind === 'dense') {
    pairs.source.forEach((row, pair) => {
      graph.cells[row * graph.rightCount + pairs.target[pair] - graph.leftCount] -= change;
    });
    return;
  }
  const { vertexCount, firstArc, head, weight } = graph;
  const index = new PairIndex(pairs, vertexCount);
  for (let u = 0; weight !== null && u < vertexCount; u++) {
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) if (index.find(u, head[arc]) >= 0) weight[arc] -= change;
  }
}

/** Adds `margin` to the label of each vertex that the pairs fill. */
export function withMargins(duals: Duals, pairs: Pairs, capacity: Counts | null, margin: number): Duals {
  const load = loadOf(pairs, duals.labels.length);
  const labels = duals.labels.map((label, vertex) =>
    load[vertex] === (capacity?.[vertex] ?? 1) ? label + margin : label,
  );
  return { ...duals, labels };
}
