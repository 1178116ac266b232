// The rivals that come near a proven best, as a small problem in integers. docs/algorithms/allocation.md has the argument.
import type { Contest } from '../model/contest.ts';
import { NONE } from '../model/graph.ts';
import { GrowingEdges } from '../model/growing-edges.ts';
import { incidenceOf } from '../model/incidence.ts';
import type { Problem } from '../model/problem.ts';
import type { Proof } from '../model/solution.ts';
import type { Budget } from '../runtime/budget.ts';
import { ExactSum, sumRoundedDown } from './exact-sum.ts';
import { Excess, forEachUncovered } from './excess.ts';
import { sizeOfFull } from './figures.ts';
import { Scope } from './scope.ts';
import { SetForest } from './set-forest.ts';

/** Labels stay below this, so that a solver's sums are exact. */
const LOG_OF_LARGEST_LABEL = 48;
/** The blossom search fixes many pairs at once, which needs labels of as many times the reach as a path has pairs. */
const MOST_REACHES = 1024;

/**
 * `proof` has passed the checker for a matching of this size. Under it a rival loses the slack of each pair, the label
 * of each vertex that it leaves out, and that of an odd set for each pair too few. Here each of these is rounded down,
 * and cut to `within` or a few times that.
 */
export function contestOf(problem: Problem, proof: Proof, size: number, within: number, budget: Budget): Contest {
  const { graph, sign, cardinality } = problem;
  const { labels, oddSets, pairLabel } = proof;
  const scope = new Scope(problem);
  const isSized = cardinality !== 'any' && size !== sizeOfFull(problem);
  const reaches = isSized || graph.leftCount === NONE ? Math.max(1, Math.min(size, MOST_REACHES)) : 1;
  const nested = new SetForest({ ...oddSets, label: oddSets.label.map((label) => Math.min(reaches, label / within)) });
  const span =
    (2 * reaches + nested.enclosing.reduce((most, own) => Math.max(most, own), 0)) *
    (isSized ? graph.vertexCount + 1 : 1);
  const unit = Math.max(Number.MIN_VALUE, 2 ** (Math.ceil(Math.log2(within) + Math.log2(span)) - LOG_OF_LARGEST_LABEL));
  const reach = Math.floor(within / unit);
  const inUnits = (loss: number): number => Math.floor(Math.max(0, Math.min(loss / unit, reaches * reach)));

  const fewest = scope.fewestPartners(cardinality === 'any' ? NONE : size);
  const own = new Float64Array(graph.vertexCount);
  for (let vertex = 0; vertex < own.length; vertex++)
    own[vertex] = fewest[vertex] > 0 ? reaches * reach : scope.room[vertex] * inUnits(labels[vertex]);
  const sets = { ...oddSets, label: oddSets.label.map(inUnits) };
  const forest = new SetForest(sets);

  const edges = new GrowingEdges(graph, budget);
  const excess = new Excess(proof, new SetForest(oddSets), new ExactSum());
  forEachUncovered(problem, { ...proof, pairLabel: sumRoundedDown(pairLabel, -within) }, sign, (u, v, weight) => {
    const slack = inUnits(-excess.shortfall(u, v, sign * weight));
    const set = forest.smallestAround(u, v);
    if (slack < reach)
      edges.add(Math.min(u, v), Math.max(u, v), own[u] + own[v] + (set === NONE ? 0 : forest.enclosing[set]) - slack);
  });
  const list = edges.toList();
  const duals = { labels: own, oddSets: sets, pairLabel: 0 };
  return {
    edges: list,
    incidence: incidenceOf(list),
    duals,
    size: isSized ? size - scope.settled.length : null,
    reach,
    unit,
  };
}
