import type { Call } from '../pipeline/call.ts';
import type { Ticket } from './admission.ts';
import { BatchRun } from './batch-run.ts';
import type { Pool } from './pool.ts';
import type { Answer, Run } from './run.ts';
import { type AnyCall, PHASES } from './task.ts';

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
  for (const phase of PHASES) {
    header += `, ${phase};dur=${roundToMicroseconds(reply.timings[phase])}`;
    if (phase === 'solve' && reply.strategy) header += `;desc="${reply.strategy}"`;
  }
  return header;
}

export function roundToMicroseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000) / 1000;
}
