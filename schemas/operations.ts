// The OpenAPI operations of the routes that take one problem.
import { ANSWER_NAMES } from './answers.ts';
import { component } from './common.ts';
import { EXAMPLE_ANSWERS } from './example-answers.ts';
import { EXAMPLES, type Examples, VERIFY_EXAMPLES } from './examples.ts';
import { PARTS } from './parts.ts';
import { parametersOf } from './query.ts';
import { fieldsOf, REQUEST_NAMES } from './requests.ts';
import type { Route, SolvingRoute } from './routes.ts';

export { COMPONENT_SCHEMAS } from './components.ts';

export interface MediaType {
  schema: object;
  examples?: Record<string, { summary: string; value: unknown }>;
}

export interface Operation {
  operationId: string;
  summary: string;
  description: string;
  tags: string[];
  parameters: { name: string; in: 'query'; description: string; schema: object }[];
  requestBody: { required: true; description?: string; content: Record<string, MediaType> };
  responses: Record<string, { description: string; content: Record<string, MediaType> }>;
}

type Heading = Pick<Operation, 'operationId' | 'summary' | 'description' | 'tags'>;

function queryParameters(route: Route): Operation['parameters'] {
  return Object.entries(parametersOf(route)).map(([name, parameter]) => {
    const { description, ...schema } = parameter as { description: string };
    return { name, in: 'query', description, schema };
  });
}

/** A reply's example, under the name of the first of the examples of its request. */
export function answerTo(requests: Examples<unknown>, value: unknown): Examples<unknown> {
  const [[name, { summary }]] = Object.entries(requests);
  return { [name]: { summary, value } };
}

function formOf(route: SolvingRoute): object {
  const parts = Object.entries(PARTS).filter(([part]) => part === 'options' || part in fieldsOf(route));
  const files = [['file', 'The main file. Points may come as a table for each side instead.'], ...parts];
  const properties = files.map(([part, description]) => [part, { type: 'string', format: 'binary', description }]);
  return { type: 'object', properties: Object.fromEntries(properties) };
}

function solving(route: SolvingRoute, heading: Heading): Operation {
  return {
    ...heading,
    parameters: queryParameters(route),
    requestBody: {
      required: true,
      description:
        'JSON, or files such as CSV and Excel: one as `application/octet-stream`, or several as `multipart/form-data`.',
      content: {
        'application/json': { schema: component(REQUEST_NAMES[route]), examples: EXAMPLES[route] },
        'application/octet-stream': { schema: { type: 'string', format: 'binary' } },
        'multipart/form-data': { schema: formOf(route) },
      },
    },
    responses: {
      200: {
        description: 'The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone.',
        content: {
          'application/json': {
            schema: component(ANSWER_NAMES[route]),
            examples: answerTo(EXAMPLES[route], EXAMPLE_ANSWERS[route]),
          },
          'text/csv': { schema: { type: 'string' } },
        },
      },
    },
  };
}

export const OPERATIONS: Record<Route, Operation> = {
  '/bipartite/max': solving('/bipartite/max', {
    operationId: 'bipartiteMax',
    summary: 'Most pairs between two sides',
    description:
      'Pairs as many as possible from two sides, such as people and the jobs that they can do. `edges` lists the pairs that are allowed. If some are left out, `hallViolator` says why: it names some who together have too few possible partners. In the certificate, the vertices labelled 1 touch every edge, so no answer has more pairs than they have places.',
    tags: ['Matching'],
  }),
  '/assignment': solving('/assignment', {
    operationId: 'assignment',
    summary: 'Lowest cost or highest score between two sides',
    description:
      'Pairs two sides, such as people and shifts, at the least total cost or the best total score: `objective` says which. Send a `matrix`, a list of `edges`, or `points`. The sides may differ in size, and `capacity` lets one take several. The certificate gives each row and column a label, and no rival can beat their sum.',
    tags: ['Matching'],
  }),
  '/general/max': solving('/general/max', {
    operationId: 'generalMax',
    summary: 'Most pairs in any graph',
    description:
      'Pairs as many as possible within one set, such as roommates. `edges` lists the pairs that are allowed. If some are left out, `tutteSet` says why. The certificate lists vertices and odd sets that cover every edge, and that have room for no more pairs than the answer has.',
    tags: ['Matching'],
  }),
  '/general/weighted': solving('/general/weighted', {
    operationId: 'generalWeighted',
    summary: 'Lowest cost or highest score in any graph',
    description:
      'Pairs the members of one set, such as the players of a round, at the best total score or the least total cost. Send `edges`, a symmetric `matrix`, or `points`. `cardinality: perfect` leaves nobody out. The certificate labels vertices and odd sets of them, and no rival can beat their sum.',
    tags: ['Matching'],
  }),
  '/bipartite/edge-cover': solving('/bipartite/edge-cover', {
    operationId: 'bipartiteEdgeCover',
    summary: 'Fewest edges that touch every vertex of two sides',
    description:
      'Chooses the fewest edges so that every vertex of both sides is in at least one. The proof is a largest `matching` with its certificate: no cover has fewer edges than the vertices less those pairs. A vertex with no edge is a 422 that names it.',
    tags: ['Applications'],
  }),
  '/general/edge-cover': solving('/general/edge-cover', {
    operationId: 'generalEdgeCover',
    summary: 'Fewest edges that touch every vertex of any graph',
    description:
      'Chooses the fewest edges so that every vertex is in at least one. The proof is a largest `matching` with its certificate: no cover has fewer edges than the vertices less those pairs. Loops are ignored. A vertex with no other edge is a 422 that names it.',
    tags: ['Applications'],
  }),
  '/general/postman': solving('/general/postman', {
    operationId: 'postman',
    summary: 'Shortest walk over every edge',
    description:
      'Finds the shortest round along every street, as for a postman or a snowplough. Each edge is a two-way street with its length. The certificate lists sets of corners that every round must leave once more than the streets ask. Streets that do not connect are a 422.',
    tags: ['Applications'],
  }),
  '/verify': {
    operationId: 'verify',
    summary: 'Check an answer from anywhere',
    description:
      'Says whether an answer, from this service or any other program, is allowed and is the best. Send the `route`, its `request` and the `answer`. With a certificate, that is checked and no solver runs. Without one, the service solves the request and compares.',
    tags: ['Matching'],
    parameters: queryParameters('/verify'),
    requestBody: {
      required: true,
      content: { 'application/json': { schema: component('VerifyRequest'), examples: VERIFY_EXAMPLES } },
    },
    responses: {
      200: {
        description: 'The verdict, whether the answer holds or not.',
        content: {
          'application/json': {
            schema: component('Verification'),
            examples: answerTo(VERIFY_EXAMPLES, EXAMPLE_ANSWERS['/verify']),
          },
        },
      },
    },
  },
};
