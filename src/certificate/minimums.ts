// The explanations of why minimums cannot be met. All counts leave out the required pairs.
import { verticesWhere } from '../model/decomposition.ts';
import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { NO_ODD_SETS, type Proof } from '../model/solution.ts';
import { measureGap } from './bound.ts';
import { BrokenRule } from './broken-rule.ts';
import { forEachUncovered } from './excess.ts';
import { Scope } from './scope.ts';

export interface Deficit {
  /** The side of vertices that need more than their neighbours can give; or null, if they need more than the size. */
  readonly side: 'left' | 'right' | null;
  readonly vertices: Int32Array;
  /** The neighbours that give all that they take. Any other gives one partner for each edge. */
  readonly full: Int32Array;
}

export interface CheckedDeficit extends Deficit {
  readonly neighbors: Int32Array;
  /** The sum of the minimums, and the most of it that can be met. */
  readonly needed: number;
  readonly available: number;
}

/** Labels for unit weights, whose bound is the size + available − needed. */
export function labelsOfDeficit({ side, vertices, full }: Deficit, vertexCount: number): Proof {
  const labels = new Float64Array(vertexCount);
  for (const vertex of full) labels[vertex] = 1;
  for (const vertex of vertices) labels[vertex] = -1;
  return { labels, oddSets: NO_ODD_SETS, pairLabel: side === null ? 2 : 1 };
}

/** Throws BrokenRule unless the vertices need more than is available. `size` counts only where they have no side. */
export function checkDeficit(problem: Problem, deficit: Deficit, size: number): CheckedDeficit {
  const { vertexCount } = problem.graph;
  const proof = labelsOfDeficit(deficit, vertexCount);
  const { gap } = measureGap(problem, proof, size, null);
  if (!(gap < 0)) throw new BrokenRule('the vertices that are said to be short can get their minimums');
  const fewest = new Scope(problem).fewestPartners(NONE);
  const needed = deficit.vertices.reduce((sum, vertex) => sum + fewest[vertex], 0);
  const isNeighbor = Uint8Array.from(proof.labels, (label) => Number(label > 0));
  forEachUncovered(problem, proof, null, (u, v) => {
    isNeighbor[proof.labels[u] < 0 ? v : u] = 1;
  });
  const neighbors = verticesWhere(0, vertexCount, (vertex) => isNeighbor[vertex] === 1);
  return { ...deficit, neighbors, needed, available: needed + gap };
}
