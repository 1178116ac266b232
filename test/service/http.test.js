import { gunzipSync, gzipSync } from 'node:zlib';
import supertest from 'supertest';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { assignment } from '../../bench/load/samples.ts';
import { startApp } from '../support/app.js';
import {
  expectProblem,
  holdPlace,
  json,
  openConnection,
  postHead,
  readMetric,
  send,
  TINY,
  TINY_WEIGHT,
  until,
  untilMetric,
} from './support.js';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

const lineOf = (requestId) => until(() => app.logs.find((line) => line.requestId === requestId));

describe('bodies', () => {
  test.each([undefined, 'application/json', 'application/x-www-form-urlencoded', 'text/plain', 'not a type', ''])(
    'are taken as bytes with the Content-Type %j',
    async (type) => {
      const received = await send(app.url, TINY, { headers: type === undefined ? {} : { 'content-type': type } });
      expect(json(received).weight).toBe(TINY_WEIGHT);
    },
  );

  test.each([20, 200, 600])('of a %i-row matrix give the same bytes chunked, gzipped and plain', async (size) => {
    const sample = assignment(size, 1);
    const plain = await send(app.url, sample);
    const chunked = await send(app.url, sample, { headers: { 'transfer-encoding': 'chunked' } });
    const headers = { 'content-encoding': 'gzip', 'accept-encoding': 'gzip' };
    const zipped = await send(app.url, { ...sample, body: gzipSync(sample.body) }, { headers });
    expect(json(plain).size).toBe(size);
    expect(chunked.body).toEqual(plain.body);
    expect(zipped.headers['content-encoding'] ? gunzipSync(zipped.body) : zipped.body).toEqual(plain.body);
  });

  test('and replies that share a reused buffer never mix', async () => {
    const request = (pairs) => ({
      path: '/bipartite/max?certificate=false',
      body: JSON.stringify({ edges: Array.from({ length: pairs }, (_, id) => [id, pairs - id]) }).padEnd(1_000_000),
    });
    // The replies range from shorter than the body to longer than its whole buffer.
    for (const round of [[60_000], [30_000], [10], [25_000, 26_000, 50_000], [27_000, 5]]) {
      const answers = await Promise.all(round.map(async (pairs) => json(await send(app.url, request(pairs)))));
      for (const [index, pairs] of round.entries()) {
        expect(answers[index].matching.filter(({ left, right }) => left + right === pairs)).toHaveLength(pairs);
      }
    }
  });

  test('may be missing, which is a 400', async () => {
    expectProblem(await send(app.url, { path: '/general/max' }, { method: 'POST' }), 400, 'invalid-request');
  });

  test('follow an Expect: 100-continue', async () => {
    const { socket, read } = await holdPlace(app.url, TINY.body.length);
    socket.write(TINY.body);
    expect(await read(/"weight"/)).toMatch(/^HTTP\/1.1 100 Continue\r\n\r\nHTTP\/1.1 200 OK/);
  });
});

test('simultaneous small requests each get their own answer', async () => {
  const weights = Array.from({ length: 200 }, (_, weight) => weight);
  const solve = (weight) => send(app.url, { path: '/assignment?objective=min', body: `{"matrix":[[${weight}]]}` });
  expect((await Promise.all(weights.map(solve))).map((received) => json(received).weight)).toEqual(weights);
});

test('an answer has its timings, and says what it varies with', async () => {
  await supertest(app.url)
    .post(TINY.path)
    .send(JSON.parse(TINY.body))
    .expect(200)
    .expect(
      'server-timing',
      /^queue;dur=[\d.]+, decode;dur=[\d.]+, solve;dur=[\d.]+;desc="hungarian", check;dur=[\d.]+, encode;dur=[\d.]+$/,
    )
    .expect('vary', 'Accept, Accept-Encoding');
});

test('a CSV answer has its warnings in a header', async () => {
  const sample = { path: '/general/max', body: '{"edges":[[1,1],[1,2]]}' };
  const [{ code }] = json(await send(app.url, sample)).warnings;
  const { headers } = await send(app.url, sample, { headers: { accept: 'text/csv' } });
  expect(headers).toMatchObject({ 'content-type': expect.stringContaining('text/csv'), 'matchproof-warnings': code });
});

describe('a problem document answers', () => {
  test('an unknown route', async () => {
    expectProblem(await send(app.url, { ...TINY, path: '/asignment' }), 404, 'not-found', /\/assignment/);
  });

  test.each([
    ['GET', '/assignment?objective=min', 'POST'],
    ['PUT', '/jobs/1', 'GET, HEAD, DELETE'],
  ])('%s %s', async (method, path, allowed) => {
    const received = await send(app.url, { path }, { method });
    expectProblem(received, 405, 'method-not-allowed');
    expect(received.headers.allow).toBe(allowed);
  });

  test('a malformed URL', async () => {
    expectProblem(await send(app.url, { path: '/jobs/%zz' }), 400, 'invalid-request');
    expectProblem(await send(app.url, { path: `/jobs/${'a'.repeat(500)}` }), 404, 'not-found');
  });

  test('bytes that are not HTTP', async () => {
    const { read } = await openConnection(app.url, 'hello\r\n\r\n');
    expect(await read(/}$/)).toMatch(/^HTTP\/1.1 400 .*"code":"invalid-request"/s);
  });
});

describe('the log', () => {
  test('has one line for a request, with its ids, size and phases', async () => {
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const headers = { 'x-request-id': 'order "17"', traceparent: `00-${traceId}-00f067aa0ba902b7-01` };
    expect((await send(app.url, TINY, { headers })).headers['x-request-id']).toBe('order "17"');
    const line = await lineOf('order "17"');
    expect(line).toMatchObject({ traceId, route: '/assignment', status: 200, vertices: 4, edges: 4 });
    expect(line.strategy).toBe('hungarian');
    expect(Object.keys(line.phaseMs)).toEqual(['queue', 'decode', 'solve', 'check', 'encode']);
    expect(app.logs.filter((other) => other.requestId === line.requestId)).toHaveLength(1);
  });

  test('replaces an id that is too long, and ignores a malformed traceparent', async () => {
    const headers = { 'x-request-id': 'x'.repeat(201), traceparent: `00-${'0'.repeat(32)}-00f067aa0ba902b7-01` };
    const requestId = (await send(app.url, TINY, { headers })).headers['x-request-id'];
    expect(requestId).toMatch(/^[0-9a-f-]{36}$/);
    expect(await lineOf(requestId)).not.toHaveProperty('traceId');
  });

  test('has nothing of a body or a URL', async () => {
    await send(app.url, { path: '/general/max?secret=1', body: '{"edges":[["secret",2]],"secret":1}' });
    await lineOf((await send(app.url, { path: '/secret' })).headers['x-request-id']);
    expect(JSON.stringify(app.logs)).not.toContain('secret');
  });
});

test('the metrics count requests and phases', async () => {
  const names = ['requests_total{route="/assignment",status="200"}', 'phase_duration_seconds_count{phase="solve"}'];
  const before = await Promise.all(names.map((name) => readMetric(app.url, name)));
  await send(app.url, TINY);
  expect(await Promise.all(names.map((name) => readMetric(app.url, name)))).toEqual(before.map((count) => count + 1));
  await supertest(app.url)
    .get('/metrics')
    .expect(/^matchproof_failed_checks_total 0$/m);
});

test('pipelined requests give their places back when the connection is cut', async () => {
  const { body } = assignment(600, 1);
  const { socket } = await openConnection(
    app.url,
    postHead(TINY.path, body.length) + body + postHead(TINY.path, 2 ** 25),
  );
  await until(async () => (await readMetric(app.url, 'memory_reserved_bytes')) >= 2 ** 25);
  socket.destroy();
  expect(await untilMetric(app.url, 'memory_reserved_bytes', 0)).toBe(true);
});
