import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Exchange } from '../routes/exchange.ts';
import type { JobRecord, JobStore } from '../src/jobs/store.ts';
import { OVERLOAD_REASONS } from '../src/pool/overloaded.ts';
import type { Pool } from '../src/pool/pool.ts';
import type { Answer } from '../src/pool/run.ts';
import { PHASES } from '../src/pool/task.ts';
import type { LogOutput } from './log-output.ts';

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300];
const LANES = ['small', 'large', 'job'] as const;
const REJECTING_CODES: readonly string[] = ['unauthorized', 'too-large', 'request-timeout', 'time-limit'];

/** The Prometheus metrics. No label holds anything that a caller wrote. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly requests = new Counter(this.describe('requests_total', 'Requests.', 'route', 'status'));
  private readonly rejections = new Counter(this.describe('rejections_total', 'Requests turned away.', 'reason'));
  private readonly failedChecks = new Counter(this.describe('failed_checks_total', 'Answers the checker withheld.'));
  private readonly finishedJobs = new Counter(this.describe('jobs_finished_total', 'Jobs that ended here.', 'state'));
  private readonly durations = new Histogram({
    ...this.describe('request_duration_seconds', 'From the first header to the last byte sent.', 'route'),
    buckets: SECONDS,
  });
  private readonly phases = new Histogram({
    ...this.describe('phase_duration_seconds', 'Time in each phase of a call.', 'phase'),
    buckets: SECONDS,
  });
  private readonly pool: Pool;
  private readonly store: JobStore | undefined;
  private readonly output: LogOutput | undefined;
  private readonly gauges = {
    droppedLines: new Counter(this.describe('log_lines_dropped_total', 'Log lines that could not be written.')),
    queueDepth: new Gauge(this.describe('queue_depth', 'Tasks that wait for a thread.', 'lane')),
    busyWorkers: new Gauge(this.describe('busy_workers', 'Threads at work.', 'lane')),
    reserved: new Gauge(this.describe('memory_reserved_bytes', 'Memory reserved by requests in flight.')),
    budget: new Gauge(this.describe('memory_budget_bytes', 'MEMORY_BUDGET_BYTES.')),
    restarts: new Counter(this.describe('worker_restarts_total', 'Threads that were replaced.', 'cause')),
  };
  private readonly jobGauges: Record<'isUp' | 'waiting' | 'bytes', Gauge> | undefined;

  constructor(pool: Pool, store: JobStore | undefined, output: LogOutput | undefined) {
    this.output = output;
    this.pool = pool;
    this.store = store;
    this.jobGauges = store && {
      isUp: new Gauge(this.describe('job_store_up', 'Whether the job store can be read and written.')),
      waiting: new Gauge(this.describe('jobs_waiting', 'Jobs that wait, in the whole store.')),
      bytes: new Gauge(this.describe('job_store_bytes', 'Bytes that count against JOB_STORE_BYTES.')),
    };
    collectDefaultMetrics({ register: this.registry });
    // A series that first appears with the value 1 shows no increase, and so would raise no alert.
    for (const reason of [...OVERLOAD_REASONS, ...REJECTING_CODES]) this.rejections.inc({ reason }, 0);
    for (const state of ['done', 'failed']) this.finishedJobs.inc({ state }, 0);
  }

  countRequest(
    { route, answer, refusal }: Pick<Exchange, 'route' | 'answer' | 'refusal'>,
    status: number,
    milliseconds?: number,
  ): void {
    this.requests.inc({ route, status });
    if (milliseconds !== undefined) this.durations.observe({ route }, milliseconds / 1000);
    if (answer) this.countAnswer(answer);
    // A 413 from a worker comes as a reply and not as a refusal, so it is recognised by its status.
    const code = status === 413 ? 'too-large' : refusal?.code;
    const reason = refusal?.reason ?? REJECTING_CODES.find((rejecting) => rejecting === code);
    if (reason && route !== '/readyz') this.rejections.inc({ reason });
  }

  countJob({ job }: JobRecord, answer: Answer | undefined): void {
    this.finishedJobs.inc({ state: job.state });
    if (answer) this.countAnswer(answer);
  }

  async render(): Promise<string> {
    await this.measureStore();
    const { pool, gauges } = this;
    for (const lane of LANES) {
      gauges.queueDepth.set({ lane }, pool.queueDepth(lane));
      gauges.busyWorkers.set({ lane }, pool.busyThreads(lane));
    }
    gauges.reserved.set(pool.admission.budget.heldBytes);
    gauges.budget.set(pool.admission.budget.totalBytes);
    gauges.restarts.reset();
    for (const [cause, count] of Object.entries(pool.restarts)) gauges.restarts.inc({ cause }, count);
    gauges.droppedLines.reset();
    gauges.droppedLines.inc(this.output?.droppedCount ?? 0);
    return this.registry.metrics();
  }

  /** While the store is away, its last figures stand. */
  private async measureStore(): Promise<void> {
    const figures = await this.store?.measure().catch(() => undefined);
    this.jobGauges?.isUp.set(figures && this.store?.health.isUp ? 1 : 0);
    if (!figures) return;
    this.jobGauges?.waiting.set(figures.waiting);
    this.jobGauges?.bytes.set(figures.bytes);
  }

  private countAnswer({ reply, queueMilliseconds }: Answer): void {
    this.phases.observe({ phase: 'queue' }, queueMilliseconds / 1000);
    for (const phase of PHASES) this.phases.observe({ phase }, reply.timings[phase] / 1000);
    if (reply.fault?.isFailedCheck) this.failedChecks.inc();
  }

  private describe(name: string, help: string, ...labelNames: string[]): MetricDescription {
    return { name: `matchproof_${name}`, help, labelNames, registers: [this.registry] };
  }
}

interface MetricDescription {
  name: string;
  help: string;
  labelNames: string[];
  registers: Registry[];
}
