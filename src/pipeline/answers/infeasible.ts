import type { Certified } from '../../certificate/certify.ts';
import { sizeOfFull } from '../../certificate/figures.ts';
import type { SizeRefusal } from '../../certificate/outcome.ts';
import type { Shortage } from '../../certificate/refusals.ts';
import { MatchproofError } from '../../errors.ts';
import { counted, quoted } from '../../model/names.ts';
import type { Problem } from '../../model/problem.ts';
import type { Answering, Document } from '../task.ts';
import { addObstruction, proofOf } from './proof.ts';

const MOST_NAMED = 5;

/** The 422 of a problem that has no solution, with its proof in the request's own ids. */
export function refusalOf({ reason }: Certified<'refusal'>, task: Answering): MatchproofError {
  if (reason.kind === 'size') return refusalOfSize(reason, reason.problem, task);
  if (reason.kind === 'minimum') return refusalOfMinimums(reason, reason.problem, task);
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
  const describe = (index: number): string => task.input.names.describe(vertices[index]);
  const others = vertices.length > 1 ? `; "vertices" lists all ${vertices.length} such` : '';
  const detail =
    reason.kind === 'isolated'
      ? `No edge to another vertex touches ${describe(0)}, so there is no cover${others}. Add an edge, or leave the vertex out.`
      : `No path leads from ${describe(0)} to ${describe(1)}, so no one walk covers every edge. Send each component by itself.`;
  return new MatchproofError('infeasible', detail, { vertices: task.lists.ids(vertices) });
}

function refusalOfSize(
  { pairs, obstruction, sizeProof }: SizeRefusal,
  problem: Problem,
  task: Answering,
): MatchproofError {
  const maximumSize = pairs.source.length;
  const proof: Document = problem.capacity === null ? {} : { sizeProof: proofOf(sizeProof, 1, task) };
  addObstruction(proof, obstruction, task);
  const wanted =
    problem.cardinality === 'exact'
      ? `No matching has ${problem.pairCount} pairs`
      : `No matching is ${problem.cardinality}${Number.isInteger(sizeOfFull(problem)) ? '' : ', as the number of vertices is odd'}`;
  const why = Object.keys(proof).map((member) => `, and "${member}" shows why`);
  const detail = `${wanted}${problem.required ? ' and holds the required pairs' : ''}: the largest has ${maximumSize}${why.join('')}. For the best of that size, ask for cardinality "maximum".`;
  return new MatchproofError('infeasible', detail, { maximumSize, ...proof });
}

function refusalOfMinimums(
  { side, vertices, neighbors, needed, available, keptMatched }: Shortage,
  { pairCount, required }: Problem,
  { input: { names }, lists }: Answering,
): MatchproofError {
  const named = (some: Int32Array): string => {
    const first = Array.from(some.subarray(0, MOST_NAMED), (vertex) => quoted(names.idOf(vertex))).join(', ');
    return some.length > MOST_NAMED ? `${first} and ${some.length - MOST_NAMED} more` : first;
  };
  const need = `${named(vertices)} ${vertices.length > 1 ? 'together need' : 'needs'} ${counted(needed, 'partner')}${required ? ' besides the required' : ''}`;
  if (side === null) {
    const minimumSize = (pairCount ?? 0) + needed - available;
    const detail = `The minimums need at least ${counted(minimumSize, 'pair')}, but "pairs" is ${pairCount}: ${need}. Raise "pairs", or lower a minimum.`;
    return new MatchproofError('infeasible', detail, { minimumSize, vertices: lists.ids(vertices) });
  }
  const supply =
    neighbors.length === 0
      ? 'no edge leads to one with room'
      : `${named(neighbors)}, the only ones with an edge there, can give ${available}`;
  const advice =
    keptMatched.length === 0
      ? 'Lower a minimum, raise a capacity, or add edges.'
      : `That counts the partners that "initialMatching" gives ${named(keptMatched)}, as no vertex ends with fewer. Drop pairs from it, lower a minimum, raise a capacity, or add edges.`;
  const detail = `The minimums cannot be met: on the ${side}, ${need}, but ${supply}. ${advice}`;
  const hallViolator = { side, vertices: lists.ids(vertices), neighbors: lists.ids(neighbors) };
  return new MatchproofError('infeasible', detail, { hallViolator, needed, available });
}
