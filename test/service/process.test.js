// The service as a process of its own: its start, its signals and its exit code.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findFreePort, makeTemporaryFolder, Service, waitUntilReady } from '../../bench/load/processes.ts';
import { expectProblem, holdPlace, json, LATCH_HOOK, latched, send, TINY, TINY_WEIGHT, until } from './support.js';

async function startService(environment) {
  const service = await Service.start(environment);
  onTestFinished(() => service.stop());
  return service;
}

function startAndFail(env) {
  return spawnSync(process.execPath, ['dist/server/main.js'], { env, encoding: 'utf8', timeout: 45_000 });
}

test('a bad setting stops the start, and is named', async () => {
  expect(startAndFail({ WORKERS: 'many' })).toMatchObject({ status: 1, stderr: expect.stringMatching(/WORKERS must/) });
  expect(startAndFail({ DATA_DIR: 'package.json' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/DATA_DIR/),
  });
  const { port } = await startService({ JOBS: 'off' });
  expect(startAndFail({ PORT: port, JOBS: 'off' })).toMatchObject({ status: 1, stderr: expect.stringMatching(/PORT/) });
});

test('a Node that cannot require an ES module is named, by the service and by the command', () => {
  const env = { NODE_OPTIONS: '--no-experimental-require-module' };
  const stderr = expect.stringContaining(`Node 20.19+ or 22.12+. This is ${process.version}.`);
  expect(startAndFail(env)).toMatchObject({ status: 1, stderr });
  const command = ['dist/cli/main.cjs', 'solve', 'general/max', 'examples/vans.xlsx'];
  expect(spawnSync(process.execPath, command, { env, encoding: 'utf8' })).toMatchObject({ status: 2, stderr });
});

test('SIGTERM fails /readyz, refuses new work, finishes what was admitted, and exits with 0', async () => {
  const folder = join(makeTemporaryFolder(), 'data');
  const service = await startService({ DATA_DIR: folder });
  const { url } = service;
  const { path, body } = TINY;
  const admitted = await holdPlace(url, body.length, path);

  const exited = service.stop('SIGTERM');
  await until(async () => (await send(url, { path: '/readyz' })).status === 503);
  await until(async () => (await send(url, TINY)).status === 503);
  expectProblem(await send(url, TINY), 503, 'overloaded', /shutting down/);
  expect((await send(url, { path: '/healthz' })).status).toBe(200);

  admitted.socket.write(body);
  expect(await exited).toBe(0);
  const [, head, answer] = (await admitted.read(/"warnings".*}\n?$/)).split('\r\n\r\n');
  expect(head).toMatch(/^HTTP\/1.1 200 OK.*connection: close/s);
  expect(JSON.parse(answer).weight).toBe(TINY_WEIGHT);
  expect(existsSync(folder)).toBe(false);
});

test.each(['SIGINT', 'SIGTERM'])('under npm start, %s to the process group drops no request', async (signal) => {
  const port = await findFreePort();
  const url = `http://127.0.0.1:${port}`;
  const env = { ...process.env, PORT: port, JOBS: 'off', npm_config_update_notifier: 'false' };
  const npm = spawn('npm', ['start', '--ignore-scripts'], { env, detached: true, stdio: 'ignore' });
  const exited = once(npm, 'exit');
  onTestFinished(() => npm.exitCode ?? npm.signalCode ?? process.kill(-npm.pid, 'SIGKILL'));
  await waitUntilReady(url, npm);
  const admitted = await holdPlace(url, TINY.body.length);

  process.kill(-npm.pid, signal);
  await until(async () => (await send(url, TINY)).status === 503);
  admitted.socket.write(TINY.body);
  expect(await exited).toEqual([0, null]);
  expect(await admitted.read(/"warnings"/)).toContain(`"weight":${TINY_WEIGHT},`);
});

test('a signal that is repeated later forces the stop', async () => {
  const service = await startService({ JOBS: 'off', SHUTDOWN_DELAY_MS: '3600000' });
  const repeating = setInterval(() => service.signal('SIGINT'), 100);
  onTestFinished(() => clearInterval(repeating));
  expect(await service.stop('SIGINT')).toBe(1);
});

test('a job runs again after SIGTERM at no cost, and after kill -9 until its attempts are used up', async () => {
  const service = await startService({
    ...LATCH_HOOK,
    DATA_DIR: makeTemporaryFolder(),
    JOB_ATTEMPTS: '2',
    JOB_WORKERS: '1',
  });
  const { url } = service;
  const submit = async (sample) => json(await send(url, sample, { headers: { prefer: 'respond-async' } })).id;
  const look = async (id) => json(await send(url, { path: `/jobs/${id}` }));
  const [victim, bystander] = [await submit(latched()), await submit(TINY)];

  for (const [signal, attempts] of [
    ['SIGTERM', 1],
    ['SIGKILL', 1],
    ['SIGKILL', 2],
  ]) {
    await until(async () => (await look(victim)).state === 'running');
    expect((await look(victim)).attempts).toBe(attempts);
    await service.stop(signal);
    await service.start();
  }
  await until(async () => (await look(bystander)).state === 'done');
  await until(async () => (await look(victim)).state === 'failed');
  expect((await look(victim)).reason).toMatch(/after 2 attempts.*process died/);
  expectProblem(await send(url, { path: `/jobs/${victim}/result` }), 500, 'internal', /process died/);
});
