import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { Redis } from 'ioredis';
import { expect } from 'vitest';
import { RedisServer, Service } from '../../bench/load/processes.ts';
import { json, readMetric, send, TINY, TINY_WEIGHT, until, untilMetric } from '../service/support.js';

/** Its answer has about 700 KB. */
export const LONG_ANSWER = { path: '/general/max', body: 'p edge 40000 1\ne 1 2\n' };

/** A service in its own process, whose log lines collect in `logs`. */
export async function startWatched({ onTestFinished }, environment) {
  const service = await Service.start({ WORKERS: '1', ...environment }, { log: 'pipe' });
  onTestFinished(() => service.stop());
  const logs = [];
  createInterface(service.output).on('line', (line) => logs.push(JSON.parse(line)));
  const { url } = service;
  const post = (sample = TINY) => send(url, sample, { headers: { prefer: 'respond-async' } });
  const look = async (id) => json(await send(url, { path: `/jobs/${id}` }));
  const finished = (id) => until(async () => (await look(id)).finishedAt).then(() => look(id));
  return Object.assign(service, {
    logs,
    post,
    look,
    finished,
    submit: async (sample) => json(await post(sample)).id,
    errors: () => logs.filter(({ level }) => level === 'error'),
  });
}

export async function expectServing({ url }) {
  expect(json(await send(url, TINY)).weight).toBe(TINY_WEIGHT);
  for (const path of ['/healthz', '/readyz']) expect((await send(url, { path })).status).toBe(200);
}

export async function expectOutage(service) {
  await untilMetric(service.url, 'job_store_up', 0);
  expect((await service.post()).status).toBe(503);
  expect(await readMetric(service.url, 'rejections_total{reason="store-')).toBeGreaterThan(0);
  await expectServing(service);
}

/** The store is back, the jobs are done, and the cause stands in the log once. */
export async function expectRecovery(service, cause, ...ids) {
  await untilMetric(service.url, 'job_store_up', 1);
  for (const id of [...ids, await service.submit()]) expect((await service.finished(id)).state).toBe('done');
  expect(service.errors().map(({ reason }) => reason)).toEqual([expect.stringMatching(cause)]);
  expect(await service.stop('SIGTERM')).toBe(0);
}

/** To the process, a disk that is full past this length of a file. */
export function limitFiles({ pid }, bytes) {
  execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
}

export async function startRedis({ onTestFinished }) {
  const server = await RedisServer.start();
  const client = new Redis(server.url).on('error', () => {});
  onTestFinished(() => {
    client.disconnect();
    return server.stop();
  });
  return Object.assign(server, { client });
}

/** Stands for a name that moves: new connections go to `port`. `silence()` strands the old ones with no word. */
export async function startProxy({ onTestFinished }, port) {
  const sockets = [];
  const proxy = { port, silence: () => sockets.map((socket) => socket.unpipe().pause()) };
  const server = createServer((near) => {
    const far = connect(proxy.port, '127.0.0.1');
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return Object.assign(proxy, { url: `redis://127.0.0.1:${server.address().port}` });
}
