// npm run bench:strategies -- [FAMILY…]: what each family's strategy is worth, measured by going without it.
import { MatchproofError } from '../src/errors.ts';
import { answerCall } from '../src/pipeline/answer-call.ts';
import type { Call } from '../src/pipeline/call.ts';
import { HIGHEST_LIMITS } from '../src/runtime/budget.ts';
import { Memory } from '../src/runtime/memory.ts';
import { keepSolversCompiled } from '../src/warm/solvers.ts';
import { familiesCalled } from './families/all.ts';
import { Random } from './random.ts';
import { requestBody } from './request-body.ts';

const RUNS = 3;
/** A solve is given up at this many times the usual one. */
const PATIENCE = 6;

const memory = new Memory();
keepSolversCompiled();

function time(call: Call, withheld: string[], limit: number): { strategy: string | undefined; milliseconds: number } {
  let milliseconds = Infinity;
  let strategy: string | undefined;
  for (let run = 0; run < RUNS; run++) {
    let deadline = Infinity;
    const onProgress = (phase: string): void => {
      if (phase === 'solve') deadline = Math.min(deadline, performance.now() + limit);
      if (phase === 'solve' && performance.now() > deadline) throw new MatchproofError('time-limit', 'Given up.');
    };
    const reply = answerCall(call, { memory, limits: HIGHEST_LIMITS, withheld, onProgress });
    if (reply.status !== 200) break;
    milliseconds = Math.min(milliseconds, reply.timings.solve);
    strategy = reply.strategy;
  }
  return { strategy, milliseconds };
}

console.log('| Family | Strategy | Solve, ms | Without it | Solve, ms |\n|---|---|--:|---|--:|');
for (const { name, route, make, options } of (process.argv.length > 2 ? process.argv.slice(2) : ['all']).flatMap(
  familiesCalled,
)) {
  const instance = make(new Random(1), Number(process.env.SCALE ?? 1));
  const call = { route, body: requestBody(instance, options(instance)), query: {} };
  const usual = time(call, [], Infinity);
  const limit = PATIENCE * usual.milliseconds + 100;
  const other = time(call, [usual.strategy ?? ''], limit);
  const without = other.strategy
    ? `${other.strategy} | ${other.milliseconds.toFixed(1)}`
    : ` | over ${Math.round(limit)}`;
  console.log(`| ${name} | ${usual.strategy} | ${usual.milliseconds.toFixed(1)} | ${without} |`);
}
