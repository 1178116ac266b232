import type { Reply } from '../pipeline/call.ts';
import type { Phase } from '../runtime/context.ts';
import { addTimings } from './task.ts';

const COMMA = Buffer.from(',');
const CLOSING_BRACE = Buffer.from('}');

/** The pieces of one element of `results`. The body is JSON already, so it is not encoded again. */
export function resultPieces(status: number, body: Uint8Array): Uint8Array[] {
  return [Buffer.from(`{"status":${status},"body":`), body, CLOSING_BRACE];
}

export function commaSeparated(elements: readonly Uint8Array[][]): Uint8Array[] {
  return elements.flatMap((pieces, index) => (index === 0 ? pieces : [COMMA, ...pieces]));
}

/** A reply with the given body, which sums the times and sizes of the others and keeps their first fault. */
export function combineReplies(replies: readonly Reply[], body: Uint8Array): Reply {
  const timings: Record<Phase, number> = { decode: 0, solve: 0, check: 0, encode: 0 };
  let vertexCount = 0;
  let edgeCount = 0;
  let fault: Reply['fault'];
  for (const reply of replies) {
    addTimings(timings, reply.timings);
    vertexCount += reply.vertexCount;
    edgeCount += reply.edgeCount;
    fault ??= reply.fault;
  }
  return { status: 200, body, contentType: 'application/json', timings, vertexCount, edgeCount, fault };
}
