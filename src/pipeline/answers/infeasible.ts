import type { Certified } from '../../certificate/certify.ts';
import { sizeOfFull, sizeThatFills } from '../../certificate/figures.ts';
import type { SizeRefusal } from '../../certificate/outcome.ts';
import { MatchproofError } from '../../errors.ts';
import { verticesWhere } from '../../model/decomposition.ts';
import { quoted } from '../../model/names.ts';
import type { Problem } from '../../model/problem.ts';
import { loadOf, sizeOf } from '../../model/solution.ts';
import { groupNameOf } from '../pose-rules.ts';
import type { Answering, Document } from '../question.ts';
import { addObstruction, proofOf } from './proof.ts';
import { listed, named, refusalOfShortage } from './shortage.ts';

/** The 422 of a problem that has no solution, with its proof in the request's own ids. */
export function refusalOf({ reason }: Certified<'refusal'>, question: Answering): MatchproofError {
  if (reason.kind === 'size') return refusalOfSize(reason, reason.problem, question);
  if (reason.kind === 'minimum') return refusalOfShortage(reason, reason.problem, question);
  if (reason.kind === 'required') {
    const { pairCount, required } = reason.problem;
    const minimumSize = required?.source.length;
    return new MatchproofError(
      'infeasible',
      `"required" lists ${minimumSize} pairs, but "pairs" is ${pairCount}. Raise it, or require fewer.`,
      { minimumSize },
    );
  }
  const { vertices } = reason;
  const describe = (index: number): string => question.input.names.describe(vertices[index]);
  const others = vertices.length > 1 ? `; "vertices" lists all ${vertices.length} such` : '';
  const detail =
    reason.kind === 'isolated'
      ? `No edge to another vertex touches ${describe(0)}, so there is no cover${others}. Add an edge, or leave the vertex out.`
      : `No path leads from ${describe(0)} to ${describe(1)}, so no one walk covers every edge. Send each component by itself.`;
  return new MatchproofError('infeasible', detail, { vertices: question.lists.ids(vertices) });
}

function refusalOfSize(refusal: SizeRefusal, problem: Problem, question: Answering): MatchproofError {
  const { pairs, obstruction, sizeProof } = refusal;
  const maximumSize = sizeOf(pairs);
  const proof: Document = problem.capacity === null ? {} : { sizeProof: proofOf(sizeProof, 1, question) };
  addObstruction(proof, obstruction, question);
  const wanted =
    problem.cardinality === 'exact'
      ? `No matching has ${problem.pairCount} pairs`
      : `No matching is ${problem.cardinality}${Number.isInteger(sizeOfFull(problem)) ? '' : ', as the number of vertices is odd'}`;
  const why = Object.keys(proof).map((member) => `, and "${member}" shows why`);
  const detail = `${wanted}${problem.required ? ' and holds the required pairs' : ''}: the largest has ${maximumSize}${whoIsShort(refusal, problem, question)}${why.join('')}. For the best of that size, ask for cardinality "maximum".`;
  return new MatchproofError('infeasible', detail, { maximumSize, ...proof });
}

/** With groups or amounts there is no Hall violator to say who is short, so this clause of the message says it. */
function whoIsShort({ pairs, sizeProof }: SizeRefusal, problem: Problem, question: Answering): string {
  const { graph, capacity, groups, hasAmounts } = problem;
  if (capacity === null || !(groups || hasAmounts)) return '';
  const load = loadOf(pairs, graph.vertexCount);
  const isLeft = sizeThatFills(problem, 'left') === sizeOfFull(problem);
  const short = verticesWhere(
    0,
    load.length,
    (vertex) => vertex < graph.leftCount === isLeft && load[vertex] < capacity[vertex],
  );
  const limiting = [...new Set(sizeProof.groups?.group)].map((group) => quoted(groupNameOf(group, question)));
  const within = limiting.length > 0 ? ` within the bounds of ${listed(limiting, ', ')}` : '';
  return short.length > 0 ? `${within}, which leaves room at ${named(short, question)}` : within;
}
