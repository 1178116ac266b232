import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { Logger } from 'pino';
import { Overloaded } from '../pool/overloaded.ts';
import { RedisConnection } from './redis-connection.ts';
import { RedisQueue } from './redis-queue.ts';
import { KEY_PREFIX, SCRIPTS, type ScriptName } from './redis-scripts.ts';
import { damaged, type JobRecord, type JobStore, parseRecord, storedBytes } from './store.ts';
import { StoreHealth } from './store-health.ts';

/** Bodies and results travel in pieces, so that no command holds up Redis or this thread. With its header, a piece fits a block of 1 MiB. */
const PIECE_BYTES = 2 ** 20 - 256;
/**
 * The memory that an upload must leave free in Redis. A full Redis delivers no job, and bodies must leave room for
 * results.
 */
const SPARE_BYTES = { addJob: 3 * 2 ** 20, finishJob: 2 ** 18 } as const;
const UPLOAD_LIFETIME_MILLISECONDS = 60_000;
const COMMAND_MILLISECONDS = 2000;
const UPKEEP_MILLISECONDS = 2000;
const UNQUEUED = `${KEY_PREFIX}unqueued`;

type Argument = string | number;
type Scripts = Record<ScriptName, (...values: Argument[]) => Promise<string>>;

/** Jobs shared by all replicas. Records and bytes have keys of their own; BullMQ's queue carries only ids. */
export class RedisStore implements JobStore {
  readonly health: StoreHealth;
  /** Its commands fail at once while Redis is away. */
  private readonly redis: RedisConnection;
  private readonly queue: RedisQueue;
  private readonly capacityBytes: number;
  private readonly log: Logger;
  private timer: NodeJS.Timeout | undefined;

  /** Opens even if Redis is away: direct calls do not need it. */
  static async open(url: string, capacityBytes: number, log: Logger): Promise<RedisStore> {
    const store = new RedisStore(url, capacityBytes, log);
    await once(store.redis, 'ready', { signal: AbortSignal.timeout(COMMAND_MILLISECONDS) }).catch(() => {});
    return store;
  }

  private constructor(url: string, capacityBytes: number, log: Logger) {
    this.capacityBytes = capacityBytes;
    this.log = log;
    this.queue = new RedisQueue(url, log);
    this.health = new StoreHealth('Redis (REDIS_URL)', log);
    this.redis = new RedisConnection(url, {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      autoResendUnfulfilledCommands: false,
      commandTimeout: COMMAND_MILLISECONDS,
      // After a failover, the old primary keeps its connections.
      reconnectOnError: ({ message }) => message.includes('READONLY'),
      scripts: Object.fromEntries(Object.entries(SCRIPTS).map(([name, lua]) => [name, { lua, numberOfKeys: 0 }])),
    });
    this.redis.on('error', (error) => this.health.fail(error));
  }

  add(record: JobRecord, body: Uint8Array): Promise<JobRecord> {
    return this.health.guard(async () => {
      const values = this.describe(record);
      let verdict = await this.runScript('addJob', values);
      if (verdict === 'ok') verdict = await this.runScriptWithUpload('addJob', values, body);
      if (verdict !== 'ok') return parseShared(verdict);
      void this.enqueue(record.job.id);
      return record;
    });
  }

  get(id: string): Promise<JobRecord | null> {
    return this.health.guard(async () => {
      const text = await this.redis.hget(`${KEY_PREFIX}job:${id}`, 'record');
      return text === null ? null : parseShared(text);
    });
  }

  read(id: string, part: 'body' | 'result', length: number): Promise<Uint8Array | null> {
    return this.health.guard(async () => {
      const key = `${KEY_PREFIX}${part}:${id}`;
      const bytes = Buffer.allocUnsafeSlow(length);
      for (let index = 0, offset = 0; index === 0 || offset < length; index++) {
        const piece = await this.redis.lindexBuffer(key, index);
        if (!piece && !(await this.redis.exists(key))) return null;
        if (!piece || offset + piece.length > length) throw damaged(part, offset + (piece?.length ?? 0), length);
        bytes.set(piece, offset);
        offset += piece.length;
      }
      return bytes;
    });
  }

  update(record: JobRecord): Promise<boolean> {
    return this.health.guard(async () => (await this.runScript('updateJob', this.describe(record))) === 'ok');
  }

  finish(record: JobRecord, result?: Uint8Array): Promise<void> {
    const { id, state, expiresAt } = record.job;
    const values = [...this.describe(record), state, Math.max(1, Date.parse(String(expiresAt)) - Date.now())];
    return this.health.guard(async () => {
      await (result ? this.runScriptWithUpload('finishJob', values, result) : this.runScript('finishJob', values));
      if (state === 'cancelled') this.queue.remove(id);
    });
  }

  startDelivering(concurrency: number, run: (id: string) => Promise<void>): void {
    this.timer = setInterval(() => void this.keepUp(), UPKEEP_MILLISECONDS).unref();
    if (concurrency > 0) this.queue.start(concurrency, run);
  }

  stopDelivering(): Promise<void> {
    return this.queue.stop();
  }

  measure(): Promise<{ waiting: number; bytes: number }> {
    return this.health.guard(async () => {
      await this.probe();
      const bytes = Number(await this.runScript('measureJobs', []));
      return { waiting: await this.queue.countWaiting(), bytes };
    });
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.queue.close();
    this.redis.disconnect();
  }

  /** The first arguments of every script that changes a job. */
  private describe(record: JobRecord): Argument[] {
    const idempotencyKey = record.idempotency?.key ?? '';
    return [record.job.id, JSON.stringify(record), storedBytes(record), this.capacityBytes, idempotencyKey];
  }

  private async runScript(name: ScriptName, values: Argument[]): Promise<string> {
    const verdict = await (this.redis as RedisConnection & Scripts)[name](...values);
    if (verdict === 'full') throw new Overloaded('store-full');
    return verdict;
  }

  private async runScriptWithUpload(
    name: keyof typeof SPARE_BYTES,
    values: Argument[],
    bytes: Uint8Array,
  ): Promise<string> {
    const upload = `upload:${randomUUID()}`;
    const key = KEY_PREFIX + upload;
    const spare = `${key}:spare`;
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const pieceCount = Math.max(1, Math.ceil(bytes.length / PIECE_BYTES));
    try {
      for (let index = 0; index < pieceCount; index++) {
        const piece = buffer.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES);
        const writes = this.redis.multi().rpush(key, piece).pexpire(key, UPLOAD_LIFETIME_MILLISECONDS);
        if (index === pieceCount - 1)
          writes.setrange(spare, SPARE_BYTES[name], ' ').pexpire(spare, UPLOAD_LIFETIME_MILLISECONDS);
        for (const [error] of (await writes.exec()) ?? []) if (error) throw error;
      }
      return await this.runScript(name, [...values, upload, pieceCount]);
    } finally {
      // An upload that was not adopted expires anyway.
      this.redis.del(key, spare).catch(() => {});
    }
  }

  /** If this fails, or the replica dies first, the id stays in `unqueued` for `keepUp` on any replica. */
  private async enqueue(id: string): Promise<void> {
    try {
      await this.queue.add(id);
      await this.redis.srem(UNQUEUED, id);
    } catch (error) {
      this.log.debug({ jobId: id, reason: String(error) }, 'a stored job is not queued yet');
    }
  }

  private probe(): Promise<boolean> {
    return this.health.probe(() => this.runScript('probe', []));
  }

  private async keepUp(): Promise<void> {
    if (!(await this.probe())) return;
    for (const id of await this.redis.smembers(UNQUEUED).catch(() => [])) await this.enqueue(id);
  }
}

/** A record that a later release wrote does not mean an outage. A replica of that release will serve it. */
function parseShared(text: string): JobRecord {
  try {
    return parseRecord(text);
  } catch (error) {
    throw new Overloaded('store-down', String(error));
  }
}
