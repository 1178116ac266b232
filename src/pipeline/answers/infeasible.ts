import { MatchproofError } from '../../errors.ts';
import { fullSize, type PostmanProblem, type Problem } from '../../model/problem.ts';
import type { Infeasibility } from '../../problems/infeasible.ts';
import type { Answering, Document } from '../task.ts';
import { addObstruction, proofOf } from './proof.ts';

/** The 422 of a problem that has no solution, with its proof in the request's own ids. */
export function refusalOf(reason: Infeasibility, problem: Problem | PostmanProblem, task: Answering): MatchproofError {
  if (reason.kind === 'size') return refusalOfSize(reason, problem as Problem, task);
  const { vertices } = reason;
  const describe = (index: number): string => task.input.names.describe(vertices[index]);
  const others = vertices.length > 1 ? `; "vertices" lists all ${vertices.length} such` : '';
  const detail =
    reason.kind === 'isolated'
      ? `No edge to another vertex touches ${describe(0)}, so there is no cover${others}. Add an edge, or leave the vertex out.`
      : `No path leads from ${describe(0)} to ${describe(1)}, so no one walk covers every edge. Send each component by itself.`;
  return new MatchproofError('infeasible', detail, { vertices: task.lists.ids(vertices) });
}

function refusalOfSize(
  { maximumSize, obstruction, sizeProof }: Extract<Infeasibility, { kind: 'size' }>,
  problem: Problem,
  task: Answering,
): MatchproofError {
  const proof: Document = sizeProof === null ? {} : { sizeProof: proofOf(sizeProof, 1, task) };
  addObstruction(proof, obstruction, task);
  const wanted =
    problem.cardinality === 'exact'
      ? `No matching has ${problem.pairCount} pairs`
      : `No matching is ${problem.cardinality}${Number.isInteger(fullSize(problem)) ? '' : ', as the number of vertices is odd'}`;
  const why = Object.keys(proof).map((member) => `, and "${member}" shows why`);
  const detail = `${wanted}: the largest has ${maximumSize}${why.join('')}. For the best of that size, ask for cardinality "maximum".`;
  return new MatchproofError('infeasible', detail, { maximumSize, ...proof });
}
