// The OpenAPI operations of the routes that take one problem.
import { ANSWER_NAMES } from './answers.ts';
import { component } from './common.ts';
import { EXAMPLES, VERIFY_EXAMPLES } from './examples.ts';
import { parametersOf } from './query.ts';
import { REQUEST_NAMES } from './requests.ts';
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

function solving(route: SolvingRoute, heading: Heading): Operation {
  return {
    ...heading,
    parameters: queryParameters(route),
    requestBody: {
      required: true,
      description:
        'JSON, or with `application/octet-stream` a file: CSV, Excel, NumPy and more. Its options are the parameters.',
      content: {
        'application/json': { schema: component(REQUEST_NAMES[route]), examples: EXAMPLES[route] },
        'application/octet-stream': { schema: { type: 'string', format: 'binary' } },
        'multipart/form-data': {
          schema: { type: 'object', properties: { file: { type: 'string', format: 'binary' } }, required: ['file'] },
        },
      },
    },
    responses: {
      200: {
        description: 'The answer, checked against its certificate. With `Accept: text/csv`, its pairs alone.',
        content: {
          'application/json': { schema: component(ANSWER_NAMES[route]) },
          'text/csv': { schema: { type: 'string' } },
        },
      },
    },
  };
}

export const OPERATIONS: Record<Route, Operation> = {
  '/bipartite/max': solving('/bipartite/max', {
    operationId: 'bipartiteMax',
    summary: 'Most pairs in a bipartite graph',
    description: 'The vertices labelled 1 are a minimum vertex cover. A Hall violator explains a short side.',
    tags: ['Matching'],
  }),
  '/assignment': solving('/assignment', {
    operationId: 'assignment',
    summary: 'Best weight in a bipartite graph',
    description: 'Dense or sparse, square or not. `objective` is required. Row and column labels prove the answer.',
    tags: ['Matching'],
  }),
  '/general/max': solving('/general/max', {
    operationId: 'generalMax',
    summary: 'Most pairs in any graph',
    description: 'An odd-set cover proves the size. A Tutte set explains the unmatched vertices.',
    tags: ['Matching'],
  }),
  '/general/weighted': solving('/general/weighted', {
    operationId: 'generalWeighted',
    summary: 'Best weight in any graph',
    description: 'Labels of vertices and of nested odd sets (blossoms) prove the answer.',
    tags: ['Matching'],
  }),
  '/bipartite/edge-cover': solving('/bipartite/edge-cover', {
    operationId: 'bipartiteEdgeCover',
    summary: 'Fewest edges that touch every vertex of a bipartite graph',
    description: 'An isolated vertex is a 422 that names it.',
    tags: ['Applications'],
  }),
  '/general/edge-cover': solving('/general/edge-cover', {
    operationId: 'generalEdgeCover',
    summary: 'Fewest edges that touch every vertex of any graph',
    description: 'Loops are ignored. An isolated vertex is a 422 that names it.',
    tags: ['Applications'],
  }),
  '/general/postman': solving('/general/postman', {
    operationId: 'postman',
    summary: 'Shortest walk over every edge',
    description: 'A packing of odd cuts proves the length. Edges in several components are a 422.',
    tags: ['Applications'],
  }),
  '/verify': {
    operationId: 'verify',
    summary: 'Check an answer from anywhere',
    description: 'With a certificate, no solver runs. Without one, the service solves the request and compares.',
    tags: ['Matching'],
    parameters: queryParameters('/verify'),
    requestBody: {
      required: true,
      content: { 'application/json': { schema: component('VerifyRequest'), examples: VERIFY_EXAMPLES } },
    },
    responses: {
      200: {
        description: 'The verdict, whether the answer holds or not.',
        content: { 'application/json': { schema: component('Verification') } },
      },
    },
  },
};
