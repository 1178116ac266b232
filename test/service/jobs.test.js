// Both job stores pass the same tests. Those of one store alone follow.
import { mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { makeTemporaryFolder, RedisServer } from '../../bench/load/processes.ts';
import { assignment, assignmentRequest, batchOf } from '../../bench/load/samples.ts';
import { startApp } from '../support/app.js';
import { form } from '../support/files.js';
import { EVERY_RULE } from '../support/rules.js';
import {
  expectProblem,
  hasRedis,
  json,
  latched,
  readMetric,
  send,
  startTestApp,
  stopClocks,
  TINY,
  TINY_WEIGHT,
  until,
  untilMetric,
} from './support.js';

const HAS_REDIS = hasRedis();

const submit = (url, sample, headers) => send(url, sample, { headers: { prefer: 'respond-async', ...headers } });
const submitted = async (url, sample, headers) => json(await submit(url, sample, headers)).id;
const look = async (url, id) => json(await send(url, { path: `/jobs/${id}` }));
const cancel = (url, id) => send(url, { path: `/jobs/${id}` }, { method: 'DELETE' });
const fetchResult = (url, id) => send(url, { path: `/jobs/${id}/result` });

async function resultOf(url, id) {
  await until(async () => (await look(url, id)).finishedAt);
  return fetchResult(url, id);
}

/** Like `until`, but a stopped clock moves on by a second before each look. */
function untilLater(advance, ask) {
  return until(() => {
    advance(1000);
    return ask();
  });
}

let redis;
beforeAll(async () => {
  if (HAS_REDIS) redis = await RedisServer.start();
});
afterAll(() => redis?.stop());

let database = 0;
const STORES = {
  folder: () => ({ DATA_DIR: makeTemporaryFolder() }),
  Redis: () => ({ REDIS_URL: `${redis.url}/${database++}` }),
};

for (const [name, emptyStore] of Object.entries(STORES)) {
  describe.skipIf(name === 'Redis' && !HAS_REDIS)(`jobs in the ${name} store`, () => {
    describe('with the default settings', () => {
      let url;
      beforeAll(async () => {
        const app = await startApp({ ...emptyStore(), WORKERS: '1' });
        url = app.url;
        return app.close;
      });

      test('are accepted with a 202 and a Location', async () => {
        const received = await send(url, TINY, { headers: { prefer: 'wait=5, Respond-Async' } });
        expect(received).toMatchObject({ status: 202, headers: { location: `/jobs/${json(received).id}` } });
        expect(json(received)).toMatchObject({ id: expect.stringMatching(/^[0-9a-f]{32}$/), state: 'queued' });
        expect((await send(url, TINY, { headers: { prefer: 'respond-asynchronously' } })).status).toBe(200);
      });

      test.each([
        ['a small problem', TINY, {}, 'done'],
        [
          'megabytes in and out',
          { path: '/general/max', body: `p edge 400000 1\n${'c\n'.repeat(1e6)}e 1 2\n` },
          {},
          'done',
        ],
        [
          'a file, answered as CSV',
          { path: '/general/max', body: 'p edge 2 2\ne 1 2\ne 1 1\n' },
          { accept: 'text/csv' },
          'done',
        ],
        ['a batch', batchOf('/assignment', [assignmentRequest(3, 1), {}]), {}, 'done'],
        ['a batch with every rule', batchOf('/assignment', [EVERY_RULE.request]), {}, 'done'],
        ['every rule', { path: '/assignment', body: JSON.stringify(EVERY_RULE.request) }, {}, 'done'],
        ['a malformed batch', { path: '/batch', body: '[' }, {}, 'failed'],
        ['an empty body', { path: '/general/max', body: Buffer.alloc(0) }, {}, 'failed'],
        [
          'no solution',
          { path: '/assignment?objective=min&cardinality=full', body: '{"matrix":[[null]]}' },
          {},
          'failed',
        ],
      ])('give the status and bytes of the direct call: %s', async (_, sample, headers, state) => {
        const direct = await send(url, sample, { headers });
        const id = await submitted(url, sample, headers);
        const result = await resultOf(url, id);
        expect(direct.status).toBeLessThan(500);
        expect(result.status).toBe(direct.status);
        expect(result.body.equals(direct.body)).toBe(true);
        for (const header of ['content-type', 'matchproof-warnings'])
          expect(result.headers[header]).toBe(direct.headers[header]);
        const reason = state === 'failed' ? { reason: json(direct).detail } : {};
        expect(await look(url, id)).toMatchObject({ state, status: direct.status, attempts: 1, ...reason });
      });

      test('are made once for an Idempotency-Key', async () => {
        const key = { 'idempotency-key': 'once' };
        const ids = await Promise.all(Array.from({ length: 8 }, () => submitted(url, TINY, key)));
        await resultOf(url, ids[0]);
        expect(new Set([...ids, await submitted(url, TINY, key)]).size).toBe(1);
        expectProblem(await submit(url, assignment(2, 1), key), 409, 'conflict');
        expectProblem(await submit(url, { ...TINY, path: '/assignment?certificate=false' }, key), 409, 'conflict');
        expectProblem(await submit(url, TINY, { 'idempotency-key': 'k'.repeat(256) }), 400, 'invalid-request');
      });

      test('are made once for a form, whatever its boundary', async () => {
        const resend = (boundary, pairs) => {
          const body = String(form(['file', '4 1\n2 8\n'], ['objective', 'min'], ['forbidden', pairs, 'a'])).replaceAll(
            '--edge',
            `--${boundary}`,
          );
          const headers = { 'idempotency-key': 'form', 'content-type': `multipart/form-data; boundary=${boundary}` };
          return submit(url, { path: '/assignment', body }, headers);
        };
        const { id } = json(await resend('first', '0,1'));
        expect(json(await resend('the-second', '0,1')).id).toBe(id);
        expect(json(await resultOf(url, id)).weight).toBe(12);
        for (const boundary of ['first', 'third']) expectProblem(await resend(boundary, '1,1'), 409, 'conflict');
      });

      test('report progress, leave room for direct calls, and can be cancelled in any state', async () => {
        const slow = latched().request;
        const before = await readMetric(url, 'job_store_bytes');
        const done = await submitted(url, assignment(100, 1));
        const running = await submitted(url, batchOf('/general/weighted', [{ edges: [[1, 2, 3]] }, slow]));
        const queued = await submitted(url, TINY);
        expect(json(await send(url, assignment(600, 1))).size).toBe(600);
        await until(async () => (await look(url, running)).progress.fraction > 0);
        expect(await fetchResult(url, running)).toMatchObject({ status: 202, headers: { 'retry-after': '1' } });
        expect(await readMetric(url, 'jobs_waiting')).toBe(1);

        for (const id of [queued, running, done, done]) expect(json(await cancel(url, id)).state).toBe('cancelled');
        await untilMetric(url, 'busy_workers', 0);
        for (const id of [queued, running, done]) {
          expect((await look(url, id)).state).toBe('cancelled');
          expectProblem(await fetchResult(url, id), 404, 'not-found', /cancelled/);
        }
        expect(await readMetric(url, 'job_store_bytes')).toBe(before + 3 * 4096);
      });

      test('that do not exist are a 404', async () => {
        for (const id of ['0'.repeat(32), '..%2Fjobs']) {
          for (const ask of [fetchResult, cancel]) expectProblem(await ask(url, id), 404, 'not-found');
        }
      });
    });

    test('are not found by a key whose headers now mean something else', async () => {
      const { url } = await startTestApp(emptyStore());
      const resend = (headers) => submit(url, TINY, { 'idempotency-key': 'typed', ...headers });
      const { id } = json(await resend({ 'content-type': 'text/csv' }));
      expect(json(await resend({ 'content-type': 'Text/CSV; charset=utf-8', accept: 'application/json' })).id).toBe(id);
      for (const change of [
        { 'content-type': 'application/json' },
        { accept: 'text/csv' },
        { 'content-encoding': 'gzip' },
      ]) {
        expectProblem(await resend({ 'content-type': 'text/csv', ...change }), 409, 'conflict', /Content-Type/);
      }
    });

    test('have a time limit of their own', async () => {
      const { url } = await startTestApp({ ...emptyStore(), TIME_LIMIT_MS: '1' });
      const slow = latched();
      const patient = await submitted(url, slow);
      await slow.reached();
      slow.open();
      expect((await resultOf(url, patient)).status).toBe(200);
      const hurried = await submitted(url, { ...latched(), path: `${slow.path}?timeLimitMs=20` });
      expectProblem(await resultOf(url, hurried), 422, 'time-limit');
    });

    test('fail with the reason if they keep killing their worker', async () => {
      const { url, threads } = await startTestApp({ ...emptyStore(), JOB_ATTEMPTS: '2' });
      const id = await submitted(url, latched());
      for (const attempt of [1, 2]) {
        await untilMetric(url, 'busy_workers{lane="job"}', 1);
        await threads.at(-1).terminate();
        await untilMetric(url, 'worker_restarts_total', attempt);
      }
      expectProblem(await resultOf(url, id), 500, 'internal', /after 2 attempts.*worker thread died/);
      expect(json(await resultOf(url, await submitted(url, TINY))).weight).toBe(TINY_WEIGHT);
    });

    test('keep under the cap, and expire', async () => {
      // Redis expires its keys by its own clock, which has to be waited for.
      const advance = name === 'folder' ? stopClocks('Date') : null;
      const { url } = await startTestApp({ ...emptyStore(), JOB_STORE_BYTES: '10000', JOB_RETENTION_MS: '3000' });
      const key = { 'idempotency-key': 'reused' };
      expectProblem(await submit(url, assignment(100, 1)), 413, 'too-large', /JOB_STORE_BYTES/);
      const longAnswer = await submitted(url, { path: '/general/max', body: 'p edge 9000 1\ne 1 2\n' });
      expectProblem(await resultOf(url, longAnswer), 413, 'too-large', /result.*JOB_STORE_BYTES/);
      const id = await submitted(url, TINY, key);
      expectProblem(await submit(url, TINY), 503, 'overloaded', /store is full/);
      expect(await submitted(url, TINY, key)).toBe(id);
      expect((await send(url, TINY)).status).toBe(200);

      if (advance) await resultOf(url, id).then(() => advance(3000));
      await until(async () => (await fetchResult(url, id)).status === 404);
      expect((await submit(url, assignment(30, 1), key)).status).toBe(202);
    });

    test('outlive the process that accepted them', async () => {
      const store = emptyStore();
      const key = { 'idempotency-key': 'lasting' };
      const first = await startApp({ ...store, JOB_WORKERS: '0' });
      const id = await submitted(first.url, TINY, key);
      await first.close();
      const { url } = await startTestApp(store);
      expect(json(await resultOf(url, id)).weight).toBe(TINY_WEIGHT);
      expect(await submitted(url, TINY, key)).toBe(id);
    });
  });
}

test('with JOBS=off the preference is ignored', async () => {
  const { url } = await startTestApp({ JOBS: 'off' });
  expect(json(await submit(url, TINY)).weight).toBe(TINY_WEIGHT);
  expectProblem(await fetchResult(url, '0'.repeat(32)), 404, 'not-found', /JOBS=off/);
});

describe('the folder store', () => {
  test('refuses jobs while it cannot write, and direct calls go on', async () => {
    const folder = makeTemporaryFolder();
    const { url } = await startTestApp({ DATA_DIR: folder });
    writeFileSync(join(folder, 'jobs'), 'a file in the place of the folder');
    expectProblem(await submit(url, TINY), 503, 'overloaded', /job store/);
    expect((await send(url, TINY)).status).toBe(200);
    rmSync(join(folder, 'jobs'));
    expect((await submit(url, TINY)).status).toBe(202);
  });

  test('neither solves a body nor sends a result that has been cut', async () => {
    const DATA_DIR = makeTemporaryFolder();
    const edges = { path: '/general/max', body: 'a,b\nc,d\ne,f\n' };
    const first = await startApp({ DATA_DIR, JOB_WORKERS: '0' });
    const [cut, whole] = [await submitted(first.url, edges), await submitted(first.url, edges)];
    await first.close();
    truncateSync(join(DATA_DIR, 'jobs', `${cut}.body`), 8);
    const { url } = await startTestApp({ DATA_DIR });
    expectProblem(await resultOf(url, cut), 500, 'internal', /body.*damaged: it has 8 bytes, not 12/);
    expect(json(await resultOf(url, whole)).size).toBe(3);
    truncateSync(join(DATA_DIR, 'jobs', `${whole}.result`), 20);
    expectProblem(await fetchResult(url, whole), 500, 'internal', /result.*damaged/);
  });

  test("removes what a crash left behind, but not another version's records or anyone else's files", async () => {
    const folder = makeTemporaryFolder();
    const [future, orphan] = ['a', 'b'].map((digit) => digit.repeat(32));
    const kept = [`${future}.body`, `${future}.json`, 'notes.txt'];
    mkdirSync(join(folder, 'jobs'));
    for (const name of [...kept, `${orphan}.body`, `${orphan}.json.partial`]) {
      writeFileSync(join(folder, 'jobs', name), '{"version":99}');
    }
    const advance = stopClocks('setInterval');
    const { url, logs } = await startTestApp({ DATA_DIR: folder });
    await untilLater(advance, () => readdirSync(join(folder, 'jobs')).length === kept.length);
    expect(readdirSync(join(folder, 'jobs')).sort()).toEqual(kept);
    expect(logs.find(({ jobId }) => jobId === future).err.message).toMatch(/format version 99/);
    const id = await submitted(url, TINY);
    expect(JSON.parse(readFileSync(join(folder, 'jobs', `${id}.json`))).version).toBe(1);
  });
});

describe.skipIf(!HAS_REDIS)('the Redis store', () => {
  test('lets one replica accept, report and cancel what another runs', async () => {
    const store = STORES.Redis();
    const [front, back] = await Promise.all([startTestApp({ ...store, JOB_WORKERS: '0' }), startTestApp(store)]);
    expect(json(await resultOf(front.url, await submitted(front.url, TINY))).weight).toBe(TINY_WEIGHT);
    const id = await submitted(front.url, latched());
    await untilMetric(back.url, 'busy_workers{lane="job"}', 1);
    await cancel(front.url, id);
    await untilMetric(back.url, 'busy_workers', 0);
    expect((await look(back.url, id)).state).toBe('cancelled');
  });

  test('queues a job whose replica died between storing and queueing it', async () => {
    const store = STORES.Redis();
    const front = await startTestApp({ ...store, JOB_WORKERS: '0' });
    const id = await submitted(front.url, TINY);
    const client = new Redis(store.REDIS_URL);
    onTestFinished(() => client.disconnect());
    await until(async () => (await client.scard('matchproof:unqueued')) === 0);
    await client.del(await client.keys('matchproof:jobs:*'));
    await client.sadd('matchproof:unqueued', id);
    const advance = stopClocks('setInterval');
    const { url } = await startTestApp(store);
    await untilLater(advance, async () => (await client.scard('matchproof:unqueued')) === 0);
    expect(json(await resultOf(url, id)).weight).toBe(TINY_WEIGHT);
  });

  test('refuses jobs while Redis is down or hangs, from the start too, and then recovers', async () => {
    const own = await RedisServer.start();
    onTestFinished(() => own.stop());
    await own.stop();
    const advance = stopClocks('performance');
    const { url } = await startTestApp({ REDIS_URL: own.url });
    async function expectOutage() {
      // While Redis hangs, each of these waits for a command to time out.
      const [refused, isUp] = await Promise.all([submit(url, TINY), readMetric(url, 'job_store_up')]);
      expectProblem(refused, 503, 'overloaded', /job store/);
      expect((await send(url, TINY)).status).toBe(200);
      expect((await send(url, { path: '/readyz' })).status).toBe(200);
      expect(isUp).toBe(0);
    }
    async function expectRecovery() {
      await untilLater(advance, async () => (await readMetric(url, 'job_store_up')) === 1);
      expect(json(await resultOf(url, await submitted(url, TINY))).weight).toBe(TINY_WEIGHT);
    }
    await expectOutage();
    await own.start();
    await expectRecovery();
    own.signal('SIGSTOP');
    await expectOutage();
    own.signal('SIGCONT');
    await expectRecovery();
  });
});
