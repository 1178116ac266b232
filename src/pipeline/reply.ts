import type { Warning } from '../../schemas/answers.ts';
import { BrokenRule } from '../certificate/broken-rule.ts';
import { MatchproofError } from '../errors.ts';
import { wantsGzip } from '../formats/compression.ts';
import { library } from '../formats/libraries.ts';
import { wantsCsv, writeCsv } from '../formats/output/csv.ts';
import { JsonWriter } from '../formats/output/json-writer.ts';
import { Budget } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import { internalError } from './answer-task.ts';
import type { Call, Host, Reply } from './call.ts';
import { Stopwatch } from './stopwatch.ts';
import type { Outcome } from './task.ts';

/** About what a vertex takes in an answer: half a pair, and its label. */
const ANSWER_BYTES_PER_VERTEX = 64;
const SHORT_REPLY_BYTES = 512;

type Content = Pick<Reply, 'status' | 'body' | 'contentType' | 'warningCodes' | 'fault'>;

/** Runs the work, and writes its outcome, or its failure, in the form that the caller accepts. */
export function replyWith(
  { accept, acceptEncoding }: Pick<Call, 'accept' | 'acceptEncoding'>,
  host: Host,
  work: (context: Context) => Outcome,
): Reply {
  const { memory, onProgress, reword, withheld = [] } = host;
  const budget = new Budget(host.limits, host.reserveMemory);
  const watch = new Stopwatch();
  const context: Context = {
    memory,
    budget,
    enter: (phase) => {
      watch.enter(phase);
      onProgress?.(phase, 0);
    },
    progress: (fraction) => onProgress?.('solve', fraction),
    strategy: undefined,
    withheld,
  };
  const content = memory.during((): Content => {
    try {
      context.enter('decode');
      const outcome = work(context);
      if (reword) rewordIn(outcome.document, reword);
      return success(outcome, accept, spaceFor(budget.vertexCount, host.answerSpace));
    } catch (error) {
      if (reword && error instanceof MatchproofError) rewordIn(error.problem, reword);
      return failure(error);
    }
  });
  const compressed = wantsGzip(acceptEncoding, content.body.length)
    ? { body: library('node:zlib').gzipSync(content.body, { level: 1 }), contentEncoding: 'gzip' as const }
    : null;
  const { vertexCount, edgeCount, cellCount } = budget;
  return Object.assign(content, compressed, {
    timings: watch.read(),
    strategy: context.strategy,
    vertexCount,
    edgeCount: edgeCount || cellCount,
  });
}

function rewordIn(document: { detail?: string; warnings?: Warning[] }, reword: (message: string) => string): void {
  if (document.detail) document.detail = reword(document.detail);
  for (const warning of document.warnings ?? []) warning.message = reword(warning.message);
}

/** A generous guess costs nothing: pages never written are never mapped. */
function spaceFor(vertexCount: number, lent: Buffer | undefined): Buffer {
  const expectedBytes = SHORT_REPLY_BYTES + ANSWER_BYTES_PER_VERTEX * vertexCount;
  return lent !== undefined && lent.length >= expectedBytes ? lent : Buffer.allocUnsafe(expectedBytes);
}

function success({ document, table }: Outcome, accept: string | undefined, space: Buffer): Content {
  if (table === undefined || !wantsCsv(accept)) {
    return { status: 200, body: json(document, space), contentType: 'application/json' };
  }
  const { input, reading } = table.task;
  return {
    status: 200,
    body: writeCsv(input.names, table.rows),
    contentType: 'text/csv; charset=utf-8',
    warningCodes: reading.warnings.map(({ code }) => code),
  };
}

function failure(error: unknown): Content {
  const contentType = 'application/problem+json';
  if (error instanceof MatchproofError) return { status: error.problem.status, body: json(error.problem), contentType };
  const isFailedCheck = error instanceof BrokenRule;
  const { problem } = internalError(error);
  const stack = (error instanceof Error && error.stack) || String(error);
  return { status: problem.status, body: json(problem), contentType, fault: { isFailedCheck, stack } };
}

function json(document: object, space: Buffer = Buffer.allocUnsafe(SHORT_REPLY_BYTES)): Buffer {
  const out = new JsonWriter(space);
  out.value(document);
  return out.finish();
}
