import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { MatchproofError, type ProblemDocument } from '../errors.ts';
import type { Ticket } from '../pool/admission.ts';
import { formatServerTiming, startRun } from '../pool/answer.ts';
import { Overloaded } from '../pool/overloaded.ts';
import type { Pool } from '../pool/pool.ts';
import type { Answer, Run } from '../pool/run.ts';
import type { AnyCall } from '../pool/task.ts';
import { WorkerCrash } from '../pool/thread.ts';
import { chooseTimeLimit } from '../pool/time-limit.ts';
import type { JobOptions, Jobs } from './jobs.ts';
import { asFinished, isFinished, type JobRecord, type JobStore, NOT_STARTED, withJob } from './store.ts';
import { NoRoom } from './store-health.ts';

/** How often a running job stores its progress, and so learns that it was cancelled. */
const REPORT_MILLISECONDS = 200;
const STORE_PAUSE_MILLISECONDS = 500;
/** If the disk or Redis is full, a result waits this long for room. Then it fails, so that other jobs can go on. */
const ROOM_PATIENCE_MILLISECONDS = 30_000;
/** Only the proof of infeasibility makes a problem document longer than this. */
const LONGEST_PROBLEM_TO_PARSE = 64 * 1024;
const PROCESS_DIED = 'The process died, or lost the job store, while running this job.';

/** Told of every job that ends here. */
export type JobObserver = (record: JobRecord, answer?: Answer) => void;

/** Runs the jobs that the store delivers. A job whose `deliver` rejects is delivered again. */
export class JobRunner {
  private readonly store: JobStore;
  private readonly options: JobOptions;
  private readonly pool: Pool;
  private readonly log: Logger;
  private readonly observe: JobObserver;
  private readonly tickets = new Set<Ticket>();
  private isStopping = false;

  constructor({ store, options }: Jobs, pool: Pool, log: Logger, observe: JobObserver) {
    this.store = store;
    this.options = options;
    this.pool = pool;
    this.log = log;
    this.observe = observe;
  }

  start(): void {
    this.store.startDelivering(this.options.concurrency, (id) => this.deliver(id));
  }

  /** Hands running jobs back to the store. That costs them no attempt. */
  async stop(): Promise<void> {
    this.isStopping = true;
    const stopped = this.store.stopDelivering();
    for (const ticket of this.tickets) ticket.stop(new Overloaded('draining'));
    await stopped;
  }

  private async deliver(id: string): Promise<void> {
    const record = await this.store.get(id);
    if (!record || isFinished(record)) return;
    const { attempts, reason = PROCESS_DIED } = record.job;
    if (attempts >= this.options.attempts) {
      return this.fail(record, new MatchproofError('internal', `Gave up after ${attempts} attempts. ${reason}`));
    }
    if (this.isStopping) throw new Overloaded('draining');

    const ticket = this.pool.admission.admit(0, 'job');
    this.tickets.add(ticket);
    try {
      await this.attempt(record, ticket);
    } finally {
      this.tickets.delete(ticket);
      ticket.stop(new Error('The attempt is over.'));
      ticket.release();
    }
  }

  private async attempt(waiting: JobRecord, ticket: Ticket): Promise<void> {
    const { id, attempts } = waiting.job;
    // The attempt is counted before it starts, since it may kill the process.
    const startedAt = new Date().toISOString();
    const record = withJob(waiting, { state: 'running', attempts: attempts + 1, startedAt, reason: undefined });
    let answer: Answer;
    try {
      ticket.growTo(record.bodyBytes);
      if (!(await this.store.update(record))) return;
      answer = await this.solve(record, ticket);
    } catch (error) {
      if (error instanceof MatchproofError && !(error instanceof Overloaded || error instanceof WorkerCrash)) {
        return this.fail(record, error);
      }
      // A lack of memory, a shutdown or a store that is away is not the job's fault.
      if (error instanceof WorkerCrash) this.log.error({ jobId: id, err: error.cause }, 'a job killed its worker');
      const counted = error instanceof Overloaded ? waiting : withJob(record, { reason: (error as Error).message });
      if (await this.store.update(withJob(counted, NOT_STARTED))) throw error;
      return;
    }
    ticket.settleAt(answer.reply.body.length);
    await this.storeAnswer(record, answer).catch(async (error) => {
      await this.store.update(withJob(waiting, NOT_STARTED));
      throw error;
    });
  }

  private async solve(record: JobRecord, ticket: Ticket): Promise<Answer> {
    const body = await this.store.read(record.job.id, 'body', record.bodyBytes);
    if (!body) throw new MatchproofError('internal', 'The stored body of this job has been lost.');
    ticket.limitTime(chooseTimeLimit(record.call.query, this.options.timeLimitMilliseconds, 'JOB_TIME_LIMIT_MS'));
    const run = startRun(this.pool, { ...record.call, body } as AnyCall, ticket);
    const reporter = setInterval(() => void this.report(record, run, ticket), REPORT_MILLISECONDS);
    try {
      return await run.answer;
    } finally {
      clearInterval(reporter);
    }
  }

  /** The solve goes on while the store is away. */
  private async report(record: JobRecord, run: Run, ticket: Ticket): Promise<void> {
    const progress = run.readProgress() ?? NOT_STARTED.progress;
    const isWanted = await this.store.update(withJob(record, { progress })).catch(() => true);
    if (!isWanted) ticket.stop(new Error('The job has been cancelled, or finished elsewhere.'));
  }

  private async storeAnswer(running: JobRecord, answer: Answer): Promise<void> {
    const { status, body, contentType, warningCodes } = answer.reply;
    const outcome = status === 200 ? { state: 'done' as const } : { state: 'failed' as const, reason: reasonIn(body) };
    const change = { ...outcome, status, progress: { phase: 'encode', fraction: 1 } } as const;
    const result = { bytes: body.length, status, contentType, warningCodes, serverTiming: formatServerTiming(answer) };
    const finished = (): JobRecord => ({ ...asFinished(running, change, this.options.retentionMilliseconds), result });
    try {
      this.observe(await this.finish(finished, body), answer);
    } catch (error) {
      if (!(error instanceof Overloaded) || error.reason !== 'store-full' || this.isStopping) throw error;
      const advice =
        error instanceof NoRoom
          ? 'Its disk, or the memory of its Redis, is full.'
          : 'JOB_STORE_BYTES raises the limit.';
      const detail = `The result, of ${body.length} bytes, does not fit in the job store. ${advice}`;
      await this.fail(running, new MatchproofError('too-large', detail));
    }
  }

  private async fail(unfinished: JobRecord, { problem }: MatchproofError): Promise<void> {
    const change = { state: 'failed', status: problem.status, reason: problem.detail } as const;
    this.observe(
      await this.finish(() => ({ ...asFinished(unfinished, change, this.options.retentionMilliseconds), problem })),
    );
  }

  /** Waits out a store that is away, rather than have the job run again. */
  private async finish(finished: () => JobRecord, result?: Uint8Array): Promise<JobRecord> {
    for (const deadline = Date.now() + ROOM_PATIENCE_MILLISECONDS; ; await sleep(STORE_PAUSE_MILLISECONDS)) {
      try {
        const record = finished();
        await this.store.finish(record, result);
        return record;
      } catch (error) {
        const isAway = error instanceof Overloaded && error.reason === 'store-down';
        const mayFit = error instanceof NoRoom && (!result || Date.now() < deadline);
        if (this.isStopping || !(isAway || mayFit)) throw error;
      }
    }
  }
}

function reasonIn(problem: Uint8Array): string {
  if (problem.length > LONGEST_PROBLEM_TO_PARSE) return 'The result says why.';
  return (JSON.parse(new TextDecoder().decode(problem)) as ProblemDocument).detail;
}
