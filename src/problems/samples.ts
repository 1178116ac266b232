// Samples of a solved problem that steer the search for its next best matchings. They decide only the time.

import { ExactSum } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { SetForest } from '../certificate/set-forest.ts';
import { type Allowance, isIntegral, largestFigure } from '../certificate/verdict.ts';
import { degreeOf, NONE, weightBetween } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { loadOf, type Pairs } from '../model/solution.ts';
import type { MeasuredClaim } from './weighted.ts';

const SAMPLED_VERTICES = 15;
const MOST_EDGES_A_VERTEX = 2 ** 14;
/** A sample has about this many pairs, and this many unmatched vertices, even if its share gives fewer. */
const FEWEST_IN_SAMPLE = 16;
/** A slack below this share of its labels is taken for rounding. */
export const ROUNDING = 2 ** -30;

export interface SampledSlacks {
  /** The median, over the vertices, of the least slack that is more than rounding. */
  readonly typical: number;
  /** The mean number of tight edges at a vertex, of the smaller side if there are two. */
  readonly tightDegree: number;
}

export function sampleSlacks(
  { graph, sign }: Problem,
  { claim: { duals } }: MeasuredClaim,
  allowance: Allowance,
): SampledSlacks {
  const { vertexCount, leftCount } = graph;
  const hasIntegers = isIntegral(allowance);
  const excess = new Excess(duals, new SetForest(duals.oddSets), new ExactSum());
  const tailCount = leftCount === NONE ? vertexCount : leftCount;
  const sampleCount = Math.min(SAMPLED_VERTICES, tailCount);
  const slacks: number[] = [];
  let tightCount = 0;
  for (let index = 0; index < sampleCount; index++) {
    const u = Math.floor(tailCount * ((index * Math.SQRT2) % 1));
    const rounding = hasIntegers ? 0 : ROUNDING * (Math.abs(duals.labels[u]) + Math.abs(duals.pairLabel));
    let least = Number.POSITIVE_INFINITY;
    const degree = degreeOf(graph, u);
    const stride = Math.ceil(degree / MOST_EDGES_A_VERTEX);
    for (let at = 0; at < degree; at += stride) {
      const v = graph.kind === 'sparse' ? graph.head[graph.firstArc[u] + at] : Math.max(0, leftCount) + at;
      const weight =
        graph.kind === 'sparse' ? (graph.weight as Float64Array)[graph.firstArc[u] + at] : weightBetween(graph, u, v);
      if (u === v || Number.isNaN(weight)) continue;
      const slack = -excess.shortfall(u, v, sign * weight);
      if (Math.abs(slack) <= rounding) tightCount += stride;
      else if (slack > 0 && slack < least) least = slack;
    }
    if (Number.isFinite(least)) slacks.push(least / stride);
  }
  const typical =
    slacks.sort((a, b) => a - b)[slacks.length >> 1] ?? (hasIntegers ? 0 : largestFigure(allowance) * ROUNDING);
  const smallerSide = leftCount === NONE ? vertexCount : Math.min(leftCount, vertexCount - leftCount);
  return { typical, tightDegree: (tightCount * tailCount) / Math.max(1, sampleCount * smallerSide) };
}

/** The problem in which only a share of the vertices may change: the other pairs are required, and the rest have no room. */
export function sampleAround(problem: Problem, { source, target }: Pairs, share: number): Problem {
  const { graph, required } = problem;
  const isLeftOut = (index: number, count: number): boolean =>
    (index * Math.SQRT2) % 1 >= Math.max(share, FEWEST_IN_SAMPLE / count);
  const requiredLoad = required && loadOf(required, graph.vertexCount);
  const isFixed = (_: number, pair: number): boolean =>
    isLeftOut(pair, source.length) || requiredLoad?.[source[pair]] === 1;
  const unmatchedCount = graph.vertexCount - 2 * source.length;
  const capacity = loadOf({ source, target }, graph.vertexCount);
  for (let vertex = 0, index = 0; vertex < capacity.length; vertex++)
    if (capacity[vertex] === 0 && !isLeftOut(index++, unmatchedCount)) capacity[vertex] = 1;
  return { ...problem, capacity, required: { source: source.filter(isFixed), target: target.filter(isFixed) } };
}
