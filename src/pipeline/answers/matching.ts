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
import type { Answer, Answering, Document } from '../task.ts';
import { addCertificate, addObstruction, warnOfGap } from './proof.ts';

export function answerMatching(certified: Certified<'matching'>, task: Answering): Answer {
  const { input, reading, context, lists } = task;
  const { problem, claim, evidence, structure, alternatives } = certified;
  const { capacity, sign } = problem;
  const { load } = evidence;
  if (!certified.isTight) warnOfGap(evidence, task);
  context.enter('encode');
  const listed = edgeRows(task, claim.pairs, evidence.chosen);
  const rows = isOn('amounts', task) ? { ...listed, amount: evidence.amount ?? evidence.chosen.map(() => 1) } : listed;
  const withRoom = (from: number, to: number): Int32Array =>
    capacity === null
      ? verticesWithValue(from, to, load, 0, context.memory)
      : verticesWhere(from, to, (vertex) => load[vertex] < capacity[vertex], context.memory);
  const document = totalsOf(problem, evidence);
  document.objective = sign > 0 ? 'max' : 'min';
  document.cardinality = reading.isWeighted ? problem.cardinality : 'maximum';
  document.matching = lists.edges(rows);
  document.unmatched = bySide(input.names, (from, to) => lists.ids(withRoom(from, to)));
  addObstruction(document, certified.obstruction, task);
  if (structure !== null) document.structure = structureOf(structure, task);
  const others = alternatives ? addAlternatives(document, alternatives, problem, task) : undefined;
  addCertificate(document, certified, sign, task);
  document.warnings = reading.warnings;
  return { document, table: { task, rows, alternatives: others } };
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
  task: Answering,
): EdgeRows[] {
  if (!isTight) {
    task.reading.warn(
      'precision-lost',
      'The numbers differ too much in magnitude to prove that no matching is missing from the alternatives.',
    );
  }
  const rows = list.map(({ pairs, chosen }) => {
    // Each takes a pass over the edges, and the time limit may come between two.
    task.context.enter('encode');
    return edgeRows(task, pairs, chosen);
  });
  document.alternatives = list.map((other, rank) => ({
    ...totalsOf(problem, other),
    matching: task.lists.edges(rows[rank]),
  }));
  return rows;
}

function structureOf({ part, edges }: Structure, task: Answering): object {
  const { input, lists } = task;
  const inPart = (from: number, to: number, wanted: number): unknown =>
    lists.ids(verticesWithValue(from, to, part, wanted, task.context.memory));
  const vertices = bySide(input.names, (from, to) =>
    Object.fromEntries(Object.entries(PART_OF_LIST).map(([list, wanted]) => [list, inPart(from, to, wanted)])),
  );
  if (edges === null) return vertices;
  const [always, never] = [edges.always, edges.never].map((pairs) => lists.edges(edgeRows(task, pairs)));
  return { ...vertices, edges: { always, never } };
}

export function answerEdgeCover(certified: Certified<'edge-cover'>, task: Answering): Answer {
  const { reading, context, lists } = task;
  context.enter('encode');
  const rows = edgeRows(task, certified.cover);
  const size = rows.source.length;
  const matching = lists.edges(edgeRows(task, certified.claim.pairs));
  const document: Document = { size, weight: size, cover: lists.edges(rows), matching };
  addCertificate(document, certified, 1, task);
  document.warnings = reading.warnings;
  return { document, table: { task, rows } };
}
