import type { Certified } from '../../certificate/certify.ts';
import type { EdgeRows } from '../../formats/output/lists.ts';
import type { PostmanProblem } from '../../model/problem.ts';
import type { PostmanRound } from '../../model/round.ts';
import type { Answer, Answering, Document } from '../question.ts';
import { warnOfGap } from './proof.ts';

export function answerPostman(
  { problem, round, evidence, isTight }: Certified<'postman'>,
  question: Answering,
): Answer {
  const { input, reading, context, lists } = question;
  const { weight, gap } = evidence;
  if (!isTight) warnOfGap(evidence, question);
  context.enter('encode');
  const rows = stepsOf(problem, round, input.indexOfEdge);
  const repeated = lists.edges(repeatedSteps(rows, round.walk, problem.edges.source.length));
  const document: Document = { size: round.walk.length, weight, walk: lists.edges(rows), repeated };
  if (reading.query.certificate !== false) document.certificate = { oddSets: lists.sets(round.cuts, 1), gap };
  document.warnings = reading.warnings;
  return { document, table: { question, rows } };
}

/** The walk's edges, each in the direction walked. */
function stepsOf(
  { edges }: PostmanProblem,
  { start, walk }: PostmanRound,
  indexOfEdge: Int32Array | undefined,
): EdgeRows {
  const source = new Int32Array(walk.length);
  const target = new Int32Array(walk.length);
  const weight = new Float64Array(walk.length);
  for (let step = 0, at = start; step < walk.length; step++) {
    source[step] = at;
    at = edges.source[walk[step]] + edges.target[walk[step]] - at;
    target[step] = at;
    weight[step] = edges.weight[walk[step]];
  }
  return { source, target, weight, edge: indexOfEdge ? walk.map((edge) => indexOfEdge[edge]) : walk };
}

function repeatedSteps(steps: EdgeRows, walk: Int32Array, edgeCount: number): EdgeRows {
  const visits = new Uint8Array(edgeCount);
  const isRepeat = Uint8Array.from(walk, (edge) => visits[edge]++);
  const keep = (_: number, step: number): boolean => isRepeat[step] > 0;
  const { source, target, weight, edge } = steps;
  return {
    source: source.filter(keep),
    target: target.filter(keep),
    weight: weight.filter(keep),
    edge: edge?.filter(keep) ?? null,
  };
}
