// Checks Hall violators and Tutte sets, which explain why a maximum matching is not larger. They refer to the graph
// without the vertices of the required pairs.

import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { NO_ODD_SETS } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { type Constraints, constraintsOf } from './constraints.ts';
import { forEachUncovered } from './excess.ts';
import { UnionFind } from './union-find.ts';

export interface HallViolator {
  readonly side: 'left' | 'right';
  readonly vertices: Int32Array;
  readonly neighbors: Int32Array;
}

export interface TutteSet {
  readonly vertices: Int32Array;
  readonly oddComponents: number;
  /** For a large cloud: a group number or NONE for each vertex. The checker assumes that each group is connected. */
  readonly groupOfVertex?: Int32Array | undefined;
}

export type Obstruction = HallViolator | TutteSet;

/**
 * Checks the obstruction of a matching of `size` pairs, which is known to exist. If `isNeeded`, the obstruction may be
 * null only if the problem has capacities or the matching is perfect.
 */
export function checkObstruction(
  problem: Problem,
  obstruction: Obstruction | null,
  size: number,
  isNeeded: boolean,
): void {
  const { graph, capacity } = problem;
  const isPossible = capacity === null && 2 * size < graph.vertexCount;
  if (obstruction === null) {
    if (isNeeded && isPossible) throw new BrokenRule('no Hall violator or Tutte set explains the size');
  } else if (!isPossible || 'side' in obstruction === (graph.leftCount === NONE)) {
    throw new BrokenRule('the problem has no obstruction of this kind');
  } else if ('side' in obstruction) checkHallViolator(problem, obstruction, size);
  else checkTutteSet(problem, obstruction, size);
}

function marked(vertexCount: number, vertices: Int32Array): Uint8Array {
  const isMarked = new Uint8Array(vertexCount);
  for (let index = 0; index < vertices.length; index++) isMarked[vertices[index]] = 1;
  return isMarked;
}

/** Confirms that the vertices are strictly increasing, and that from ≤ vertex < to for each. */
export function checkVertexList(vertices: Int32Array, from: number, to: number): void {
  for (let index = 0; index < vertices.length; index++) {
    if (vertices[index] < (index === 0 ? from : vertices[index - 1] + 1) || vertices[index] >= to)
      throw new BrokenRule('a list of vertices is out of order, or names one of the wrong side');
  }
}

/**
 * Confirms that `vertices` have no neighbours but `neighbors`, and outnumber them by the count of unmatched vertices on
 * their side. No set has a larger deficiency, so `neighbors` cannot hold a vertex that is not one. O(m).
 */
function checkHallViolator(problem: Problem, { side, vertices, neighbors }: HallViolator, size: number): void {
  const { vertexCount, leftCount } = problem.graph;
  const [from, to] = side === 'left' ? [0, leftCount] : [leftCount, vertexCount];
  const constraints = constraintsOf(problem);
  checkVertexList(vertices, from, to);
  if (constraints !== null && vertices.some((vertex) => constraints.room[vertex] === 0))
    throw new BrokenRule('the Hall violator names a vertex of a required pair');
  const labels = marked(vertexCount, neighbors).fill(1, from, to);
  for (let index = 0; index < vertices.length; index++) labels[vertices[index]] = 0;
  refuseOtherNeighbors(problem, constraints, vertices, labels);
  if (vertices.length === 0 || vertices.length - neighbors.length !== to - from - size)
    throw new BrokenRule('the Hall violator does not account for the unmatched vertices');
}

/** Throws if an edge joins two vertices with the label 0: one of `vertices`, and one that is not a listed neighbour. */
function refuseOtherNeighbors(
  problem: Problem,
  constraints: Constraints | null,
  vertices: Int32Array,
  labels: Uint8Array,
): void {
  const { graph } = problem;
  const refuse = (u: number, v: number): void => {
    if (constraints?.admits(u, v, 1) ?? true)
      throw new BrokenRule('the Hall violator omits the edge of {0} and {1}', u, v);
  };
  if (graph.kind !== 'sparse') {
    forEachUncovered(problem, { labels, oddSets: NO_ODD_SETS, pairLabel: 0 }, null, refuse);
    return;
  }
  const { firstArc, head } = graph;
  for (let index = 0; index < vertices.length; index++) {
    const u = vertices[index];
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) if (labels[head[arc]] === 0) refuse(u, head[arc]);
  }
}

/**
 * Confirms the number of odd components, and that it exceeds the size of the set by the count of unmatched vertices. By
 * Tutte–Berge no set has a larger excess, and a group that is not connected can only lower the number. O(m α).
 */
function checkTutteSet(problem: Problem, { vertices, oddComponents, groupOfVertex }: TutteSet, size: number): void {
  const { graph, required } = problem;
  const { vertexCount } = graph;
  const isRemoved = marked(vertexCount, vertices);
  for (const ends of required ? [required.source, required.target] : [])
    for (const vertex of ends) isRemoved[vertex] = 1;
  const components = new UnionFind(vertexCount);
  if (graph.kind === 'sparse') {
    const { firstArc, head } = graph;
    const constraints = constraintsOf(problem);
    for (let u = 0; u < vertexCount; u++) {
      if (isRemoved[u] === 1) continue;
      for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
        const v = head[arc];
        if (v < u && isRemoved[v] === 0 && !constraints?.forbids(u, v)) components.join(u, v);
      }
    }
  } else joinPoints(problem, isRemoved, groupOfVertex, components);
  let oddCount = 0;
  for (let u = 0; u < vertexCount; u++) if (isRemoved[u] === 0) oddCount += components.sizeIfRoot(u) % 2;
  if (oddCount !== oddComponents)
    throw new BrokenRule(`the Tutte set leaves ${oddCount} odd components, not ${oddComponents}`);
  if (oddCount - vertices.length !== vertexCount - 2 * size)
    throw new BrokenRule('the Tutte set does not account for the unmatched vertices');
}

/**
 * Joins the members of each group, and then the ends of each edge that lies in no group. Edges within a group are
 * skipped.
 */
function joinPoints(
  problem: Problem,
  isRemoved: Uint8Array,
  groupOfVertex: Int32Array | undefined,
  components: UnionFind,
): void {
  const setOfVertex = Int32Array.from(isRemoved, (removed, vertex) =>
    removed ? NONE : (groupOfVertex?.[vertex] ?? NONE),
  );
  const memberOfSet = new Int32Array(setOfVertex.reduce((last, set) => Math.max(last, set), NONE) + 1).fill(NONE);
  setOfVertex.forEach((set, vertex) => {
    if (set < 0) return;
    if (memberOfSet[set] === NONE) memberOfSet[set] = vertex;
    components.join(memberOfSet[set], vertex);
  });
  const oddSets = {
    label: new Float64Array(memberOfSet.length).fill(1),
    parent: memberOfSet.map(() => NONE),
    setOfVertex,
  };
  forEachUncovered(problem, { labels: isRemoved, oddSets, pairLabel: 0 }, null, (u, v) => components.join(u, v));
}
