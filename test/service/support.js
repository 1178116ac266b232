import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { readMetric, until } from '../../bench/load/client.ts';
import { makeTemporaryFolder } from '../../bench/load/processes.ts';
import { startApp } from '../support/app.js';

export { readMetric, send, until } from '../../bench/load/client.ts';

export const TINY = { path: '/assignment', body: Buffer.from('{"objective":"min","matrix":[[4,1],[2,8]]}') };
export const TINY_WEIGHT = 3;

/** Threads take it from this process. A service in a process of its own must be given it. */
export const LATCH_HOOK = { NODE_OPTIONS: `--require "${join(import.meta.dirname, 'latch-hook.cjs')}"` };
Object.assign(process.env, LATCH_HOOK);

/**
 * A large request whose solve waits until `open()`, or the end of the test. `reached()` resolves once one waits.
 * One that is stuck reports no progress meanwhile.
 */
export function latched({ isStuck = false } = {}) {
  const file = join(makeTemporaryFolder(), isStuck ? 'stuck' : 'latch');
  const open = () => rmSync(file, { force: true });
  writeFileSync(file, '');
  onTestFinished(open);
  const request = { edges: [[`latch:${file}`, 'x'.repeat(300_000), 1]] };
  const reached = () => until(() => readFileSync(file).length > 0);
  return { path: '/general/weighted', request, body: Buffer.from(JSON.stringify(request)), open, reached };
}

/**
 * Stops the named clocks of this process until the test ends, and returns the function that moves them on by some
 * milliseconds. An interval that was set earlier keeps real time.
 */
export function stopClocks(...clocks) {
  vi.useFakeTimers({ toFake: clocks.includes('setInterval') ? [...clocks, 'clearInterval'] : clocks });
  onTestFinished(() => vi.useRealTimers());
  return (milliseconds) => vi.advanceTimersByTime(milliseconds);
}

export const json = (received) => JSON.parse(received.body);

export function expectProblem(received, status, code, detail = /./) {
  expect(received.headers['content-type']).toContain('application/problem+json');
  expect({ httpStatus: received.status, ...json(received) }).toMatchObject({
    httpStatus: status,
    status,
    code,
    detail: expect.stringMatching(detail),
  });
}

/** An app for one test. `threads` are its worker threads in the order of their start: the express one first. */
export async function startTestApp(environment) {
  const threads = [];
  const remember = (thread) => threads.push(thread);
  process.on('worker', remember);
  const app = await startApp(environment);
  onTestFinished(async () => {
    process.off('worker', remember);
    await app.close();
  });
  return { ...app, threads };
}

export function untilMetric(url, name, value) {
  return until(async () => (await readMetric(url, name)) === value);
}

/** A bare connection that has sent `text`. `read(pattern)` resolves with all that it has received, once that matches. */
export async function openConnection(url, text) {
  const socket = connect(new URL(url).port, '127.0.0.1');
  let received = '';
  socket.on('data', (data) => (received += data)).on('error', () => {});
  onTestFinished(() => socket.destroy());
  await once(socket, 'connect');
  socket.write(text);
  return { socket, read: (pattern) => until(() => pattern.test(received) && received) };
}

export function postHead(path, length, ...headers) {
  return [`POST ${path} HTTP/1.1`, 'host: test', `content-length: ${length}`, ...headers, '', ''].join('\r\n');
}

/** An upload that has been admitted, and has sent none of its body. */
export async function holdPlace(url, length, path = TINY.path) {
  const connection = await openConnection(url, postHead(path, length, 'expect: 100-continue'));
  await connection.read(/100 Continue/);
  return connection;
}

/** Whether the tests that need Redis can run. In CI they must. */
export function hasRedis() {
  if (spawnSync('redis-server', ['--version']).status === 0) return true;
  if (process.env.CI) throw new Error('redis-server is not installed, and CI may not skip the tests that need it.');
  process.stderr.write('Skipping the tests of the Redis job store: redis-server is not installed.\n');
  return false;
}
