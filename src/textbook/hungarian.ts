// The Hungarian method: a maximum matching of a bipartite graph with sides X and Y, in O(vertices × edges).
//
// From each free vertex of X, grow a tree of alternating paths. If it reaches a free vertex of Y, augment.
// If it cannot, its vertices S in X have only its vertices T in Y as neighbours, and |T| = |S| − 1. So no matching
// covers all of S: it violates Hall's condition, that every set has at least as many neighbours as members.
import { augment, type Matching, pathToRoot, type Vertex } from './matching.ts';

export type Neighbors = (x: Vertex) => readonly Vertex[];

export interface Tree {
  /** Its vertices in X: the root, and the mates of T. */
  readonly S: Set<Vertex>;
  /** Its vertices in Y. */
  readonly T: Set<Vertex>;
  readonly parent: Map<Vertex, Vertex>;
}

export type HungarianStep =
  | { kind: 'root'; root: Vertex }
  | { kind: 'grow'; from: Vertex; to: Vertex; mate: Vertex }
  | { kind: 'path' | 'augment'; path: Vertex[] }
  | { kind: 'violator'; S: Vertex[]; T: Vertex[] };

/**
 * Makes `matching` maximum. Returns the proof: the stuck trees together, whose S has only the neighbours T.
 * Every matching leaves |S| − |T| vertices of X free, and this one leaves no more.
 */
export function* hungarian(
  X: readonly Vertex[],
  neighbors: Neighbors,
  matching: Matching,
): Generator<HungarianStep, { S: Set<Vertex>; T: Set<Vertex> }> {
  const stuck: Tree[] = [];
  for (const root of X) {
    if (matching.has(root)) continue;
    const tree = plant(root);
    yield { kind: 'root', root };
    const hasAugmented = yield* grow(tree, neighbors, matching);
    if (hasAugmented) continue;
    // A path that enters this tree can never leave it, so no later augmentation changes it.
    stuck.push(tree);
    yield { kind: 'violator', S: [...tree.S], T: [...tree.T] };
  }
  return { S: new Set(stuck.flatMap(({ S }) => [...S])), T: new Set(stuck.flatMap(({ T }) => [...T])) };
}

export function plant(root: Vertex): Tree {
  return { S: new Set([root]), T: new Set(), parent: new Map() };
}

/** Grows the tree until it augments the matching (true), or until every neighbour of S is in T (false). */
export function* grow(
  { S, T, parent }: Tree,
  neighbors: Neighbors,
  matching: Matching,
): Generator<HungarianStep, boolean> {
  // This loop also visits the vertices that join S while it runs.
  for (const x of S) {
    for (const y of neighbors(x)) {
      if (T.has(y)) continue;
      const mate = matching.get(y);
      if (mate === undefined) {
        const path = [...pathToRoot(parent, x).reverse(), y];
        yield { kind: 'path', path };
        augment(matching, path);
        yield { kind: 'augment', path };
        return true;
      }
      T.add(y);
      S.add(mate);
      parent.set(y, x).set(mate, y);
      yield { kind: 'grow', from: x, to: y, mate };
    }
  }
  return false;
}
