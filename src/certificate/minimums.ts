// Checks the explanation of why minimums cannot be met. All counts leave out the required pairs.
import { verticesWhere } from '../model/decomposition.ts';
import type { Deficit } from '../model/demands.ts';
import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { NO_ODD_SETS, type Proof } from '../model/solution.ts';
import { measureGap } from './bound.ts';
import { BrokenRule } from './broken-rule.ts';
import { Constraints } from './constraints.ts';
import { forEachUncovered } from './excess.ts';
import { GroupCover } from './groups.ts';

export interface CheckedDeficit extends Deficit {
  /** The vertices that can give partners to those that are short. Empty if the problem has groups. */
  readonly neighbors: Int32Array;
  /** What each vertex, and each label of `groups`, contributes to `needed` or to `available`. */
  readonly ofVertex: Float64Array;
  readonly ofGroupLabel: Float64Array;
  /** `needed` is the sum of the minimums, and `available` is the most of that sum that can be met. */
  readonly needed: number;
  readonly available: number;
}

/** The deficit as labels for unit weights. Their bound is size + available − needed. */
export function labelsOfDeficit({ side, vertices, full, groups }: Deficit, vertexCount: number): Proof {
  const labels = new Float64Array(vertexCount);
  for (const vertex of full) labels[vertex] = 1;
  for (const vertex of vertices) labels[vertex] = -1;
  return { labels, oddSets: NO_ODD_SETS, pairLabel: side === null ? 2 : 1, groups };
}

/**
 * Throws BrokenRule unless the vertices need more than is available. `size` matters only if the deficit has no side.
 */
export function checkDeficit(problem: Problem, deficit: Deficit, size: number): CheckedDeficit {
  const { vertexCount } = problem.graph;
  const proof = labelsOfDeficit(deficit, vertexCount);
  const { gap } = measureGap(problem, proof, size, null);
  if (!(gap < 0)) throw new BrokenRule('the vertices that are said to be short can get their minimums');
  const { groups } = deficit;
  if (groups?.label.some((label) => Math.abs(label) !== 1)) throw new BrokenRule('a bound counts other than once');
  const constraints = new Constraints(problem);
  const fewest = constraints.fewestPartners(NONE);
  const ofVertex = Float64Array.from(proof.labels, (label, vertex) => (label < 0 ? fewest : constraints.room)[vertex]);
  const ofGroupLabel = groups ? new GroupCover(problem, groups).limit : new Float64Array(0);
  const needed =
    deficit.vertices.reduce((sum, vertex) => sum + fewest[vertex], 0) +
    ofGroupLabel.reduce((sum, limit, at) => (groups?.label[at] === -1 ? sum + limit : sum), 0);
  const neighbors = groups ? new Int32Array(0) : neighborsOf(problem, proof);
  return { ...deficit, neighbors, ofVertex, ofGroupLabel, needed, available: needed + gap };
}

function neighborsOf(problem: Problem, proof: Proof): Int32Array {
  const isNeighbor = Uint8Array.from(proof.labels, (label) => Number(label > 0));
  forEachUncovered(problem, proof, null, (u, v) => {
    isNeighbor[proof.labels[u] < 0 ? v : u] = 1;
  });
  return verticesWhere(0, isNeighbor.length, (vertex) => isNeighbor[vertex] === 1);
}
