// What grows with the input is taken from the budget. bench/load/memory.ts measures that it is enough.

import { expect, test } from 'vitest';
import { batchOf } from '../../bench/load/samples.ts';
import { Order } from '../../src/pool/order.ts';
import { range } from '../support/range.js';
import { expectProblem, json, send, startTestApp, stopClocks } from './support.js';

const MEMORY_BUDGET_BYTES = String(48 * 2 ** 20);
const post = (path, request) => ({ path, body: JSON.stringify(request) });

test('a short request with a long answer or a large reduction is a 413', async () => {
  const { url } = await startTestApp({ MEMORY_BUDGET_BYTES });
  const longId = (count) => ({
    objective: 'max',
    left: ['x'.repeat(1e5)],
    matrix: [range(count, () => 1)],
    capacity: { left: count },
  });
  const manyPairs = (side) => ({
    objective: 'max',
    matrix: range(side, () => range(side, () => 1)),
    capacity: { left: side, right: side },
  });
  const star = (count) => ({ edges: range(count, (leaf) => [0, leaf + 1, 1]) });
  for (const [path, make, fits, overflows, headers] of [
    ['/assignment', longId, 20, 5000],
    ['/assignment', longId, 20, 5000, { accept: 'text/csv' }],
    ['/assignment', manyPairs, 100, 900],
    ['/general/postman', star, 1000, 50_000],
  ]) {
    expect((await send(url, post(path, make(fits)), { headers })).status).toBe(200);
    expectProblem(await send(url, post(path, make(overflows)), { headers }), 413, 'too-large', /MEMORY_BUDGET_BYTES/);
  }
});

test('chunks of a batch that compete for memory take turns, and results that can never fit are a 413', async () => {
  const { url } = await startTestApp({ MEMORY_BUDGET_BYTES, WORKERS: '2' });
  const heavy = { edges: range(60_000, (vertex) => [vertex, vertex + 1, 1]) };
  const { results } = json(await send(url, batchOf('/general/weighted', [heavy, heavy, heavy])));
  expect(results.map(({ body }) => body.weight)).toEqual([30_000, 30_000, 30_000]);
  const wordy = { objective: 'max', left: ['x'.repeat(1e4)], matrix: [range(100, () => 1)], capacity: { left: 100 } };
  expectProblem(
    await send(
      url,
      batchOf(
        '/assignment',
        range(100, () => wordy),
      ),
    ),
    413,
    'too-large',
  );
});

test('a long claimed answer is read as JSON.parse would', async () => {
  const { url } = await startTestApp();
  const request = { edges: [...range(60_000, (pair) => [`a${pair}`, `b${pair}`, 2]), ['__proto__', 'z', 2]] };
  const answer = String((await send(url, post('/general/weighted', request))).body);
  const verify = async (text) =>
    json(
      await send(url, {
        path: '/verify',
        body: `{"route":"/general/weighted","request":${JSON.stringify(request)},"answer": ${text}}`,
      }),
    );
  expect(await verify(answer)).toMatchObject({ optimal: true, size: 60_001 });
  expect(await verify(answer.replace(/"__proto__":[\d.]+/, '"__proto__":-9'))).toMatchObject({ optimal: false });
});

test('work that is abandoned counts for its phases, and not for the queue', async () => {
  const advance = stopClocks('performance');
  const order = new Order({}, { onStop: () => () => {} }, () => {});
  advance(127);
  order.abandon({ decode: 20, solve: 100, check: 0, encode: 0 });
  order.begin({});
  order.conclude({ kind: 'done', result: { timings: { decode: 1, solve: 2, check: 3, encode: 4 } } });
  expect((await order.result).timings).toEqual({ decode: 21, solve: 102, check: 3, encode: 4 });
  expect(order.queueMilliseconds).toBe(7);
});
