// The error responses of the OpenAPI document. A test gets each example from the running service.
import { component } from '../../schemas/common.ts';
import type { Route, SolvingRoute } from '../../schemas/routes.ts';
import { type ErrorCode, MatchproofError } from '../../src/errors.ts';
import { Overloaded } from '../../src/pool/overloaded.ts';

interface Example {
  readonly summary: string;
  readonly value: object;
}

function example(summary: string, code: ErrorCode, detail: string, members?: Record<string, unknown>): Example {
  return { summary, value: new MatchproofError(code, detail, members).problem };
}

function refusal(description: string, examples: Record<string, Example>, headers?: object): object {
  return { description, headers, content: { 'application/problem+json': { schema: component('Problem'), examples } } };
}

export const RETRY_AFTER = { 'Retry-After': { description: 'Seconds to wait.', schema: { type: 'integer' } } };

// biome-ignore format: an example a paragraph
export const REFUSALS = {
  Invalid: refusal('`invalid-request`: malformed or ambiguous input. `pointer`, or `line` and `column`, say where.', {
    mixedIds: example('An id is written in two ways', 'invalid-request',
      'The id 1 appears both as the number 1 and as the string "1". Write it one way throughout.', { pointer: '/edges' }),
    brokenJson: example('The JSON is cut off', 'invalid-request',
      'Line 1: This is not valid JSON: expected "," or "]", but the body ends.', { line: 1, column: 18 }),
  }),
  Unauthorized: refusal('`unauthorized`: API keys are configured, and none matches.', {
    noKey: example('No key was sent', 'unauthorized', 'Send a valid API key as "Authorization: Bearer KEY".'),
  }),
  NoSuchJob: refusal("`not-found`: the job is unknown, expired or another key's, or this deployment keeps no jobs.", {
    noJob: example('An unknown id', 'not-found',
      'There is no such job. It may have expired, or belong to another API key.'),
  }),
  Stalled: refusal('`request-timeout`: the upload stalled.', {
    stalled: example('The body stopped coming', 'request-timeout',
      'The upload stalled: less than 65536 bytes arrived in 10000 ms. STALL_TIMEOUT_MS raises the limit.'),
  }),
  Conflict: refusal('`conflict`: the Idempotency-Key was used for another request.', {
    keyReused: example('The same key with another body', 'conflict',
      'This Idempotency-Key was used for a request with another route, query, body, Content-Type, Content-Encoding or Accept. A new request needs a new key.'),
  }),
  TooLarge: refusal('`too-large`: past a limit, named with the setting that raises it.', {
    longBody: example('A body of 1 GB', 'too-large',
      'The body is longer than the limit of 268435456 bytes. MAX_BODY_BYTES raises the limit.'),
  }),
  Unsupported: refusal('`unsupported-format`: the body is in no format that is read here.', {
    graphMl: example('A GraphML file', 'unsupported-format',
      'GraphML is not read here. Send its edges as a list: in NetworkX, write_weighted_edgelist or node_link_data.'),
  }),
  Internal: refusal('`internal`: the log has the cause, under the X-Request-Id.', {
    workerDied: example('A worker died', 'internal', 'The worker thread died while solving this request.'),
  }),
  Overloaded: refusal('`overloaded`: the queue or memory is full, the replica is draining, or the job store is down or full.', {
    queueFull: { summary: 'Too many requests wait', value: new Overloaded('queue-full').problem },
  }, RETRY_AFTER),
};

// biome-ignore format: as above
const INFEASIBLE: Partial<Record<SolvingRoute, Example>> = {
  '/bipartite/max': example('Two shifts need someone, and only one person can come', 'infeasible',
    'The minimums cannot be met: on the right, "day", "night" together need 2 partners, but "ana", the only ones with an edge there, can give 1. Lower a minimum, raise a capacity, or add edges.',
    { hallViolator: { side: 'right', vertices: ['day', 'night'], neighbors: ['ana'] }, needed: 2, available: 1 }),
  '/assignment': example('Everyone must have a shift, and two can take only the same one', 'infeasible',
    'No matching is full: the largest has 2, and "hallViolator" shows why. For the best of that size, ask for cardinality "maximum".',
    { maximumSize: 2, hallViolator: { side: 'left', vertices: ['ana', 'bo'], neighbors: ['day'] } }),
  '/general/weighted': example('A star has no perfect matching', 'infeasible',
    'No matching is perfect: the largest has 1, and "tutteSet" shows why. For the best of that size, ask for cardinality "maximum".',
    { maximumSize: 1, tutteSet: { vertices: ['hub'], oddComponents: 3 } }),
  '/bipartite/edge-cover': example('An isolated vertex', 'infeasible',
    'No edge to another vertex touches left vertex "c", so there is no cover. Add an edge, or leave the vertex out.',
    { vertices: ['c'] }),
  '/general/edge-cover': example('An isolated vertex', 'infeasible',
    'No edge to another vertex touches vertex "c", so there is no cover. Add an edge, or leave the vertex out.',
    { vertices: ['c'] }),
  '/general/postman': example('Streets that do not connect', 'infeasible',
    'No path leads from vertex "a" to vertex "c", so no one walk covers every edge. Send each component by itself.',
    { vertices: ['a', 'c'] }),
};

const TIME_LIMIT = example(
  'The solve took too long',
  'time-limit',
  'Stopped at the time limit of 1000 ms, while solving. timeLimitMs raises the limit.',
);

/** The 422 of a route, or of a job's result. */
export function unsolved(route?: Route | '/batch'): object {
  const infeasible = INFEASIBLE[route as SolvingRoute];
  return refusal('`infeasible`, with its proof, or `time-limit`.', {
    ...(infeasible && { infeasible }),
    timeLimit: TIME_LIMIT,
  });
}
