// Brute force judges `forbidden` in allocation-properties.test.js. These are its errors, its proofs and its size.
import { expect, test } from 'vitest';
import { assignment, generalMax } from '../../src/library.ts';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { matrixOfPoints } from '../support/points.js';
import { forRandom } from '../support/seeded.js';

// biome-ignore format: a table
const COSTS = { objective: 'min', edges: [['a', 'x', 1], ['a', 'y', 4], ['b', 'x', 5], ['b', 'y', 2]] };
const route = '/assignment';

// biome-ignore format: a table
test.each([
  ['an unknown id on a declared side', { ...COSTS, left: ['a', 'b'], forbidden: [['a', 'x'], ['c', 'x']] }, '/forbidden/1'],
  ['a row that the matrix lacks', { objective: 'min', matrix: [[1]], forbidden: [[1, 0]] }, '/forbidden/0'],
  ['a point that is not there', { points: { left: [[0]], right: [[1]] }, forbidden: [[0, '0']] }, '/forbidden/0'],
  ['a pair that is required too', { ...COSTS, required: [['b', 'y'], ['a', 'x']], forbidden: [['a', 'x']] }, '/required/1'],
  ['half a pair', { ...COSTS, forbidden: [['a']] }, '/forbidden/0'],
  ['no list', { ...COSTS, forbidden: { a: 'x' } }, '/forbidden'],
])('%s is refused with its pointer, by the route and the library', (_, request, pointer) => {
  const { json } = call(route, request);
  expect(json).toMatchObject({ status: 400, pointer });
  expect(() => assignment(request)).toThrow(expect.objectContaining({ problem: expect.objectContaining({ pointer }) }));
});

test('an initial matching may hold no forbidden pair', () => {
  const request = { edges: [['a', 'b']], initialMatching: [['a', 'b']], forbidden: [{ source: 'b', target: 'a' }] };
  expect(() => generalMax(request)).toThrow(/"initialMatching".*"a".*"b" is forbidden/);
});

test('an unknown id on a side that is not declared is a warning, and the other pairs still count', () => {
  // biome-ignore format: a table
  const request = { ...COSTS, left: ['a', 'b'], forbidden: [['a', 'z'], ['a', 'x']] };
  const answer = echoed(route, request);
  expect(answer).toMatchObject({ weight: 9, graph: { forbidden: [['a', 'x']] } });
  expect(answer.warnings).toEqual([{ code: 'forbidden-unknown', message: expect.stringContaining('"z"') }]);
  expect(warningCodes(solved('/verify', { route, request, answer }))).toEqual(['forbidden-unknown']);
});

test('a proof holds for its own forbidden pairs only', () => {
  const request = { ...COSTS, forbidden: [['a', 'x']] };
  const [answer, free] = [request, COSTS].map((each) => solved(route, each));
  expect(solved('/verify', { route, request, answer })).toMatchObject({ optimal: true });
  expect(solved('/verify', { route, request: COSTS, answer })).toMatchObject({ valid: true, optimal: false });
  expect(solved('/verify', { route, request, answer: free })).toMatchObject({
    valid: false,
    reason: 'the pair of left vertex "a" and right vertex "x" is forbidden',
  });
});

test('the weight of a forbidden pair excuses no gap', () => {
  // biome-ignore format: a table
  const request = { objective: 'max', matrix: [[1e10, 1e10 + 1, 1e300]], forbidden: [[0, 2]] };
  const certificate = { labels: { left: { 0: 1e10 + 1 }, right: {} }, gap: 1 };
  const verdict = solved('/verify', { route, request, answer: { matching: [[0, 0]], certificate } });
  expect(verdict).toMatchObject({ valid: true, optimal: false, gap: 1 });
});

test('among points, forbidden and required pairs need no table', () => {
  forRandom(2, (random) => {
    const side = () => Array.from({ length: 200 }, () => [random.below(1000), random.below(1000)]);
    const plain = { points: { left: side(), right: side() }, metric: 'manhattan', capacity: { left: 2, right: 2 } };
    const [required, ...forbidden] = solved(route, plain).matching;
    const request = { ...plain, required: [required], forbidden };
    const { weight } = solved(route, request, { limits: { maxEdges: 30_000 } });
    expect(weight).toBe(solved(route, matrixOfPoints(request)).weight);
  });
});
