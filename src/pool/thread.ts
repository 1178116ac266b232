import { Piscina } from 'piscina';
import { MatchproofError } from '../errors.ts';
import type { Phase } from '../runtime/context.ts';
import { GarbageTally } from './garbage.ts';
import { buffersToMove, isShared } from './shared-bytes.ts';
import { PHASES, SIGNAL, type TaskGroup, type TaskReport, type WorkerSetup } from './task.ts';

/** A solve makes few objects, so V8's default of 48 would only keep more memory mapped in every thread. */
const YOUNG_GENERATION_MEBIBYTES = 12;

export interface Progress {
  readonly phase: Phase;
  readonly fraction: number;
}

/** A thread died with this task running. The cause is for the log. */
export class WorkerCrash extends MatchproofError {
  constructor(cause: unknown) {
    const isOutOfMemory = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
    super('internal', `The worker thread ${isOutOfMemory ? 'ran out of memory' : 'died'} while solving this request.`);
    this.cause = cause;
  }
}

/**
 * One worker thread, running one group at a time. It has a piscina to itself, because the pool must choose the
 * thread for each task, and must know when a killed thread has really ended.
 */
export class Thread {
  private readonly setup: WorkerSetup;
  private readonly garbage: GarbageTally;
  private piscina: Piscina | null = null;
  private hasWorked = false;
  private ending: Promise<void> | undefined;

  constructor(setup: Omit<WorkerSetup, 'signals'>) {
    this.setup = { ...setup, signals: new Int32Array(new SharedArrayBuffer(4 * Object.keys(SIGNAL).length)) };
    this.garbage = new GarbageTally(setup.budgetBytes, () => this.sweep());
  }

  /** Which task of the group is running, or was when the thread died. */
  get taskIndex(): number {
    return Atomics.load(this.setup.signals, SIGNAL.taskIndex);
  }

  get progress(): Progress {
    const { signals } = this.setup;
    return {
      phase: PHASES[Atomics.load(signals, SIGNAL.phase)],
      fraction: Atomics.load(signals, SIGNAL.millionths) / 1e6,
    };
  }

  async start(): Promise<void> {
    this.piscina = new Piscina({
      filename: new URL('./worker.js', import.meta.url).href,
      // Flags meant for the entry script, such as --input-type, would stop a thread from starting.
      execArgv: [],
      workerData: this.setup,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MEBIBYTES },
      minThreads: 1,
      maxThreads: 1,
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
    });
    // piscina reports here a thread that dies while idle, and replaces it by itself. No request is affected.
    this.piscina.on('error', () => {});
    await this.piscina.run(null, { name: 'warmUp' });
  }

  /**
   * Solves made-up problems so that V8 compiles the solvers. It ends when they are done, a group comes, or the thread
   * ends.
   */
  async rehearse(): Promise<void> {
    while (!this.hasWorked && (await this.piscina?.run(null, { name: 'rehearse' }).catch(() => false)));
  }

  /** Rejects if the thread dies. Small bodies are copied, so that their tasks can run again. */
  async run(group: TaskGroup): Promise<TaskReport[]> {
    if (!this.piscina) throw new Error('The thread is not running.');
    this.hasWorked = true;
    this.setup.signals.fill(0);
    const { body } = group.tasks[0];
    const spentBytes = group.isSmall ? 0 : body.length;
    const transferList = group.isSmall ? [] : buffersToMove(body);
    const taskReports: TaskReport[] = await this.piscina.run(group, { transferList });
    this.garbage.add(spentBytes + this.takeReservation() + sharedBytesIn(taskReports));
    return taskReports;
  }

  /** A large task ends at its next checkpoint or report of progress. */
  askToStop(): void {
    Atomics.store(this.setup.signals, SIGNAL.stop, 1);
  }

  /** Fails the group that is running, and resolves once the thread has ended and its memory is free. */
  async kill(): Promise<void> {
    if (this.piscina) this.ending = this.piscina.destroy();
    this.piscina = null;
    await this.ending;
    this.takeReservation();
  }

  private takeReservation(): number {
    return 1024 * Atomics.exchange(this.setup.budgetCounters, this.setup.ownCounter, 0);
  }

  /**
   * The next group waits until the sweep is done. A failure is ignored: if the thread has died, its garbage is gone
   * too.
   */
  private sweep(): void {
    this.piscina?.run(null, { name: 'sweep' }).catch(() => {});
  }
}

function sharedBytesIn(taskReports: readonly TaskReport[]): number {
  let bytes = 0;
  for (const taskReport of taskReports) {
    if (taskReport.kind === 'done' && isShared(taskReport.result.body)) bytes += taskReport.result.body.length;
  }
  return bytes;
}
