// The pool's decisions, with threads whose outcomes are scripted.
import { pino } from 'pino';
import { afterEach, expect, test, vi } from 'vitest';
import { Pool } from '../../src/pool/pool.ts';
import { Thread } from '../../src/pool/thread.ts';
import { rehearsalCalls } from '../../src/warm/rehearsal.ts';
import { call } from '../support/call.js';

afterEach(() => vi.restoreAllMocks());

test.each([
  [['overdue'], ['small', 'small']],
  [
    ['overdue', 'overdue'],
    ['small', 'small', 'large'],
  ],
  [['outgrown'], ['small', 'large']],
])('a small task that is %j runs as %j', async (interruptions, expectedLanes) => {
  const lanes = [];
  const reply = { timings: { decode: 0, solve: 1, check: 0, encode: 0 } };
  vi.spyOn(Thread.prototype, 'start').mockResolvedValue();
  vi.spyOn(Thread.prototype, 'run').mockImplementation(async ({ isSmall }) => {
    const kind = interruptions[lanes.length] ?? 'done';
    lanes.push(isSmall ? 'small' : 'large');
    return [kind === 'done' ? { kind, result: reply } : { kind, timings: { ...reply.timings, solve: 100 } }];
  });
  const options = { workers: 1, jobWorkers: 0, maxQueue: 0, maxSmallQueue: 0, memoryBudgetBytes: 2 ** 20 };
  const pool = new Pool(options, pino({ level: 'silent' }));
  await pool.start();
  const ticket = pool.admission.admit(1);

  expect(await pool.submit({ route: '/general/max', body: new Uint8Array(1) }, ticket).result).toBe(reply);
  expect(reply.timings.solve).toBe(1 + 100 * interruptions.length);
  expect(lanes).toEqual(expectedLanes);
  expect(ticket.lane).toBe(expectedLanes.at(-1));
});

test('each problem of the rehearsal reaches its solver', () => {
  const calls = new Map([...rehearsalCalls()].map((each) => [each.body, each]));
  const strategies = [...calls.values()].map(
    ({ route, body, query }) => call(`${route}?${new URLSearchParams(query)}`, body).strategy,
  );
  expect(strategies.join(' ')).toBe(
    'simplex simplex blossom edmonds edmonds two-sided auction monge simplex simplex cost-scaling simplex pricing points',
  );
});

test('the rehearsal gives way to the first group', async () => {
  const thread = new Thread({ budgetBytes: 2 ** 20, budgetCounters: new Int32Array(1), ownCounter: 0 });
  const names = [];
  thread.piscina = {
    run: async (_, { name = 'group' }) => {
      if (names.push(name) === 3) await thread.run({ tasks: [{ body: new Uint8Array(1) }], isSmall: true });
      return name === 'group' ? [] : names.length < 10;
    },
  };
  await thread.rehearse();
  expect(names).toEqual(['rehearse', 'rehearse', 'rehearse', 'group']);
});
