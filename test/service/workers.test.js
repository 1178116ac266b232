import { readdirSync } from 'node:fs';
import { getPriority } from 'node:os';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { assignment } from '../../bench/load/samples.ts';
import {
  expectProblem,
  holdPlace,
  json,
  latched,
  readMetric,
  send,
  startTestApp,
  TINY,
  TINY_WEIGHT,
  until,
  untilMetric,
} from './support.js';

const BUSY = 'busy_workers{lane="large"}';
const KILLED = 'worker_restarts_total{cause="killed"}';
const LARGE = assignment(600, 1);
const limited = (sample, milliseconds) => ({ ...sample, path: `${sample.path}?timeLimitMs=${milliseconds}` });

test.runIf(process.platform === 'linux')('only the thread for large requests lowers its priority', async () => {
  const own = getPriority();
  const older = new Set(readdirSync('/proc/self/task'));
  await startTestApp({ WORKERS: '1', JOBS: 'off' });
  const started = readdirSync('/proc/self/task').filter((thread) => !older.has(thread));
  const lowered = started.map((thread) => getPriority(Number(thread))).filter((priority) => priority !== own);
  expect([getPriority(), lowered]).toEqual([own, own < 19 ? [Math.min(own + 7, 19)] : []]);
});

test('timeLimitMs holds while uploading, queueing and working', async () => {
  const { url } = await startTestApp({ WORKERS: '1' });
  const { read } = await holdPlace(url, 100, '/general/max?timeLimitMs=50');
  expect(await read(/}$/)).toMatch(/HTTP\/1.1 422 .*"time-limit".*while uploading/s);

  const latch = latched();
  const slow = [1, 2, 3].map(() => send(url, latch));
  await untilMetric(url, 'queue_depth{lane="large"}', 2);
  const hurried = limited({ path: '/general/max', body: 'p edge 1000000 0\n' }, 200);
  expectProblem(await send(url, hurried), 422, 'time-limit', /200 ms, while waiting for a worker. timeLimitMs/);
  latch.open();
  expect((await Promise.all(slow)).map(({ status }) => status)).toEqual([200, 200, 200]);

  expectProblem(await send(url, limited(latched(), 80)), 422, 'time-limit');
  for (const bad of ['0', '-5', '0.5', 'soon']) {
    expectProblem(await send(url, limited(TINY, bad)), 400, 'invalid-request', /timeLimitMs/);
  }
  expect(json(await send(url, LARGE)).size).toBe(600);
  await untilMetric(url, 'memory_reserved_bytes', 0);
});

test("the server's limit caps the caller's", async () => {
  const { url } = await startTestApp({ TIME_LIMIT_MS: '50' });
  expectProblem(await send(url, limited(latched(), 1e12)), 422, 'time-limit', /50 ms.*TIME_LIMIT_MS/);
});

test('a thread that cannot stop by itself is killed', async () => {
  const { url } = await startTestApp({ WORKERS: '1' });
  const stuck = latched({ isStuck: true });
  const client = new AbortController();
  send(url, stuck, { signal: client.signal }).catch(() => {});
  await stuck.reached();
  client.abort();
  await untilMetric(url, KILLED, 1);
  expect(json(await send(url, LARGE)).size).toBe(600);
  await untilMetric(url, 'memory_reserved_bytes', 0);
});

test('a hang-up during reading ends the reading, and keeps the thread', async () => {
  const { url } = await startTestApp({ WORKERS: '1', MEMORY_BUDGET_BYTES: String(2 ** 31) });
  // Nothing but comments, which take seconds to inflate and to step over.
  const member = gzipSync(Buffer.alloc(2 ** 23, 'c\n'));
  const comments = { path: '/general/max?format=dimacs', body: Buffer.concat(Array(30).fill(member)) };
  const client = new AbortController();
  send(url, comments, { signal: client.signal }).catch(() => {});
  await until(async () => (await readMetric(url, 'memory_reserved_bytes')) > 2 ** 27);
  client.abort();
  await untilMetric(url, BUSY, 0);
  expect(await readMetric(url, KILLED)).toBe(0);
  expect(await readMetric(url, 'phase_duration_seconds_count')).toBe(0);
  await untilMetric(url, 'memory_reserved_bytes', 0);
});

test('small requests pass large ones', async () => {
  const { url } = await startTestApp({ WORKERS: '1' });
  const latch = latched();
  const slow = send(url, latch);
  await latch.reached();
  expect(json(await send(url, TINY)).weight).toBe(TINY_WEIGHT);
  latch.open();
  expect((await slow).status).toBe(200);
});

test('a client that hangs up frees its worker, or its place in the queue', async () => {
  const { url, logs } = await startTestApp({ WORKERS: '1' });
  const client = new AbortController();
  const abandoned = [1, 2].map(() => send(url, latched(), { signal: client.signal }).catch(() => {}));
  await untilMetric(url, 'queue_depth{lane="large"}', 1);
  client.abort();
  await Promise.all(abandoned);
  await until(() => logs.filter(({ status }) => status === 499).length === 2);
  expect(await readMetric(url, 'queue_depth')).toBe(0);
  expect(json(await send(url, LARGE)).size).toBe(600);
  expect(await readMetric(url, 'phase_duration_seconds_count{phase="solve"}')).toBe(1);
  await untilMetric(url, 'memory_reserved_bytes', 0);
});

test('a worker that dies fails its own request, and is replaced', async () => {
  const { url, logs, threads } = await startTestApp({ WORKERS: '1', JOBS: 'off' });
  const doomed = send(url, latched());
  await untilMetric(url, BUSY, 1);
  const waiting = send(url, LARGE);
  await threads[1].terminate();

  expectProblem(await doomed, 500, 'internal', /worker thread died/);
  expect(json(await waiting).size).toBe(600);
  const { 'x-request-id': id } = (await doomed).headers;
  expect(logs.find(({ requestId }) => requestId === id)).toMatchObject({
    status: 500,
    err: { stack: expect.any(String) },
  });
  expect(await readMetric(url, 'worker_restarts_total{cause="crashed"}')).toBe(1);
  await untilMetric(url, 'memory_reserved_bytes', 0);
});

test('the death of the express thread costs at most one of the small requests that it carries', async () => {
  const { url, threads } = await startTestApp();
  const replies = Array.from({ length: 200 }, () => send(url, assignment(60, 1)));
  await replies[20];
  await threads[0].terminate();
  const statuses = (await Promise.all(replies)).map(({ status }) => status);
  expect(statuses.filter((status) => status !== 200).length).toBeLessThanOrEqual(1);
  expect(json(await send(url, TINY)).weight).toBe(TINY_WEIGHT);
});
