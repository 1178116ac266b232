import { afterEach, expect, test, vi } from 'vitest';
import { EXAMPLES } from '../../schemas/examples.ts';
import { OPERATIONS } from '../../schemas/operations.ts';
import { SOLVING_ROUTES } from '../../schemas/routes.ts';
import * as library from '../../src/library.ts';
import { call, solved, warningCodes } from '../support/call.js';
import { asMatrix, pick, randomRequest, randomStreets } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

test('there is a function for each route, and an error class', () => {
  const names = Object.values(OPERATIONS).map(({ operationId }) => operationId);
  expect(Object.keys(library).sort()).toEqual([...names, 'MatchproofError'].sort());
});

test.each(Object.keys(EXAMPLES))('the function of %s answers as the route does', (route) => {
  for (const { value: request } of Object.values(EXAMPLES[route])) {
    const answer = new Map(Object.entries(library)).get(OPERATIONS[route].operationId)(request);
    expect(answer).toEqual(solved(route, request));
    expect(library.verify({ route, request, answer }).optimal).toBe(true);
  }
});

test.each([NaN, Infinity, undefined])('%s in a matrix is refused, not taken as null', (cell) => {
  const problem = expect.objectContaining({ status: 400, pointer: '/matrix/1/0' });
  expect(() => library.assignment({ objective: 'min', matrix: [[null], [cell]] })).toThrow(
    expect.objectContaining({ problem }),
  );
});

test('infeasibility is thrown with its proof', () => {
  const problem = expect.objectContaining({ maximumSize: 1, tutteSet: { vertices: [2], oddComponents: 2 } });
  const request = {
    cardinality: 'perfect',
    edges: [
      [1, 2, 1],
      [2, 3, 1],
    ],
  };
  expect(() => library.generalWeighted(request)).toThrow(expect.objectContaining({ code: 'infeasible', problem }));
});

test('a BigInt that no double equals is named, and a double of the same size is not', () => {
  const warningsOf = (weight) => warningCodes(library.generalWeighted({ edges: [['a', 'b', weight]] }));
  expect([2n ** 60n + 1n, 2n ** 60n, 2 ** 60, -(2 ** 60)].map(warningsOf)).toEqual([['weights-rounded'], [], [], []]);
});

afterEach(() => vi.restoreAllMocks());

/** The answer, or the problem document. */
function outcomeOf(route, request) {
  try {
    return new Map(Object.entries(library)).get(OPERATIONS[route].operationId)(request);
  } catch (error) {
    if (!(error instanceof library.MatchproofError) || error.code === 'internal') throw error;
    return error.problem;
  }
}

// biome-ignore format: a table
const ODD_VALUES = [
  null, true, 0, -0, -1, 1.5, 2 ** 31, 1e300, '', '1', 'min', '__proto__', 'é"\\', '\ud800', '\ufeffx', [], [0], [0, 1], [[1]],
  [0, 1, 2, 3], {}, { weight: 2 }, { left: 2 }, { a: { b: 1 } }, { source: 0, target: 1, left: 0, right: 1, weight: 1 },
];
const ODD_KEYS = [
  'edges',
  'matrix',
  'left',
  'vertices',
  'capacity',
  'pairs',
  'start',
  'initialMatching',
  'edgs',
  'weight',
];

/** A copy with one value, at any depth, replaced, added or dropped. */
function spoiled(random, request) {
  const copy = structuredClone(request);
  let parent = copy;
  let key = pick(random, Object.keys(parent));
  while (typeof parent[key] === 'object' && Object.keys(parent[key] ?? {}).length > 0 && random.below(4) > 0) {
    parent = parent[key];
    key = pick(random, Object.keys(parent));
  }
  const change = random.below(6);
  if (change > 0)
    parent[change === 1 && !Array.isArray(parent) ? pick(random, ODD_KEYS) : key] = pick(random, ODD_VALUES);
  else if (Array.isArray(parent)) parent.splice(key, 1);
  else delete parent[key];
  return copy;
}

function anyRequest(random, route) {
  if (route === '/general/postman') return { edges: randomStreets(random, 1 + random.below(8), 'integer') };
  const request = randomRequest(random, route, {
    mostVertices: 8,
    mostEdges: 14,
    weights: pick(random, ['integer', 'fractional']),
  });
  return random.below(2) ? request : asMatrix(request);
}

test('any request, good or spoiled, gets the answer or the refusal that HTTP gives', () => {
  const statuses = new Set();
  forRandom(4000, (random) => {
    const route = pick(random, SOLVING_ROUTES);
    const request = anyRequest(random, route);
    const submission = { route, request, answer: outcomeOf(route, request) };
    const [target, good] = random.below(4) > 0 ? [route, request] : ['/verify', submission];
    const sent = random.below(4) > 0 ? spoiled(random, good) : good;
    const { status, json } = call(target, sent);
    statuses.add(status);
    // Only a body can be a file of another kind.
    if (json.detail) json.detail = json.detail.replace(/ If the body is a matrix.*/, '');
    expect(outcomeOf(target, sent), JSON.stringify(sent)).toStrictEqual(json);
  });
  expect(statuses).toEqual(new Set([200, 400, 422]));
});

test('no JSON is made or read on the way', () => {
  const spies = [vi.spyOn(JSON, 'stringify'), vi.spyOn(JSON, 'parse')];
  const request = { objective: 'min', left: ['é', 2 ** 40], matrix: [[1], [2]] };
  const answer = library.assignment(request);
  const { optimal } = library.verify({ route: '/assignment', request, answer });
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  expect([answer.matching[0].left, answer.unmatched.left, optimal]).toEqual(['é', [2 ** 40], true]);
});

// biome-ignore format: a table
test.each([
  ['typed rows', { matrix: [Float64Array.of(4, 1), Int32Array.of(2, 8)] }, { matrix: [[4, 1], [2, 8]] }],
  ['BigInts', { matrix: [BigInt64Array.of(4n, 1n), [2n, null]], pairs: 2n }, { matrix: [[4, 1], [2, null]], pairs: 2 }],
  ['typed edges and ids', { edges: [Float32Array.of(7, 8, 0.5)], left: Uint8Array.of(7, 9) }, { edges: [[7, 8, 0.5]], left: [7, 9] }],
  ['a Map as a capacity', { matrix: [[1, 2]], capacity: { left: new Map([[0, 2]]) } }, { matrix: [[1, 2]], capacity: { left: { 0: 2 } } }],
  ['a Map of Maps', { matrix: new Map([[7, new Map([['a', 1]])], [8, { b: 2 }]]) }, { matrix: [[1, null], [null, 2]], left: [7, 8], right: ['a', 'b'] }],
  ['a date as an id', { edges: [[new Date(0), 1, 2]], pairs: undefined }, { edges: [['1970-01-01T00:00:00.000Z', 1, 2]] }],
])('takes %s', (_, given, plain) => {
  expect(library.assignment({ objective: 'min', ...given })).toStrictEqual(solved('/assignment?objective=min', plain));
});

const cycle = {};
cycle.left = cycle;

// biome-ignore format: a table
test.each([
  [{ matrix: [Float64Array.of(1, NaN)] }, /^\/matrix\/0\/1 must be a finite number, or null .* not NaN/],
  [{ matrix: Float64Array.of(1, 2) }, /^\/matrix\/0 must be a row/],
  [{ matrix: [[1], Float64Array.of(1, 2)] }, /Row 1 has 2 cells/],
  [{ edges: new Set([[1, 2, 3]]) }, /^\/edges must be an array.* not a Set/],
  [{ edges: [[2n ** 60n, 2, 3]] }, /^\/edges\/0\/0 must be an id/],
  [{ edges: [[1, 2, 10n ** 400n]] }, /^\/edges\/0\/2 must be a finite number/],
  [{ matrix: [[1]], threshold: NaN }, /^\/threshold must be a finite number/],
  [{ matrix: [[1]], capacity: new Map([['lft', 2]]) }, /Did you mean "left"/],
  [{ matrix: [[1]], capacity: { left: new Map([[0, 1], ['0', 2]]) } }, /both as a number and as a string/],
  [{ matrix: [[1]], capacity: cycle }, /nested over 64 deep/],
])('says why it refuses %o', (request, detail) => {
  expect(() => library.assignment({ objective: 'min', ...request })).toThrow(detail);
});

test('a getter that makes a call of its own spoils nothing', () => {
  const request = {
    matrix: [[3, 1, 2]],
    get objective() {
      library.assignment({ objective: 'max', matrix: [[9, 9, 9]] });
      return 'min';
    },
  };
  expect(library.assignment(request).weight).toBe(1);
});
