// A guess at how much the last of the alternatives loses. It decides only the time.

import { ExactSum } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { SetForest } from '../certificate/set-forest.ts';
import type { Tolerance } from '../certificate/verdict.ts';
import { degreeOf, NONE, weightBetween } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { largestMagnitude } from '../model/weight-range.ts';
import type { MeasuredClaim } from './weighted.ts';

const SAMPLED_VERTICES = 15;
/** The k-th best loses about this many times √k ÷ pairs × a typical slack. */
const FIRST_REACH = 6;
/** A slack below this share of its labels is taken for rounding. */
export const ROUNDING = 2 ** -30;

/** From the median, over a few vertices, of the least slack that is more than rounding. */
export function firstReach(
  { graph, sign }: Problem,
  { claim: { duals }, evidence }: MeasuredClaim,
  count: number,
  { range }: Tolerance,
): number {
  const { vertexCount, leftCount } = graph;
  const excess = new Excess(duals, new SetForest(duals.oddSets), new ExactSum());
  const slacks: number[] = [];
  for (
    let index = 0, tails = leftCount === NONE ? vertexCount : leftCount;
    index < Math.min(SAMPLED_VERTICES, tails);
    index++
  ) {
    const u = Math.floor(tails * ((index * Math.SQRT2) % 1));
    const rounding = range.isIntegral ? 0 : ROUNDING * (Math.abs(duals.labels[u]) + Math.abs(duals.pairLabel));
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0, degree = degreeOf(graph, u); at < degree; at++) {
      const v = graph.kind === 'sparse' ? graph.head[graph.firstArc[u] + at] : Math.max(0, leftCount) + at;
      const weight =
        graph.kind === 'sparse' ? (graph.weight as Float64Array)[graph.firstArc[u] + at] : weightBetween(graph, u, v);
      const slack = u === v || Number.isNaN(weight) ? 0 : -excess.shortfall(u, v, sign * weight);
      if (slack > rounding && slack < least) least = slack;
    }
    if (Number.isFinite(least)) slacks.push(least);
  }
  const typical =
    slacks.sort((a, b) => a - b)[slacks.length >> 1] ?? (range.isIntegral ? 0 : largestMagnitude(range) * ROUNDING);
  const reach = typical * Math.min(1, (FIRST_REACH * Math.sqrt(count)) / evidence.chosen.length);
  return Math.max(reach, range.isIntegral ? 1 : Number.MIN_VALUE);
}
