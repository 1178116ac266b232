/** The OpenAPI document: the operations of schemas/, with what the HTTP layer adds to them. */

import { VERSION } from '../../generated/version.ts';
import { BATCH_EXAMPLES, BATCH_SCHEMAS } from '../../schemas/batch.ts';
import { component } from '../../schemas/common.ts';
import { JOB_ID_PATTERN, JobSchema } from '../../schemas/jobs.ts';
import { COMPONENT_SCHEMAS, OPERATIONS, type Operation } from '../../schemas/operations.ts';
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

function json(description: string, name: string, headers?: object): Operation['responses'][string] {
  return { description, ...(headers && { headers }), content: { 'application/json': { schema: component(name) } } };
}

const RESPONSES = {
  Accepted: json('The job is stored.', 'Job', { Location: { description: '`/jobs/{id}`', schema: TEXT } }),
  ...REFUSALS,
};

const PARAMETERS = {
  Prefer: {
    name: 'Prefer',
    in: 'header',
    description:
      '`respond-async` stores the request as a job: the reply is then a 202 with a `Job`, as `/openapi.json?jobs=true` describes. A deployment that keeps no jobs answers directly.',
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
  description: 'The items are spread over the workers and answered in order. A bad item fails alone.',
  tags: ['Applications'],
  parameters: OPERATIONS['/verify'].parameters,
  requestBody: {
    required: true,
    content: { 'application/json': { schema: component('BatchRequest'), examples: BATCH_EXAMPLES } },
  },
  responses: { 200: json('A result for each item.', 'BatchAnswer') },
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

function onJob(operationId: string, summary: string, responses: object): object {
  const refusals = { 401: response('Unauthorized'), 404: response('NoSuchJob'), 503: response('Overloaded') };
  return {
    operationId,
    summary,
    tags: ['Jobs'],
    parameters: [parameter('JobId')],
    responses: { ...refusals, ...responses },
  };
}

function probe(operationId: string, summary: string, refusals: object = {}): object {
  return {
    operationId,
    summary,
    tags: ['Operation'],
    security: [],
    responses: { 200: json('Yes.', 'Health'), ...refusals },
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
    get: onJob('getJob', "A job's state and progress", { 200: json('The job.', 'Job') }),
    delete: onJob('cancelJob', 'Cancel a job, and drop its data', { 200: json('The cancelled job.', 'Job') }),
  },
  '/jobs/{id}/result': {
    get: onJob('getJobResult', 'The status and bytes that the direct call would have given', {
      ...refusalsOf(),
      200: {
        description: 'The answer, in the form that the submission accepted.',
        headers: ANSWER_HEADERS,
        content: { 'application/json': { schema: ANY_ANSWER }, 'text/csv': { schema: TEXT } },
      },
      202: json('Not finished yet.', 'Job', RETRY_AFTER),
    }),
  },
  '/healthz': { get: probe('health', 'Whether the process is alive') },
  '/readyz': { get: probe('readiness', 'Whether it should be sent requests', { 503: response('Overloaded') }) },
  '/metrics': {
    get: {
      operationId: 'metrics',
      summary: 'Metrics for Prometheus',
      tags: ['Operation'],
      responses: {
        200: { description: "Prometheus's text format.", content: { 'text/plain': { schema: TEXT } } },
        401: response('Unauthorized'),
      },
    },
  },
};

/** The API in the schemas' own forms, which the types of `matchproof/client` are made from. */
export function describeApi(withJobs: boolean): Document {
  const operations = Object.entries({ ...OPERATIONS, '/batch': BATCH });
  const document = {
    openapi: '3.1.0',
    info: {
      title: 'Matchproof',
      version: VERSION,
      description: 'Graph matching and assignment. Every answer comes with a certificate, checked before it is sent.',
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
 * The published document. A generator joins all 2xx replies in one type, which callers must then narrow.
 * So the 202 of a job is listed only for those who ask.
 */
export function buildOpenApiDocument({ withJobs = false } = {}): object {
  return forGenerators(describeApi(withJobs));
}
