import { MatchproofError } from '../errors.ts';
import type { Ticket } from './admission.ts';
import { NoMemory } from './overloaded.ts';
import { addTimings, type Interrupted, PHASES, type Task, type TaskReport } from './task.ts';
import type { Progress, Thread } from './thread.ts';

/** A task in the pool. It waits, runs, may wait and run again, and is settled once. */
export class Order<Result = unknown> {
  readonly task: Task;
  readonly ticket: Ticket;
  readonly result: Promise<Result>;
  isSettled = false;
  wasOverdue = false;
  /** The time from submission to the last start, less the time of the runs that were abandoned. */
  queueMilliseconds = 0;
  private readonly submittedAt = performance.now();
  private startedAt = 0;
  private readonly abandoned = { decode: 0, solve: 0, check: 0, encode: 0 };
  private readonly stopListening: () => void;
  private thread: Thread | null = null;
  private resolve!: (result: unknown) => void;
  private reject!: (error: Error) => void;

  constructor(task: Task, ticket: Ticket, withdraw: () => void) {
    this.task = task;
    this.ticket = ticket;
    this.result = new Promise((resolve, reject) => {
      this.resolve = resolve as (result: unknown) => void;
      this.reject = reject;
    });
    this.stopListening = ticket.onStop((reason) => {
      withdraw();
      this.fail(reason);
    });
  }

  /** Null unless it is running. */
  get progress(): Progress | null {
    return this.thread?.progress ?? null;
  }

  begin(thread: Thread): void {
    this.thread = thread;
    this.startedAt = performance.now();
    this.queueMilliseconds = PHASES.reduce(
      (rest, phase) => rest - this.abandoned[phase],
      this.startedAt - this.submittedAt,
    );
  }

  /** Charges an abandoned run's time to its phases. If the run reported no timings, all of it counts as solving. */
  abandon(timings?: Interrupted['timings']): void {
    if (timings) addTimings(this.abandoned, timings);
    else this.abandoned.solve += performance.now() - this.startedAt;
  }

  resumeWaiting(): void {
    this.thread = null;
  }

  conclude(taskReport: TaskReport): void {
    if (taskReport.kind === 'done') {
      if ('timings' in taskReport.result) addTimings(taskReport.result.timings, this.abandoned);
      this.settle();
      this.resolve(taskReport.result);
    } else if (taskReport.kind === 'refused') {
      this.fail(new MatchproofError(taskReport.problem.code, taskReport.problem.detail, taskReport.problem));
    } else if (taskReport.kind === 'no-memory') this.fail(new NoMemory(taskReport.neededBytes));
  }

  fail(error: Error): void {
    this.settle();
    this.reject(error);
  }

  private settle(): void {
    this.isSettled = true;
    this.thread = null;
    this.stopListening();
  }
}
