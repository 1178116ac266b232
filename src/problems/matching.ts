// The four matching routes.
import { bySide, edgeList, idList, proofMembers } from '../formats/output/lists.ts';
import { verticesWhere } from '../model/decomposition.ts';
import { fullSize, type Problem } from '../model/problem.ts';
import { edgeRows } from '../pipeline/edge-rows.ts';
import { pose } from '../pipeline/pose.ts';
import type { Outcome, Task } from '../pipeline/task.ts';
import { obstruction } from './maximum.ts';
import { type Solved, solve } from './solve.ts';
import { describeStructure } from './structure.ts';

export function answerMatching(task: Task): Outcome {
  const { input, reading, watch } = task;
  const { names } = input;
  const posed = pose(task);
  const { problem } = posed;
  const { graph, capacity } = problem;
  const solved = solve(posed, task);
  const { claim, evidence, maximum } = solved;
  const { load } = evidence;
  const size = claim.pairs.source.length;
  const isShort = maximum !== null && size === maximum.pairs.source.length && size < fullSize(problem);
  const explanation = isShort ? obstruction(problem, maximum, names) : {};
  const structure =
    posed.wantsStructure && maximum !== null && graph.kind === 'sparse'
      ? describeStructure({ graph, pairs: claim.pairs, load, capacity }, maximum.part, posed.confirmGraph, task)
      : undefined;

  watch.enter('encode');
  const rows = edgeRows(input, claim.pairs, evidence.chosen);
  const hasRoom = (vertex: number): boolean => load[vertex] < (capacity === null ? 1 : capacity[vertex]);
  const document = {
    size,
    weight: evidence.weight,
    objective: problem.sign > 0 ? 'max' : 'min',
    cardinality: reading.isWeighted ? problem.cardinality : 'maximum',
    matching: edgeList(names, rows),
    unmatched: bySide(names, (from, to) => idList(names, verticesWhere(from, to, hasRoom))),
    ...explanation,
    structure,
    certificate: certificateOf(problem, solved, task),
    warnings: reading.warnings,
  };
  return { document, table: { task, rows } };
}

/** Nothing, if the caller asked to go without. */
export function certificateOf(
  { sign }: Problem,
  { claim, evidence }: Solved,
  { input, reading }: Task,
): object | undefined {
  if (reading.query.certificate === false) return undefined;
  return {
    ...proofMembers(input.names, claim.duals, sign),
    pairLabel: sign * claim.duals.pairLabel,
    gap: evidence.gap,
    sizeProof: claim.sizeProof === null ? undefined : proofMembers(input.names, claim.sizeProof, 1),
  };
}
