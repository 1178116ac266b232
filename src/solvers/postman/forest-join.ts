import { NONE } from '../../model/graph.ts';
import type { Ends, Incidence } from '../../model/incidence.ts';

/**
 * Marks a forest of usable edges whose odd-degree vertices are those marked in `isOdd`. Each component of the usable
 * edges must hold an even number of marked vertices. O(n + m).
 */
export function forestTJoin(
  ends: Ends,
  { first, edgeAt }: Incidence,
  isOdd: Uint8Array,
  isUsable: Uint8Array | null,
): Uint8Array {
  const { vertexCount, source, target } = ends;
  const order = new Int32Array(vertexCount);
  const edgeAbove = new Int32Array(vertexCount).fill(NONE);
  const isSeen = new Uint8Array(vertexCount);
  for (let root = 0, front = 0, back = 0; root < vertexCount; root++) {
    if (isSeen[root]) continue;
    isSeen[root] = 1;
    for (order[back++] = root; front < back; front++) {
      const vertex = order[front];
      for (let at = first[vertex]; at < first[vertex + 1]; at++) {
        const edge = edgeAt[at];
        const neighbor = source[edge] + target[edge] - vertex;
        if (isSeen[neighbor] || isUsable?.[edge] === 0) continue;
        isSeen[neighbor] = 1;
        edgeAbove[neighbor] = edge;
        order[back++] = neighbor;
      }
    }
  }
  const isJoined = new Uint8Array(source.length);
  const isWanting = isOdd.slice();
  for (let index = vertexCount - 1; index >= 0; index--) {
    const vertex = order[index];
    if (!isWanting[vertex]) continue;
    const edge = edgeAbove[vertex];
    isJoined[edge] = 1;
    isWanting[source[edge] + target[edge] - vertex] ^= 1;
  }
  return isJoined;
}
