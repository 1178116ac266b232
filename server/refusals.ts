/** Every error leaves as a problem document. */
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../routes/exchange.ts';
import { awaitsContinue, isStillUploading } from '../routes/read-call.ts';
import { ROUTES } from '../schemas/routes.ts';
import { type ErrorCode, invalid, MatchproofError } from '../src/errors.ts';
import { Overloaded } from '../src/pool/overloaded.ts';
import { SMALL } from '../src/pool/task.ts';

const PROBLEM_TYPE = 'application/problem+json';
export const METHODS = ['GET', 'HEAD', 'POST', 'DELETE'] as const;

export function handleErrors(app: FastifyInstance, services: Services): void {
  app.setErrorHandler((error: FastifyError, _request, reply) => refuse(error, reply, services));

  app.setNotFoundHandler(({ method, url }: FastifyRequest, reply) => {
    const [path] = url.split('?');
    const allowed = METHODS.filter((other) => app.findRoute({ method: other, url: path }));
    if (allowed.length > 0 && !allowed.some((other) => other === method)) {
      reply.header('allow', allowed.join(', '));
      throw new MatchproofError('method-not-allowed', `This route takes ${allowed.join(' or ')}, not ${method}.`);
    }
    throw new MatchproofError(
      'not-found',
      `There is no such route. POST to ${ROUTES.join(', ')} or /batch; see /docs.`,
    );
  });
}

export function refuse(error: Error, reply: FastifyReply, services: Services): void {
  const { exchange, raw: stream } = reply.request;
  const refusal = asRefusal(error);
  const { code, problem } = refusal;
  const body = Buffer.from(JSON.stringify(problem));
  exchange.refusal = { code, reason: refusal instanceof Overloaded ? refusal.reason : undefined, cause: refusal.cause };
  exchange.responseBytes = body.length;
  // A worker may still be using the buffer, so it must not be reused.
  exchange.buffer = undefined;
  exchange.ticket?.stop(refusal);
  exchange.ticket?.release();

  reply.code(problem.status).header('content-type', PROBLEM_TYPE).header('content-length', body.length);
  if (code === 'overloaded') reply.header('retry-after', 1);
  if (exchange.isOver || !isStillUploading(stream)) {
    reply.send(body);
  } else if (code === 'request-timeout' || (awaitsContinue(stream) && exchange.requestBytes === undefined)) {
    reply.header('connection', 'close').send(body);
  } else {
    sendAndDiscardUpload(reply, body, services);
  }
}

/**
 * Many clients read nothing until they have sent everything, and would see a reset in place of the refusal if the
 * connection closed under them. So the refusal goes out at once, but ends only when the upload has, or time is up.
 */
function sendAndDiscardUpload(reply: FastifyReply, body: Buffer, { pacer, stallMilliseconds }: Services): void {
  const { raw: response, request } = reply.hijack();
  // The client's next request must not wait behind the rest of a long upload.
  const isShort = Number(request.headers['content-length']) <= SMALL.bodyBytes;
  if (!isShort) reply.header('connection', 'close');
  response.writeHead(reply.statusCode, reply.getHeaders() as Record<string, string>).write(body);
  const timer = setTimeout(() => response.destroy(), stallMilliseconds).unref();
  response.on('close', () => clearTimeout(timer));
  request.raw.on('end', () => response.end());
  if (request.exchange.requestBytes === undefined) pacer.pace(request.raw);
}

function asRefusal(error: Partial<FastifyError>): MatchproofError {
  if (error instanceof MatchproofError) return error;
  if (error.statusCode && error.statusCode < 500) {
    const code: ErrorCode = [403, 404, 414].includes(error.statusCode) ? 'not-found' : 'invalid-request';
    return new MatchproofError(code, String(error.message));
  }
  const refusal = new MatchproofError('internal', 'The service failed. Its log has the cause, under the X-Request-Id.');
  refusal.cause = error;
  return refusal;
}

/** For bytes that are not HTTP, where there is no request to reply to. Null if the client has only left. */
export function refuseConnection(error: NodeJS.ErrnoException, socket: Socket): MatchproofError | null {
  const refusal = describeConnectionError(error);
  const { problem } = refusal;
  const body = JSON.stringify(problem);
  const reply = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage;
  const hasLeft = !socket.writable || (reply && error.code === 'HPE_INVALID_EOF_STATE');
  if (socket.writable && !reply?.headersSent) {
    const head = `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}\r\nconnection: close\r\n`;
    socket.write(`${head}content-type: ${PROBLEM_TYPE}\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  socket.destroy();
  return hasLeft ? null : refusal;
}

function describeConnectionError({ code }: NodeJS.ErrnoException): MatchproofError {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    return new MatchproofError('request-timeout', 'The headers came too slowly. STALL_TIMEOUT_MS raises the limit.');
  }
  if (code === 'HPE_HEADER_OVERFLOW') return invalid('The URL and the headers are too long.');
  return invalid('The request is not well-formed HTTP/1.1.');
}
