import type { Core } from '../model/core.ts';
import { incidenceOf } from '../model/incidence.ts';

/**
 * Edges that every matching below the core's limit holds. To leave a vertex unmatched loses its label, so a vertex whose
 * label is at the limit or above takes its only edge. That removes the other edges of its partner, which may make more
 * such leaves. The core of a large graph is nearly a forest, and little of it is left. O(n + m).
 */
export function leafEdges({ edges, duals: { labels }, limit }: Core): number[] {
  const { vertexCount, source, target } = edges;
  const { first, edgeAt } = incidenceOf(edges);
  const degree = new Int32Array(vertexCount);
  const isTaken = new Uint8Array(vertexCount);
  const leaves: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    degree[vertex] = first[vertex + 1] - first[vertex];
    if (degree[vertex] === 1) leaves.push(vertex);
  }
  const taken: number[] = [];
  for (let leaf = leaves.pop(); leaf !== undefined; leaf = leaves.pop()) {
    if (isTaken[leaf] === 1 || degree[leaf] === 0 || labels[leaf] < limit) continue;
    let own = first[leaf];
    while (isTaken[source[edgeAt[own]] + target[edgeAt[own]] - leaf] === 1) own++;
    const partner = source[edgeAt[own]] + target[edgeAt[own]] - leaf;
    taken.push(edgeAt[own]);
    isTaken[leaf] = isTaken[partner] = 1;
    for (let at = first[partner]; at < first[partner + 1]; at++) {
      const neighbor = source[edgeAt[at]] + target[edgeAt[at]] - partner;
      if (--degree[neighbor] === 1) leaves.push(neighbor);
    }
  }
  return taken;
}
