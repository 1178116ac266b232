// The service against its published description.

import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import supertest from 'supertest';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROUTES } from '../../schemas/routes.ts';
import { buildOpenApiDocument, describeApi } from '../../server/openapi/document.ts';
import { startApp } from '../support/app.js';
import {
  holdPlace,
  json,
  latched,
  openConnection,
  postHead,
  send,
  startTestApp,
  stopClocks,
  until,
} from './support.js';

const committed = parse(readFileSync('openapi.yaml', 'utf8'));
const document = buildOpenApiDocument({ withJobs: true });
const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, 'api');
const posts = Object.entries(document.paths).filter(([, item]) => item.post);

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

function expectValid(value, pointer) {
  const validate = ajv.getSchema(`api${pointer}/schema`);
  expect(validate, `${pointer} is described`).toBeDefined();
  expect(validate(value) ? [] : validate.errors).toEqual([]);
}

const step = (name) => encodeURIComponent(name.replaceAll('/', '~1'));

function expectDescribed(path, method, received, status) {
  expect(received.status).toBe(status);
  const { $ref = `#/paths/${step(path)}/${method}/responses/${status}` } =
    document.paths[path][method].responses[status];
  const [type] = received.headers['content-type'].split(';');
  expectValid(type.endsWith('json') ? json(received) : String(received.body), `${$ref}/content/${step(type)}`);
}

test('every route that takes a problem is described', () => {
  expect(posts.map(([path]) => path).sort()).toEqual([...ROUTES, '/batch'].sort());
});

describe.each(posts)('POST %s', (path, { post }) => {
  const examples = Object.entries(post.requestBody.content['application/json'].examples);

  test.each(examples)('answers the example "%s" as described, directly and as a job', async (_, { value }) => {
    const sample = { path, body: JSON.stringify(value) };
    const headers = { 'content-type': 'application/json', accept: 'application/json' };
    expectValid(value, `#/paths/${step(path)}/post/requestBody/content/${step('application/json')}`);
    expectDescribed(path, 'post', await send(app.url, sample, { headers }), 200);

    const accepted = await send(app.url, sample, { headers: { ...headers, prefer: 'respond-async' } });
    expectDescribed(path, 'post', accepted, 202);
    const job = { path: accepted.headers.location };
    const result = { path: `${job.path}/result` };
    await until(async () => json(await send(app.url, job)).state === 'done');
    expectDescribed('/jobs/{id}', 'get', await send(app.url, job), 200);
    expectDescribed('/jobs/{id}/result', 'get', await send(app.url, result), 200);
    expectDescribed('/jobs/{id}', 'delete', await send(app.url, job, { method: 'DELETE' }), 200);
    expectDescribed('/jobs/{id}/result', 'get', await send(app.url, result), 404);
  });

  test('refuses a misspelt field as described', async () => {
    expectDescribed(path, 'post', await send(app.url, { path, body: '{"edgs":[]}' }), 400);
  });
});

test.each(['/healthz', '/readyz', '/metrics'])('%s is as described', async (path) => {
  expectDescribed(path, 'get', await send(app.url, { path }), 200);
});

test('the service publishes the committed document, and Swagger UI', async () => {
  for (const path of ['/openapi.json', '/docs/json']) await supertest(app.url).get(path).expect(200, committed);
  await supertest(app.url).get('/openapi.json?jobs=true').expect(200, document);
  await supertest(app.url)
    .get('/docs')
    .expect(200, /swagger-ui/);
});

test('Swagger UI has the plain schemas, and the 202 of a job', async () => {
  const { body, text } = await supertest(app.url).get('/docs/plain.json').expect(200);
  expect(text).not.toContain('"not":');
  expect(JSON.stringify(committed)).toContain('"not":');
  for (const [path] of posts) expect(Object.keys(body.paths[path].post.responses)).toContain('202');
});

test('every route, and every field of every answer, has a description', () => {
  const { paths, components } = describeApi(true);
  const target = ({ $ref }) => $ref?.split('/').reduce((within, step) => within?.[step], { '#': { components } });
  const operations = Object.values(paths).flatMap(Object.values);
  const lacking = operations.filter(({ description }) => !description).map(({ operationId }) => operationId);
  // A set that grows while it is walked visits each part once.
  const parts = new Set(operations.map(({ responses }) => responses));
  for (const part of parts) {
    for (const [name, field] of Object.entries(part.properties ?? {})) {
      const ofTarget = field.$ref?.endsWith('/Id') ? undefined : target(field)?.description;
      if (!(field.description ?? ofTarget)) lacking.push(name);
    }
    for (const inner of [target(part), ...Object.values(part)]) if (inner instanceof Object) parts.add(inner);
  }
  expect(parts).toContain(components.schemas.OddSet);
  expect(lacking).toEqual([]);
});

test('only the document with jobs offers compact, whose answer has another type', () => {
  expect(JSON.stringify(committed)).not.toContain('"compact"');
  expect(document.components.schemas.AssignmentRequest.properties).toHaveProperty('compact');
});

describe('the examples of answers are what the service says', () => {
  const firstExample = ({ content }) => Object.values(Object.values(content)[0].examples)[0].value;
  const exampleOf = (path, method = 'get') => firstExample(committed.paths[path][method].responses[200]);
  const requestOf = (path) => ({ path, body: JSON.stringify(firstExample(committed.paths[path].post.requestBody)) });

  test.each(posts)('POST %s', async (path) => {
    expect(json(await send(app.url, requestOf(path)))).toEqual(exampleOf(path, 'post'));
  });

  test('a job, but for its id and times', async () => {
    const masked = (job) => Object.entries(job).map(([name, value]) => [name, /^id$|At$/.test(name) || value]);
    const expectJob = (received, example) => expect(masked(json(received)).sort()).toEqual(masked(example).sort());
    const accepted = await send(app.url, requestOf('/assignment'), { headers: { prefer: 'respond-async' } });
    expectJob(accepted, firstExample(document.components.responses.Accepted));
    const job = { path: accepted.headers.location };
    await until(async () => json(await send(app.url, job)).state === 'done');
    expectJob(await send(app.url, job), exampleOf('/jobs/{id}'));
    expect(json(await send(app.url, { path: `${job.path}/result` }))).toEqual(exampleOf('/jobs/{id}/result'));
    expectJob(await send(app.url, job, { method: 'DELETE' }), exampleOf('/jobs/{id}', 'delete'));
  });

  test('the probes, and the metrics but for their counts', async () => {
    for (const path of ['/healthz', '/readyz']) expect(json(await send(app.url, { path }))).toEqual(exampleOf(path));
    await send(app.url, requestOf('/assignment'));
    const linesOf = (text) => text.replace(/ \d+$/gm, '').split('\n');
    const metrics = String((await send(app.url, { path: '/metrics' })).body);
    expect(linesOf(metrics)).toEqual(expect.arrayContaining(linesOf(exampleOf('/metrics'))));
  });
});

test('each enum is published once, under a name', () => {
  const enums = [];
  JSON.stringify(committed, (key, value) => (key === 'enum' && enums.push(value.toSorted().join()) ? 0 : value));
  const named = Object.values(committed.components.schemas).filter((schema) => schema.enum);
  expect(new Set(enums).size).toBe(enums.length);
  expect(named).toHaveLength(enums.length);
});

test('every number is a double, and every integer that may pass 32 bits is an int64', () => {
  const formats = { number: new Set(), wide: new Set() };
  JSON.stringify(document, (key, schema) => {
    if (key === 'not') return null;
    const types = [schema?.type].flat();
    if (types.includes('number')) formats.number.add(schema.format);
    if (types.includes('integer') && schema.maximum >= 2 ** 31) formats.wide.add(schema.format);
    return schema;
  });
  const { minimumSize, needed, available } = document.components.schemas.Problem.properties;
  for (const sum of [minimumSize, needed, available]) formats.wide.add(sum.format);
  expect(formats).toEqual({ number: new Set(['double']), wide: new Set(['int64']) });
});

test('a route has one kind of success, and null leaves any optional field unset', async () => {
  for (const [path, { post }] of posts) {
    expect(Object.keys(committed.paths[path].post.responses).filter((status) => status < 300)).toEqual(['200']);
    const { schema, examples } = post.requestBody.content['application/json'];
    const unset = (name) =>
      Object.fromEntries(Object.keys(committed.components.schemas[name].properties).map((field) => [field, null]));
    const request = { ...unset(schema.$ref.split('/').pop()), ...Object.values(examples)[0].value };
    if (path === '/verify') {
      const matching = request.answer.matching.map(([left, right]) => ({ ...unset('ClaimedEdge'), left, right }));
      const certificate = { ...unset('ClaimedCertificate'), ...request.answer.certificate };
      request.answer = { ...unset('ClaimedAnswer'), matching, certificate };
    }
    const received = await send(app.url, { path, body: JSON.stringify(request) });
    expectDescribed(path, 'post', received, 200);
    if (path === '/verify') expect(json(received).optimal).toBe(true);
  }
});

describe('the examples of errors are what the service says', () => {
  const post = (path, body, headers, url = app.url) =>
    send(url, { path, body: typeof body === 'string' ? body : JSON.stringify(body) }, { headers });
  const afterHead = async (url, length) => {
    const { read } = await openConnection(url, postHead('/assignment', length));
    return { body: (await read(/}$/)).split('\r\n\r\n')[1] };
  };
  // biome-ignore format: a request a line
  const INFEASIBLE = {
    '/bipartite/max': { minimum: { right: 1 }, edges: [['ana', 'day'], ['ana', 'night']] },
    '/assignment': { objective: 'min', cardinality: 'full', edges: [['ana', 'day', 1], ['bo', 'day', 2], ['cy', 'night', 1], ['cy', 'desk', 1]] },
    '/general/weighted': { cardinality: 'perfect', edges: [['hub', 'a', 1], ['hub', 'b', 1], ['hub', 'c', 1]] },
    '/bipartite/edge-cover': { left: ['a', 'c'], right: ['b'], edges: [['a', 'b']] },
    '/general/edge-cover': { vertices: ['a', 'b', 'c'], edges: [['a', 'b']] },
    '/general/postman': { edges: [['a', 'b', 1], ['c', 'd', 1]] },
  };
  const PROVOKE = {
    infeasible: (path) => post(path, INFEASIBLE[path]),
    mixedIds: () => post('/general/max', '{"edges": [[1, 2], ["1", 3]]}'),
    brokenJson: () => post('/general/max', '{"edges": [[1, 2]'),
    graphMl: () => post('/general/max', '<graphml></graphml>'),
    longBody: () => afterHead(app.url, 1e9),
    noJob: () => send(app.url, { path: `/jobs/${'0'.repeat(32)}` }),
    noKey: async () => post('/assignment', '', {}, (await startTestApp({ API_KEYS: 'k'.repeat(32) })).url),
    timeLimit: () => post('/general/weighted?timeLimitMs=1000', latched().request),
    async stalled() {
      const advance = stopClocks('setInterval');
      const { read } = await holdPlace(app.url, 100);
      advance(10_000);
      return { body: (await read(/}$/)).split('\r\n\r\n').at(-1) };
    },
    async keyReused() {
      const headers = { prefer: 'respond-async', 'idempotency-key': 'once' };
      await post('/general/max', { edges: [] }, headers);
      return post('/general/max', { matrix: [] }, headers);
    },
    async queueFull() {
      const { url } = await startTestApp({ WORKERS: '1', MAX_QUEUE: '0' });
      await holdPlace(url, 2 ** 20);
      return afterHead(url, 2 ** 20);
    },
    async workerDied() {
      const { url, threads } = await startTestApp({ WORKERS: '1', JOBS: 'off' });
      const held = latched();
      const doomed = send(url, held);
      await held.reached();
      await threads[1].terminate();
      return doomed;
    },
  };
  const examples = new Map();
  for (const [path, item] of Object.entries(committed.paths)) {
    for (const [status, own] of Object.values(item).flatMap(({ responses }) => Object.entries(responses))) {
      const { content } = own.$ref ? committed.components.responses[own.$ref.split('/').pop()] : own;
      for (const [name, { value }] of status < 400 ? [] : Object.entries(content['application/problem+json'].examples))
        examples.set(JSON.stringify([status, value]), { path, status, name, value });
    }
  }

  test.each([...examples.values()])('$name, of $path', async ({ path, status, name, value }) => {
    expect(json(await PROVOKE[name](path))).toEqual({ ...value, status: Number(status) });
    expectValid(value, `#/components/responses/Invalid/content/${step('application/problem+json')}`);
  });
});
