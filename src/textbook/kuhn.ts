// Kuhn's method: the heaviest matching that covers X, in a bipartite graph with sides X and Y. It takes O(vertices⁴).
//
// Labels on the vertices are feasible if label(x) + label(y) ≥ weight(x, y) for every edge, and no label in Y is
// negative. Then no matching that covers X weighs more than all labels together. The edges where the two are equal
// form the equality subgraph. A matching there, which covers X and each y with a label above 0, meets that bound.
//
// So run the Hungarian method in the equality subgraph. Where a tree is stuck, change the labels to give it an edge.
import { grow, type HungarianStep, plant } from './hungarian.ts';
import type { Matching, Vertex } from './matching.ts';

/** An integer, so that equality is exact. −Infinity where there is no edge. */
export type Weight = (x: Vertex, y: Vertex) => number;

export type KuhnStep =
  | HungarianStep
  | { kind: 'label'; labels: number[] }
  | { kind: 'stuck'; alpha: number; x: Vertex; y: Vertex }
  | { kind: 'relabel'; alpha: number; labels: number[] };

/** Returns the matching and the labels that prove it, or null if no matching covers X. */
export function* kuhn(
  X: readonly Vertex[],
  Y: readonly Vertex[],
  weight: Weight,
): Generator<KuhnStep, { matching: Matching; labels: number[] } | null> {
  const matching: Matching = new Map();
  const labels: number[] = [];
  for (const x of X) labels[x] = Math.max(...Y.map((y) => weight(x, y)));
  for (const y of Y) labels[y] = 0;
  yield { kind: 'label', labels: [...labels] };

  const slack = (x: Vertex, y: Vertex): number => labels[x] + labels[y] - weight(x, y);
  const equalityNeighbors = (x: Vertex): Vertex[] => Y.filter((y) => slack(x, y) === 0);

  for (const root of X) {
    const tree = plant(root);
    const { S, T } = tree;
    yield { kind: 'root', root };
    while (!(yield* grow(tree, equalityNeighbors, matching))) {
      // The step α is the least slack of an edge from S to outside T.
      let least = { alpha: Infinity, x: root, y: root };
      for (const x of S) {
        for (const y of Y) if (!T.has(y) && slack(x, y) < least.alpha) least = { alpha: slack(x, y), x, y };
      }
      const { alpha } = least;
      // With no such edge, S is a Hall violator of the whole graph.
      if (alpha === Infinity) return null;
      yield { kind: 'stuck', ...least };
      // Edges from S to T keep their slack, so the tree stays. That least edge loses all of its own, and none more.
      for (const x of S) labels[x] -= alpha;
      for (const y of T) labels[y] += alpha;
      yield { kind: 'relabel', alpha, labels: [...labels] };
    }
  }
  return { matching, labels };
}
