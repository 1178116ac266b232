// Maximum matchings, and what explains their size.
import { checkSizeProof } from '../certificate/check.ts';
import { checkMatching } from '../certificate/matching.ts';
import { checkHallViolator, checkTutteSet, type HallViolator } from '../certificate/obstruction.ts';
import { MatchproofError } from '../errors.ts';
import { idList, proofMembers } from '../formats/output/lists.ts';
import { BARRIER, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { NONE } from '../model/graph.ts';
import type { VertexNames } from '../model/names.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { fillingSizes, fullSize, type Problem } from '../model/problem.ts';
import { copyOfPairs, type Pairs } from '../model/solution.ts';
import { maximumMatrixMatching } from '../solvers/cardinality/hopcroft-karp/matrix.ts';
import { maximumBipartiteMatching } from '../solvers/cardinality/hopcroft-karp/solve.ts';
import { maximumGeneralMatching } from '../solvers/cardinality/solve.ts';
import type { MaximumMatching, Progress } from '../solvers/contract.ts';
import { unitDuals } from './unit-duals.ts';

/** The solvers get copies of what the checker will read besides the graph. */
export function findMaximum({ graph, capacity }: Problem, initial: Pairs | null, progress: Progress): MaximumMatching {
  const options = { initial: initial && copyOfPairs(initial), capacity: capacity?.slice() ?? null, progress };
  if (graph.kind === 'dense') return maximumMatrixMatching(graph, options);
  const { pairs, part } = (graph.leftCount === NONE ? maximumGeneralMatching : maximumBipartiteMatching)(
    graph,
    options,
  );
  return { pairs: capacity === null ? pairs : sortedPairs(pairs, graph.vertexCount), part };
}

/** The checked `hallViolator` or `tutteSet` of a maximum matching, as members of a document. */
export function obstruction(problem: Problem, { pairs, part }: MaximumMatching, names: VertexNames): object {
  const { graph } = problem;
  const { vertexCount, leftCount } = graph;
  const size = pairs.source.length;
  const inPart = (from: number, to: number, wanted: number): Int32Array =>
    verticesWhere(from, to, (vertex) => part[vertex] === wanted);
  if (problem.capacity !== null || 2 * size === vertexCount) return {};
  if (graph.kind === 'sparse' && leftCount === NONE) {
    const vertices = inPart(0, vertexCount, BARRIER);
    const oddComponents = vertices.length + vertexCount - 2 * size;
    checkTutteSet(graph, { vertices, oddComponents }, size);
    return { tutteSet: { vertices: idList(names, vertices), oddComponents } };
  }
  // The smaller side, unless it is filled.
  const { left, right } = fillingSizes(problem);
  const violator: HallViolator =
    size < left && (left <= right || size === right)
      ? { side: 'left', vertices: inPart(0, leftCount, MISSABLE), neighbors: inPart(leftCount, vertexCount, BARRIER) }
      : { side: 'right', vertices: inPart(leftCount, vertexCount, MISSABLE), neighbors: inPart(0, leftCount, BARRIER) };
  checkHallViolator(graph, violator, size);
  const { side, vertices, neighbors } = violator;
  return { hallViolator: { side, vertices: idList(names, vertices), neighbors: idList(names, neighbors) } };
}

/** The refusal of a size that no matching has, with its checked proof. */
export function infeasible(problem: Problem, maximum: MaximumMatching, names: VertexNames): MatchproofError {
  const maximumSize = maximum.pairs.source.length;
  checkMatching({ ...problem, cardinality: 'any' }, maximum.pairs);
  const duals = unitDuals(problem.graph, maximum.part);
  checkSizeProof(problem, duals, maximumSize);
  const proof =
    problem.capacity === null ? obstruction(problem, maximum, names) : { sizeProof: proofMembers(names, duals, 1) };
  const wanted =
    problem.cardinality === 'exact'
      ? `No matching has ${problem.pairCount} pairs`
      : `No matching is ${problem.cardinality}${Number.isInteger(fullSize(problem)) ? '' : ', as the number of vertices is odd'}`;
  const why = Object.keys(proof).map((member) => `, and "${member}" shows why`);
  const detail = `${wanted}: the largest has ${maximumSize}${why.join('')}. For the best of that size, ask for cardinality "maximum".`;
  return new MatchproofError('infeasible', detail, { maximumSize, ...proof });
}
