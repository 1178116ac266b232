// The matchings that come near a proven best, as a small problem in integers. docs/algorithms/allocation.md has the argument.
import type { Core } from '../model/core.ts';
import { NONE } from '../model/graph.ts';
import { GrowingEdges } from '../model/growing-edges.ts';
import type { Problem } from '../model/problem.ts';
import type { Proof } from '../model/solution.ts';
import type { Budget } from '../runtime/budget.ts';
import { Constraints } from './constraints.ts';
import { ExactSum, sumRoundedDown } from './exact-sum.ts';
import { Excess, forEachUncovered } from './excess.ts';
import { sizeOfFull } from './figures.ts';
import { SetForest } from './set-forest.ts';

/** Labels stay below this, so that a solver's sums are exact. */
const LOG_OF_LARGEST_LABEL = 48;
/** Murty's search lowers many gains by up to the limit at once. A label of many limits outweighs a path of such pairs. */
const MOST_LIMITS = 1024;

/**
 * The core of the matchings that lose less than `within`. `proof` has passed the checker for a matching of this size.
 * Under its labels a matching loses the slack of each pair, the label and the unmatched cost of each vertex that it
 * leaves out, and the label of an odd set for each pair too few inside it. The core rounds each of these down, and caps
 * it at a multiple of `within`.
 */
export function coreOf(problem: Problem, proof: Proof, size: number, within: number, budget: Budget): Core {
  const { graph, sign, cardinality } = problem;
  const { oddSets, pairLabel } = proof;
  const unmatchedCost = problem.penalties?.unmatched;
  const constraints = new Constraints(problem);
  const isSized = cardinality !== 'any' && size !== sizeOfFull(problem);
  const limits = isSized || graph.leftCount === NONE ? Math.max(1, Math.min(size, MOST_LIMITS)) : 1;
  const nested = new SetForest({ ...oddSets, label: oddSets.label.map((label) => Math.min(limits, label / within)) });
  const span =
    (2 * limits + nested.enclosing.reduce((most, own) => Math.max(most, own), 0)) *
    (isSized ? graph.vertexCount + 1 : 1);
  const unit = Math.max(Number.MIN_VALUE, 2 ** (Math.ceil(Math.log2(within) + Math.log2(span)) - LOG_OF_LARGEST_LABEL));
  const limit = Math.floor(within / unit);
  const inUnits = (loss: number): number => Math.floor(Math.max(0, Math.min(loss / unit, limits * limit)));

  const fewest = constraints.fewestPartners(cardinality === 'any' ? NONE : size);
  // The bound counts a label below −cost as −cost, unless the vertex must be matched. So raising it there costs nothing.
  const labels = unmatchedCost
    ? unmatchedCost.map((cost, vertex) =>
        Math.max(proof.labels[vertex], fewest[vertex] > 0 ? Number.NEGATIVE_INFINITY : -cost),
      )
    : proof.labels;
  const own = new Float64Array(graph.vertexCount);
  for (let vertex = 0; vertex < own.length; vertex++) {
    const loss = unmatchedCost ? sumRoundedDown(labels[vertex], unmatchedCost[vertex]) : labels[vertex];
    own[vertex] = fewest[vertex] > 0 ? limits * limit : constraints.room[vertex] * inUnits(loss);
  }
  const sets = { ...oddSets, label: oddSets.label.map(inUnits) };
  const forest = new SetForest(sets);

  const edges = new GrowingEdges(graph, budget);
  const excess = new Excess({ labels, oddSets, pairLabel }, new SetForest(oddSets), new ExactSum());
  forEachUncovered(
    problem,
    { labels, oddSets, pairLabel: sumRoundedDown(pairLabel, -within) },
    sign,
    (u, v, weight) => {
      const slack = inUnits(-excess.shortfall(u, v, sign * weight));
      const set = forest.smallestAround(u, v);
      if (slack < limit)
        edges.add(Math.min(u, v), Math.max(u, v), own[u] + own[v] + (set === NONE ? 0 : forest.enclosing[set]) - slack);
    },
  );
  const duals = { labels: own, oddSets: sets, pairLabel: 0 };
  return { edges: edges.toList(), duals, size: isSized ? size - constraints.settled.length : null, limit, unit };
}
