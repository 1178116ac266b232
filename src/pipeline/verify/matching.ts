import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { checkLabels } from '../../certificate/check.ts';
import type { CheckedMatching } from '../../certificate/matching.ts';
import { sealOf } from '../../certificate/seal.ts';
import { proves, stakesOfMatching } from '../../certificate/verdict.ts';
import type { Problem } from '../../model/problem.ts';
import type { Pairs } from '../../model/solution.ts';
import type { SolvedMatching } from '../../problems/matching.ts';
import { solve } from '../../problems/solve.ts';
import { poseMatching } from '../pose.ts';
import type { Task } from '../task.ts';
import { checkClaimedAlternatives, rankAlternatives } from './alternatives.ts';
import { claimedDuals } from './claims.ts';
import { ownWork, type Ranking, rankByCertificate, type ValidAnswer } from './judge.ts';
import { checkClaimedMatching, checkStatedBottleneck, rankBeside } from './pairs.ts';
import { checkClaimedStructure } from './structure.ts';

export function judgeMatching(answer: ClaimedAnswer, task: Task): ValidAnswer {
  const problem = poseMatching('matching', task);
  task.context.enter('check');
  ownWork(sealOf(problem));
  const { pairs, matching } = checkClaimedMatching(answer.matching ?? [], problem, task);
  checkStatedBottleneck(answer.bottleneck, problem, matching.chosen, task);
  const alternatives = problem.alternativeCount === undefined ? undefined : answer.alternatives;
  const others = alternatives && checkClaimedAlternatives(alternatives, pairs, problem, task);
  let own: SolvedMatching | undefined;
  const solved = (): SolvedMatching => {
    const asked = {
      wantsStructure: Boolean(answer.structure && problem.required),
      alternativeCount: others && problem.alternativeCount,
    };
    own ??= ownWork(() => solve({ ...problem, ...asked }, task.context));
    return own;
  };
  const rank = (): Ranking => {
    const found = answer.certificate
      ? byCertificate(problem, pairs, matching, answer.certificate, task)
      : rankBeside(problem, solved().evidence, matching.chosen, stakesOfMatching(problem));
    const { graph, capacity, required } = problem;
    if (found.shortfall !== null) return found;
    if (answer.structure && graph.kind === 'sparse') {
      if (problem.minimum) throw new BrokenRule('a request with minimums has no structure');
      checkClaimedStructure(
        { graph, pairs, load: matching.load, capacity },
        answer.structure,
        required && solved().structure,
        task,
      );
    }
    return (others && rankAlternatives(problem, solved(), others)) ?? found;
  };
  return { weights: matching.chosen, rank };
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
  const bottleneckProof = certificate.bottleneckProof && claimedDuals(certificate.bottleneckProof, names, 1);
  const evidence = checkLabels(problem, { pairs, duals, sizeProof, bottleneckProof }, matching);
  const { largestExcess, worstEdge } = evidence;
  const ends = largestExcess > 0 ? worstEdge.map((vertex) => names.describe(vertex)).join(' and ') : '';
  const cause = ends ? `its labels miss the edge between ${ends} by ${largestExcess}` : 'its bound is not the weight';
  return rankByCertificate(evidence, proves(stakesOfMatching(problem), evidence, certificate.gap ?? 0), cause);
}
