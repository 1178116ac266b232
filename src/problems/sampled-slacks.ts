// What the slacks at a few vertices suggest about the next best matchings. It decides only the time.

import { ExactSum } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { SetForest } from '../certificate/set-forest.ts';
import { isIntegral, largestFigure, type Tolerance } from '../certificate/verdict.ts';
import { degreeOf, NONE, weightBetween } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import type { MeasuredClaim } from './weighted.ts';

const SAMPLED_VERTICES = 15;
/** A slack below this share of its labels is taken for rounding. */
export const ROUNDING = 2 ** -30;

export interface SampledSlacks {
  /** The median, over the vertices, of the least slack that is more than rounding. */
  readonly typical: number;
  /** The mean number of tight edges at a vertex. */
  readonly tightDegree: number;
}

export function sampleSlacks(
  { graph, sign }: Problem,
  { claim: { duals } }: MeasuredClaim,
  tolerance: Tolerance,
): SampledSlacks {
  const { vertexCount, leftCount } = graph;
  const hasIntegers = isIntegral(tolerance);
  const excess = new Excess(duals, new SetForest(duals.oddSets), new ExactSum());
  const tailCount = leftCount === NONE ? vertexCount : leftCount;
  const sampleCount = Math.min(SAMPLED_VERTICES, tailCount);
  const slacks: number[] = [];
  let tightCount = 0;
  for (let index = 0; index < sampleCount; index++) {
    const u = Math.floor(tailCount * ((index * Math.SQRT2) % 1));
    const rounding = hasIntegers ? 0 : ROUNDING * (Math.abs(duals.labels[u]) + Math.abs(duals.pairLabel));
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0, degree = degreeOf(graph, u); at < degree; at++) {
      const v = graph.kind === 'sparse' ? graph.head[graph.firstArc[u] + at] : Math.max(0, leftCount) + at;
      const weight =
        graph.kind === 'sparse' ? (graph.weight as Float64Array)[graph.firstArc[u] + at] : weightBetween(graph, u, v);
      if (u === v || Number.isNaN(weight)) continue;
      const slack = -excess.shortfall(u, v, sign * weight);
      if (Math.abs(slack) <= rounding) tightCount++;
      else if (slack > 0 && slack < least) least = slack;
    }
    if (Number.isFinite(least)) slacks.push(least);
  }
  const typical =
    slacks.sort((a, b) => a - b)[slacks.length >> 1] ?? (hasIntegers ? 0 : largestFigure(tolerance) * ROUNDING);
  return { typical, tightDegree: tightCount / Math.max(1, sampleCount) };
}
