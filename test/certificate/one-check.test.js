// What the gate costs: an ordinary request is measured once, whichever reductions it passes through.
import { expect, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { measureGap } from '../../src/certificate/bound.ts';
import { certify } from '../../src/certificate/certify.ts';
import { checkPostman } from '../../src/certificate/postman.ts';
import { solved } from '../support/call.js';
import { randomStreets } from '../support/random-requests.js';

vi.mock('../../src/certificate/bound.ts', { spy: true });
vi.mock('../../src/certificate/certify.ts', { spy: true });
vi.mock('../../src/certificate/postman.ts', { spy: true });

const random = new Random(1);
const tableOf = (rows, columns, cell) => Array.from({ length: rows }, () => Array.from({ length: columns }, cell));
const integers = { objective: 'min', matrix: tableOf(20, 30, () => random.below(100)) };
const fractions = { objective: 'min', matrix: tableOf(20, 30, () => random.fraction()) };
const edges = randomStreets(random, 40, 'fractional');

test.each([
  ['integers', '/assignment', integers],
  ['fractions', '/assignment', fractions],
  ['a threshold', '/assignment', { ...fractions, threshold: 0.5 }],
  ['required pairs', '/assignment', { ...fractions, required: [[0, 0]] }],
  ['minimums', '/assignment', { ...integers, capacity: { left: 3 }, minimum: { left: 1 } }],
  ['points', '/general/weighted', { points: tableOf(30, 2, () => random.fraction()) }],
  ['a general graph', '/general/weighted', { edges, objective: 'max' }],
  ['a structure', '/bipartite/max', { edges, structure: true }],
  ['a cover', '/general/edge-cover', { edges }],
  ['a round', '/general/postman', { edges }],
])('a request with %s takes one check', (_, route, request) => {
  vi.clearAllMocks();
  solved(route, request);
  expect(certify).toHaveBeenCalledOnce();
  expect(measureGap.mock.calls.length + checkPostman.mock.calls.length).toBe(1);
});
