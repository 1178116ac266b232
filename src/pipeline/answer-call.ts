// A request's way: decode, solve, check, encode. Every caller, over HTTP or not, comes through here.
import type { SolvingRoute } from '../../schemas/routes.ts';
import { MatchproofError } from '../errors.ts';
import { decodeBody, jsonBytes } from '../formats/decode.ts';
import { unwrapForm } from '../formats/form.ts';
import { Reading } from '../formats/input.ts';
import { Scanner } from '../formats/json/scanner.ts';
import { echoOf } from '../formats/output/echo.ts';
import { readQuery } from '../formats/query.ts';
import { recycleMatrix } from '../model/dense-matrix.ts';
import { answerEdgeCover } from '../problems/edge-cover.ts';
import type { Call, CallContext, Reply } from './call.ts';
import '../warm/keep-compiled.ts';
import { answerMatching } from '../problems/matching.ts';
import { answerPostman } from '../problems/postman.ts';
import { replyWith } from './reply.ts';
import type { Outcome, Task } from './task.ts';
import { readVerification, verify } from './verify/verify.ts';

const ANSWERERS: Record<SolvingRoute, (task: Task) => Outcome> = {
  '/bipartite/max': answerMatching,
  '/assignment': answerMatching,
  '/general/max': answerMatching,
  '/general/weighted': answerMatching,
  '/bipartite/edge-cover': answerEdgeCover,
  '/general/edge-cover': answerEdgeCover,
  '/general/postman': answerPostman,
};

/** Bytes to bytes. It never throws: a refusal, or a fault of ours, is a reply too. */
export function answerCall(call: Call, context: CallContext): Reply {
  return replyWith(call, context, (budget, watch) => {
    const { route } = call;
    if (route !== '/verify') {
      const request = unwrapForm(call, budget);
      const reading = new Reading(route, readQuery(route, request.query), budget);
      return answerTask({ input: decodeBody(request, reading), reading, watch });
    }
    readQuery(route, call.query);
    const scanner = new Scanner(jsonBytes(call, budget));
    const verification = readVerification(scanner, budget, watch);
    scanner.expectEnd();
    return verify(verification);
  });
}

export function answerTask(task: Task): Outcome {
  const { input, reading } = task;
  const { echo } = reading.query;
  const asRead = { read: reading.describe(), graph: echo ? echoOf(input) : undefined };
  try {
    const outcome = ANSWERERS[reading.route](task);
    if ('cells' in input.data && !echo) recycleMatrix(input.data);
    return echo || asRead.read ? { ...outcome, document: { ...outcome.document, ...asRead } } : outcome;
  } catch (error) {
    // A proof of infeasibility speaks of the graph too, and is as wrong as an answer if that was misread.
    if (error instanceof MatchproofError && error.code === 'infeasible') {
      Object.assign(error.problem, asRead, asRead.read && { warnings: reading.warnings });
    }
    throw error;
  }
}
