// Edmonds's method: a maximum matching of any graph. Written this plainly, it takes O(vertices³ × edges).
//
// Grow trees of alternating paths from all free vertices at once. S is the vertices at an even depth, and T those at
// an odd depth. An edge from S to S in another tree completes an augmenting path. Within one tree it closes a cycle
// of odd length, a blossom, which no bipartite graph has. A path can go round a blossom either way, and so leave it
// at any vertex. Therefore shrink it to one vertex, search on, and expand it once a path is found.
import { augment, type Edge, type Matching, pathToRoot, type Vertex } from './matching.ts';

export type EdmondsStep =
  | { kind: 'roots'; roots: Vertex[] }
  | { kind: 'grow'; from: Vertex; to: Vertex; mate: Vertex }
  | { kind: 'cycle'; cycle: Vertex[] }
  | { kind: 'shrink'; cycle: Vertex[]; blossom: Vertex }
  | { kind: 'expand'; blossom: Vertex; path: Vertex[] }
  | { kind: 'path' | 'augment'; path: Vertex[] };

/** A graph, in which blossoms may be shrunk, with its matching and its trees. */
interface Search {
  readonly edges: readonly Edge[];
  readonly matching: Matching;
  readonly S: Set<Vertex>;
  readonly T: Set<Vertex>;
  readonly parent: Map<Vertex, Vertex>;
}

/** What an edge from S to S closes. */
type Found = { path: Vertex[] } | { cycle: Vertex[] };

interface Blossom {
  /** The new vertex that stands for it. */
  readonly blossom: Vertex;
  /** From the base, the vertex nearest the root. The others are matched in twos along it. */
  readonly cycle: Vertex[];
  /** The edges before it was shrunk. */
  readonly edges: readonly Edge[];
}

/**
 * Makes `matching` maximum, on the vertices 0 to `vertexCount` − 1. Returns the proof, a Tutte set T: without it, each
 * vertex of S, expanded, is a component of odd size. Each has a vertex that is free or matched into T. So every
 * matching leaves |S| − |T| vertices free, and this one leaves no more.
 */
export function* edmonds(
  vertexCount: number,
  edges: readonly Edge[],
  matching: Matching,
): Generator<EdmondsStep, { T: Vertex[]; oddComponents: Vertex[][] }> {
  for (;;) {
    const roots = [...Array(vertexCount).keys()].filter((vertex) => !matching.has(vertex));
    if (roots.length === 0) return { T: [], oddComponents: [] };
    let search: Search = { edges, matching, S: new Set(roots), T: new Set(), parent: new Map() };
    const shrunk: Blossom[] = [];
    yield { kind: 'roots', roots };

    let found = yield* grow(search);
    while (found !== null && 'cycle' in found) {
      const { cycle } = found;
      const blossom = vertexCount + shrunk.length;
      yield { kind: 'cycle', cycle };
      shrunk.push({ blossom, cycle, edges: search.edges });
      search = shrink(search, cycle, blossom);
      yield { kind: 'shrink', cycle, blossom };
      found = yield* grow(search);
    }
    if (found === null) return { T: [...search.T], oddComponents: [...search.S].map((top) => membersOf(top, shrunk)) };

    let { path } = found;
    yield { kind: 'path', path };
    for (const latest of shrunk.toReversed()) {
      path = expand(path, latest);
      yield { kind: 'expand', blossom: latest.blossom, path };
    }
    augment(matching, path);
    yield { kind: 'augment', path };
  }
}

/** Grows the trees until an edge joins S to S. Returns null if none ever does. */
function* grow({ edges, matching, S, T, parent }: Search): Generator<EdmondsStep, Found | null> {
  // This loop also visits the vertices that join S while it runs.
  for (const u of S) {
    for (const v of neighbors(edges, u)) {
      if (T.has(v)) continue;
      if (S.has(v)) {
        const [down, up] = [pathToRoot(parent, u).reverse(), pathToRoot(parent, v)];
        const base = up.find((vertex) => down.includes(vertex));
        if (base === undefined) return { path: [...down, ...up] };
        return { cycle: [...down.slice(down.indexOf(base)), ...up.slice(0, up.indexOf(base))] };
      }
      // Every free vertex is a root, so a vertex outside the trees has a mate.
      const mate = matching.get(v) as Vertex;
      T.add(v);
      S.add(mate);
      parent.set(v, u).set(mate, v);
      yield { kind: 'grow', from: u, to: v, mate };
    }
  }
  return null;
}

function neighbors(edges: readonly Edge[], vertex: Vertex): Vertex[] {
  return edges.filter((edge) => edge.includes(vertex)).flatMap((edge) => edge.filter((end) => end !== vertex));
}

/** The same search with the cycle as one vertex of S. What joined two vertices of the cycle disappears. */
function shrink({ edges, matching, S, T, parent }: Search, cycle: readonly Vertex[], blossom: Vertex): Search {
  const renamed = (vertex: Vertex): Vertex => (cycle.includes(vertex) ? blossom : vertex);
  const contracted = (pairs: Iterable<Edge>): Edge[] =>
    [...pairs].map(([u, v]): Edge => [renamed(u), renamed(v)]).filter(([u, v]) => u !== v);
  return {
    edges: contracted(edges),
    matching: new Map(contracted(matching)),
    parent: new Map(contracted(parent)),
    S: new Set([...S].map(renamed)),
    T: new Set([...T].filter((vertex) => !cycle.includes(vertex))),
  };
}

/** The augmenting path with the blossom replaced by the way round its cycle that keeps the path alternating. */
function expand(found: Vertex[], { blossom, cycle, edges }: Blossom): Vertex[] {
  if (!found.includes(blossom)) return found;
  // Turn the path so that it comes to the blossom's base, and leaves by an edge that is not matched.
  const path = found.indexOf(blossom) % 2 === 0 ? found : found.toReversed();
  const at = path.indexOf(blossom);
  const exit = cycle.findIndex((vertex) => neighbors(edges, vertex).includes(path[at + 1]));
  // Of the two ways from the base to the exit, one has an even number of edges, and so ends in a matched one.
  const way = exit % 2 === 0 ? cycle.slice(0, exit + 1) : [cycle[0], ...cycle.slice(exit).reverse()];
  return path.toSpliced(at, 1, ...way);
}

/** The graph's own vertices that a vertex stands for. */
function membersOf(top: Vertex, shrunk: readonly Blossom[]): Vertex[] {
  let members = [top];
  for (const { blossom, cycle } of shrunk.toReversed()) {
    members = members.flatMap((vertex) => (vertex === blossom ? cycle : [vertex]));
  }
  return members;
}
