import type { Logger } from 'pino';
import type { Limits } from '../runtime/budget.ts';
import { Admission, type Lane, type Ticket } from './admission.ts';
import { MemoryBudget } from './memory-budget.ts';
import { Order } from './order.ts';
import { type ResultOf, SMALL, type Task } from './task.ts';
import { Thread, WorkerCrash } from './thread.ts';

export interface PoolOptions {
  /** How many large direct requests are solved at once. */
  readonly workers: number;
  /** How many jobs are solved at once; 0 without jobs. */
  readonly jobWorkers: number;
  readonly maxQueue: number;
  readonly maxSmallQueue: number;
  readonly memoryBudgetBytes: number;
  readonly limits: Limits;
  readonly maxBatchItems: number;
}

interface Slot {
  readonly thread: Thread;
  state: 'absent' | 'starting' | 'idle' | Lane;
}

/**
 * How long a stopped task has to reach a checkpoint before its thread is killed. Its client does not wait for this.
 * It allows for one bulk copy or scan of the largest body, and is about what a new thread needs to become fast.
 */
const STOP_GRACE_MILLISECONDS = 1000;
/** A small task that reaches no checkpoint cannot notice that it is slow. After this long its thread is killed. */
const STUCK_SMALL_MILLISECONDS = 10 * SMALL.milliseconds;
const RESTART_PAUSE_MILLISECONDS = 1000;
const MOST_TASKS_IN_GROUP = 16;
/** Another thread is started for small tasks only when more than this many wait. */
const SMALL_BACKLOG = 4 * MOST_TASKS_IN_GROUP;

/**
 * Queues tasks by lane and gives them to threads.
 *
 * One thread, the express, takes only small tasks, so that they never wait behind a large one. The general threads take
 * any task, and start when they are first needed. There is at least one more of them than jobs may use.
 */
export class Pool {
  readonly admission: Admission;
  /** Threads that died, or were killed because their task would not stop. */
  readonly restarts = { crashed: 0, killed: 0 };
  private readonly options: PoolOptions;
  private readonly log: Logger;
  private readonly express: Slot;
  private readonly general: Slot[];
  private readonly queues: Record<Lane, Order[]> = { small: [], large: [], job: [] };
  private readonly running: Record<Lane, number> = { small: 0, large: 0, job: 0 };
  private pendingDispatch: NodeJS.Immediate | undefined;
  private isClosed = false;

  constructor(options: PoolOptions, log: Logger) {
    const { workers, jobWorkers, limits, maxBatchItems, memoryBudgetBytes: budgetBytes } = options;
    const threadCount = 1 + Math.max(workers, jobWorkers + 1);
    const budgetCounters = MemoryBudget.allocateCounters(threadCount + 1);
    this.options = options;
    this.log = log;
    [this.express, ...this.general] = Array.from({ length: threadCount }, (_, ownCounter): Slot => {
      const setup = { limits, maxBatchItems, budgetBytes, budgetCounters, ownCounter, isExpress: ownCounter === 0 };
      return { thread: new Thread(setup), state: 'absent' };
    });
    this.admission = new Admission(new MemoryBudget(budgetBytes, budgetCounters, threadCount), {
      small: options.maxSmallQueue + 1,
      large: options.maxQueue + workers,
      job: Number.POSITIVE_INFINITY,
    });
  }

  async start(): Promise<void> {
    await Promise.all([this.express, this.general[0]].map((slot) => this.startThread(slot)));
  }

  /** Readies the thread that large tasks go to first. It takes about a second. */
  rehearse(): Promise<void> {
    return this.general[0].thread.rehearse();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.express, ...this.general].map((slot) => slot.thread.kill()));
  }

  queueDepth(lane: Lane): number {
    return this.queues[lane].length;
  }

  busyThreads(lane: Lane): number {
    return this.running[lane];
  }

  /** How many tasks of a lane can run at once. */
  width(lane: Lane): number {
    if (lane === 'small') return 1 + this.general.length;
    return lane === 'job' ? this.options.jobWorkers : this.options.workers;
  }

  /**
   * The order fails as soon as its ticket is stopped, whether it waits or runs. A large task's body cannot be used
   * again.
   */
  submit<T extends Task>(task: T, ticket: Ticket): Order<ResultOf<T>> {
    const order = new Order<ResultOf<T>>(task, ticket, () => this.withdraw(order));
    if (ticket.stopReason) order.fail(ticket.stopReason);
    else this.queues[ticket.lane].push(order);
    if (ticket.lane === 'small' && this.queues.small.length < MOST_TASKS_IN_GROUP) this.dispatchSoon();
    else this.dispatch();
    return order;
  }

  /** Waits for the requests that arrive in the same turn of the event loop, so that they share one message. */
  private dispatchSoon(): void {
    this.pendingDispatch ??= setImmediate(() => {
      this.pendingDispatch = undefined;
      this.dispatch();
    });
  }

  private withdraw(order: Order): void {
    for (const queue of Object.values(this.queues)) {
      const index = queue.indexOf(order);
      if (index >= 0) queue.splice(index, 1);
    }
  }

  /**
   * Large tasks go to the first idle thread, so that successive ones find the same compiled code. Other tasks go to the
   * last.
   */
  private dispatch(): void {
    const { queues, general } = this;
    const isIdle = (slot: Slot): boolean => slot.state === 'idle';
    while (!this.isClosed && this.isDue('job') && this.assign(general.findLast(isIdle), 'job'));
    while (!this.isClosed && this.isDue('large') && this.assign(general.find(isIdle), 'large'));
    while (!this.isClosed && queues.small.length > 0) {
      if (!this.assign(isIdle(this.express) ? this.express : general.findLast(isIdle), 'small')) break;
    }
    if (this.isDue('job') || this.isDue('large') || queues.small.length > SMALL_BACKLOG) this.addThread();
  }

  private isDue(lane: Lane): boolean {
    return this.queues[lane].length > 0 && this.running[lane] < this.width(lane);
  }

  private assign(slot: Slot | undefined, lane: Lane): boolean {
    if (slot) void this.runGroup(slot, lane, this.takeOrders(lane));
    return slot !== undefined;
  }

  /** Small tasks that have piled up share one message, since a message costs more than a small task does. */
  private takeOrders(lane: Lane): Order[] {
    const queue = this.queues[lane];
    const most = lane === 'small' ? Math.min(queue.length, MOST_TASKS_IN_GROUP) : 1;
    let count = 1;
    for (let bytes = queue[0].task.body.length; count < most; count++) {
      bytes += queue[count].task.body.length;
      if (bytes > SMALL.bodyBytes) break;
    }
    return queue.splice(0, count);
  }

  private async runGroup(slot: Slot, lane: Lane, orders: Order[]): Promise<void> {
    const { thread } = slot;
    const isSmall = lane === 'small';
    let wasKilled = false;
    const killAfter = (milliseconds: number): NodeJS.Timeout =>
      setTimeout(() => {
        wasKilled = true;
        void thread.kill();
      }, milliseconds);
    let killTimer = isSmall ? killAfter(STUCK_SMALL_MILLISECONDS) : undefined;
    const stopListening = isSmall
      ? undefined
      : orders[0].ticket.onStop(() => {
          thread.askToStop();
          killTimer = killAfter(STOP_GRACE_MILLISECONDS);
        });

    slot.state = lane;
    this.running[lane]++;
    for (const order of orders) order.begin(thread);
    try {
      const taskReports = await thread.run({ tasks: orders.map((order) => order.task), isSmall });
      slot.state = 'idle';
      for (const [index, taskReport] of taskReports.entries()) {
        if ('timings' in taskReport) orders[index].abandon(taskReport.timings);
        if (taskReport.kind === 'outgrown') this.promote(orders[index]);
        else if (taskReport.kind === 'overdue') this.retryOrPromote(orders[index]);
        else orders[index].conclude(taskReport);
      }
      this.requeue(orders.slice(taskReports.length));
    } catch (error) {
      const [culprit] = orders.splice(thread.taskIndex, 1);
      this.requeue(orders);
      culprit.abandon();
      if (wasKilled) this.promote(culprit);
      else culprit.fail(new WorkerCrash(error));
      this.restarts[wasKilled ? 'killed' : 'crashed']++;
      void this.replaceThread(slot);
    }
    clearTimeout(killTimer);
    stopListening?.();
    this.running[lane]--;
    this.dispatch();
  }

  /** Puts small tasks that got no turn back at the front. */
  private requeue(orders: Order[]): void {
    for (const order of orders) order.resumeWaiting();
    this.queues.small.unshift(...orders.filter((order) => !order.isSettled));
  }

  /**
   * An overdue task gets one more try as a small one. Its thread may only have been off the CPU, and a tiny task must
   * not queue behind large ones.
   */
  private retryOrPromote(order: Order): void {
    if (order.wasOverdue || order.isSettled) {
      this.promote(order);
      return;
    }
    order.wasOverdue = true;
    order.resumeWaiting();
    this.queues.small.push(order);
  }

  private promote(order: Order): void {
    if (order.isSettled) return;
    try {
      order.ticket.promote();
      order.resumeWaiting();
      this.queues.large.push(order);
    } catch (error) {
      order.fail(error as Error);
    }
  }

  private addThread(): void {
    const absent = this.general.find((slot) => slot.state === 'absent');
    if (absent && !this.general.some((slot) => slot.state === 'starting')) void this.replaceThread(absent);
  }

  private async replaceThread(slot: Slot): Promise<void> {
    slot.state = 'starting';
    await slot.thread.kill();
    if (this.isClosed) return;
    try {
      await this.startThread(slot);
    } catch (error) {
      if (this.isClosed) return;
      this.log.error({ err: error }, 'a worker thread could not start');
      setTimeout(() => this.replaceThread(slot), RESTART_PAUSE_MILLISECONDS).unref();
    }
  }

  private async startThread(slot: Slot): Promise<void> {
    slot.state = 'starting';
    await slot.thread.start();
    slot.state = 'idle';
    this.dispatch();
  }
}
