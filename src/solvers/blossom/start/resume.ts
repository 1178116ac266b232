// A start from the blossoms of a graph that had fewer edges.
import type { WeightedGraph } from '../../../model/graph.ts';
import type { Duals } from '../../../model/solution.ts';
import { SharedLabels } from '../pricing/shared-labels.ts';
import type { ResumedStart, SavedSearch, SearchKernel } from '../search/search.ts';

/** With fractional gains, a slack this far below 0, as a share of a label, is only rounding. */
const ROUNDING = 2 ** -48;

/** `duals` are those of the saved search. */
export function resumedStart(
  graph: WeightedGraph,
  saved: SavedSearch,
  duals: Duals,
  isIntegral: boolean,
): ResumedStart {
  return { saved, coverEdges: (cover) => coverEdges(graph, duals, isIntegral, cover) };
}

/** Takes O(m), plus the time to expand blossoms. */
function coverEdges(graph: WeightedGraph, duals: Duals, isIntegral: boolean, cover: SearchKernel['cover']): void {
  const { vertexCount, firstArc, head, weight } = graph;
  const { labels, oddSets, pairLabel } = duals;
  const shared = new SharedLabels(oddSets);
  for (let u = 0; u < vertexCount; u++) {
    const own = labels[u] + pairLabel + (isIntegral ? 0 : ROUNDING * (Math.abs(labels[u]) + Math.abs(pairLabel)));
    for (let arc = firstArc[u], end = firstArc[u + 1]; arc < end; arc++) {
      const v = head[arc];
      if (v < u || own + labels[v] >= weight[arc] || own + labels[v] + shared.between(u, v) >= weight[arc]) continue;
      const isShallower = shared.between(u, u) <= shared.between(v, v);
      cover(isShallower ? u : v, isShallower ? v : u, weight[arc]);
    }
  }
}
