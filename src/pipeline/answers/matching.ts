// The answers of the four matching routes, and of the edge covers.

import type { CheckedAlternatives } from '../../certificate/alternatives.ts';
import type { Certified } from '../../certificate/certify.ts';
import type { Structure } from '../../certificate/decomposition.ts';
import { leastGain } from '../../certificate/figures.ts';
import { type Choice, sizeOfChoice, totalOfTerms } from '../../certificate/terms.ts';
import { bySide, type EdgeRows } from '../../formats/output/lists.ts';
import { PART_OF_LIST, verticesWhere, verticesWithValue } from '../../model/decomposition.ts';
import type { MatchingProblem } from '../../model/problem.ts';
import { edgeRows } from '../edge-rows.ts';
import { isOn } from '../options.ts';
import type { Answer, Answering, Document } from '../question.ts';
import { addCertificate, addObstruction, warnOfGap } from './proof.ts';

export function answerMatching(certified: Certified<'matching'>, question: Answering): Answer {
  const { input, reading, context, lists } = question;
  const { problem, claim, evidence, structure, alternatives } = certified;
  const { capacity, sign } = problem;
  const { load } = evidence;
  if (!certified.isTight) warnOfGap(evidence, question);
  context.enter('encode');
  const listed = edgeRows(question, claim.pairs, evidence.chosen);
  const rows = isOn('amounts', question)
    ? { ...listed, amount: evidence.amount ?? evidence.chosen.map(() => 1) }
    : listed;
  const withRoom = (from: number, to: number): Int32Array =>
    capacity === null
      ? verticesWithValue(from, to, load, 0, context.memory)
      : verticesWhere(from, to, (vertex) => load[vertex] < capacity[vertex], context.memory);
  const document = totalsOf(problem, evidence);
  document.objective = sign > 0 ? 'max' : 'min';
  document.cardinality = reading.isWeighted ? problem.cardinality : 'maximum';
  document.matching = lists.edges(rows);
  document.unmatched = bySide(input.names, (from, to) => lists.ids(withRoom(from, to)));
  addObstruction(document, certified.obstruction, question);
  if (structure !== null) document.structure = structureOf(structure, question);
  const others = alternatives ? addAlternatives(document, alternatives, problem, question) : undefined;
  addCertificate(document, certified, sign, question);
  document.warnings = reading.warnings;
  return { document, table: { question, rows, alternatives: others } };
}

function totalsOf({ isBottleneck, sign }: MatchingProblem, choice: Choice & { weight: number }): Document {
  const size = sizeOfChoice(choice);
  const totals: Document = { size, weight: choice.weight };
  if (choice.paid) totals.penalty = totalOfTerms(choice.paid);
  if (isBottleneck && size > 0) totals.bottleneck = sign * leastGain(sign, choice.chosen) + 0;
  return totals;
}

function addAlternatives(
  document: Document,
  { list, isTight }: CheckedAlternatives,
  problem: MatchingProblem,
  question: Answering,
): EdgeRows[] {
  if (!isTight) {
    question.reading.warn(
      'precision-lost',
      'The numbers differ too much in magnitude to prove that no matching is missing from the alternatives.',
    );
  }
  const rows = list.map(({ pairs, chosen }) => {
    // Each alternative takes a pass over the edges, so the time limit is checked before each.
    question.context.enter('encode');
    return edgeRows(question, pairs, chosen);
  });
  document.alternatives = list.map((other, rank) => ({
    ...totalsOf(problem, other),
    matching: question.lists.edges(rows[rank]),
  }));
  return rows;
}

function structureOf({ part, edges }: Structure, question: Answering): object {
  const { input, lists } = question;
  const inPart = (from: number, to: number, wanted: number): unknown =>
    lists.ids(verticesWithValue(from, to, part, wanted, question.context.memory));
  const vertices = bySide(input.names, (from, to) =>
    Object.fromEntries(Object.entries(PART_OF_LIST).map(([list, wanted]) => [list, inPart(from, to, wanted)])),
  );
  if (edges === null) return vertices;
  const [always, never] = [edges.always, edges.never].map((pairs) => lists.edges(edgeRows(question, pairs)));
  return { ...vertices, edges: { always, never } };
}

export function answerEdgeCover(certified: Certified<'edge-cover'>, question: Answering): Answer {
  const { reading, context, lists } = question;
  context.enter('encode');
  const rows = edgeRows(question, certified.cover);
  const size = rows.source.length;
  const matching = lists.edges(edgeRows(question, certified.claim.pairs));
  const document: Document = { size, weight: size, cover: lists.edges(rows), matching };
  addCertificate(document, certified, 1, question);
  document.warnings = reading.warnings;
  return { document, table: { question, rows } };
}
