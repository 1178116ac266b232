import { setTimeout as sleep } from 'node:timers/promises';

const MOST_UNWRITTEN_BYTES = 16 * 2 ** 20;
const LAST_LINES_MILLISECONDS = 1000;

/**
 * The log's way to standard output. Lines that cannot be written are dropped and counted, and the service goes on.
 * pino's own destination retries for ever, and so would hold up requests and the exit.
 */
export class LogOutput {
  droppedCount = 0;
  /** Told when lines can be written again. */
  onRecovery: (droppedCount: number, reason: string) => void = () => {};
  private lines: string[] = [];
  private outage: { readonly reason: string; readonly droppedBefore: number } | null = null;

  constructor() {
    // Errors are handled in the callback of each write.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    process.on('exit', () => this.writeLines());
  }

  /** The lines of one turn of the event loop share a system call. */
  write(line: string): void {
    if (this.lines.push(line) === 1) setImmediate(() => this.writeLines());
  }

  /** Gives a slow reader a moment. */
  async drain(): Promise<void> {
    this.writeLines();
    await Promise.race([new Promise((resolve) => process.stdout.write('', resolve)), sleep(LAST_LINES_MILLISECONDS)]);
  }

  private writeLines(): void {
    const { lines, outage } = this;
    this.lines = [];
    if (lines.length === 0) return;
    // An outage ends only when the backlog is gone, or a slow reader would start a new one with every line.
    if (process.stdout.writableLength > (outage ? 0 : MOST_UNWRITTEN_BYTES)) {
      this.drop(lines.length, 'nobody reads it');
      return;
    }
    // The last line before an outage may have been cut.
    process.stdout.write(Buffer.from((outage ? '\n' : '') + lines.join('')), (error) => {
      if (error) this.drop(lines.length, error.message);
      else if (outage && outage === this.outage) {
        this.outage = null;
        this.onRecovery(this.droppedCount - outage.droppedBefore, outage.reason);
      }
    });
  }

  private drop(count: number, reason: string): void {
    if (!this.outage)
      process.stderr.write(`Matchproof cannot write its log, and drops lines until it can: ${reason}\n`);
    this.outage ??= { reason, droppedBefore: this.droppedCount };
    this.droppedCount += count;
  }
}
