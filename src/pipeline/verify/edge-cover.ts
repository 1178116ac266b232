import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { measureSizeGap } from '../../certificate/check.ts';
import { checkCover } from '../../certificate/cover.ts';
import { provesCount } from '../../certificate/verdict.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import { poseMatching } from '../pose.ts';
import type { Question } from '../question.ts';
import { claimedDuals, claimedEdges } from './claims.ts';
import {
  confirmGraph,
  type Ranking,
  rankByCertificate,
  rankBySolving,
  solveFeasible,
  type ValidAnswer,
} from './judge.ts';
import { checkClaimedMatching } from './pairs.ts';
import { checkStatedEdges } from './stated-edges.ts';

export function judgeEdgeCover({ cover = [], matching, certificate }: ClaimedAnswer, question: Question): ValidAnswer {
  const { names } = question.input;
  const problem = poseMatching('edge-cover', question);
  question.context.enter('check');
  confirmGraph(problem, question.context);
  const claimed = claimedEdges(cover, names, 'cover');
  checkCover(problem, sortedPairs(claimed, names.vertexCount));
  const weights = checkStatedEdges(claimed, question);
  if (matching) checkClaimedMatching(matching, problem, question);
  // By Gallai's identity, the smallest cover has n − (the size of a maximum matching) edges.
  const impliedPairs = names.vertexCount - cover.length;
  const rank = (): Ranking => {
    if (certificate) {
      const gap = measureSizeGap(problem, claimedDuals(certificate, question, 1), impliedPairs);
      return rankByCertificate({ gap, gapAsWritten: 0 }, provesCount(gap));
    }
    const gap = solveFeasible(problem, question.context).evidence.weight - impliedPairs;
    return rankBySolving({ gap, outcome: provesCount(gap) ? 'best' : 'beaten' });
  };
  return { weights, rank };
}
