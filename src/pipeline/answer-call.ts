// Answers a call that comes as bytes: decode, solve, check, encode. The service and the command both come through here.

import { invalid, MatchproofError } from '../errors.ts';
import { jsonBytes } from '../formats/decode.ts';
import { type Files, unwrapForm } from '../formats/form.ts';
import { Reading } from '../formats/input.ts';
import { Scanner } from '../formats/json/scanner.ts';
import { readSubmission } from '../formats/json/submission.ts';
import { echoOf } from '../formats/output/echo.ts';
import { StreamedColumns } from '../formats/output/streamed-columns.ts';
import { StreamedLists } from '../formats/output/streamed-lists.ts';
import { withInput } from '../formats/parts/read-files.ts';
import { readQuery } from '../formats/query.ts';
import { answerQuestion } from './answer-question.ts';
import type { Call, Host, Reply } from './call.ts';
import { chooseLists } from './options.ts';
import type { Answer, Question } from './question.ts';
import { replyWith } from './reply.ts';
import { verify } from './verify/verify.ts';

/**
 * From the bytes of a call to those of its reply. It never throws: a refusal or an internal fault is a reply too. The
 * command may give several files in place of a body.
 */
export function answerCall(call: Call | (Omit<Call, 'body'> & Files), host: Host): Reply {
  return replyWith(call, host, (context) => {
    const { route } = call;
    if (route !== '/verify') {
      const request = unwrapForm(call, context.budget);
      const reading = new Reading(route, readQuery(route, request.query), context);
      return withSuggestions(reading, () =>
        withInput(request, reading, (input) => answerAsBytes({ input, reading, context })),
      );
    }
    if ('parts' in call) throw invalid('/verify takes one JSON file, which holds the whole request.');
    readQuery(route, call.query);
    const scanner = new Scanner(jsonBytes(call, context.budget));
    const submission = readSubmission(scanner, context);
    scanner.expectEnd();
    return verify(submission, context);
  });
}

/**
 * Adds the suggested parameters to the answer or the error, as another reading of a table may be what the caller meant.
 */
function withSuggestions(reading: Reading, work: () => Answer): Answer {
  const { suggestions } = reading;
  try {
    const answer = work();
    Object.assign(answer.document, suggestions.asMember());
    return answer;
  } catch (error) {
    if (error instanceof MatchproofError && ['invalid-request', 'infeasible'].includes(error.code))
      Object.assign(error.problem, suggestions.asMember(), reading.rows && { read: reading.describe() });
    throw error;
  }
}

export function answerAsBytes({ input, reading, context }: Question): Answer {
  const { echo } = reading.query;
  const lists = chooseLists({ input, reading, context }, StreamedLists, StreamedColumns);
  const read = reading.describe();
  const asRead = { ...(read && { read }), ...(echo && { graph: echoOf(input, reading.query, lists) }) };
  try {
    const answer = answerQuestion({ input, reading, context, lists });
    Object.assign(answer.document, asRead);
    return answer;
  } catch (error) {
    // A proof of infeasibility depends on how the graph was read, just as an answer does, so it shows the reading too.
    if (error instanceof MatchproofError && error.code === 'infeasible') {
      Object.assign(error.problem, asRead, read && { warnings: reading.warnings });
    }
    throw error;
  }
}
