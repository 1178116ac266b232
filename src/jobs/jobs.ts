import { createHash, randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { JOB_ID_PATTERN, type Job } from '../../schemas/jobs.ts';
import { MatchproofError } from '../errors.ts';
import { meaningOfType } from '../formats/detect.ts';
import { codingOf } from '../formats/inflate.ts';
import { wantsCsv } from '../formats/output/csv.ts';
import type { AnyCall } from '../pool/task.ts';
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
const HASHED_AT_A_TIME = 2 ** 20;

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
    const isSame = stored.idempotency?.fingerprint === record.idempotency?.fingerprint;
    if (isSame && meaningOfHeaders(stored.call) === meaningOfHeaders(call)) return stored.job;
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

/** What the headers decide about a result. Those that decide nothing may differ between retries. */
function meaningOfHeaders({ contentType, contentEncoding, accept }: JobRecord['call']): string {
  return JSON.stringify([meaningOfType(contentType), codingOf(contentEncoding), wantsCsv(accept)]);
}

/** Hashes the body in slices, so that a large one does not hold up the HTTP thread. */
async function identify(call: AnyCall, owner: string, idempotencyKey: string): Promise<JobRecord['idempotency']> {
  const query = Object.entries(call.query).sort(([a], [b]) => (a < b ? -1 : 1));
  const request = createHash('sha256').update(JSON.stringify([call.route, query]));
  for (let start = 0; start < call.body.length; start += HASHED_AT_A_TIME) {
    if (start > 0) await nextTurn();
    request.update(call.body.subarray(start, start + HASHED_AT_A_TIME));
  }
  const key = createHash('sha256').update(`${owner}:${idempotencyKey}`).digest('hex');
  return { key, fingerprint: request.digest('hex') };
}
