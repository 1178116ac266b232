import type { Warning } from '../../schemas/answers.ts';
import { BrokenRule } from '../certificate/broken-rule.ts';
import { MatchproofError } from '../errors.ts';
import { wantsGzip } from '../formats/compression.ts';
import { library } from '../formats/libraries.ts';
import { wantsCsv, writeCsv } from '../formats/output/csv.ts';
import { JsonWriter } from '../formats/output/json-writer.ts';
import { Budget } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import { internalError } from './answer-question.ts';
import type { Call, Host, Reply } from './call.ts';
import type { Answer } from './question.ts';
import { Stopwatch } from './stopwatch.ts';

/**
 * The approximate size of a vertex in an answer: half a pair, and its label. The budget's figure for a vertex includes
 * this.
 */
const ANSWER_BYTES_PER_VERTEX = 64;
const SHORT_REPLY_BYTES = 512;
/** This much of a reply is not charged to the budget, so that a refusal is never itself refused. */
const UNCOUNTED_BYTES = 4096;

type Content = Pick<Reply, 'status' | 'body' | 'contentType' | 'contentEncoding' | 'warningCodes' | 'fault'>;

/** Runs the work, and writes its answer, or its failure, in the form that the caller accepts. */
export function replyWith(
  { accept, acceptEncoding }: Pick<Call, 'accept' | 'acceptEncoding'>,
  host: Host,
  work: (context: Context) => Answer,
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
      const answer = work(context);
      if (reword) rewordIn(answer.document, reword);
      return compressed(success(answer, accept, context, host.answerSpace), acceptEncoding, budget);
    } catch (error) {
      if (reword && error instanceof MatchproofError) rewordIn(error.problem, reword);
      try {
        return compressed(failure(error, budget), acceptEncoding, budget);
      } catch (lackOfRoom) {
        return failure(lackOfRoom);
      }
    }
  });
  const { vertexCount, edgeCount, cellCount } = budget;
  return Object.assign(content, {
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

function success(
  { document, table }: Answer,
  accept: string | undefined,
  { budget, memory }: Context,
  lent?: Buffer,
): Content {
  // A generous guess costs nothing: pages never written are never mapped.
  const ofVertices = ANSWER_BYTES_PER_VERTEX * budget.vertexCount;
  const expectedBytes = SHORT_REPLY_BYTES + ofVertices;
  const space = lent !== undefined && lent.length >= expectedBytes ? lent : Buffer.allocUnsafe(expectedBytes);
  const out = new JsonWriter(space, budget, UNCOUNTED_BYTES + ofVertices, memory);
  if (table === undefined || !wantsCsv(accept)) {
    out.value(document);
    return { status: 200, body: out.finish(), contentType: 'application/json' };
  }
  const { input, reading } = table.question;
  return {
    status: 200,
    body: writeCsv(out, input.names, table.rows, table.alternatives, budget),
    contentType: 'text/csv; charset=utf-8',
    warningCodes: reading.warnings.map(({ code }) => code),
  };
}

/** A proof of infeasibility can be as long as an answer, so this may throw if it is given a budget. */
function failure(error: unknown, budget?: Budget): Content {
  const { problem } = error instanceof MatchproofError ? error : internalError(error);
  const out = new JsonWriter(Buffer.allocUnsafe(SHORT_REPLY_BYTES), budget, UNCOUNTED_BYTES);
  out.value(problem);
  const content = { status: problem.status, body: out.finish(), contentType: 'application/problem+json' };
  if (error instanceof MatchproofError) return content;
  const stack = (error instanceof Error && error.stack) || String(error);
  return { ...content, fault: { isFailedCheck: error instanceof BrokenRule, stack } };
}

function compressed(content: Content, acceptEncoding: string | undefined, budget: Budget): Content {
  const { length } = content.body;
  if (!wantsGzip(acceptEncoding, length)) return content;
  budget.admitBytes(length);
  // One chunk holds the whole output, so zlib need not join chunks.
  const body = library('node:zlib').gzipSync(content.body, { level: 1, chunkSize: length });
  return { ...content, body, contentEncoding: 'gzip' };
}
