import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import { wantsGzip } from '../src/formats/compression.ts';
import type { Reply } from '../src/pipeline/call.ts';
import { SMALL } from '../src/pool/task.ts';
import type { Services } from './exchange.ts';

const gzipInBackground = promisify(gzip);

export type Payload = Pick<Reply, 'status' | 'body' | 'contentType' | 'contentEncoding' | 'warningCodes'>;

/** Sends bytes that were made elsewhere. The request's ticket counts them until the client has read them. */
export function sendPayload(reply: FastifyReply, payload: Payload, serverTiming: string, services: Services): void {
  const { status, body, contentType, contentEncoding, warningCodes } = payload;
  const { exchange } = reply.request;
  exchange.responseBytes = body.length;
  exchange.ticket?.settleAt((exchange.requestBytes ?? 0) + body.length);
  // A client that stops reading must not keep that memory.
  if (body.length > SMALL.bodyBytes) reply.raw.setTimeout(services.stallMilliseconds);

  reply.code(status).header('content-type', contentType).header('server-timing', serverTiming);
  reply.header('vary', 'Accept, Accept-Encoding');
  if (contentEncoding) reply.header('content-encoding', contentEncoding);
  if (warningCodes?.length) reply.header('matchproof-warnings', warningCodes.join(', '));
  // Fastify does not know bytes in shared memory for bytes, and would write them out as a JSON object.
  reply.serializer((bytes) => bytes).send(Buffer.from(body.buffer, body.byteOffset, body.length));
}

/** For a joined batch or a stored result, which no worker has had the chance to compress. */
export async function compressIfWanted(payload: Payload, acceptEncoding: string | undefined): Promise<Payload> {
  if (!wantsGzip(acceptEncoding, payload.body.length)) return payload;
  const body = await gzipInBackground(payload.body, { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 });
  return { ...payload, body, contentEncoding: 'gzip' };
}
