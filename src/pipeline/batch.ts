import { ROUTES } from '../../schemas/routes.ts';
import { invalid } from '../errors.ts';
import { jsonBytes } from '../formats/decode.ts';
import { Reading } from '../formats/input.ts';
import { readEnvelope } from '../formats/json/envelope.ts';
import { readMembers } from '../formats/json/members.ts';
import { readJsonRequest } from '../formats/json/request.ts';
import { CLOSE_LIST, OPEN_LIST, Scanner } from '../formats/json/scanner.ts';
import { readSubmission } from '../formats/json/submission.ts';
import { readQuery } from '../formats/query.ts';
import { Budget, tooLarge } from '../runtime/budget.ts';
import { answerAsBytes } from './answer-call.ts';
import type { Call, Host, Reply } from './call.ts';
import { replyWith } from './reply.ts';
import { verify } from './verify/verify.ts';

/** Finds the items of a batch without reading them: item i is body[bounds[2i]] up to body[bounds[2i + 1]]. */
export function splitBatch(
  call: Omit<Call, 'route'>,
  host: Host,
  maxItems: number,
): { body: Uint8Array; bounds: Int32Array } {
  readQuery('/batch', call.query);
  const scanner = new Scanner(jsonBytes(call, new Budget(host.limits, host.reserveMemory)));
  const bounds: number[] = [];
  let hasList = false;
  readMembers(scanner, '', ['requests'], () => {
    if (!scanner.take(OPEN_LIST)) throw scanner.unexpected(scanner.at, '/requests', 'a list of {route, request}');
    hasList = true;
    if (scanner.take(CLOSE_LIST)) return;
    do {
      if (bounds.length === 2 * maxItems) throw tooLarge('The batch has more items', maxItems, 'MAX_BATCH_ITEMS');
      bounds.push(scanner.at);
      scanner.skipValue();
      bounds.push(scanner.at);
    } while (scanner.hasMore(CLOSE_LIST));
  });
  scanner.expectEnd();
  if (!hasList) throw invalid('Send {"requests": [{route, request}, …]}.', { pointer: '/requests' });
  return { body: scanner.bytes, bounds: Int32Array.from(bounds) };
}

/** The reply that the direct call would give, for one `{route, request}` that splitBatch found. */
export function answerBatchItem(item: Uint8Array, host: Host): Reply {
  return replyWith({}, host, (context) => {
    const scanner = new Scanner(Buffer.from(item.buffer, item.byteOffset, item.length));
    const { request: answer } = readEnvelope(scanner, ROUTES, [], context.budget, (at, route) => {
      if (route === '/verify') {
        const submission = readSubmission(at, context);
        return () => verify(submission, context);
      }
      const reading = new Reading(route, {}, context);
      const input = readJsonRequest(at, reading, '');
      return () => answerAsBytes({ input, reading, context });
    });
    return answer();
  });
}
