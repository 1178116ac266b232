import type { Call, Reply } from '../pipeline/call.ts';
import type { Ticket } from './admission.ts';
import { BatchRun } from './batch-run.ts';
import type { Pool } from './pool.ts';
import { type AnyCall, PHASES } from './task.ts';
import type { Progress } from './thread.ts';

export interface Answer {
  readonly reply: Reply;
  readonly queueMilliseconds: number;
}

/** A call that is being answered. */
export interface Run {
  /** Rejects if the ticket is stopped, if memory or the queue runs out, or if the thread dies. */
  readonly answer: Promise<Answer>;
  /** Null while it waits for a thread. */
  readonly readProgress: () => Progress | null;
}

const ACTIVITIES = { decode: 'decoding', solve: 'solving', check: 'checking', encode: 'encoding' } as const;

/** The one way into the pool, for direct calls and jobs alike. */
export function startRun(pool: Pool, call: AnyCall, ticket: Ticket): Run {
  const run = call.route === '/batch' ? new BatchRun(pool, call, ticket) : startCall(pool, call, ticket);
  ticket.describeActivity = () => {
    const progress = run.readProgress();
    return progress ? ACTIVITIES[progress.phase] : 'waiting for a worker';
  };
  return run;
}

function startCall(pool: Pool, call: Call, ticket: Ticket): Run {
  const order = pool.submit(call, ticket);
  return {
    answer: order.result.then((reply) => ({ reply, queueMilliseconds: order.queueMilliseconds })),
    readProgress: () => order.progress,
  };
}

export function formatServerTiming({ reply, queueMilliseconds }: Answer): string {
  let header = `queue;dur=${roundToMicroseconds(queueMilliseconds)}`;
  for (const phase of PHASES) header += `, ${phase};dur=${roundToMicroseconds(reply.timings[phase])}`;
  return header;
}

export function roundToMicroseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000) / 1000;
}
