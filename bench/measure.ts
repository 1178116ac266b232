import { setTimeout as sleep } from 'node:timers/promises';
import { HIGHEST_LIMITS } from '../src/runtime/budget.ts';
import { send } from './load/client.ts';
import { Service } from './load/processes.ts';

const RAISED_LIMITS = {
  MAX_BODY_BYTES: String(HIGHEST_LIMITS.maxBodyBytes),
  MAX_VERTICES: String(HIGHEST_LIMITS.maxVertices),
  MAX_EDGES: String(HIGHEST_LIMITS.maxEdges),
  TIME_LIMIT_MS: '300000',
};

/** Time for a new service to get its solvers compiled. */
const REHEARSAL_MILLISECONDS = 3000;

export interface Measurement {
  readonly weight: number;
  readonly size: number;
  readonly strategy: string;
  /** Milliseconds, each the least of the runs. */
  readonly decode: number;
  readonly solve: number;
  readonly check: number;
  readonly request: number;
  /** The first request, which finds less code compiled and no memory to reuse. */
  readonly first: number;
  /** The whole process, after the first request. */
  readonly peakBytes: number;
}

/** Runs the work on a new service, once that has rehearsed. */
export async function withService<Result>(
  work: (service: Service) => Promise<Result>,
  settings: Record<string, string> = RAISED_LIMITS,
): Promise<Result> {
  const service = await Service.start(settings);
  try {
    await sleep(REHEARSAL_MILLISECONDS);
    return await work(service);
  } finally {
    await service.stop();
  }
}

/** Sends one request several times to a service started for it alone. */
export function measure(
  path: string,
  body: Buffer,
  runs: number,
  settings?: Record<string, string>,
): Promise<Measurement> {
  return withService((service) => measureOn(service, path, body, runs), settings);
}

export async function measureOn(service: Service, path: string, body: Buffer, runs: number): Promise<Measurement> {
  const best = {
    weight: 0,
    size: 0,
    strategy: '',
    decode: Infinity,
    solve: Infinity,
    check: Infinity,
    request: Infinity,
    first: 0,
    peakBytes: 0,
  };
  for (let run = 0; run < runs; run++) {
    const reply = await send(service.url, { path, body });
    const start = reply.body.toString('utf8', 0, 500);
    if (reply.status !== 200) throw new Error(`${path} gave ${reply.status}: ${start}`);
    for (const phase of ['decode', 'solve', 'check'] as const) {
      const duration = new RegExp(`${phase};dur=([\\d.]+)`).exec(String(reply.headers['server-timing']))?.[1];
      best[phase] = Math.min(best[phase], Number(duration));
    }
    best.request = Math.min(best.request, reply.milliseconds);
    best.weight = Number(/"weight":([^,]+)/.exec(start)?.[1]);
    best.size = Number(/"size":(\d+)/.exec(start)?.[1]);
    best.strategy = /solve;dur=[\d.]+;desc="([^"]*)/.exec(String(reply.headers['server-timing']))?.[1] ?? '';
    if (run === 0) best.first = reply.milliseconds;
    if (run === 0) best.peakBytes = process.platform === 'linux' ? service.residentBytes('VmHWM') : Number.NaN;
  }
  return best;
}
