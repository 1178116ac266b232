// The words that the three algorithms share. Read this file first, then hungarian.ts, kuhn.ts and edmonds.ts.
//
// A matching is a set of edges of which no two meet. A vertex that none of them touches is free.
// A path is alternating if its edges are in and out of the matching by turns, and augmenting if both its ends are
// free as well. Berge's theorem: a matching is maximum exactly when it has no augmenting path.
//
// Each algorithm is a generator. It yields every step that it takes, and returns its answer with a proof.

export type Vertex = number;
export type Edge = readonly [Vertex, Vertex];

/** The mate of each matched vertex, so every pair stands in it twice. */
export type Matching = Map<Vertex, Vertex>;

/** Swaps the edges of an augmenting path in and out of the matching, which gains one pair. */
export function augment(matching: Matching, path: readonly Vertex[]): void {
  for (let at = 0; at < path.length; at += 2) {
    matching.set(path[at], path[at + 1]);
    matching.set(path[at + 1], path[at]);
  }
}

/** The way up a tree, from a vertex to the root, which has no parent. */
export function pathToRoot(parent: ReadonlyMap<Vertex, Vertex>, from: Vertex): Vertex[] {
  const path: Vertex[] = [];
  for (let vertex: Vertex | undefined = from; vertex !== undefined; vertex = parent.get(vertex)) path.push(vertex);
  return path;
}
