// The package's public surface. Each function takes and returns the objects of the route of its name.

import type { SolvingRoute } from '../schemas/routes.ts';
import type { Verification } from '../schemas/verify.ts';
import { MatchproofError as Refusal } from './errors.ts';
import { Reading } from './formats/input.ts';
import { readRequestObject, readSubmissionObject } from './formats/objects/request.ts';
import { PlainColumns } from './formats/output/plain-columns.ts';
import { PlainLists } from './formats/output/plain-lists.ts';
import type {
  AnswerOf,
  Argument,
  ByColumns,
  ByPosition,
  Claim,
  ErrorClass,
  Id,
  Problem,
  RequestOf,
  Unnamed,
} from './library-types.ts';
import { answerQuestion, internalError } from './pipeline/answer-question.ts';
import { chooseLists } from './pipeline/options.ts';
import type { Answer } from './pipeline/question.ts';
import { verify as judge } from './pipeline/verify/verify.ts';
import { type Context, contextOf } from './runtime/context.ts';
import { Memory } from './runtime/memory.ts';
import { keepSolversCompiled } from './warm/solvers.ts';

export type { AnswerOf, Id, Problem, RequestOf, Verification };

/** A refusal. After `instanceof`, its `code` narrows its `problem`. */
export const MatchproofError = Refusal as unknown as ErrorClass;
export type MatchproofError = Refusal;

type Compact = { compact: true };
type Objective = { objective: 'min' | 'max' } | { points: object };

/** The most pairs in a bipartite graph. */
export function bipartiteMax(request: Argument<'/bipartite/max'> & Compact): ByColumns<AnswerOf<'/bipartite/max'>>;
export function bipartiteMax(request: Unnamed<'/bipartite/max'>): ByPosition<AnswerOf<'/bipartite/max'>>;
export function bipartiteMax(request: Argument<'/bipartite/max'>): AnswerOf<'/bipartite/max'>;
export function bipartiteMax(request: unknown): unknown {
  return answer('/bipartite/max', request);
}

/** The best weight in a bipartite graph. */
export function assignment(request: Argument<'/assignment'> & Objective & Compact): ByColumns<AnswerOf<'/assignment'>>;
export function assignment(request: Unnamed<'/assignment'> & Objective): ByPosition<AnswerOf<'/assignment'>>;
export function assignment(request: Argument<'/assignment'> & Objective): AnswerOf<'/assignment'>;
export function assignment(request: unknown): unknown {
  return answer('/assignment', request);
}

/** The most pairs in any graph. */
export function generalMax(request: Argument<'/general/max'> & Compact): ByColumns<AnswerOf<'/general/max'>>;
export function generalMax(request: Unnamed<'/general/max'>): ByPosition<AnswerOf<'/general/max'>>;
export function generalMax(request: Argument<'/general/max'>): AnswerOf<'/general/max'>;
export function generalMax(request: unknown): unknown {
  return answer('/general/max', request);
}

/** The best weight in any graph. */
export function generalWeighted(
  request: Argument<'/general/weighted'> & Compact,
): ByColumns<AnswerOf<'/general/weighted'>>;
export function generalWeighted(request: Unnamed<'/general/weighted'>): ByPosition<AnswerOf<'/general/weighted'>>;
export function generalWeighted(request: Argument<'/general/weighted'>): AnswerOf<'/general/weighted'>;
export function generalWeighted(request: unknown): unknown {
  return answer('/general/weighted', request);
}

/** The fewest edges that touch every vertex of a bipartite graph. */
export function bipartiteEdgeCover(
  request: Argument<'/bipartite/edge-cover'> & Compact,
): ByColumns<AnswerOf<'/bipartite/edge-cover'>>;
export function bipartiteEdgeCover(
  request: Unnamed<'/bipartite/edge-cover'>,
): ByPosition<AnswerOf<'/bipartite/edge-cover'>>;
export function bipartiteEdgeCover(request: Argument<'/bipartite/edge-cover'>): AnswerOf<'/bipartite/edge-cover'>;
export function bipartiteEdgeCover(request: unknown): unknown {
  return answer('/bipartite/edge-cover', request);
}

/** The fewest edges that touch every vertex of any graph. */
export function generalEdgeCover(
  request: Argument<'/general/edge-cover'> & Compact,
): ByColumns<AnswerOf<'/general/edge-cover'>>;
export function generalEdgeCover(request: Unnamed<'/general/edge-cover'>): ByPosition<AnswerOf<'/general/edge-cover'>>;
export function generalEdgeCover(request: Argument<'/general/edge-cover'>): AnswerOf<'/general/edge-cover'>;
export function generalEdgeCover(request: unknown): unknown {
  return answer('/general/edge-cover', request);
}

/** The shortest walk over every edge. */
export function postman(request: Argument<'/general/postman'> & Compact): ByColumns<AnswerOf<'/general/postman'>>;
export function postman(request: Argument<'/general/postman'>): AnswerOf<'/general/postman'>;
export function postman(request: unknown): unknown {
  return answer('/general/postman', request);
}

/** Whether an answer from anywhere is valid, and the best. */
export function verify<R extends SolvingRoute>(submission: {
  route: R;
  request: Argument<R>;
  answer: Claim | ByColumns<AnswerOf<R>>;
}): Verification {
  return call((context) => judge(readSubmissionObject(submission, context), context));
}

/** This thread's. It holds nothing until the first call. */
const memory = new Memory();

function answer<Answer>(route: SolvingRoute, request: unknown): Answer {
  return call((context) => {
    const reading = new Reading(route, {}, context);
    const input = readRequestObject(request, reading, '');
    return answerQuestion({
      input,
      reading,
      context,
      lists: chooseLists({ input, reading, context }, PlainLists, PlainColumns),
    });
  });
}

function call<Result>(work: (context: Context) => Answer): Result {
  keepSolversCompiled();
  try {
    return memory.during(() => work(contextOf(memory))).document as Result;
  } catch (error) {
    throw error instanceof Refusal ? error : internalError(error);
  }
}
