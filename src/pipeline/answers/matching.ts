// The answers of the four matching routes, and of the edge covers.
import { bySide } from '../../formats/output/lists.ts';
import { PART_OF_LIST, verticesWhere } from '../../model/decomposition.ts';
import type { CoverProblem, MatchingProblem } from '../../model/problem.ts';
import { solve } from '../../problems/solve.ts';
import type { Structure } from '../../problems/structure.ts';
import { edgeRows } from '../edge-rows.ts';
import type { Answering, Document, Outcome } from '../task.ts';
import { addCertificate, addObstruction, warnOfGap } from './proof.ts';

export function answerMatching(problem: MatchingProblem, task: Answering): Outcome {
  const { input, reading, context, lists } = task;
  const { capacity, sign } = problem;
  const solved = solve(problem, context);
  const { claim, evidence, structure } = solved;
  const { load } = evidence;
  if (!solved.isTight) warnOfGap(evidence, task);
  context.enter('encode');
  const rows = edgeRows(task, claim.pairs, evidence.chosen);
  const hasRoom = (vertex: number): boolean => load[vertex] < (capacity === null ? 1 : capacity[vertex]);
  const document: Document = {
    size: claim.pairs.source.length,
    weight: evidence.weight,
    objective: sign > 0 ? 'max' : 'min',
    cardinality: reading.isWeighted ? problem.cardinality : 'maximum',
    matching: lists.edges(rows),
    unmatched: bySide(input.names, (from, to) => lists.ids(verticesWhere(from, to, hasRoom, context.memory))),
  };
  addObstruction(document, solved.obstruction, task);
  if (structure !== null) document.structure = structureOf(structure, task);
  addCertificate(document, solved, sign, task);
  document.warnings = reading.warnings;
  return { document, table: { task, rows } };
}

function structureOf({ part, edges }: Structure, task: Answering): object {
  const { input, lists } = task;
  const inPart = (from: number, to: number, wanted: number): unknown =>
    lists.ids(verticesWhere(from, to, (vertex) => part[vertex] === wanted));
  const vertices = bySide(input.names, (from, to) =>
    Object.fromEntries(Object.entries(PART_OF_LIST).map(([list, wanted]) => [list, inPart(from, to, wanted)])),
  );
  if (edges === null) return vertices;
  const [always, never] = [edges.always, edges.never].map((pairs) => lists.edges(edgeRows(task, pairs)));
  return { ...vertices, edges: { always, never } };
}

export function answerEdgeCover(problem: CoverProblem, task: Answering): Outcome {
  const { reading, context, lists } = task;
  const solved = solve(problem, context);
  context.enter('encode');
  const rows = edgeRows(task, solved.cover);
  const size = rows.source.length;
  const matching = lists.edges(edgeRows(task, solved.claim.pairs));
  const document: Document = { size, weight: size, cover: lists.edges(rows), matching };
  addCertificate(document, solved, 1, task);
  document.warnings = reading.warnings;
  return { document, table: { task, rows } };
}
