// The rules and the bound of docs/certificate.md, for one matching. They see a problem, pairs and labels, and no solver.
import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import type { Pairs, Proof } from '../model/solution.ts';
import type { Allocator } from '../runtime/memory.ts';
import { type Bound, measureGap } from './bound.ts';
import { BrokenRule } from './broken-rule.ts';
import { leastGain, nextDouble, sizeOfFull, sizeThatFills } from './figures.ts';
import { type CheckedMatching, checkMatching, weighPairs } from './matching.ts';
import { provesCount } from './verdict.ts';

/** A matching with all that is offered as its proof. Labels are for the maximisation of sign × weight. */
export interface Claim {
  readonly pairs: Pairs;
  readonly duals: Proof;
  /** Labels for unit weights, whose bound is the size. */
  readonly sizeProof: Proof | null;
  /** Labels for unit weights on the edges that are better than the worst pair, whose bound is below the size. */
  readonly bottleneckProof?: Proof | undefined;
}

export interface CheckedClaim extends CheckedMatching, Bound {}

/** Throws BrokenRule unless the claim keeps every rule. What its gap then means is for verdict.ts to say. */
export function checkClaim(problem: Problem, claim: Claim, memory?: Allocator): CheckedClaim {
  return checkLabels(problem, claim, checkMatching(problem, claim.pairs, memory));
}

/** The rules about labels, for a matching that has passed. */
export function checkLabels(
  problem: Problem,
  { duals, sizeProof, bottleneckProof }: Claim,
  matching: CheckedMatching,
): CheckedClaim {
  const { chosen, amount, paid, size, weight, load } = matching;
  const isSizeFixed = problem.cardinality !== 'any';
  if (!isSizeFixed && duals.pairLabel !== problem.sign * problem.threshold) {
    throw new BrokenRule(`pairLabel must be ${problem.threshold}, since the number of pairs is free`);
  }
  checkSigns(problem, duals.labels, isSizeFixed ? size : NONE);
  if (needsSizeProof(problem, size)) {
    if (sizeProof === null) throw new BrokenRule(`a sizeProof must show that no matching has over ${size} pairs`);
    checkSizeProof(problem, sizeProof, size);
  }
  // Spreading the two would take a fifth of a small call.
  const { gap, gapAsWritten, largestLabel, excessCount, largestExcess, worstEdge } = measureGap(
    problem.isBottleneck ? checkBottleneck(problem, bottleneckProof, matching) : problem,
    duals,
    size,
    matching,
  );
  return {
    chosen,
    amount,
    paid,
    size,
    weight,
    load,
    gap,
    gapAsWritten,
    largestLabel,
    excessCount,
    largestExcess,
    worstEdge,
  };
}

/** Throws BrokenRule unless no matching has a better worst pair. Returns the problem on the edges that are no worse. */
function checkBottleneck(problem: Problem, proof: Proof | undefined, { chosen, size }: CheckedMatching): Problem {
  const cutoff = leastGain(problem.sign, chosen);
  if (needsBottleneckProof(problem, chosen)) {
    if (proof === undefined) throw new BrokenRule('a bottleneckProof must show that the worst pair can be no better');
    checkSigns(problem, proof.labels, NONE);
    const { gap } = measureGap({ ...problem, cutoff: nextDouble(cutoff) }, proof, size, null);
    if (!(gap < 0)) throw new BrokenRule(`the bottleneckProof leaves room for ${size} pairs on better edges`);
  }
  return { ...problem, cutoff };
}

/** No proof is needed where the worst pair is a required one, or where there are no pairs. */
export function needsBottleneckProof({ graph, sign, required, isBottleneck }: Problem, chosen: Float64Array): boolean {
  if (!isBottleneck) return false;
  return leastGain(sign, chosen) < (required ? leastGain(sign, weighPairs(graph, required)) : Number.POSITIVE_INFINITY);
}

export function needsSizeProof(problem: Problem, size: number): boolean {
  return problem.cardinality === 'maximum' && size < Math.floor(sizeOfFull(problem));
}

/** Throws BrokenRule unless the labels show that no matching has more than `size` pairs. */
export function checkSizeProof(problem: Problem, proof: Proof, size: number): void {
  const gap = measureSizeGap(problem, proof, size);
  if (!provesCount(gap)) throw new BrokenRule(`the sizeProof bounds the size by ${size + gap}, not by ${size}`);
}

/** How many pairs more than `size` a matching could have, according to labels for unit weights. */
export function measureSizeGap(problem: Problem, proof: Proof, size: number): number {
  checkSigns(problem, proof.labels, NONE);
  return measureGap(problem, { ...proof, pairLabel: 0 }, size, null).gap;
}

/**
 * A label may be negative only with a minimum, or on a side that every rival, having `fixedSize` pairs, fills.
 * With penalties or groups any may be, as the bound then counts a negative label only as often as it must.
 */
function checkSigns(problem: Problem, labels: Proof['labels'], fixedSize: number): void {
  if (labels instanceof Uint8Array || problem.penalties || problem.groups) return;
  const [left, right] = [sizeThatFills(problem, 'left'), sizeThatFills(problem, 'right')];
  for (let vertex = 0; vertex < labels.length; vertex++) {
    if (
      labels[vertex] < 0 &&
      fixedSize !== (vertex < problem.graph.leftCount ? left : right) &&
      !problem.minimum?.[vertex]
    ) {
      throw new BrokenRule('the label of {0} has the wrong sign for a vertex that a rival may leave unmatched', vertex);
    }
  }
}
