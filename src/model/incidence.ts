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
