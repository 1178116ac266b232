import { randomBytes } from 'node:crypto';
import { JOB_ID_PATTERN, type Job } from '../../schemas/jobs.ts';
import { MatchproofError } from '../errors.ts';
import type { AnyCall } from '../pool/task.ts';
import { identify, isRetry } from './idempotency.ts';
import {
  asFinished,
  FORMAT_VERSION,
  type JobRecord,
  type JobStore,
  NOT_STARTED,
  RECORD_BYTES,
  storedBytes,
} from './store.ts';

export interface JobOptions {
  readonly concurrency: number;
  readonly timeLimitMilliseconds: number;
  readonly attempts: number;
  readonly retentionMilliseconds: number;
  readonly storeBytes: number;
}

const JOB_ID = new RegExp(JOB_ID_PATTERN);

/** What callers can do with jobs. An owner sees only its own. */
export class Jobs {
  readonly store: JobStore;
  readonly options: JobOptions;

  constructor(store: JobStore, options: JobOptions) {
    this.store = store;
    this.options = options;
  }

  /** Resolves once the job is stored. The result is kept uncompressed, as it is not known who will fetch it. */
  async submit(whole: AnyCall, owner: string, idempotencyKey: string | undefined): Promise<Job> {
    const { body, acceptEncoding: _, ...call } = whole;
    const id = randomBytes(16).toString('hex');
    const record: JobRecord = {
      version: FORMAT_VERSION,
      job: { id, ...NOT_STARTED, route: call.route, attempts: 0, createdAt: new Date().toISOString() },
      owner,
      idempotency: idempotencyKey === undefined ? undefined : await identify(whole, owner, idempotencyKey),
      call,
      bodyBytes: body.length,
    };
    if (storedBytes(record) > this.options.storeBytes) {
      const most = Math.max(0, this.options.storeBytes - RECORD_BYTES);
      const detail = `The job store holds a body of at most ${most} bytes. JOB_STORE_BYTES raises the limit.`;
      throw new MatchproofError('too-large', detail);
    }
    const stored = await this.store.add(record, body);
    if (stored.job.id === id || (await isRetry(stored, whole, record.idempotency?.fingerprint))) return stored.job;
    throw new MatchproofError(
      'conflict',
      'This Idempotency-Key was used for a request with another route, query, body, Content-Type, Content-Encoding or Accept. A new request needs a new key.',
    );
  }

  async find(id: string, owner: string): Promise<JobRecord> {
    const record = JOB_ID.test(id) ? await this.store.get(id) : null;
    if (record?.owner === owner) return record;
    throw new MatchproofError('not-found', 'There is no such job. It may have expired, or belong to another API key.');
  }

  /** The replica that runs the job stops when it next reports progress, and finds the job finished. */
  async cancel(id: string, owner: string): Promise<Job> {
    const found = await this.find(id, owner);
    if (found.job.state === 'cancelled') return found.job;
    const { result: _result, problem: _problem, ...record } = found;
    const cancelled = asFinished(record, { state: 'cancelled' }, this.options.retentionMilliseconds);
    await this.store.finish(cancelled);
    return cancelled.job;
  }
}
