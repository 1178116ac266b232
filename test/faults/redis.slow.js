import { once } from 'node:events';
import { createServer } from 'node:tls';
import { describe, expect, test } from 'vitest';
import { assignment } from '../../bench/load/samples.ts';
import { json, readMetric, until, untilMetric } from '../service/support.js';
import { expectOutage, expectRecovery, expectServing, startProxy, startRedis, startWatched } from './support.js';

/** Jobs that are stored, and that nobody has run. */
async function storeJobs(context, REDIS_URL, count = 3) {
  const front = await startWatched(context, { REDIS_URL, JOB_WORKERS: '0' });
  const ids = [];
  while (ids.length < count) ids.push(await front.submit());
  await untilMetric(front.url, 'jobs_waiting', count);
  await front.stop();
  return ids;
}

describe.concurrent('Redis', () => {
  test('with a user who lacks INFO works as any other', async (context) => {
    const redis = await startRedis(context);
    await redis.client.acl('SETUSER', 'app', 'on', '>100%', '~matchproof:*', '+@all', '-@dangerous');
    const service = await startWatched(context, { REDIS_URL: redis.url.replace('//', '//app:100%25@') });
    expect((await service.finished(await service.submit())).state).toBe('done');
    await expectServing(service);
    expect(service.errors()).toEqual([]);
    expect(await service.stop('SIGTERM')).toBe(0);
  });

  test('that refuses every script is not hammered', async (context) => {
    const { url, client } = await startRedis(context);
    const ids = await storeJobs(context, url);
    await client.acl('SETUSER', 'default', '-@scripting');
    const service = await startWatched(context, { REDIS_URL: url });
    await expectOutage(service);
    await client.acl('SETUSER', 'default', '+@all');
    await expectRecovery(service, /NOPERM/, ...ids);
    expect(Number(/total_error_replies:(\d+)/.exec(await client.info('stats'))[1])).toBeLessThan(1000);
  });

  test('that is full says so, and its jobs run once it has room', async (context) => {
    const { url, client } = await startRedis(context);
    const ids = await storeJobs(context, url);
    await client.config('SET', 'maxmemory', 1);
    const service = await startWatched(context, { REDIS_URL: url });
    await expectOutage(service);
    expect(json(await service.post()).reason).toBe('store-full');
    await client.config('SET', 'maxmemory', 0);
    await expectRecovery(service, /OOM/, ...ids);
  });

  test('that is smaller than JOB_STORE_BYTES runs every job that it took', async (context) => {
    const { url, client } = await startRedis(context);
    await client.config('SET', 'maxmemory', '24mb');
    const front = await startWatched(context, { REDIS_URL: url, JOB_WORKERS: '0' });
    const sample = assignment(400, 1);
    const ids = [];
    for (let id = await front.submit(sample); id; id = await front.submit(sample)) ids.push(id);
    expect(ids.length).toBeGreaterThan(10);
    expect(await readMetric(front.url, 'job_store_up')).toBe(0);
    await startWatched(context, { REDIS_URL: url });
    await expectRecovery(front, /OOM/, ...ids);
  });

  test('that fails over is found again', async (context) => {
    const [old, fresh] = await Promise.all([startRedis(context), startRedis(context)]);
    const ids = await storeJobs(context, old.url);
    await old.client.config('SET', 'repl-diskless-sync-delay', 0);
    await fresh.client.replicaof('127.0.0.1', old.port);
    await until(async () => (await fresh.client.info('replication')).includes('master_link_status:up'));
    await fresh.client.replicaof('NO', 'ONE');
    await old.client.replicaof('127.0.0.1', fresh.port);
    const proxy = await startProxy(context, old.port);
    const service = await startWatched(context, { REDIS_URL: proxy.url });
    await expectOutage(service);
    proxy.port = fresh.port;
    await expectRecovery(service, /READONLY/, ...ids);
  });

  test('whose connections fall silent gets new ones', async (context) => {
    const redis = await startRedis(context);
    const proxy = await startProxy(context, redis.port);
    const service = await startWatched(context, { REDIS_URL: proxy.url });
    await service.finished(await service.submit());
    proxy.silence();
    await expectOutage(service);
    await expectRecovery(service, /timed out/);
  });

  test('that lacks the database is not used in database 0', async (context) => {
    const { url, client } = await startRedis(context);
    const service = await startWatched(context, { REDIS_URL: `${url}/99` });
    await expectOutage(service);
    expect(service.errors().map(({ reason }) => reason)).toEqual([expect.stringMatching(/DB index/)]);
    expect(await client.dbsize()).toBe(0);
    expect(await service.stop('SIGTERM')).toBe(0);
  });

  test('over TLS is told the name that is wanted', async (context) => {
    const names = [];
    const SNICallback = (name, done) => done(new Error(`No certificate for ${names.push(name)}`));
    const server = createServer({ SNICallback }).listen(0, 'localhost');
    await once(server, 'listening');
    context.onTestFinished(() => void server.close());
    await startWatched(context, { REDIS_URL: `rediss://localhost:${server.address().port}` });
    await until(() => names.length > 2);
    expect(new Set(names)).toEqual(new Set(['localhost']));
  });
});
