import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { measureSizeGap } from '../../certificate/check.ts';
import { checkCover } from '../../certificate/cover.ts';
import { provesCount } from '../../certificate/verdict.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import { poseMatching } from '../pose.ts';
import type { Task } from '../task.ts';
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

export function judgeEdgeCover({ cover = [], matching, certificate }: ClaimedAnswer, task: Task): ValidAnswer {
  const { names } = task.input;
  const problem = poseMatching('edge-cover', task);
  task.context.enter('check');
  confirmGraph(problem, task.context);
  const claimed = claimedEdges(cover, names, 'cover');
  checkCover(problem, sortedPairs(claimed, names.vertexCount));
  const weights = checkStatedEdges(claimed, task);
  if (matching) checkClaimedMatching(matching, problem, task);
  // The smallest cover has vertices − the most pairs edges.
  const impliedPairs = names.vertexCount - cover.length;
  const rank = (): Ranking => {
    if (certificate) {
      const gap = measureSizeGap(problem, claimedDuals(certificate, task, 1), impliedPairs);
      return rankByCertificate({ gap, gapAsWritten: 0 }, provesCount(gap));
    }
    const gap = solveFeasible(problem, task.context).evidence.weight - impliedPairs;
    return rankBySolving({ gap, outcome: provesCount(gap) ? 'best' : 'beaten' });
  };
  return { weights, rank };
}
