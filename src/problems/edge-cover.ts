// The fewest edges that touch every vertex: a maximum matching, and one edge for each vertex that it leaves out.
import { BrokenRule } from '../certificate/broken-rule.ts';
import { checkCover } from '../certificate/cover.ts';
import type { Seal } from '../certificate/seal.ts';
import { MatchproofError } from '../errors.ts';
import { edgeList, idList } from '../formats/output/lists.ts';
import { verticesWhere } from '../model/decomposition.ts';
import type { SparseGraph } from '../model/graph.ts';
import type { VertexNames } from '../model/names.ts';
import { sortedPairs } from '../model/pair-index.ts';
import type { Pairs } from '../model/solution.ts';
import { edgeRows } from '../pipeline/edge-rows.ts';
import { pose } from '../pipeline/pose.ts';
import type { Outcome, Task } from '../pipeline/task.ts';
import { certificateOf } from './matching.ts';
import { solve } from './solve.ts';

export function answerEdgeCover(task: Task): Outcome {
  const { input, reading, watch } = task;
  const { names } = input;
  const posed = pose(task);
  const graph = posed.problem.graph as SparseGraph;
  refuseIsolated(graph, posed.confirmGraph, names);
  const solved = solve(posed, task);
  const { pairs } = solved.claim;
  const cover = extendToCover(graph, pairs, solved.evidence.load);
  const size = cover.source.length;
  checkCover(posed.problem, cover);
  if (size !== graph.vertexCount - pairs.source.length) throw new BrokenRule('the cover is not the smallest');

  watch.enter('encode');
  const rows = edgeRows(input, cover);
  const document = {
    size,
    weight: size,
    cover: edgeList(names, rows),
    matching: edgeList(names, edgeRows(input, pairs)),
    certificate: certificateOf(posed.problem, solved, task),
    warnings: reading.warnings,
  };
  return { document, table: { task, rows } };
}

function refuseIsolated({ vertexCount, firstArc }: SparseGraph, confirmGraph: Seal, names: VertexNames): void {
  const isolated = verticesWhere(0, vertexCount, (vertex) => firstArc[vertex] === firstArc[vertex + 1]);
  if (isolated.length === 0) return;
  confirmGraph();
  const others = isolated.length > 1 ? `; "vertices" lists all ${isolated.length} such` : '';
  throw new MatchproofError(
    'infeasible',
    `No edge to another vertex touches ${names.describe(isolated[0])}, so there is no cover${others}. Add an edge, or leave the vertex out.`,
    { vertices: idList(names, isolated) },
  );
}

function extendToCover({ vertexCount, firstArc, head }: SparseGraph, pairs: Pairs, load: Int32Array): Pairs {
  const unmatched = verticesWhere(0, vertexCount, (vertex) => load[vertex] === 0);
  const joined = (first: Int32Array, second: Int32Array): Int32Array => {
    const both = new Int32Array(first.length + second.length);
    both.set(first);
    both.set(second, first.length);
    return both;
  };
  const partners = unmatched.map((vertex) => head[firstArc[vertex]]);
  return sortedPairs({ source: joined(pairs.source, unmatched), target: joined(pairs.target, partners) }, vertexCount);
}
