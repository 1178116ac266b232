import { NONE } from '../../model/graph.ts';

/** The ends of each edge. Loops and parallel edges may occur. */
export interface Ends {
  readonly vertexCount: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
}

/** The edges at vertex v are edgeAt[first[v]] to edgeAt[first[v + 1] − 1]. A loop is there twice. */
export interface Incidence {
  readonly first: Int32Array;
  readonly edgeAt: Int32Array;
}

/** O(n + m). */
export function incidenceOf({ vertexCount, source, target }: Ends): Incidence {
  const first = new Int32Array(vertexCount + 1);
  for (let edge = 0; edge < source.length; edge++) {
    first[source[edge]]++;
    first[target[edge]]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) first[vertex + 1] += first[vertex];
  const edgeAt = new Int32Array(2 * source.length);
  for (let edge = source.length - 1; edge >= 0; edge--) {
    edgeAt[--first[source[edge]]] = edge;
    edgeAt[--first[target[edge]]] = edge;
  }
  return { first, edgeAt };
}

/**
 * Marks a forest of usable edges whose odd-degree vertices are those marked in `isOdd`. Each component of the usable
 * edges must hold an even number of them. O(n + m).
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
