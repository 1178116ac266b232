// Records what a release promises: npx tsx test/released/record.js BUILT_CHECKOUT COMMIT
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pino } from 'pino';
import { makeTemporaryFolder, RedisServer } from '../../bench/load/processes.ts';
import { CALLS } from './calls.js';
import { API_KEY, essence, finishedJob, onJob, sendCall, submit } from './exchange.js';
import { readKeys } from './redis-keys.js';
import { surfaceOf } from './surface.js';

const checkout = resolve(process.argv[2]);
const folder = join(import.meta.dirname, 'recorded', process.argv[3]);
const { buildApp } = await import(join(checkout, 'dist/server/app.js'));
const { readSettings } = await import(join(checkout, 'dist/server/settings.js'));
const CENTURY = 100 * 365 * 24 * 3_600_000;

async function withService(environment, work) {
  const settings = readSettings({ WORKERS: '1', DATA_DIR: makeTemporaryFolder(), ...environment });
  const app = await buildApp({ ...settings, JOB_RETENTION_MS: CENTURY }, pino({ level: 'silent' }));
  const result = await work(await app.http.listen({ host: '127.0.0.1', port: 0 }));
  await app.shutDown();
  return result;
}

const save = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value, null, 1)}\n`);

/** Leaves a done, a failed and a cancelled job, a CSV result, and queued jobs with text, binary and form bodies. */
async function storeJobs(store) {
  const environment = { ...store, API_KEYS: API_KEY };
  const jobs = [];
  const add = async (url, call) => {
    const key = `key-${jobs.length}`;
    const job = JSON.parse((await submit(url, CALLS[call], key)).body);
    return jobs[jobs.push({ call, key, job }) - 1];
  };
  const indexOf = (text) => CALLS.findIndex(({ path }) => path.includes(text));
  const form = CALLS.findIndex(({ headers }) => headers['content-type']);
  await withService(environment, async (url) => {
    for (const call of [0, indexOf('perfect'), indexOf('/batch'), form, CALLS.length - 1]) {
      const stored = await add(url, call);
      stored.job = await finishedJob(url, stored.job.id);
      stored.result = String((await onJob(url, `/jobs/${stored.job.id}/result`)).body);
    }
  });
  await withService({ ...environment, JOB_WORKERS: '0' }, async (url) => {
    const cancelled = await add(url, 0);
    cancelled.job = JSON.parse((await onJob(url, `/jobs/${cancelled.job.id}`, 'DELETE')).body);
    for (const call of [0, indexOf('npy'), indexOf('encoding'), indexOf('/batch'), form, CALLS.length - 1])
      await add(url, call);
  });
  return jobs;
}

mkdirSync(folder, { recursive: true });
await withService({}, async (url) => {
  const calls = [];
  for (const call of CALLS) calls.push({ ...call, reply: essence(await sendCall(url, call)) });
  save('calls.json', calls);
  writeFileSync(join(folder, 'surface.txt'), `${(await surfaceOf(checkout, url)).join('\n')}\n`);
});

const DATA_DIR = makeTemporaryFolder();
const inFolder = await storeJobs({ DATA_DIR });
cpSync(DATA_DIR, join(folder, 'folder'), { recursive: true });
const redis = await RedisServer.start();
save('jobs.json', { folder: inFolder, Redis: await storeJobs({ REDIS_URL: redis.url }) });
save('redis.json', await readKeys(redis.url));
await redis.stop();
process.exit();
