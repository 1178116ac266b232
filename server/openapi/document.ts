/** The OpenAPI document: the operations of schemas/, with what the HTTP layer adds to them. */

import { VERSION } from '../../generated/version.ts';
import { BATCH_EXAMPLES, BATCH_SCHEMAS } from '../../schemas/batch.ts';
import { component } from '../../schemas/common.ts';
import { EXAMPLE_ANSWERS, EXAMPLE_BATCH_ANSWER, EXAMPLE_JOBS, EXAMPLE_METRICS } from '../../schemas/example-answers.ts';
import { EXAMPLES, type Examples } from '../../schemas/examples.ts';
import { JOB_ID_PATTERN, JobSchema } from '../../schemas/jobs.ts';
import { answerTo, COMPONENT_SCHEMAS, OPERATIONS, type Operation } from '../../schemas/operations.ts';
import { HealthSchema } from '../../schemas/probes.ts';
import type { Route } from '../../schemas/routes.ts';
import { type Document, forGenerators } from './for-generators.ts';
import { REFUSALS, RETRY_AFTER, unsolved } from './refusals.ts';

const TEXT = { type: 'string' } as const;
const ANSWER_HEADERS = {
  'Server-Timing': {
    description:
      'Milliseconds in `queue`, `decode`, `solve`, `check` and `encode`. The `desc` of `solve` names the strategy.',
    schema: TEXT,
  },
  'Matchproof-Warnings': {
    description: 'The codes of the warnings, which a CSV answer has no room for.',
    schema: TEXT,
  },
  'X-Request-Id': { description: "The request's own, or a new one. It is in the service's log.", schema: TEXT },
};

function json(
  description: string,
  name: string,
  examples: Examples<unknown>,
  headers?: object,
): Operation['responses'][string] {
  return {
    description,
    ...(headers && { headers }),
    content: { 'application/json': { schema: component(name), examples } },
  };
}

function job(description: string, state: keyof typeof EXAMPLE_JOBS, headers?: object): Operation['responses'][string] {
  return json(
    description,
    'Job',
    { [state]: { summary: `A job that is ${state}`, value: EXAMPLE_JOBS[state] } },
    headers,
  );
}

const RESPONSES = {
  Accepted: job(
    'With `Prefer: respond-async`: the job is stored. `/jobs/{id}/result` will have its answer.',
    'queued',
    { Location: { description: '`/jobs/{id}`', schema: TEXT } },
  ),
  ...REFUSALS,
};

const PARAMETERS = {
  Prefer: {
    name: 'Prefer',
    in: 'header',
    description:
      '`respond-async` starts a job: the reply is a 202 with its `id`, and the answer is fetched later. A deployment that keeps no jobs answers directly.',
    schema: TEXT,
  },
  IdempotencyKey: {
    name: 'Idempotency-Key',
    in: 'header',
    description: 'With `respond-async`: sending the same request again returns the same job.',
    schema: { ...TEXT, minLength: 1, maxLength: 255 },
  },
  JobId: {
    name: 'id',
    in: 'path',
    required: true,
    description: 'The `id` of a 202 reply.',
    schema: { ...TEXT, pattern: JOB_ID_PATTERN },
  },
};

const response = (name: keyof typeof RESPONSES): object => ({ $ref: `#/components/responses/${name}` });
const parameter = (name: keyof typeof PARAMETERS): object => ({ $ref: `#/components/parameters/${name}` });

const BATCH: Operation = {
  operationId: 'batch',
  summary: 'Many problems in one request',
  description:
    'Solves many small problems at once. Each item is a `route` and the JSON `request` that it takes. The results come in the same order, each with the status and body of the direct call, so a bad item fails alone.',
  tags: ['Applications'],
  parameters: OPERATIONS['/verify'].parameters,
  requestBody: {
    required: true,
    content: { 'application/json': { schema: component('BatchRequest'), examples: BATCH_EXAMPLES } },
  },
  responses: { 200: json('A result for each item.', 'BatchAnswer', answerTo(BATCH_EXAMPLES, EXAMPLE_BATCH_ANSWER)) },
};

function refusalsOf(route?: Route | '/batch'): object {
  return {
    400: response('Invalid'),
    413: response('TooLarge'),
    415: response('Unsupported'),
    422: unsolved(route),
    500: response('Internal'),
  };
}

function servedOverHttp(route: Route | '/batch', operation: Operation, withJobs: boolean): object {
  return {
    ...operation,
    parameters: [...operation.parameters, parameter('Prefer'), parameter('IdempotencyKey')],
    responses: {
      ...refusalsOf(route),
      200: { ...operation.responses[200], headers: ANSWER_HEADERS },
      ...(withJobs && { 202: response('Accepted') }),
      401: response('Unauthorized'),
      408: response('Stalled'),
      409: response('Conflict'),
      503: response('Overloaded'),
    },
  };
}

function onJob(operationId: string, summary: string, description: string, responses: object): object {
  const refusals = { 401: response('Unauthorized'), 404: response('NoSuchJob'), 503: response('Overloaded') };
  return {
    operationId,
    summary,
    description,
    tags: ['Jobs'],
    parameters: [parameter('JobId')],
    responses: { ...refusals, ...responses },
  };
}

function probe(operationId: string, summary: string, description: string, refusals: object = {}): object {
  return {
    operationId,
    summary,
    description,
    tags: ['Operation'],
    security: [],
    responses: {
      200: json('Yes.', 'Health', { ok: { summary: 'All is well', value: { status: 'ok' } } }),
      ...refusals,
    },
  };
}

const ANY_ANSWER = {
  anyOf: [...Object.values(OPERATIONS), BATCH]
    .map(({ responses }) => responses[200].content['application/json'].schema)
    .filter(
      (schema, index, all) => index === all.findIndex((other) => JSON.stringify(other) === JSON.stringify(schema)),
    ),
};

const OTHER_PATHS = {
  '/jobs/{id}': {
    get: onJob(
      'getJob',
      "A job's state and progress",
      'Ask until `state` is `done` or `failed`, then fetch the result. To start a job, call any POST route with `Prefer: respond-async`.',
      { 200: job('The job.', 'done') },
    ),
    delete: onJob(
      'cancelJob',
      'Cancel a job, and drop its data',
      'Stops the job if it still runs. Its request and any result are deleted.',
      { 200: job('The cancelled job.', 'cancelled') },
    ),
  },
  '/jobs/{id}/result': {
    get: onJob(
      'getJobResult',
      "A job's answer",
      'The status and bytes that the direct call would have given. While the job waits or runs, the reply is a 202: ask again.',
      {
        ...refusalsOf(),
        200: {
          description: 'The answer, in the form that the submission accepted.',
          headers: ANSWER_HEADERS,
          content: {
            'application/json': {
              schema: ANY_ANSWER,
              examples: answerTo(EXAMPLES['/assignment'], EXAMPLE_ANSWERS['/assignment']),
            },
            'text/csv': { schema: TEXT },
          },
        },
        202: job('Not finished yet.', 'queued', RETRY_AFTER),
      },
    ),
  },
  '/healthz': { get: probe('health', 'Whether the process is alive', 'For a liveness probe. It needs no API key.') },
  '/readyz': {
    get: probe(
      'readiness',
      'Whether it should be sent requests',
      'For a readiness probe or a load balancer. It needs no API key.',
      { 503: response('Overloaded') },
    ),
  },
  '/metrics': {
    get: {
      operationId: 'metrics',
      summary: 'Metrics for Prometheus',
      description: 'Counts and times of requests, and the state of the queue, the memory and the jobs.',
      tags: ['Operation'],
      responses: {
        200: {
          description: "Prometheus's text format.",
          content: {
            'text/plain': {
              schema: TEXT,
              examples: { calls: { summary: 'Some of the lines', value: EXAMPLE_METRICS } },
            },
          },
        },
        401: response('Unauthorized'),
      },
    },
  },
};

const INTRODUCTION = `Finds the best way to pair things: people with shifts, students with projects, players with each other. The things are **vertices**, a pair that is allowed is an **edge**, and its cost or score is its **weight**. If you are unsure, start with \`/assignment\`.

Every answer has a **certificate**: a proof that no other answer is better. It gives each vertex a number, its label, such that no pair is worth more than the labels of its two ends. So no set of pairs is worth more than the sum of the labels, and the answer reaches that sum. (For costs, read "less".) The service checks this before it replies; so can you, or \`/verify\`.

To generate a client, use [/openapi.json](/openapi.json). The [playground](/) draws an answer and its proof.`;

/** The API in the schemas' own forms, which the types of `matchproof/client` are made from. */
export function describeApi(withJobs: boolean): Document {
  const operations = Object.entries({ ...OPERATIONS, '/batch': BATCH });
  const document = {
    openapi: '3.1.0',
    info: {
      title: 'Matchproof',
      version: VERSION,
      description: INTRODUCTION,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    security: [{}, { apiKey: [] }],
    tags: [
      { name: 'Matching', description: 'The four matching problems, and the checker.' },
      { name: 'Applications', description: 'Problems that matching solves, and batches.' },
      { name: 'Jobs', description: 'Requests that were sent with `Prefer: respond-async`.' },
      { name: 'Operation', description: 'Probes and metrics.' },
    ],
    paths: {
      ...Object.fromEntries(
        operations.map(([route, operation]) => [route, { post: servedOverHttp(route as Route, operation, withJobs) }]),
      ),
      ...OTHER_PATHS,
    },
    components: {
      schemas: { ...COMPONENT_SCHEMAS, ...BATCH_SCHEMAS, Job: JobSchema, Health: HealthSchema },
      responses: withJobs ? RESPONSES : REFUSALS,
      parameters: PARAMETERS,
      securitySchemes: { apiKey: { type: 'http', scheme: 'bearer', description: 'Needed where API_KEYS is set.' } },
    },
  };
  // Plain data, with no shared objects: YAML would write those as aliases.
  return JSON.parse(JSON.stringify(document));
}

/**
 * The published document. A generator gives a route one type of answer, so what changes that type is listed only for
 * those who ask: the 202 of a job, and `compact`.
 */
export function buildOpenApiDocument({ withJobs = false } = {}): object {
  const document = describeApi(withJobs);
  return forGenerators(withJobs ? document : withoutCompact(document));
}

function withoutCompact(document: Document): Document {
  return JSON.parse(JSON.stringify(document), (key, value) => {
    if (key === 'parameters' && Array.isArray(value)) return value.filter(({ name }) => name !== 'compact');
    return key === 'compact' ? undefined : value;
  });
}

/** What Swagger UI shows: the plain schemas, with the header that starts a job as a choice. */
export function describeForPeople(): object {
  return JSON.parse(JSON.stringify(describeApi(true)), (key, value) =>
    key === 'Prefer' ? { ...value, schema: { ...TEXT, enum: ['respond-async'] } } : value,
  );
}
