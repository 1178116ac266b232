import { createHash, randomBytes } from 'node:crypto';
import { mkdir, readdir, readlink, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';

const CLAIM = /^([0-9a-f]{12})-(\d+)-[0-9a-f]{8}\.lock$/;
/** A claim that has not been renewed for this long is void. */
const CLAIM_MILLISECONDS = 8000;

/**
 * Lets only one process use a folder. A process first makes a claim, an empty file that fits on a full disk, and then
 * looks for other claims, so two never both succeed. The usual lock libraries judge a claim by its age alone, and would
 * keep a restarted service out of its jobs. Here the claim of a dead process in the same container is void at once.
 */
export class FolderLock {
  private readonly folder: string;
  private claim: string | null = null;

  constructor(folder: string) {
    this.folder = resolve(folder);
  }

  /** Throws if another process has the folder. */
  async take(): Promise<void> {
    await this.release();
    const namespace = await readlink('/proc/self/ns/pid').catch(() => '');
    const place = createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 12);
    const own = `${place}-${process.pid}-${randomBytes(4).toString('hex')}.lock`;
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    this.claim = join(this.folder, own);
    await writeFile(this.claim, '');
    for (const name of await readdir(this.folder)) {
      const match = name !== own && CLAIM.exec(name);
      if (!match) continue;
      const renewedAt = (await stat(join(this.folder, name)).catch(() => null))?.mtimeMs ?? 0;
      if (Date.now() - renewedAt < CLAIM_MILLISECONDS && (match[1] !== place || isAlive(Number(match[2]), renewedAt))) {
        await this.release();
        throw new Error(`Process ${match[2]} uses this folder. Give each its own DATA_DIR, or all one REDIS_URL.`);
      }
      await rm(join(this.folder, name), { force: true });
    }
  }

  /** Returns false if the claim is gone, because this process was paused for long and another took over. */
  renew(): Promise<boolean> {
    return utimes(this.claim ?? '', new Date(), new Date()).then(
      () => true,
      ({ code }: NodeJS.ErrnoException) => code !== 'ENOENT',
    );
  }

  async release(): Promise<void> {
    if (this.claim) await rm(this.claim, { force: true });
    this.claim = null;
  }
}

/**
 * A restarted container gives its process the same pid, so a claim with this process's pid is dead if it is older than
 * the process.
 */
function isAlive(pid: number, renewedAt: number): boolean {
  if (pid === process.pid) return renewedAt > performance.timeOrigin;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
