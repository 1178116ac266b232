import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import type { Certified } from '../../certificate/certify.ts';
import { checkLabels } from '../../certificate/check.ts';
import { constraintsOf } from '../../certificate/constraints.ts';
import type { CheckedMatching } from '../../certificate/matching.ts';
import { allowanceOfMatching, isDueToThreshold, proves } from '../../certificate/verdict.ts';
import type { Problem } from '../../model/problem.ts';
import type { Pairs } from '../../model/solution.ts';
import { poseMatching } from '../pose.ts';
import type { Question } from '../question.ts';
import { checkClaimedAlternatives, rankAlternatives } from './alternatives.ts';
import { claimedDuals } from './claims.ts';
import { confirmGraph, type Ranking, rankByCertificate, solveFeasible, type ValidAnswer } from './judge.ts';
import { checkClaimedMatching, checkStatedBottleneck, rankBeside } from './pairs.ts';
import { checkClaimedStructure } from './structure.ts';

export function judgeMatching(answer: ClaimedAnswer, question: Question): ValidAnswer {
  const problem = poseMatching('matching', question);
  question.context.enter('check');
  confirmGraph(problem, question.context);
  const { pairs, matching } = checkClaimedMatching(answer.matching ?? [], problem, question);
  checkStatedBottleneck(answer.bottleneck, problem, matching.chosen, question);
  const alternatives = problem.alternativeCount === undefined ? undefined : answer.alternatives;
  const others = alternatives && checkClaimedAlternatives(alternatives, pairs, problem, question);
  let own: Certified<'matching'> | undefined;
  const solved = (): Certified<'matching'> => {
    const alternativeCount = others && problem.alternativeCount;
    own ??= solveFeasible({ ...problem, wantsStructure: false, alternativeCount }, question.context);
    return own;
  };
  const rank = (): Ranking => {
    const found =
      (answer.certificate && byCertificate(problem, pairs, matching, answer.certificate, question)) ??
      rankBeside(problem, solved().evidence, matching, allowanceOfMatching(problem));
    const { graph, capacity } = problem;
    if (found.shortfall !== null) return found;
    if (answer.structure && graph.kind === 'sparse') {
      if (problem.minimum || problem.groups) throw new BrokenRule('a request with minimums or groups has no structure');
      checkClaimedStructure(
        { graph, pairs, load: matching.load, capacity, constraints: constraintsOf(problem) },
        answer.structure,
        question,
      );
    }
    return (others && rankAlternatives(problem, solved(), others)) ?? found;
  };
  return { weights: matching.chosen, amount: matching.amount, paid: matching.paid, rank };
}

/** Returns null if a huge threshold leaves doubles no tighter proof, so that only solving can rank the answer. */
function byCertificate(
  problem: Problem,
  pairs: Pairs,
  matching: CheckedMatching,
  certificate: NonNullable<ClaimedAnswer['certificate']>,
  question: Question,
): Ranking | null {
  const { names } = question.input;
  const duals = claimedDuals(certificate, question, problem.sign);
  const sizeProof = certificate.sizeProof ? claimedDuals(certificate.sizeProof, question, 1) : null;
  const bottleneckProof = certificate.bottleneckProof && claimedDuals(certificate.bottleneckProof, question, 1);
  const evidence = checkLabels(problem, { pairs, duals, sizeProof, bottleneckProof }, matching);
  const [allowance, statedGap] = [allowanceOfMatching(problem), certificate.gap ?? 0];
  const isProven = proves(allowance, evidence, statedGap);
  if (!isProven && isDueToThreshold(allowance, evidence, statedGap)) return null;
  const { largestExcess, worstEdge } = evidence;
  const ends = largestExcess > 0 ? worstEdge.map((vertex) => names.describe(vertex)).join(' and ') : '';
  const cause = ends ? `its labels miss the edge between ${ends} by ${largestExcess}` : 'its bound is not the weight';
  return rankByCertificate(evidence, isProven, cause);
}
