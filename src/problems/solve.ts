// From a problem to a matching whose proof has passed the checker.
import { type CheckedClaim, type Claim, checkClaim, needsSizeProof } from '../certificate/check.ts';
import { checkKeepsMatched } from '../certificate/matching.ts';
import { type Evidence, judgeOwn, type Stakes, stakesOfMatching } from '../certificate/verdict.ts';
import { invalid } from '../errors.ts';
import type { Reading } from '../formats/input.ts';
import { fullSize } from '../model/problem.ts';
import type { WeightRange } from '../model/weight-range.ts';
import type { Posed } from '../pipeline/pose.ts';
import type { Task } from '../pipeline/task.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { solveWithin } from './gains.ts';
import { findMaximum, infeasible } from './maximum.ts';
import { solveRefined } from './refine.ts';
import { unitDuals } from './unit-duals.ts';

interface Checked {
  readonly claim: Claim;
  readonly evidence: CheckedClaim;
}

export interface Solved extends Checked {
  /** Where the largest size had to be found. */
  readonly maximum: MaximumMatching | null;
}

export function solve(posed: Posed, task: Task): Solved {
  task.watch.enter('solve');
  const stakes = stakesOfMatching(posed.problem);
  const solved = task.reading.isWeighted ? solveForWeight(posed, stakes, task) : solveForSize(posed, task);
  acceptOwn(stakes, solved.evidence, task.reading);
  return solved;
}

/** What every answer of ours passes last: it is refused, or warned of, by its gap. */
export function acceptOwn(stakes: Stakes, evidence: Evidence & { weight: number }, reading: Reading): void {
  const verdict = judgeOwn(stakes, evidence);
  refuseOverflow(evidence.weight, evidence.gap);
  if (verdict === 'proven') return;
  reading.warn(
    'precision-lost',
    `The numbers differ too much in magnitude for doubles to hold a tight proof. No rival is better by more than ${evidence.gap}.`,
  );
}

function check({ problem, confirmGraph }: Posed, claim: Claim, { watch }: Task): Checked {
  watch.enter('check');
  confirmGraph();
  return { claim, evidence: checkClaim(problem, claim) };
}

function solveForSize(posed: Posed, task: Task): Solved {
  const { problem, initial } = posed;
  const maximum = findMaximum(problem, initial, task.watch.progress);
  const duals = unitDuals(problem.graph, maximum.part);
  const checked = check(posed, { pairs: maximum.pairs, duals, sizeProof: null }, task);
  if (initial !== null) checkKeepsMatched(initial, checked.evidence);
  return { ...checked, maximum };
}

function solveForWeight(posed: Posed, stakes: Stakes, task: Task): Solved {
  const { problem } = posed;
  const { reading, watch } = task;
  const { range } = stakes;
  const { size, maximum } = settleSize(posed, range, task);
  const sizeProof =
    maximum !== null && needsSizeProof(problem, size ?? 0) ? unitDuals(problem.graph, maximum.part) : null;
  const goal = { size, maximum, capacity: problem.capacity?.slice() ?? null, range, progress: watch.progress };
  const best = solveRefined<Checked>(stakes, {
    within: (limit, wantsSmallLabels) => {
      if (Number.isFinite(limit)) watch.enter('solve');
      return check(
        posed,
        { ...solveWithin(problem, { ...goal, wantsSmallLabels }, limit, reading.budget), sizeProof },
        task,
      );
    },
    check: (answer, proof) => check(posed, { ...answer.claim, duals: proof.claim.duals }, task),
  });
  return { ...best, maximum };
}

/** The number of pairs to reach, or null for any. Throws if the request asks for more than there can be. */
function settleSize(
  { problem, confirmGraph }: Posed,
  range: WeightRange,
  { input, watch }: Task,
): { size: number | null; maximum: MaximumMatching | null } {
  const { graph, cardinality, capacity, pairCount } = problem;
  if (cardinality === 'any') return { size: null, maximum: null };
  const wanted = pairCount ?? fullSize(problem);
  const isComplete = graph.kind === 'dense' && !range.hasForbidden && capacity === null;
  if (isComplete && wanted <= fullSize(problem)) return { size: wanted, maximum: null };
  const maximum = findMaximum(problem, null, () => watch.progress(0));
  const largest = maximum.pairs.source.length;
  if (cardinality === 'maximum') return { size: largest, maximum };
  if (wanted <= largest) return { size: wanted, maximum };
  watch.enter('check');
  confirmGraph();
  throw infeasible(problem, maximum, input.names);
}

export function refuseOverflow(...totals: number[]): void {
  if (totals.every(Number.isFinite)) return;
  throw invalid(
    'The total is too large for a double. To forbid a pair use null, or leave its edge out, not a huge weight.',
  );
}
