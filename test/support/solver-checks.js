// What the solvers' tests share. Vertices are numbered as the solvers number them: left side first.

import assert from 'node:assert/strict';
import { checkClaim } from '../../src/certificate/check.ts';
import { allowanceOfMatching, judgeOwn } from '../../src/certificate/verdict.ts';
import { buildAdjacency } from '../../src/model/adjacency.ts';
import { allocateMatrix } from '../../src/model/dense-matrix.ts';
import { NONE } from '../../src/model/graph.ts';
import { contextOf } from '../../src/runtime/context.ts';
import { Memory } from '../../src/runtime/memory.ts';

/** Outside a call it reuses nothing, so graphs and solutions may be kept. */
export const memory = new Memory();
export const contextWith = (changes) => ({ ...contextOf(memory), ...changes });

/** A SparseGraph from edges [u, v, gain], or [u, v] for none. Loops and the worse of parallel edges are dropped. */
export function graphOf(vertexCount, edges, leftCount = NONE) {
  const weight = edges.every((edge) => edge.length > 2) ? Float64Array.from(edges, (edge) => edge[2]) : null;
  const [source, target] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  return buildAdjacency({ vertexCount, leftCount, source, target, weight }, 1, memory).graph;
}

/** A DenseMatrix from rows of numbers and nulls. */
export function matrixOf(rows) {
  const matrix = allocateMatrix(rows.length, rows[0]?.length ?? 0, memory);
  matrix.cells.set(rows.flat().map((cell) => cell ?? Number.NaN));
  return matrix;
}

/** Each edge of a graph or matrix once, as [u, v, weight]. */
export function edgesOf(graph) {
  if (graph.kind === 'dense') {
    const { leftCount, rightCount, cells } = graph;
    const edges = Array.from(cells, (cell, at) => [Math.floor(at / rightCount), leftCount + (at % rightCount), cell]);
    return edges.filter((edge) => !Number.isNaN(edge[2]));
  }
  const edges = [];
  for (let u = 0; u < graph.vertexCount; u++) {
    for (let arc = graph.firstArc[u]; arc < graph.firstArc[u + 1]; arc++) {
      if (u < graph.head[arc]) edges.push([u, graph.head[arc], graph.weight?.[arc] ?? 1]);
    }
  }
  return edges;
}

/**
 * Runs the checker on a solver's Solution, and fails unless the gap keeps the numeric promises.
 * The gains are sign × weight − offset. Returns the evidence, whose `weight` is the plain sum.
 */
export function expectProven(graph, solution, { size = null, capacity = null, sign = 1, offset = 0 } = {}) {
  const cardinality = size === null ? 'any' : 'exact';
  const problem = { graph, sign, cardinality, threshold: size === null ? sign * offset : 0, pairCount: size, capacity };
  const duals = { ...solution.duals, pairLabel: solution.duals.pairLabel + offset };
  const evidence = checkClaim(problem, { pairs: solution.pairs, duals, sizeProof: null });
  assert.equal(judgeOwn(allowanceOfMatching(problem), evidence), 'proven', `gap ${evidence.gap}`);
  return evidence;
}

/** Calls `visit` with every matching among the edges, as a list of them that is reused. For tiny graphs. */
export function forEachMatching(edges, roomOf, visit) {
  const load = new Map();
  const chosen = [];
  const use = (vertex, change) => load.set(vertex, (load.get(vertex) ?? 0) + change);
  const hasRoom = (vertex) => (load.get(vertex) ?? 0) < roomOf(vertex);
  const extend = (from) => {
    visit(chosen);
    for (let index = from; index < edges.length; index++) {
      const [u, v] = edges[index];
      if (!hasRoom(u) || !hasRoom(v)) continue;
      chosen.push(edges[index]);
      use(u, 1);
      use(v, 1);
      extend(index + 1);
      use(u, -1);
      use(v, -1);
      chosen.pop();
    }
  };
  extend(0);
}

/** The largest sum of sign × weight for each size: entry k is for k pairs, and the last is the maximum size's. */
export function bruteForce(graph, { capacity = null, sign = 1 } = {}) {
  const best = [];
  forEachMatching(
    edgesOf(graph),
    (vertex) => capacity?.[vertex] ?? 1,
    (chosen) => {
      const gain = chosen.reduce((sum, edge) => sum + sign * edge[2], 0);
      best[chosen.length] = Math.max(best[chosen.length] ?? gain, gain);
    },
  );
  return best;
}
