// Confirms that a problem has no solution, for the reason that the refusal gives.
import type { Deficit } from '../model/demands.ts';
import { NONE } from '../model/graph.ts';
import type { CoverProblem, MatchingProblem, PosedProblem, PostmanProblem } from '../model/problem.ts';
import { countsLike } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { checkSizeProof } from './check.ts';
import { sizeOfFull } from './figures.ts';
import { checkMatching } from './matching.ts';
import { type CheckedDeficit, checkDeficit } from './minimums.ts';
import { checkObstruction, checkVertexList } from './obstruction.ts';
import type { Refusal, SizeRefusal, VertexRefusal } from './outcome.ts';
import { UnionFind } from './union-find.ts';

export interface Shortage extends CheckedDeficit {
  readonly kind: 'minimum';
  /** The short vertices that need more partners than their minimum, because the initial matching gave them more. */
  readonly keptMatched: Int32Array;
}

export type CheckedRefusal =
  ({ readonly problem: MatchingProblem } & (SizeRefusal | Shortage | { readonly kind: 'required' })) | VertexRefusal;

export function checkRefusal(problem: PosedProblem, refusal: Refusal): CheckedRefusal {
  if (problem.kind === 'matching') {
    if (refusal.kind === 'size') return { ...checkTooFewPairs(problem, refusal), problem };
    if (refusal.kind === 'minimum') return { ...checkShortage(problem, refusal.deficit), problem };
    const { pairCount, required } = problem;
    if (refusal.kind === 'required' && required && pairCount !== null && required.source.length > pairCount)
      return { kind: 'required', problem };
  }
  if (problem.kind === 'edge-cover' && refusal.kind === 'isolated' && areAllIsolated(problem, refusal.vertices))
    return refusal;
  if (problem.kind === 'postman' && refusal.kind === 'disconnected' && areApart(problem, refusal.vertices))
    return refusal;
  throw new BrokenRule(`the refusal "${refusal.kind}" does not hold`);
}

function checkTooFewPairs(problem: MatchingProblem, refusal: SizeRefusal): SizeRefusal {
  const { cardinality, pairCount } = problem;
  const size = checkMatching({ ...problem, cardinality: 'any', minimum: undefined }, refusal.pairs).size;
  const wanted = cardinality === 'full' || cardinality === 'perfect' ? sizeOfFull(problem) : (pairCount ?? 0);
  if (size >= wanted) throw new BrokenRule(`a matching of ${size} pairs is large enough`);
  checkSizeProof(problem, refusal.sizeProof, size);
  checkObstruction(problem, refusal.obstruction, size, true);
  return refusal;
}

/** A vertex must keep as many partners as the initial matching gives it, so that number counts as a minimum. */
function checkShortage(problem: MatchingProblem, deficit: Deficit): Shortage {
  const { graph, minimum, groups, initial, pairCount, required } = problem;
  const { vertices, full } = deficit;
  // With groups, the vertices that are short may be on either side.
  const side = groups ? null : deficit.side;
  if (
    (minimum ?? groups) === undefined ||
    (groups === undefined) !== (deficit.groups === undefined) ||
    (deficit.side === null && pairCount === null)
  )
    throw new BrokenRule('the problem has no minimums, or no size, to be short of');
  const { vertexCount, leftCount } = graph;
  checkVertexList(vertices, side === 'right' ? leftCount : 0, side === 'left' ? leftCount : vertexCount);
  checkVertexList(
    full,
    groups || side === 'right' ? 0 : leftCount,
    groups || side === 'left' ? vertexCount : leftCount,
  );
  const initialLoad = new Int32Array(vertexCount);
  for (const ends of initial ? [initial.source, initial.target] : []) for (const vertex of ends) initialLoad[vertex]++;
  const fewest = countsLike(minimum, vertexCount, (vertex) => Math.max(initialLoad[vertex], minimum?.[vertex] ?? 0));
  return {
    ...checkDeficit({ ...problem, minimum: fewest }, deficit, pairCount ?? required?.source.length ?? 0),
    kind: 'minimum',
    keptMatched: vertices.filter((vertex) => initialLoad[vertex] > (minimum?.[vertex] ?? 0)),
  };
}

/** Whether `vertices` lists exactly the vertices that no edge touches, and is not empty. */
function areAllIsolated({ graph }: CoverProblem, vertices: Int32Array): boolean {
  let count = 0;
  for (let vertex = 0; graph.kind === 'sparse' && vertex < graph.vertexCount; vertex++) {
    if (graph.firstArc[vertex + 1] === graph.firstArc[vertex] && vertices[count++] !== vertex) return false;
  }
  return count > 0 && count === vertices.length;
}

/** Whether every walk would have to visit both vertices, and no path joins them. */
function areApart(
  { edges: { vertexCount, source, target }, start, end }: PostmanProblem,
  vertices: Int32Array,
): boolean {
  const isVisited = (vertex: number): boolean =>
    vertex !== NONE && (vertex === start || vertex === end || source.includes(vertex) || target.includes(vertex));
  if (vertices.length !== 2 || !vertices.every(isVisited)) return false;
  const components = new UnionFind(vertexCount);
  source.forEach((vertex, edge) => {
    components.join(vertex, target[edge]);
  });
  return components.rootOf(vertices[0]) !== components.rootOf(vertices[1]);
}
