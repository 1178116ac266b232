// From a request that has been read to the answer's document: pose, solve, certify, and put the ids back. Calls that
// came as bytes and as objects both come here.
import { BrokenRule } from '../certificate/broken-rule.ts';
import { MatchproofError } from '../errors.ts';
import { refusalOf } from './answers/infeasible.ts';
import { answerEdgeCover, answerMatching } from './answers/matching.ts';
import { answerPostman } from './answers/postman.ts';
import { poseMatching, posePostman } from './pose.ts';
import type { Answer, Answering } from './question.ts';
import { solveCertified } from './solve-certified.ts';

export function answerQuestion(question: Answering): Answer {
  const { route } = question.reading;
  const isCover = route === '/bipartite/edge-cover' || route === '/general/edge-cover';
  const problem =
    route === '/general/postman'
      ? posePostman(question)
      : isCover
        ? poseMatching('edge-cover', question)
        : poseMatching('matching', question);
  const certified = solveCertified(problem, question.context);
  if (certified.kind === 'refusal') {
    const refusal = refusalOf(certified, question);
    const { warnings } = question.reading;
    if (warnings.length > 0) Object.assign(refusal.problem, { warnings });
    throw refusal;
  }
  if (certified.kind === 'matching') return answerMatching(certified, question);
  return certified.kind === 'edge-cover' ? answerEdgeCover(certified, question) : answerPostman(certified, question);
}

/** The error that the caller gets for an internal fault. */
export function internalError(cause: unknown): MatchproofError {
  const detail =
    cause instanceof BrokenRule ? 'The answer failed its own check, and was withheld.' : 'The service failed.';
  return Object.assign(new MatchproofError('internal', `${detail} Please report it, with the request.`), { cause });
}
