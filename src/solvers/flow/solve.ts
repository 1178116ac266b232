// Rounds of the network simplex method: pivot on a short list of arcs, then price all the edges to refill the list.
// docs/algorithms/flow.md has the method, and why its numbers stay exact.
import { largestMagnitude, measureValues } from '../../model/weight-range.ts';
import type { Progress } from '../../runtime/context.ts';
import { Precision } from './precision.ts';
import type { EdgeOwner, Simplex } from './simplex.ts';

/** A round pivots for the work of `passes` passes over all edges, plus `lists` passes over the list. */
const ROUND = { passes: 3, lists: 24 } as const;
/** The list keeps as many empty edges as this many passes can pick. */
const KEPT_PASSES = 3;
/** The artificial cost grows by this factor, which is squared after each round that moves no flow, up to the most. */
const ARTIFICIAL_COST_GROWTH = { least: 4, most: 2 ** 10 } as const;
/** A round has stalled if it leaves more than this share of the deficit. */
const STALLED_SHARE = 0.5;
/** A rough solve ends when the edges that improve are at most this share of what a pass can offer. */
const ROUGH_SHARE = 0.05;
/** The artificial cost of a rough solve is at most this many times the largest cost. */
const ROUGH_COST_RATIO = 4;
/** A reduced cost within this share of the spread is good enough for the greedy start. */
const NEARLY_TIGHT = 0.01;

/** The arcs that are too many to list. They have no lower bound. */
export interface Edges extends EdgeOwner {
  /** What `offer` costs, in the unit of a pivot's work. */
  readonly passWork: number;
  readonly mostOffered: number;
  /** Lists a few edges a node whose reduced costs are below the limit, the least among them. Counts those below −tolerance. */
  offer(simplex: Simplex, limit: number, tolerance: number): number;
}

export interface Costs {
  readonly isIntegral: boolean;
  /** No arc costs more in magnitude. */
  readonly largest: number;
  /** By how much a node's second choice is typically worse than its first. Positive. It decides only the time. */
  readonly spread: number;
}

/**
 * Finds the circulation of least cost, which must exist. Returns the grain and the largest magnitude of the potentials.
 * A rough solve only estimates the potentials, and ends even if there is no circulation.
 */
export function solveFlow(
  simplex: Simplex,
  edges: Edges,
  costs: Costs,
  isRough: boolean,
  progress: Progress,
): { readonly grain: number; readonly peak: number } {
  const { spread, isIntegral } = costs;
  const precision = new Precision(simplex, isIntegral);
  // A unit of deficit has an artificial cost. While that is small, the potentials stay near the estimate.
  let deficit = startGreedily(simplex, precision, spread);
  let artificialCost = spread;
  // A sample may have no circulation, and its deficits must not blow up the estimate.
  const highestCost = isRough ? ROUGH_COST_RATIO * Math.max(costs.largest, spread) : Number.POSITIVE_INFINITY;
  for (let round = 0, growth: number = ARTIFICIAL_COST_GROWTH.least; ; round++) {
    const report = (): void => progress(round / (round + 16));
    const before = deficit;
    let isOptimal = simplex.pivot(
      precision.tolerance,
      ROUND.passes * edges.passWork + ROUND.lists * simplex.arcCount,
      report,
    );
    deficit = simplex.chargeDeficits(artificialCost);
    const mayBeFinal = isOptimal && deficit === 0;
    if (!precision.settle(mayBeFinal) && mayBeFinal) isOptimal = simplex.isOptimal(precision.tolerance);
    const limit = simplex.dropWorstEdges(KEPT_PASSES * edges.mostOffered, edges);
    const improving = edges.offer(simplex, Math.min(limit, spread), precision.tolerance);
    const isWithinSpread = artificialCost <= simplex.nodeCount * spread;
    // Finishing the list at too low an artificial cost can take a search of the whole list for each unit of deficit.
    const isStalled = deficit > STALLED_SHARE * before && isWithinSpread;
    if (!isOptimal && !isStalled) continue;
    const isDone = isOptimal && improving <= (isRough ? ROUGH_SHARE * edges.mostOffered : 0);
    if (isDone && deficit === 0) return precision;
    // Where choices nearly tie, the spread is far below the costs, and says too little of the potentials.
    const isOrdinary = isWithinSpread || artificialCost <= simplex.meanCost();
    if (isDone && isRough && (!isOrdinary || artificialCost >= highestCost)) return precision;
    // A large artificial cost grows only when no edge improves, so that a "never" cost stays out of the potentials.
    if (!isDone && !isOrdinary) continue;
    if (artificialCost > ARTIFICIAL_COST_GROWTH.most * sufficientCost(simplex, costs))
      throw new Error('The network has no circulation.');
    growth = deficit === before ? Math.min(growth ** 2, ARTIFICIAL_COST_GROWTH.most) : ARTIFICIAL_COST_GROWTH.least;
    artificialCost = Math.min(growth * artificialCost, highestCost);
    simplex.chargeDeficits(artificialCost);
    precision.settle(false);
  }
}

/** A bound on the cost of a path, plus the error of the estimates at its ends. */
function sufficientCost({ nodeCount, estimate }: Simplex, { largest, spread }: Costs): number {
  return nodeCount * Math.max(largest, spread) + largestMagnitude(measureValues(estimate));
}

/** Sends flow to the deficits along the arcs that the estimate makes tight, in the order of the list. Returns what is left. */
function startGreedily(simplex: Simplex, precision: Precision, spread: number): number {
  simplex.plant();
  simplex.chargeDeficits(2 * spread);
  precision.settle(false);
  simplex.pivotOnEach(Math.max(precision.tolerance, (2 - NEARLY_TIGHT) * spread));
  const deficit = simplex.chargeDeficits(spread);
  precision.settle(false);
  return deficit;
}
