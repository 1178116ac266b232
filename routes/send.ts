import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import { wantsGzip } from '../src/formats/compression.ts';
import type { Reply } from '../src/pipeline/call.ts';
import type { Ticket } from '../src/pool/admission.ts';

const VARY = 'Accept, Accept-Encoding';
const gzipInBackground = promisify(gzip);

export type Payload = Pick<Reply, 'status' | 'body' | 'contentType' | 'contentEncoding' | 'warningCodes'>;

/** Sends bytes that were made elsewhere. The request's ticket counts them until the client has read them. */
export function sendPayload(reply: FastifyReply, payload: Payload, serverTiming: string): void {
  const { status, body, contentType, contentEncoding, warningCodes } = payload;
  const { exchange } = reply.request;
  exchange.responseBytes = body.length;
  exchange.ticket?.settleAt((exchange.requestBytes ?? 0) + body.length);

  reply.code(status).header('content-type', contentType).header('server-timing', serverTiming);
  reply.header('vary', reply.hasHeader('vary') ? `${reply.getHeader('vary')}, ${VARY}` : VARY);
  if (contentEncoding) reply.header('content-encoding', contentEncoding);
  if (warningCodes?.length) reply.header('matchproof-warnings', warningCodes.join(', '));
  // Fastify does not recognise a view of shared memory as bytes, and would serialise it as a JSON object.
  reply.serializer((bytes) => bytes).send(Buffer.from(body.buffer, body.byteOffset, body.length));
}

/**
 * Compresses a joined batch or a stored result, which no worker has compressed. It is skipped if the budget has no
 * room.
 */
export async function compressIfWanted(
  payload: Payload,
  acceptEncoding: string | undefined,
  ticket: Ticket,
): Promise<Payload> {
  const { length } = payload.body;
  if (!wantsGzip(acceptEncoding, length) || !ticket.tryToAdd(length)) return payload;
  const body = await gzipInBackground(payload.body, { level: constants.Z_BEST_SPEED, chunkSize: length });
  return { ...payload, body, contentEncoding: 'gzip' };
}
