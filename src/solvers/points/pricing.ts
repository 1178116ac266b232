// The pairs that a solution's labels fail to cover.

import type { WeightedGraph } from '../../model/graph.ts';
import { hasIntegerWeights, weightOfPair } from '../../model/points.ts';
import { type Duals, loadOf, type Solution } from '../../model/solution.ts';
import { SharedLabels } from '../blossom/pricing/shared-labels.ts';
import type { Level } from './level.ts';

const PICKS = 6;
/** Pairs that are covered by less than this many typical slacks are added too, as the next labels might miss them. */
const NEARLY_UNCOVERED = 1.2;
const SLACK_SAMPLE = { vertices: 200, rank: 5 } as const;
/** Fractional labels are raised by this share of the numbers at hand, so that a tie is covered however it rounds. */
const MARGIN = 2 ** -42;
/** Labels are raised by no more than this share of the mean pair's weight. */
const LARGEST_MARGIN = 2 ** -34;
/** A slack this far below 0, as a share of the labels, is rounding, which another solve would only move elsewhere. */
const ROUNDING = 2 ** -44;
/** An auction leaves slacks down to minus this share of the labels, which shows only where pairs tie exactly. */
const AUCTION_ERROR = 2 ** -32;

export interface Uncovered {
  /** How many vertices have an uncovered pair outside the known graph. */
  readonly count: number;
  /** Whether most of them have only pairs that tie. */
  readonly areTies: boolean;
}

/**
 * Counts the vertices with an uncovered pair. If there is any, each vertex's best pairs join the candidates. A label
 * that is short only by rounding is raised instead.
 */
export function addUncovered(
  level: Level,
  known: WeightedGraph,
  solution: Solution,
  sign: number,
  isIntegral: boolean,
): Uncovered {
  const { pairs, duals } = solution;
  const { labels, oddSets, pairLabel } = duals;
  const limit = labels.map((label) => -label - pairLabel);
  const shared = oddSets.label.length > 0 ? new SharedLabels(oddSets) : null;
  const near = NEARLY_UNCOVERED * typicalSlack(known, duals, shared, sign);
  const valuation = {
    factor: -sign,
    label: labels,
    shared,
    known,
    grain: isIntegral && near === 0 && hasIntegerWeights(level.cloud) ? 0.5 : 0,
  };
  const picks = level.pick(
    valuation,
    limit.map((own) => own + near),
    PICKS,
    pairs.source.length,
  );
  let [count, tieCount] = [0, 0];
  for (let place = 0; place < labels.length; place++) {
    const shortfall = limit[place] - picks.leastValueOf(place);
    if (shortfall <= 0) continue;
    const scale = isIntegral ? 0 : Math.abs(labels[place]) + Math.abs(pairLabel);
    if (shortfall <= ROUNDING * scale) labels[place] += shortfall;
    else {
      count++;
      tieCount += Number(shortfall <= AUCTION_ERROR * scale);
    }
  }
  if (count > 0) picks.addTo(level.candidates);
  return { count, areTies: 2 * tieCount > count };
}

/** The median, over a sample of the vertices, of the slack of their sixth tightest edge. */
function typicalSlack(
  { vertexCount, firstArc, head, weight }: WeightedGraph,
  { labels, pairLabel }: Duals,
  shared: SharedLabels | null,
  sign: number,
): number {
  const sample: number[] = [];
  for (let u = 0; u < vertexCount; u += Math.ceil(vertexCount / SLACK_SAMPLE.vertices)) {
    const slacks = weight.slice(firstArc[u], firstArc[u + 1]).map((own, at) => {
      const v = head[firstArc[u] + at];
      return labels[u] + labels[v] + pairLabel + (shared?.between(u, v) ?? 0) - sign * own;
    });
    if (slacks.length > 0) sample.push(slacks.sort()[Math.min(slacks.length - 1, SLACK_SAMPLE.rank)]);
  }
  return Math.max(0, sample.sort((a, b) => a - b)[sample.length >> 1] ?? 0);
}

export function addMargins(level: Level, { pairs, duals: { labels, pairLabel } }: Solution): void {
  const { source, target } = pairs;
  const mean = source.reduce((sum, u, pair) => sum + weightOfPair(level.cloud, u, target[pair]), 0) / source.length;
  const load = loadOf(pairs, labels.length);
  for (let place = 0; place < labels.length; place++) {
    if (load[place] === 0 || load[place] < level.roomOf(place)) continue;
    labels[place] += Math.min(MARGIN * (Math.abs(labels[place]) + Math.abs(pairLabel) + mean), LARGEST_MARGIN * mean);
  }
}
