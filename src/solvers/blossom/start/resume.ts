// A start from the blossoms of a graph that had fewer edges.
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import type { Duals } from '../../../model/solution.ts';
import { SharedLabels } from '../pricing/shared-labels.ts';
import type { Blossoms } from '../search/blossoms.ts';

/** With fractional gains, a slack this far below 0, as a share of a label, is only rounding. */
const ROUNDING = 2 ** -48;

/** A copy in which every edge is covered again. `duals` are those of the blossoms. O(m), and what is expanded. */
export function resumedStart(graph: WeightedGraph, earlier: Blossoms, duals: Duals, isIntegral: boolean): Blossoms {
  const { vertexCount, firstArc, head, weight } = graph;
  const { labels, oddSets, pairLabel } = duals;
  const blossoms = earlier.copy(graph);
  const shared = new SharedLabels(oddSets);
  for (let u = 0; u < vertexCount; u++) {
    const own = labels[u] + pairLabel + (isIntegral ? 0 : ROUNDING * (Math.abs(labels[u]) + Math.abs(pairLabel)));
    for (let arc = firstArc[u], end = firstArc[u + 1]; arc < end; arc++) {
      const v = head[arc];
      if (v < u || own + labels[v] >= weight[arc] || own + labels[v] + shared.between(u, v) >= weight[arc]) continue;
      const isShallower = shared.between(u, u) <= shared.between(v, v);
      cover(blossoms, isShallower ? u : v, isShallower ? v : u, weight[arc]);
    }
  }
  blossoms.rims.exposeAll();
  return blossoms;
}

/**
 * Raises a vertex's label until its edge is covered. The blossoms around it give up their labels to their vertices, from
 * the outside in, and are expanded when they have none left. Each node that rises loses its mate.
 */
function cover(blossoms: Blossoms, vertex: number, other: number, gain: number): void {
  const { labels, mate, base } = blossoms;
  for (;;) {
    const node = labels.leader[vertex];
    const needed = node === labels.leader[other] ? Infinity : gain - labels.ofVertex(vertex) - labels.ofVertex(other);
    if (needed <= 0) return;
    const available = blossoms.isCycle(node) ? blossoms.exhaustedAt(node) - labels.ofNode(node) : Infinity;
    const partner = blossoms.mateOf(node);
    if (available > 0 && partner !== NONE) mate[partner] = mate[base[node]] = NONE;
    if (needed < available) {
      labels.intercept[node] += needed;
      return;
    }
    labels.intercept[node] = blossoms.exhaustedAt(node);
    blossoms.expand(node);
  }
}
