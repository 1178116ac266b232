import type { ClaimedAnswer, ClaimedPair } from '../../../schemas/verify.ts';
import { checkLabels } from '../../certificate/check.ts';
import { exactTotal } from '../../certificate/exact-sum.ts';
import { type CheckedMatching, checkKeepsMatched, checkMatching } from '../../certificate/matching.ts';
import { sealOf } from '../../certificate/seal.ts';
import { compare, proves, stakesOfMatching } from '../../certificate/verdict.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import type { CoverProblem, MatchingProblem, Problem } from '../../model/problem.ts';
import type { Pairs } from '../../model/solution.ts';
import { solve } from '../../problems/solve.ts';
import { poseMatching } from '../pose.ts';
import type { Task } from '../task.ts';
import { claimedDuals, claimedEdges } from './claims.ts';
import { ownWork, type Ranking, rankByCertificate, rankBySolving, type ValidAnswer } from './judge.ts';
import { checkStatedEdges } from './stated-edges.ts';
import { checkClaimedStructure } from './structure.ts';

export function judgeMatching(answer: ClaimedAnswer, task: Task): ValidAnswer {
  const problem = poseMatching('matching', task);
  task.context.enter('check');
  ownWork(sealOf(problem));
  const { pairs, matching } = checkClaimedMatching(answer.matching ?? [], problem, task);
  const rank = (): Ranking => {
    const found = answer.certificate
      ? byCertificate(problem, pairs, matching, answer.certificate, task)
      : bySolving(problem, matching, task);
    const { graph, capacity } = problem;
    if (found.shortfall === null && answer.structure && graph.kind === 'sparse') {
      checkClaimedStructure({ graph, pairs, load: matching.load, capacity }, answer.structure, task);
    }
    return found;
  };
  return { weights: matching.chosen, rank };
}

/** A pair weighs as its best edge, unless it states the index or the weight of a worse one. */
export function checkClaimedMatching(
  list: readonly ClaimedPair[],
  problem: MatchingProblem | CoverProblem,
  task: Task,
): { pairs: Pairs; matching: CheckedMatching } {
  const { names } = task.input;
  const claimed = claimedEdges(list, names, 'matching');
  const pairs = sortedPairs(claimed, names.vertexCount);
  const atBest = checkMatching(problem, pairs);
  const chosen = checkStatedEdges(claimed, task, atBest.chosen);
  if (problem.initial !== null) checkKeepsMatched(problem.initial, atBest);
  return { pairs, matching: { chosen, weight: exactTotal(chosen), load: atBest.load } };
}

function byCertificate(
  problem: Problem,
  pairs: Pairs,
  matching: CheckedMatching,
  certificate: NonNullable<ClaimedAnswer['certificate']>,
  { input: { names } }: Task,
): Ranking {
  const duals = claimedDuals(certificate, names, problem.sign);
  const sizeProof = certificate.sizeProof ? claimedDuals(certificate.sizeProof, names, 1) : null;
  const evidence = checkLabels(problem, { pairs, duals, sizeProof }, matching);
  const { largestExcess, worstEdge } = evidence;
  const ends = largestExcess > 0 ? worstEdge.map((vertex) => names.describe(vertex)).join(' and ') : '';
  const cause = ends ? `its labels miss the edge between ${ends} by ${largestExcess}` : 'its bound is not the weight';
  return rankByCertificate(evidence, proves(stakesOfMatching(problem), evidence, certificate.gap ?? 0), cause);
}

function bySolving(problem: MatchingProblem, { chosen }: CheckedMatching, task: Task): Ranking {
  const best = ownWork(() => solve({ ...problem, wantsStructure: false }, task.context)).evidence;
  if (problem.cardinality === 'maximum' && chosen.length < best.chosen.length) {
    return {
      gap: null,
      shortfall: `the matching has ${chosen.length} pairs, but there is one with ${best.chosen.length}`,
    };
  }
  return rankBySolving(compare(stakesOfMatching(problem), best, chosen));
}
