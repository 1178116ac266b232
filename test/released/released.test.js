// The two promises to users, held against what each release did. The recordings are never edited.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { makeTemporaryFolder, RedisServer } from '../../bench/load/processes.ts';
import { hasRedis, json, startTestApp } from '../service/support.js';
import { startApp } from '../support/app.js';
import { API_KEY, essence, finishedJob, onJob, sendCall, submit } from './exchange.js';
import { writeKeys } from './redis-keys.js';
import { surfaceOf } from './surface.js';

const RECORDED = join(import.meta.dirname, 'recorded');

let url;
beforeAll(async () => {
  const app = await startApp({ WORKERS: '1' });
  url = app.url;
  return app.close;
});

describe.each(readdirSync(RECORDED))('release %s', (release) => {
  const read = (name) => readFileSync(join(RECORDED, release, name), 'utf8');
  const calls = JSON.parse(read('calls.json'));

  test.each(calls)('$path answers as it did', async (call) => {
    expect(essence(await sendCall(url, call))).toMatchObject(call.reply);
  });

  test('keeps its routes, fields, parameters, metrics, settings, flags and exports', async () => {
    await sendCall(url, calls[0]);
    const kept = new Set(await surfaceOf(join(import.meta.dirname, '../..'), url));
    const promised = read('surface.txt').trimEnd().split('\n');
    expect(promised.filter((line) => !kept.has(line))).toEqual([]);
  });

  const STORES = {
    async folder() {
      const DATA_DIR = makeTemporaryFolder();
      cpSync(join(RECORDED, release, 'folder'), DATA_DIR, { recursive: true });
      return { DATA_DIR };
    },
    async Redis() {
      const redis = await RedisServer.start();
      onTestFinished(() => redis.stop());
      await writeKeys(redis.url, JSON.parse(read('redis.json')));
      return { REDIS_URL: redis.url };
    },
  };

  test.each(hasRedis() ? ['folder', 'Redis'] : ['folder'])('has its jobs opened from the %s store', async (store) => {
    const { url } = await startTestApp({ ...(await STORES[store]()), WORKERS: '1', API_KEYS: API_KEY });
    const jobs = JSON.parse(read('jobs.json'))[store];
    expect(new Set(jobs.map(({ job }) => job.state))).toEqual(new Set(['done', 'failed', 'cancelled', 'queued']));
    for (const { call, key, job, result } of jobs) {
      const { id, route, createdAt, state } = job;
      expect(await finishedJob(url, id)).toMatchObject(state === 'queued' ? { route, createdAt, state: 'done' } : job);
      const received = await onJob(url, `/jobs/${id}/result`);
      if (state === 'cancelled') expect(received.status).toBe(404);
      else expect(essence(received)).toMatchObject(calls[call].reply);
      if (result) expect(String(received.body)).toBe(result);
      expect(json(await submit(url, calls[call], key)).id).toBe(id);
    }
  });
});
