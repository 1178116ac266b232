import { join } from 'node:path';
import type { Logger } from 'pino';
import { Overloaded } from '../pool/overloaded.ts';
import { FolderLock } from './folder-lock.ts';
import { JobFiles } from './job-files.ts';
import { LocalQueue } from './local-queue.ts';
import {
  damaged,
  isFinished,
  type JobRecord,
  type JobStore,
  NOT_STARTED,
  parseRecord,
  RECORD_BYTES,
  storedBytes,
  withJob,
} from './store.ts';
import { StoreHealth } from './store-health.ts';

const UPKEEP_MILLISECONDS = 2000;
/** No job has this id, so if a crash leaves the probe's file behind, it is swept as a leftover. */
const PROBE_ID = '0'.repeat(32);

/** Jobs of one process, in a folder that is made with the first job. The records are also held in memory. */
export class FolderStore implements JobStore {
  readonly health: StoreHealth;
  private readonly files: JobFiles;
  private readonly lock: FolderLock;
  /** Set while this process holds the folder's lock, or is taking it. */
  private ownership: Promise<void> | null = null;
  private readonly capacityBytes: number;
  private readonly log: Logger;
  private readonly records = new Map<string, JobRecord>();
  private readonly idOfIdempotencyKey = new Map<string, string>();
  private readonly lastChanges = new Map<string, Promise<unknown>>();
  private readonly queue = new LocalQueue();
  /** Files that a crash left behind with no record to own them. */
  private readonly leftovers: string[] = [];
  /** A write is counted before it starts, so that simultaneous writes cannot exceed the cap together. */
  private bytes = 0;
  private timer: NodeJS.Timeout | undefined;
  private upkeep: Promise<void> | null = null;

  /** Opens even if another process has the folder, and takes over when that process ends. */
  static async open(dataFolder: string, capacityBytes: number, log: Logger): Promise<FolderStore> {
    const store = new FolderStore(dataFolder, capacityBytes, log);
    if ((await store.files.list()).length > 0) await store.own().catch((error) => store.health.fail(error));
    return store;
  }

  private constructor(dataFolder: string, capacityBytes: number, log: Logger) {
    this.files = new JobFiles(join(dataFolder, 'jobs'));
    this.lock = new FolderLock(dataFolder);
    this.health = new StoreHealth('the job folder (DATA_DIR)', log);
    this.capacityBytes = capacityBytes;
    this.log = log;
  }

  add(record: JobRecord, body: Uint8Array): Promise<JobRecord> {
    const { id } = record.job;
    return this.inTurn(record.idempotency?.key ?? id, async () => {
      const earlierId = record.idempotency && this.idOfIdempotencyKey.get(record.idempotency.key);
      const earlier = earlierId && (await this.get(earlierId));
      if (earlier) return earlier;
      await this.withRoom(storedBytes(record), async () => {
        try {
          await this.files.write(id, 'body', body);
          await this.writeRecord(record);
        } catch (error) {
          await this.files.remove(id, 'json', 'body');
          throw error;
        }
      });
      this.remember(record);
      return record;
    });
  }

  get(id: string): Promise<JobRecord | null> {
    return this.health.guard(async () => {
      if (this.ownership || (await this.files.list()).length > 0) await this.own();
      const record = this.records.get(id);
      return record && !hasExpired(record) ? record : null;
    });
  }

  async read(id: string, part: 'body' | 'result', length: number): Promise<Uint8Array | null> {
    const bytes = await this.health.guard(() => this.files.read(id, part));
    if (bytes && bytes.length !== length) throw damaged(part, bytes.length, length);
    return bytes;
  }

  update(record: JobRecord): Promise<boolean> {
    return this.inTurn(record.job.id, async () => {
      const before = this.records.get(record.job.id);
      if (!before || isFinished(before)) return false;
      // Progress means nothing after a restart, so it is not worth a write.
      if (record.job.attempts !== before.job.attempts || record.job.state !== before.job.state) {
        await this.writeRecord(record);
      }
      this.records.set(record.job.id, record);
      return true;
    });
  }

  finish(record: JobRecord, result?: Uint8Array): Promise<void> {
    const { id, state } = record.job;
    return this.inTurn(id, async () => {
      const before = this.records.get(id);
      if (!before || (isFinished(before) && state !== 'cancelled')) return;
      await this.withRoom(storedBytes(record) - storedBytes(before), async () => {
        // With no result to write, the data goes first: on a full disk, that makes room for the record.
        if (result) await this.files.write(id, 'result', result);
        else await this.files.remove(id, 'body', 'result');
        await this.writeRecord(record);
      });
      this.records.set(id, record);
      await this.files.remove(id, 'body');
    });
  }

  startDelivering(concurrency: number, run: (id: string) => Promise<void>): void {
    this.timer = setInterval(() => {
      this.upkeep ??= this.keepUp().finally(() => {
        this.upkeep = null;
      });
    }, UPKEEP_MILLISECONDS).unref();
    this.queue.start(concurrency, run);
  }

  stopDelivering(): Promise<void> {
    return this.queue.stop();
  }

  async measure(): Promise<{ waiting: number; bytes: number }> {
    let waiting = 0;
    for (const { job } of this.records.values()) if (job.state === 'queued') waiting++;
    return { waiting, bytes: this.bytes };
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all([this.upkeep, ...this.lastChanges.values()]);
    await this.lock.release();
  }

  private own(): Promise<void> {
    this.ownership ??= this.lock
      .take()
      .then(() => this.load())
      .catch((error) => {
        this.ownership = null;
        throw error;
      });
    return this.ownership;
  }

  private async keepUp(): Promise<void> {
    await this.ownership?.catch(() => {});
    if (this.ownership && !(await this.lock.renew())) this.ownership = null;
    if (this.ownership) await this.sweep();
    if (this.health.isUp && (this.ownership || this.records.size === 0)) return;
    await this.health.probe(async () => {
      await this.own();
      await this.files.write(PROBE_ID, 'body', Buffer.alloc(RECORD_BYTES));
      await this.files.remove(PROBE_ID, 'body');
    });
  }

  private async load(): Promise<void> {
    this.records.clear();
    this.bytes = 0;
    const files = await this.files.list();
    const records: JobRecord[] = [];
    const unreadable = new Set<string>();
    for (const { id } of files.filter(({ kind }) => kind === 'json')) {
      try {
        const record = parseRecord(String(await this.files.read(id, 'json')));
        records.push(isFinished(record) ? record : withJob(record, NOT_STARTED));
      } catch (error) {
        unreadable.add(id);
        this.log.warn({ jobId: id, err: error }, 'a job record cannot be read, and is left as it is');
      }
    }
    for (const record of records.sort((a, b) => Date.parse(a.job.createdAt) - Date.parse(b.job.createdAt))) {
      this.bytes += storedBytes(record);
      this.remember(record);
    }
    this.leftovers.length = 0;
    for (const { name, id, kind } of files) {
      const record = this.records.get(id);
      const isOwned = record && kind !== 'partial' && !(kind === 'body' && isFinished(record));
      if (!isOwned && !unreadable.has(id)) this.leftovers.push(name);
    }
  }

  private remember(record: JobRecord): void {
    this.records.set(record.job.id, record);
    if (record.idempotency) this.idOfIdempotencyKey.set(record.idempotency.key, record.job.id);
    if (!isFinished(record)) this.queue.add(record.job.id);
  }

  private async sweep(): Promise<void> {
    try {
      for (const name of this.leftovers.splice(0)) await this.files.removeByName(name);
      for (const [id, record] of this.records) {
        if (!hasExpired(record)) continue;
        this.records.delete(id);
        this.bytes -= storedBytes(record);
        const key = record.idempotency?.key;
        if (key && this.idOfIdempotencyKey.get(key) === id) this.idOfIdempotencyKey.delete(key);
        await this.files.remove(id, 'json', 'body', 'result');
      }
    } catch (error) {
      this.log.warn({ err: error }, 'expired jobs could not be removed');
    }
  }

  private async withRoom(moreBytes: number, write: () => Promise<void>): Promise<void> {
    const isTooMuch = (): boolean => moreBytes > 0 && this.bytes + moreBytes > this.capacityBytes;
    if (isTooMuch()) await this.sweep();
    if (isTooMuch()) throw new Overloaded('store-full');
    this.bytes += moreBytes;
    try {
      await write();
    } catch (error) {
      this.bytes -= moreBytes;
      throw error;
    }
  }

  private writeRecord(record: JobRecord): Promise<void> {
    return this.files.write(record.job.id, 'json', JSON.stringify(record));
  }

  /** Runs the changes that share a key one after another. */
  private inTurn<Result>(key: string, change: () => Promise<Result>): Promise<Result> {
    const result = this.health.guard(async () => {
      await this.lastChanges.get(key);
      await this.own();
      return change();
    });
    const ended: Promise<unknown> = Promise.allSettled([result]).then(() => {
      if (this.lastChanges.get(key) === ended) this.lastChanges.delete(key);
    });
    this.lastChanges.set(key, ended);
    return result;
  }
}

function hasExpired({ job }: JobRecord): boolean {
  return job.expiresAt !== undefined && Date.parse(job.expiresAt) <= Date.now();
}
