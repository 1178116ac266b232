// Checks the Gallai–Edmonds decomposition, by following the alternating paths of a matching that is proven maximum.

import { BARRIER, CORE, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { NONE, type SparseGraph } from '../model/graph.ts';
import { PairIndex } from '../model/pair-index.ts';
import { type Counts, matesOfPairs, type Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import type { Constraints } from './constraints.ts';
import { UnionFind } from './union-find.ts';

const PART_NAMES = { [CORE]: 'in the core', [MISSABLE]: 'missable', [BARRIER]: 'in the barrier' };

/**
 * The Gallai–Edmonds decomposition. For a bipartite graph it is Dulmage–Mendelsohn's, and `edges` has the pairs that
 * are in every maximum matching and those that are in none.
 */
export interface Structure {
  readonly part: Uint8Array;
  readonly edges: { readonly always: Pairs; readonly never: Pairs } | null;
}

/** A maximum matching, with its pairs sorted. */
export interface ProvenMaximum {
  readonly graph: SparseGraph;
  readonly pairs: Pairs;
  readonly load: Counts;
  readonly capacity: Counts | null;
  /** An alternating path may take only the edges that these constraints admit. */
  readonly constraints: Constraints | null;
}

export function checkDecomposition(maximum: ProvenMaximum, claimed: Uint8Array): void {
  const { graph, load, capacity } = maximum;
  const roots = verticesWhere(0, graph.vertexCount, (vertex) => load[vertex] < (capacity?.[vertex] ?? 1));
  const part = new Uint8Array(graph.vertexCount);
  const queue = new Int32Array(graph.vertexCount);
  queue.set(roots);
  for (const root of roots) part[root] = MISSABLE;
  (graph.leftCount === NONE ? reachThroughBlossoms : reachAlternately)(maximum, part, queue, roots.length);
  const wrong = part.findIndex((truth, vertex) => truth !== claimed[vertex]);
  if (wrong !== NONE)
    throw new BrokenRule(`the structure is wrong: {0} is ${PART_NAMES[part[wrong] as 0 | 1 | 2]}`, wrong);
}

/** The bipartite search. It leaves a missable vertex by an unmatched edge, and a barrier vertex by a matched one. */
function reachAlternately(
  { graph, pairs, constraints }: ProvenMaximum,
  part: Uint8Array,
  queue: Int32Array,
  rootCount: number,
): void {
  const { firstArc, head } = graph;
  const index = new PairIndex(pairs, graph.vertexCount);
  for (let next = 0, count = rootCount; next < count; next++) {
    const u = queue[next];
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
      const v = head[arc];
      if (constraints !== null && !constraints.admits(u, v, 1)) continue;
      if (part[v] !== CORE || (index.find(u, v) !== NONE) !== (part[u] === BARRIER)) continue;
      part[v] = part[u] === BARRIER ? MISSABLE : BARRIER;
      queue[count++] = v;
    }
  }
}

/**
 * Edmonds's search. The matching is maximum, so no augmenting path is met, and the even vertices are the missable ones.
 */
function reachThroughBlossoms(
  { graph, pairs, constraints }: ProvenMaximum,
  part: Uint8Array,
  queue: Int32Array,
  rootCount: number,
): void {
  const { vertexCount, firstArc, head } = graph;
  const mate = matesOfPairs(pairs, vertexCount);
  const blossoms = new UnionFind(vertexCount);
  const baseOfRoot = Int32Array.from(mate, (_, vertex) => vertex);
  const reachedFrom = new Int32Array(vertexCount);
  const visitedBy = new Int32Array(vertexCount).fill(NONE);
  const baseOf = (vertex: number): number => baseOfRoot[blossoms.rootOf(vertex)];
  const baseAbove = (base: number): number => (mate[base] === NONE ? NONE : baseOf(reachedFrom[mate[base]]));
  const commonBase = (u: number, v: number, stamp: number): number => {
    for (let [a, b] = [baseOf(u), baseOf(v)]; a !== NONE || b !== NONE; [a, b] = [b, a]) {
      if (a === NONE) continue;
      if (visitedBy[a] === stamp) return a;
      visitedBy[a] = stamp;
      a = baseAbove(a);
    }
    throw new BrokenRule('an augmenting path runs through {0} and {1}', u, v);
  };
  for (let next = 0, count = rootCount; next < count; next++) {
    const u = queue[next];
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
      const v = head[arc];
      if (constraints !== null && !constraints.admits(u, v, 1)) continue;
      if (part[v] === CORE) {
        part[v] = BARRIER;
        reachedFrom[v] = u;
        part[mate[v]] = MISSABLE;
        queue[count++] = mate[v];
      } else if (part[v] === MISSABLE && baseOf(u) !== baseOf(v)) {
        const top = commonBase(u, v, arc);
        for (const end of [u, v]) {
          for (let base = baseOf(end); base !== top; ) {
            const above = baseAbove(base);
            part[mate[base]] = MISSABLE;
            queue[count++] = mate[base];
            blossoms.join(base, mate[base]);
            baseOfRoot[blossoms.join(base, top)] = top;
            base = above;
          }
        }
      }
    }
  }
}
