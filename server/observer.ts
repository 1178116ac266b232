import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import type { Exchange, Services } from '../routes/exchange.ts';
import { MatchproofError } from '../src/errors.ts';
import type { JobRecord } from '../src/jobs/store.ts';
import type { Reply } from '../src/pipeline/call.ts';
import { roundToMicroseconds } from '../src/pool/answer.ts';
import type { Answer } from '../src/pool/run.ts';
import { PHASES, SMALL } from '../src/pool/task.ts';
import type { Metrics } from './metrics.ts';

const REQUEST_ID = /^[ -~]{1,200}$/;
const TRACEPARENT = /^(?!ff)[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}($|-)/;
/** nginx's status for a client that left before the reply. It is logged and counted, never sent. */
const CLIENT_LEFT = 499;

export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
}

/** Sees each request and job to its end: frees what it held, counts it, and logs one line with no URL, key or body. */
export class Observer {
  private readonly log: Logger;
  private readonly metrics: Metrics;
  private readonly services: Services;

  constructor(log: Logger, metrics: Metrics, services: Services) {
    this.services = services;
    this.log = log;
    this.metrics = metrics;
  }

  begin(reply: FastifyReply): void {
    const { request } = reply;
    const startedAt = performance.now();
    request.exchange = { route: request.routeOptions.url ?? 'unmatched', owner: '', isOver: false };
    reply.header('x-request-id', request.id);
    onceOver(request.raw, reply.raw, () => this.end(reply, performance.now() - startedAt));
  }

  /** `fault` is the HTTP parser's code. */
  endConnection({ code, problem: { status } }: MatchproofError, fault: string | undefined): void {
    this.metrics.countRequest({ route: 'unmatched', refusal: { code } }, status);
    this.log.info({ route: 'unmatched', status, code, reason: fault }, 'request');
  }

  endJob(record: JobRecord, answer: Answer | undefined): void {
    const { id, route, state, status, attempts } = record.job;
    this.metrics.countJob(record, answer);
    this.countGarbage(record.bodyBytes + (record.result?.bytes ?? 0));
    const line = { jobId: id, route, state, status, attempts, code: record.problem?.code, ...describeAnswer(answer) };
    this.log[status === 500 ? 'error' : 'info'](line, 'job');
  }

  private end({ request, raw: response }: FastifyReply, milliseconds: number): void {
    const { exchange } = request;
    const { route, ticket, answer, refusal, requestBytes, responseBytes, jobId } = exchange;
    const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
    exchange.isOver = true;
    if (status === CLIENT_LEFT) ticket?.stop(new MatchproofError('invalid-request', 'The client left.'));
    ticket?.release();
    this.releaseBytes(exchange, response.writableFinished);
    this.metrics.countRequest(exchange, status, milliseconds);

    this.log[status === 500 || answer?.reply.fault ? 'error' : 'info'](
      {
        requestId: request.id,
        traceId: TRACEPARENT.exec(String(request.headers.traceparent))?.[1],
        method: request.method,
        route,
        status,
        code: refusal?.code,
        reason: refusal?.reason,
        err: refusal?.cause,
        durationMs: roundToMicroseconds(milliseconds),
        requestBytes,
        responseBytes,
        jobId,
        ...describeAnswer(answer),
      },
      'request',
    );
  }

  /**
   * Recycles the request's buffer, unless the client hung up, when a worker may still use it, or the reply outgrew it.
   * Bytes that are not recycled count as garbage.
   */
  private releaseBytes({ buffer, requestBytes = 0, responseBytes = 0 }: Exchange, isSent: boolean): void {
    const isReusable = buffer && isSent && responseBytes <= buffer.length;
    if (!(isReusable && this.services.buffers.recycle(buffer))) this.countGarbage(requestBytes + responseBytes);
  }

  /** The garbage of small requests dies young, and needs no help. */
  private countGarbage(bytes: number): void {
    if (bytes > SMALL.bodyBytes) this.services.garbage.add(bytes);
  }
}

function describeAnswer(answer: Answer | undefined): object | undefined {
  if (!answer) return undefined;
  const { vertexCount, edgeCount, timings, strategy, fault } = answer.reply;
  const phaseMs: Record<string, number> = { queue: roundToMicroseconds(answer.queueMilliseconds) };
  for (const phase of PHASES) phaseMs[phase] = roundToMicroseconds(timings[phase]);
  return { vertices: vertexCount, edges: edgeCount, strategy, phaseMs, fault: fault && withoutMessage(fault) };
}

/** The message of a fault may quote the request's ids, so only its name and stack frames are logged. */
function withoutMessage({ isFailedCheck, stack }: NonNullable<Reply['fault']>): object {
  return { isFailedCheck, name: /^\w*/.exec(stack)?.[0], frames: stack.match(/(?<=^ +at ).+:\d+\)?$/gm) };
}

/** A pipelined response has no socket until its turn comes, and gets no event if the connection closes before then. */
function onceOver(request: IncomingMessage, response: ServerResponse, listener: () => void): void {
  if (response.socket) {
    response.on('close', listener);
    return;
  }
  const { socket } = request;
  socket.setMaxListeners(0).once('close', listener);
  response.once('socket', () => {
    socket.off('close', listener);
    response.on('close', listener);
  });
}
