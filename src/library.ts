// The package's public surface. Each function takes and returns the objects of the route of its name.
import { randomUUID } from 'node:crypto';
import type { AnswerOf } from '../schemas/answers.ts';
import type { RequestOf } from '../schemas/requests.ts';
import type { Route, SolvingRoute } from '../schemas/routes.ts';
import type { ClaimedAnswer, Verification } from '../schemas/verify.ts';
import { invalid, MatchproofError, type ProblemDocument } from './errors.ts';
import { pointerTo } from './formats/validate.ts';
import { answerCall } from './pipeline/answer-call.ts';
import { HIGHEST_LIMITS } from './pipeline/call.ts';

export type { AnswerOf, RequestOf, Verification };
export { MatchproofError };

/** The most pairs in a bipartite graph. */
export function bipartiteMax(request: RequestOf<'/bipartite/max'>): AnswerOf<'/bipartite/max'> {
  return call('/bipartite/max', request);
}

/** The best weight in a bipartite graph. */
export function assignment(request: RequestOf<'/assignment'> & { objective: 'min' | 'max' }): AnswerOf<'/assignment'> {
  return call('/assignment', request);
}

/** The most pairs in any graph. */
export function generalMax(request: RequestOf<'/general/max'>): AnswerOf<'/general/max'> {
  return call('/general/max', request);
}

/** The best weight in any graph. */
export function generalWeighted(request: RequestOf<'/general/weighted'>): AnswerOf<'/general/weighted'> {
  return call('/general/weighted', request);
}

/** The fewest edges that touch every vertex of a bipartite graph. */
export function bipartiteEdgeCover(request: RequestOf<'/bipartite/edge-cover'>): AnswerOf<'/bipartite/edge-cover'> {
  return call('/bipartite/edge-cover', request);
}

/** The fewest edges that touch every vertex of any graph. */
export function generalEdgeCover(request: RequestOf<'/general/edge-cover'>): AnswerOf<'/general/edge-cover'> {
  return call('/general/edge-cover', request);
}

/** The shortest closed walk over every edge. */
export function postman(request: RequestOf<'/general/postman'>): AnswerOf<'/general/postman'> {
  return call('/general/postman', request);
}

/** Whether an answer from anywhere is valid, and the best. */
export function verify<R extends SolvingRoute>(submission: {
  route: R;
  request: RequestOf<R>;
  answer: ClaimedAnswer;
}): Verification {
  return call('/verify', submission);
}

/** By way of JSON, so that the library accepts, refuses and answers exactly as the service does. */
function call<Answer>(route: Route, request: object): Answer {
  const body = Buffer.from(toJson(request));
  const reply = answerCall({ route, body, query: {}, contentType: 'application/json' }, { limits: HIGHEST_LIMITS });
  const document = JSON.parse(new TextDecoder().decode(reply.body));
  if (reply.status === 200) return document;
  const problem: ProblemDocument = document;
  const error = new MatchproofError(problem.code, problem.detail, problem);
  if (reply.fault) error.cause = reply.fault.stack;
  throw error;
}

/** Stands for a number that is spelt by hand. It cannot be guessed, so no id holds it. */
const VERBATIM = randomUUID();

/**
 * JSON.stringify writes NaN, ∞ and a missing item as null, which would silently forbid a pair. It refuses a BigInt, and
 * pads a large double with zeros, which makes it another integer.
 */
function toJson(request: object): string {
  try {
    const text = JSON.stringify(request ?? null);
    if (!/null|[[,:-]\d{16}/.test(text)) return text;
  } catch {}
  const pointers = new Map<unknown, string>();
  const text = JSON.stringify(request ?? null, function (this: unknown, key: string, value: unknown): unknown {
    if (typeof value === 'bigint') return `${VERBATIM}${value}`;
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) return VERBATIM + (value as number).toExponential();
    const isLost =
      typeof value === 'number'
        ? !Number.isFinite(value)
        : Array.isArray(this) && ['undefined', 'function', 'symbol'].includes(typeof value);
    if (!isLost && (typeof value !== 'object' || value === null)) return value;
    const pointer = pointers.size === 0 ? '' : pointerTo(pointers.get(this) ?? '', key);
    if (isLost)
      throw invalid(`${pointer} is ${String(value)}. Use a finite number, or null for a forbidden pair.`, { pointer });
    pointers.set(value, pointer);
    return value;
  });
  return text.replace(new RegExp(`"${VERBATIM}([^"]+)"`, 'g'), '$1');
}
