import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, Worker } from 'bullmq';
import type { Logger } from 'pino';
import { RedisConnection } from './redis-connection.ts';
import { KEY_PREFIX } from './redis-scripts.ts';
import { REDELIVERY_MILLISECONDS } from './store.ts';

const BLOCKING_SECONDS = 2;
/** The job of a replica that dies is taken up again after about the sum of these. */
const LOCK = { lockDuration: 8000, stalledInterval: 2000 } as const;
/** BullMQ never gives a job up: the job's own record counts the attempts. */
const ENDLESSLY = 2 ** 31 - 1;
const PATIENCE_MILLISECONDS = 2000;
const NAME = 'jobs';

/** Delivers job ids to one of the replicas, through BullMQ. Its commands wait while Redis is away. */
export class RedisQueue {
  private readonly connection: RedisConnection;
  private readonly options: { connection: RedisConnection; prefix: string; skipVersionCheck: true };
  private readonly queue: Queue;
  private readonly report: (error: Error) => void;
  private worker: Worker | undefined;

  constructor(url: string, log: Logger) {
    // BullMQ retries a refused command with no pause. Reconnecting gives it a pause, and also finds a new primary.
    const reconnectOnError = ({ message }: Error): boolean => !message.startsWith('NOSCRIPT');
    this.connection = new RedisConnection(url, { maxRetriesPerRequest: null, reconnectOnError });
    this.options = { connection: this.connection, prefix: KEY_PREFIX.slice(0, -1), skipVersionCheck: true };
    // The store reports an outage once. This fires at every attempt to connect, so it is only a debug line.
    this.report = (error) => log.debug({ reason: error.message }, 'the job queue reported an error');
    this.connection.on('error', this.report);
    this.queue = new Queue(NAME, { ...this.options, streams: { events: { maxLen: 100 } } }).on('error', this.report);
  }

  /** Does nothing if the id is in the queue already. */
  async add(id: string): Promise<void> {
    await this.queue.add('solve', null, {
      jobId: queueId(id),
      attempts: ENDLESSLY,
      backoff: { type: 'fixed', delay: REDELIVERY_MILLISECONDS },
      stackTraceLimit: 0,
      removeOnComplete: true,
    });
  }

  /** Keeps the queue's length accurate. A failure is harmless, as a finished job that is delivered is skipped. */
  remove(id: string): void {
    this.queue.remove(queueId(id)).catch(this.report);
  }

  async countWaiting(): Promise<number> {
    const count = await withinPatience(this.queue.getJobCountByTypes('waiting', 'delayed'));
    if (count === undefined) throw new Error('Redis did not answer in time.');
    return count;
  }

  start(concurrency: number, run: (id: string) => Promise<void>): void {
    this.worker = new Worker(NAME, (job) => run(String(job.id).slice(queueId('').length)), {
      ...this.options,
      ...LOCK,
      concurrency,
      drainDelay: BLOCKING_SECONDS,
      maxStalledCount: ENDLESSLY,
      runRetryDelay: REDELIVERY_MILLISECONDS,
    }).on('error', this.report);
  }

  async stop(): Promise<void> {
    await withinPatience(this.worker?.close());
  }

  async close(): Promise<void> {
    await withinPatience(this.queue.close());
    this.connection.disconnect();
  }
}

/** BullMQ refuses an id that reads as an integer, as a hexadecimal one may. */
function queueId(id: string): string {
  return `job-${id}`;
}

function withinPatience<Result>(work: Promise<Result> | undefined): Promise<Result | undefined> {
  return Promise.race([work, sleep(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
}
