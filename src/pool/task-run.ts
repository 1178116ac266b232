import { MatchproofError } from '../errors.ts';
import { answerCall } from '../pipeline/answer-call.ts';
import { answerBatchItem, splitBatch } from '../pipeline/batch.ts';
import type { Host, Reply } from '../pipeline/call.ts';
import { runStoppable } from '../runtime/checkpoint.ts';
import type { Phase } from '../runtime/context.ts';
import type { Memory } from '../runtime/memory.ts';
import { combineReplies, commaSeparated, resultPieces } from './batch-results.ts';
import type { MemoryBudget } from './memory-budget.ts';
import { isShared } from './shared-bytes.ts';
import {
  type BatchItems,
  type Interrupted,
  type Interruption,
  PHASES,
  SIGNAL,
  SMALL,
  type Task,
  type TaskReport,
  type WorkerSetup,
} from './task.ts';

/** One task in a worker thread. It is interrupted from within, by callbacks that throw, so the thread stays warm. */
export class TaskRun {
  private readonly task: Task;
  private readonly isSmall: boolean;
  private readonly setup: WorkerSetup;
  private readonly budget: MemoryBudget;
  private readonly host: Host;
  private readonly startedAt = performance.now();
  private neededBytes = 0;
  /**
   * The memory of the replies to a chunk's earlier items. Each counts three times: as written, as joined and as posted.
   */
  private earlierBytes = 0;
  private interruption: Interruption | null = null;

  constructor(task: Task, isSmall: boolean, setup: WorkerSetup, budget: MemoryBudget, memory: Memory) {
    this.task = task;
    this.isSmall = isSmall;
    this.setup = setup;
    this.budget = budget;
    this.host = {
      memory,
      limits: setup.limits,
      onProgress: (phase, fraction) => this.reportProgress(phase, fraction),
      reserveMemory: (bytes) => this.reserveMemory(bytes),
      answerSpace: task.route !== 'items' && isShared(task.body) ? Buffer.from(task.body.buffer) : undefined,
    };
  }

  run(): TaskReport {
    try {
      const result = runStoppable(
        () => this.stopIfDue(),
        () => this.compute(),
      );
      return this.interrupted('timings' in result ? result.timings : undefined) ?? { kind: 'done', result };
    } catch (error) {
      if (!(error instanceof MatchproofError)) throw error;
      return this.interrupted(undefined) ?? { kind: 'refused', problem: error.problem };
    }
  }

  private interrupted(timings: Interrupted['timings']): Interrupted | null {
    return this.interruption && { kind: this.interruption, timings, neededBytes: this.neededBytes };
  }

  private compute(): Reply | BatchItems {
    const { task, host } = this;
    if (task.route === 'items') return this.answerItems(task);
    if (task.route === '/batch') return { route: 'items', ...splitBatch(task, host, this.setup.maxBatchItems) };
    return answerCall(task, host);
  }

  private answerItems({ body, bounds }: BatchItems): Reply {
    const replies: Reply[] = [];
    for (let index = 0; index < bounds.length && !this.interruption; index += 2) {
      const reply = answerBatchItem(body.subarray(bounds[index], bounds[index + 1]), this.host);
      replies.push(reply);
      this.earlierBytes += 3 * reply.body.length;
    }
    if (this.interruption) return combineReplies(replies, new Uint8Array(0));
    const results = replies.map((reply) => resultPieces(reply.status, reply.body));
    return combineReplies(replies, Buffer.concat(commaSeparated(results)));
  }

  private stopIfDue(): void {
    if (this.isSmall) {
      if (performance.now() - this.startedAt > SMALL.milliseconds) this.interrupt('overdue');
    } else if (Atomics.load(this.setup.signals, SIGNAL.stop) === 1) this.interrupt('stopped');
  }

  private reportProgress(phase: Phase, fraction: number): void {
    const { signals } = this.setup;
    this.stopIfDue();
    signals[SIGNAL.millionths] = fraction * 1e6;
    signals[SIGNAL.phase] = PHASES.indexOf(phase);
  }

  private reserveMemory(bytes: number): void {
    this.budget.requirePossible(bytes);
    if (this.isSmall) {
      if (bytes + this.earlierBytes > SMALL.memoryBytes) this.interrupt('outgrown');
      return;
    }
    // The request's ticket has already counted its body. A chunk of a batch is a further copy, which it has not.
    const { route, body } = this.task;
    const moreBytes = route === 'items' ? bytes + this.earlierBytes + body.length : bytes - body.length;
    if (moreBytes <= this.neededBytes) return;
    this.neededBytes = moreBytes;
    if (!this.budget.tryToHold(moreBytes, this.budget.largeBytes)) this.interrupt('no-memory');
  }

  private interrupt(interruption: Interruption): never {
    this.interruption ??= interruption;
    throw new MatchproofError('overloaded', 'Interrupted.');
  }
}
