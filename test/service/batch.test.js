import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { assignmentRequest, batchOf } from '../../bench/load/samples.ts';
import { startApp } from '../support/app.js';
import { EVERY_RULE } from '../support/rules.js';
import {
  expectProblem,
  json,
  latched,
  readMetric,
  send,
  startTestApp,
  TINY,
  TINY_WEIGHT,
  untilMetric,
} from './support.js';

let app;
beforeAll(async () => {
  app = await startApp({ MAX_BATCH_ITEMS: '6000' });
});
afterAll(() => app.close());

const batch = (requests) => ({ path: '/batch', body: JSON.stringify({ requests }) });
const numbered = (count) => Array.from({ length: count }, (_, index) => ({ objective: 'min', matrix: [[index]] }));

test('an item may have rules', async () => {
  const { results } = json(await send(app.url, batchOf('/assignment', [EVERY_RULE.request])));
  expect(results).toMatchObject([{ status: 200, body: EVERY_RULE.totals }]);
});

test('each item gets what its direct call gets, and a bad one fails alone', async () => {
  const requests = [
    { route: '/assignment', request: assignmentRequest(5, 1) },
    { route: '/assignment', request: { matrix: [[1]] } },
    { route: '/assignment', request: assignmentRequest(300, 2) },
    {
      route: '/general/weighted',
      request: {
        cardinality: 'perfect',
        edges: [
          [1, 2, 1],
          [2, 3, 1],
        ],
      },
    },
    { route: '/general/max', request: { edges: [['é', '"]}']] } },
  ];
  const { results } = json(await send(app.url, batch([...requests, { route: '/batch', request: {} }, 7])));
  expect(results.map(({ status }) => status)).toEqual([200, 400, 200, 422, 200, 400, 400]);
  for (const index of [0, 2, 3, 4]) {
    const { route, request } = requests[index];
    expect(results[index].body).toEqual(json(await send(app.url, { path: route, body: JSON.stringify(request) })));
  }
});

test.each([0, 1, 128, 129, 6000])('%i items come back in order', async (count) => {
  const { results } = json(await send(app.url, batchOf('/assignment', numbered(count))));
  expect(results.map(({ body }) => body.weight)).toEqual([...Array(count).keys()]);
});

test('gzip works both ways', async () => {
  const sample = batchOf('/assignment', numbered(2000));
  const zipped = await send(
    app.url,
    { ...sample, body: gzipSync(sample.body) },
    { headers: { 'accept-encoding': 'gzip' } },
  );
  expect(gunzipSync(zipped.body).equals((await send(app.url, sample)).body)).toBe(true);
});

test('too many items, or a malformed envelope, fail the whole', async () => {
  expectProblem(await send(app.url, batchOf('/assignment', numbered(6001))), 413, 'too-large', /MAX_BATCH_ITEMS/);
  expectProblem(await send(app.url, { path: '/batch', body: '{"requests":[{}' }), 400, 'invalid-request');
});

test('the time limit is for the whole, and stops every chunk', async () => {
  // An app of its own, or the threads that replace the stopped ones would start during the next test.
  const { url } = await startTestApp();
  const { body } = batchOf('/general/weighted', Array(4).fill(latched().request));
  expectProblem(await send(url, { path: '/batch?timeLimitMs=250', body }), 422, 'time-limit');
  await untilMetric(url, 'busy_workers', 0);
  expect(await readMetric(url, 'queue_depth')).toBe(0);
  await untilMetric(url, 'memory_reserved_bytes', 0);
});

test('an item whose worker dies fails alone', async () => {
  const { url, threads } = await startTestApp({ WORKERS: '1', JOBS: 'off' });
  const latch = latched();
  const [slow, tiny] = [latch, TINY].map(({ path, body }) => ({ route: path, request: JSON.parse(body) }));
  const sample = batch([slow, tiny]);
  const received = send(url, sample);
  await latch.reached();
  await threads[1].terminate();
  expect(json(await received).results).toMatchObject([
    { status: 500, body: { code: 'internal' } },
    { status: 200, body: { weight: TINY_WEIGHT } },
  ]);
});
