import type { Job } from '../../schemas/jobs.ts';
import { MatchproofError, type ProblemDocument } from '../errors.ts';
import type { Reply } from '../pipeline/call.ts';
import type { AnyCall } from '../pool/task.ts';
import type { StoreHealth } from './store-health.ts';

/** Raise it when a stored record changes its meaning. Records of other versions are left as they are. */
export const FORMAT_VERSION = 1;

/** The bytes that each record counts against the cap, so that the cap also bounds the number of jobs. */
export const RECORD_BYTES = 4096;

/** How long a store waits before it delivers a job again. */
export const REDELIVERY_MILLISECONDS = 1000;

export interface JobRecord {
  readonly version: number;
  /** What the job's owner sees. */
  readonly job: Job;
  /** A digest of the API key; empty where there are no keys. */
  readonly owner: string;
  /** Digests of the owner's Idempotency-Key, and of the request that came with it. */
  readonly idempotency?: { readonly key: string; readonly fingerprint: string };
  readonly call: Omit<AnyCall, 'body' | 'acceptEncoding'>;
  readonly bodyBytes: number;
  /** Describes the stored result. */
  readonly result?: { readonly bytes: number; readonly serverTiming: string } & Pick<
    Reply,
    'status' | 'contentType' | 'warningCodes'
  >;
  /** The error of a job that failed without a result. */
  readonly problem?: ProblemDocument;
}

/** Where jobs are kept. A method that resolves has stored its change; one that cannot throws `Overloaded`. */
export interface JobStore {
  readonly health: StoreHealth;
  /** Stores and queues a job. If its idempotency key is taken, stores nothing and returns the job that has it. */
  add(record: JobRecord, body: Uint8Array): Promise<JobRecord>;
  /** Null if there is no such job, or it has expired. */
  get(id: string): Promise<JobRecord | null>;
  /** Null if the bytes have been dropped. Throws `damaged` if they are not of that length. */
  read(id: string, part: 'body' | 'result', length: number): Promise<Uint8Array | null>;
  /** Replaces the record of an unfinished job. False if the job is finished or gone. */
  update(record: JobRecord): Promise<boolean>;
  /**
   * Replaces the record for the last time, drops the body, and lets the job expire at `expiresAt`.
   * The first to finish a job wins, except that a cancellation always does, and drops the result.
   */
  finish(record: JobRecord, result?: Uint8Array): Promise<void>;
  /** Hands each stored job to `run`, in this process or another, again and again until a call resolves. */
  startDelivering(concurrency: number, run: (id: string) => Promise<void>): void;
  /** Resolves when the calls of `run` that are under way have ended. */
  stopDelivering(): Promise<void>;
  measure(): Promise<{ waiting: number; bytes: number }>;
  close(): Promise<void>;
}

export function damaged(part: 'body' | 'result', storedLength: number, length: number): MatchproofError {
  const detail = `The stored ${part} of this job is damaged: it has ${storedLength} bytes, not ${length}. Submit it again.`;
  return Object.assign(new MatchproofError('internal', detail), { cause: detail });
}

export function isFinished({ job }: JobRecord): boolean {
  return job.state !== 'queued' && job.state !== 'running';
}

export function storedBytes(record: JobRecord): number {
  return RECORD_BYTES + (isFinished(record) ? (record.result?.bytes ?? 0) : record.bodyBytes);
}

export function withJob(record: JobRecord, change: Partial<Job>): JobRecord {
  return { ...record, job: { ...record.job, ...change } };
}

export function asFinished(record: JobRecord, change: Partial<Job>, retentionMilliseconds: number): JobRecord {
  const now = Date.now();
  const [finishedAt, expiresAt] = [now, now + retentionMilliseconds].map((time) => new Date(time).toISOString());
  return withJob(record, { status: undefined, reason: undefined, ...change, finishedAt, expiresAt });
}

export const NOT_STARTED = { state: 'queued', progress: { phase: 'queue', fraction: 0 } } as const;

export function parseRecord(text: string): JobRecord {
  const record = JSON.parse(text) as JobRecord;
  if (record.version === FORMAT_VERSION) return record;
  throw new Error(`A job record has format version ${record.version}, and this release reads ${FORMAT_VERSION}.`);
}
