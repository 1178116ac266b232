import { expect, test } from 'vitest';
import * as library from '../../src/library.ts';
import { call, solved } from '../support/call.js';
import { pick, randomRequest, randomStreets } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

const SHIFTS = {
  objective: 'min',
  edges: [
    ['ana', 'day', 5],
    ['ana', 'night', 3],
    ['bo', 'day', 4],
    ['bo', 'night', 8],
  ],
};

test('lists go by columns, and labels of 0 are left out', () => {
  const { matching, certificate } = solved('/assignment?compact=true', SHIFTS);
  expect(matching).toEqual({ left: ['ana', 'bo'], right: ['night', 'day'], weight: [3, 4], edge: [1, 2] });
  expect(certificate.labels).toEqual({ left: { ids: ['ana', 'bo'], values: [3, 4] }, right: { ids: [], values: [] } });
});

test('the routes without weights list none', () => {
  expect(solved('/general/max', { edges: [[7, 9]], compact: true }).matching).toEqual({
    source: [7],
    target: [9],
    edge: [0],
  });
});

const FUNCTIONS = {
  '/assignment': library.assignment,
  '/bipartite/max': library.bipartiteMax,
  '/general/max': library.generalMax,
  '/general/weighted': library.generalWeighted,
  '/general/postman': library.postman,
};

test('a compact answer has the pairs of the usual one, is the same from the library, and verifies', () => {
  forRandom(200, (random) => {
    const route = pick(random, Object.keys(FUNCTIONS));
    const request =
      route === '/general/postman'
        ? { edges: randomStreets(random, 12, 'integer') }
        : randomRequest(random, route, { mostVertices: 9, mostEdges: 25, weights: 'integer' });
    const usual = call(route, request);
    if (usual.status !== 200) return;
    const answer = solved(route, { ...request, compact: true });
    const list = route === '/general/postman' ? 'walk' : 'matching';
    for (const [name, column] of Object.entries(answer[list])) {
      expect(column).toEqual(usual.json[list].map((row) => row[name]));
    }
    expect(FUNCTIONS[route]({ ...request, compact: true })).toEqual(answer);
    expect(solved('/verify', { route, request, answer })).toMatchObject({ valid: true, optimal: true });
  });
});

test('columns of unequal length, and an id with two labels, are refused', () => {
  const verify = (answer) => call('/verify', { route: '/assignment', request: SHIFTS, answer }).json;
  const answer = solved('/assignment?compact=true', SHIFTS);
  expect(verify({ matching: { ...answer.matching, right: ['night'] } }).pointer).toBe('/answer/matching');
  answer.certificate.labels.left.ids = ['ana', 'ana'];
  expect(verify(answer).pointer).toBe('/answer/certificate/labels/left/ids');
});

test('halves and the ends of the 32-bit range are written as JSON.stringify would', () => {
  const weights = [0.5, -0.5, 2 ** 31 - 0.5, 0.5 - 2 ** 31, -(2 ** 31), -0.5 - 2 ** 31, 2 ** 31, 2 ** 32 + 0.5, 0.25];
  const edges = weights.map((weight, id) => [id, id, weight]);
  const { text } = call('/assignment?compact=true', { objective: 'min', edges });
  expect(text).toContain(`"weight":${JSON.stringify(weights)}`);
});
