// Checks one matching by the rules and the bound of docs/certificate.md. It sees a problem, pairs and labels, and no
// solver.
import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import type { Pairs, Proof } from '../model/solution.ts';
import type { Allocator } from '../runtime/memory.ts';
import { type Bound, measureGap } from './bound.ts';
import { BrokenRule } from './broken-rule.ts';
import { leastGain, nextDouble, sizeOfFull, sizeThatFills } from './figures.ts';
import { type CheckedMatching, checkMatching, weighPairs } from './matching.ts';
import { provesCount } from './verdict.ts';

/** A matching with its proofs. The labels are duals for maximising sign × weight. */
export interface Claim {
  readonly pairs: Pairs;
  readonly duals: Proof;
  /** Labels for unit weights, which show that no matching has more pairs. */
  readonly sizeProof: Proof | null;
  /** Labels for unit weights, which show that the edges better than the worst pair hold no matching of this size. */
  readonly bottleneckProof?: Proof | undefined;
}

export interface CheckedClaim extends CheckedMatching, Bound {}

/** Throws BrokenRule unless the claim obeys every rule. It measures the gap, which verdict.ts then judges. */
export function checkClaim(problem: Problem, claim: Claim, memory?: Allocator): CheckedClaim {
  return checkLabels(problem, claim, checkMatching(problem, claim.pairs, memory));
}

/** Checks the labels of a claim whose matching has passed `checkMatching`, and measures their gap. */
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
  // The fields are copied by name, because spreading the two objects would take a fifth of a small call's time.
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

/** Throws BrokenRule if a rival could have a better worst pair. Returns the problem with that pair as its cutoff. */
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

/** No proof is needed if the worst pair is a required one, or if there are no pairs. */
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
 * A vertex's label may be negative only if the vertex has a minimum, or if every rival fills its side. `fixedSize` is
 * the size of every rival, or NONE. With penalties or groups any label may be negative, because the bound then
 * multiplies it by the fewest partners that the vertex can have.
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
