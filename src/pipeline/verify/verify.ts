// POST /verify: is an answer from anywhere valid, and is it the best?

import { fieldsOf } from '../../../schemas/requests.ts';
import { SOLVING_ROUTES, type SolvingRoute } from '../../../schemas/routes.ts';
import type { ClaimedAnswer, Verification } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { exactTotal } from '../../certificate/exact-sum.ts';
import { isTotalOf } from '../../certificate/verdict.ts';
import { invalid } from '../../errors.ts';
import { Reading } from '../../formats/input.ts';
import { readEnvelope } from '../../formats/json/envelope.ts';
import { readJsonRequest } from '../../formats/json/request.ts';
import type { Scanner } from '../../formats/json/scanner.ts';
import { validateComponent } from '../../formats/validate.ts';
import { refuseOverflow } from '../../problems/solve.ts';
import type { Budget } from '../../runtime/budget.ts';
import type { Stopwatch } from '../stopwatch.ts';
import type { Outcome, Task } from '../task.ts';
import { judgeEdgeCover } from './edge-cover.ts';
import { OwnFault, type ValidAnswer } from './judge.ts';
import { judgeMatching } from './matching.ts';
import { judgePostman } from './postman.ts';

export interface Submission {
  readonly task: Task;
  readonly answer: ClaimedAnswer;
}

interface Judge {
  /** The one field that an answer must have. */
  readonly field: 'matching' | 'cover' | 'walk';
  readonly judge: (answer: ClaimedAnswer, task: Task) => ValidAnswer;
}

function judgeOf(route: SolvingRoute): Judge {
  if (route === '/general/postman') return { field: 'walk', judge: judgePostman };
  return route.endsWith('/edge-cover')
    ? { field: 'cover', judge: judgeEdgeCover }
    : { field: 'matching', judge: judgeMatching };
}

export function readVerification(scanner: Scanner, budget: Budget, watch: Stopwatch): Submission {
  const { request: task, others } = readEnvelope(scanner, SOLVING_ROUTES, ['answer'], budget, (at, route): Task => {
    const reading = new Reading(route, {}, budget);
    reading.keepsIgnoredWeights = true;
    return { input: readJsonRequest(at, reading, '/request'), reading, watch };
  });
  validateComponent('ClaimedAnswer', others.answer, '/answer');
  return { task, answer: others.answer as ClaimedAnswer };
}

export function verify({ task, answer }: Submission): Outcome {
  const { route } = task.reading;
  const { field, judge } = judgeOf(route);
  const size = answer[field]?.length;
  if (size === undefined) throw invalid(`The answer needs its "${field}".`, { pointer: `/answer/${field}` });
  const document: Verification = { valid: false, optimal: false, size, weight: null, gap: null, reason: null };
  try {
    const { weights, rank } = judge(answer, task);
    const weight = exactTotal(weights);
    refuseOverflow(weight);
    checkTotals(answer, weights, weight);
    if (answer.structure && !('structure' in fieldsOf(route)))
      throw new BrokenRule(`an answer of ${route} has no structure`);
    Object.assign(document, { valid: true, weight });
    const { gap, shortfall } = rank();
    Object.assign(document, { optimal: shortfall === null, gap: Number.isFinite(gap) ? gap : null, reason: shortfall });
  } catch (error) {
    if (!(error instanceof BrokenRule) || error instanceof OwnFault) throw error;
    document.reason = error.explain((vertex) => task.input.names.describe(vertex));
  }
  task.watch.enter('encode');
  return { document };
}

function checkTotals(answer: ClaimedAnswer, weights: Float64Array, weight: number): void {
  const size = weights.length;
  if (answer.size !== undefined && answer.size !== size) {
    throw new BrokenRule(`size is given as ${answer.size}, but the answer lists ${size}`);
  }
  if (answer.weight !== undefined && !isTotalOf(weights, weight, answer.weight)) {
    throw new BrokenRule(`weight is given as ${answer.weight}, but the edges add up to ${weight}`);
  }
}
