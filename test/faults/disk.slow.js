import { openSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inParallel } from '../../bench/load/client.ts';
import { makeTemporaryFolder, Service } from '../../bench/load/processes.ts';
import { readMetric, send, until, untilMetric } from '../service/support.js';
import { expectOutage, expectRecovery, expectServing, LONG_ANSWER, limitFiles, startWatched } from './support.js';

describe.concurrent('the job folder', () => {
  test('keeps a result that does not fit until the disk has room', async (context) => {
    const service = await startWatched(context, { DATA_DIR: makeTemporaryFolder() });
    limitFiles(service, 100_000);
    const id = await service.submit(LONG_ANSWER);
    await untilMetric(service.url, 'job_store_up', 0);
    await expectServing(service);
    limitFiles(service, 'unlimited');
    expect((await service.finished(id)).attempts).toBe(1);
    await expectRecovery(service, /EFBIG/, id);
  });

  test('fails a result that never fits, after one solve and with the true reason', async (context) => {
    const service = await startWatched(context, { DATA_DIR: makeTemporaryFolder() });
    limitFiles(service, 100_000);
    const [id, next] = [await service.submit(LONG_ANSWER), await service.submit()];
    expect(await service.finished(id)).toMatchObject({
      status: 413,
      attempts: 1,
      reason: expect.stringMatching(/disk/),
    });
    await expectRecovery(service, /EFBIG/, next);
  });

  test.for(['SIGTERM', 'SIGKILL'])('is left to the first process, until %s ends that', async (signal, context) => {
    const DATA_DIR = makeTemporaryFolder();
    const first = await startWatched(context, { DATA_DIR, JOB_WORKERS: '0' });
    const id = await first.submit();
    const second = await startWatched(context, { DATA_DIR });
    await expectOutage(second);
    expect((await first.look(id)).state).toBe('queued');
    await first.stop(signal);
    await expectRecovery(second, /uses this folder/, id);
  });
});

describe.concurrent('the log', () => {
  async function startLogging({ onTestFinished }, log) {
    const service = await Service.start({ JOBS: 'off' }, { log });
    onTestFinished(() => service.stop());
    return service;
  }

  test('on a full disk drops lines, counts them, and says so when it has room', async (context) => {
    const file = join(makeTemporaryFolder(), 'log');
    const service = await startLogging(context, openSync(file, 'a'));
    limitFiles(service, 10);
    await expectServing(service);
    await until(() => readMetric(service.url, 'log_lines_dropped_total'));
    truncateSync(file);
    limitFiles(service, 'unlimited');
    await expectServing(service);
    await until(() => /"droppedLines":[1-9].*EFBIG/.test(readFileSync(file, 'utf8')));
    limitFiles(service, 10);
    expect(await service.stop('SIGTERM')).toBe(0);
  });

  test('that nobody reads drops lines, and does not hold up the exit', async (context) => {
    const service = await startLogging(context, 'pipe');
    const headers = { 'x-request-id': 'x'.repeat(200) };
    while ((await readMetric(service.url, 'log_lines_dropped_total')) === 0) {
      await inParallel(5000, 16, () => send(service.url, { path: '/healthz' }, { headers }));
    }
    await expectServing(service);
    expect(await service.stop('SIGTERM')).toBe(0);
  });
});
