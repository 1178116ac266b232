// What the service does about connections and browsers, apart from any solving.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { json, latched, openConnection, postHead, readMetric, send, startTestApp, TINY, until } from './support.js';

test('keep-alive lasts as long as the setting says', async () => {
  const { url } = await startTestApp({ KEEP_ALIVE_TIMEOUT_MS: '620000' });
  expect((await send(url, TINY)).headers['keep-alive']).toBe('timeout=620');
});

test('small replies that nobody reads give up their places', async () => {
  const { url, logs } = await startTestApp({ STALL_TIMEOUT_MS: '300' });
  const body = 'p edge 10000 1\ne 1 2\n';
  const { socket } = await openConnection(url, '');
  socket.pause().write((postHead('/general/max', body.length) + body).repeat(150));
  await until(() => logs.some(({ code }) => code === 'request-timeout'));
  await until(async () => (await readMetric(url, 'memory_reserved_bytes')) === 0);
  expect(await readMetric(url, 'rejections_total{reason="request-timeout"}')).toBe(1);
});

test('a pipelined solve may take longer than a reply may stall', async () => {
  const { url } = await startTestApp({ STALL_TIMEOUT_MS: '200' });
  const { path, body, reached, open } = latched();
  const { read } = await openConnection(
    url,
    postHead(TINY.path, TINY.body.length) + TINY.body + postHead(path, body.length) + body,
  );
  await reached();
  await (await openConnection(url, 'GET')).read(/408/);
  open();
  expect((await read(/200 OK.*HTTP\/1.1 \d+/s)).match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 200', 'HTTP/1.1 200']);
});

test('slow headers and malformed requests are logged and counted', async () => {
  const { url, logs } = await startTestApp({ STALL_TIMEOUT_MS: '200' });
  await (await openConnection(url, 'GET /healthz HTTP/1.1\r\n')).read(/408/);
  await (await openConnection(url, 'a secret\r\n\r\n')).read(/400/);
  expect(logs.filter(({ route }) => route === 'unmatched')).toMatchObject([{ status: 408 }, { status: 400 }]);
  for (const status of [400, 408])
    expect(await readMetric(url, `requests_total{route="unmatched",status="${status}"}`)).toBe(1);
});

test('CORS is off unless origins are named, and then needs no key for a preflight', async () => {
  const origin = 'https://app.example.com';
  const closed = await startTestApp();
  expect(
    (await send(closed.url, TINY, { headers: { origin } })).headers['access-control-allow-origin'],
  ).toBeUndefined();

  const { url } = await startTestApp({ CORS_ORIGINS: `http://localhost:5173, ${origin}`, API_KEYS: 'key' });
  const asks = { 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' };
  expect(await send(url, { path: TINY.path }, { method: 'OPTIONS', headers: { origin, ...asks } })).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': origin, 'access-control-allow-headers': 'authorization' },
  });
  const authorization = 'Bearer key';
  expect((await send(url, TINY, { headers: { origin, authorization } })).headers).toMatchObject({
    'access-control-allow-origin': origin,
    'access-control-expose-headers': expect.stringContaining('Server-Timing'),
    vary: 'Origin, Accept, Accept-Encoding',
  });
  expect(await send(url, TINY, { headers: { origin } })).toMatchObject({
    status: 401,
    headers: { 'access-control-allow-origin': origin },
  });
  const stranger = await send(url, TINY, { headers: { origin: 'https://example.org', authorization } });
  expect(stranger.headers['access-control-allow-origin']).toBeUndefined();
});

test('/openapi.yaml is the same document as /openapi.json, and as public', async () => {
  const { url } = await startTestApp({ API_KEYS: 'key' });
  const { body, headers } = await send(url, { path: '/openapi.yaml' });
  expect(headers['content-type']).toMatch(/^application\/yaml/);
  expect(parse(String(body))).toEqual(json(await send(url, { path: '/openapi.json' })));
});
