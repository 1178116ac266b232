/** The entry point of a worker thread. piscina calls its exports by name. */

import { workerData } from 'piscina';
import { SOLVING_ROUTES } from '../../schemas/routes.ts';
import { loadLibraries } from '../formats/libraries.ts';
import { answerCall } from '../pipeline/answer-call.ts';
import { DEFAULT_LIMITS } from '../runtime/budget.ts';
import { Memory } from '../runtime/memory.ts';
import { keepReadersCompiled } from '../warm/readers.ts';
import { rehearsalCalls } from '../warm/rehearsal.ts';
import { keepSolversCompiled } from '../warm/solvers.ts';
import { collectGarbage } from './garbage.ts';
import { MemoryBudget } from './memory-budget.ts';
import { giveWayToOtherThreads } from './priority.ts';
import { readyToPost } from './shared-bytes.ts';
import { SIGNAL, type TaskGroup, type TaskReport, type WorkerSetup } from './task.ts';
import { TaskRun } from './task-run.ts';

/** After this long, finished answers go back rather than wait for the rest of their group. */
const GROUP_MILLISECONDS = 5;

const setup = workerData as WorkerSetup;
const budget = new MemoryBudget(setup.budgetBytes, setup.budgetCounters, setup.ownCounter);
const memory = new Memory();
const rehearsal = rehearsalCalls();
if (!setup.isExpress) giveWayToOtherThreads();

/** Compiles the common code, so that the first small request is quick too. */
export function warmUp(): void {
  loadLibraries();
  keepSolversCompiled();
  keepReadersCompiled();
  const body = Buffer.from('{"edges":[[1,2,1]]}');
  for (const route of SOLVING_ROUTES) {
    answerCall(
      { route, body, query: route === '/assignment' ? { objective: 'min' } : {} },
      { memory, limits: setup.limits },
    );
  }
}

/** Solves one made-up problem, and returns whether there was one left. */
export function rehearse(): boolean {
  const { done, value } = rehearsal.next();
  if (!done) answerCall(value, { memory, limits: DEFAULT_LIMITS });
  return !done;
}

export function sweep(): void {
  collectGarbage();
}

/** Runs the tasks in order until the time is up, and returns a report for each that ran. At least one runs. */
export default function runGroup({ tasks, isSmall }: TaskGroup): TaskReport[] {
  const taskReports: TaskReport[] = [];
  const deadline = performance.now() + GROUP_MILLISECONDS;
  for (const task of tasks) {
    setup.signals[SIGNAL.taskIndex] = taskReports.length;
    const taskReport = new TaskRun(task, isSmall, setup, budget, memory).run();
    if (taskReport.kind === 'done')
      Object.assign(taskReport.result, { body: readyToPost(taskReport.result.body, task.body) });
    taskReports.push(taskReport);
    if (performance.now() > deadline) break;
  }
  return taskReports;
}
