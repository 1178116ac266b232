import { expect, test } from 'vitest';
import { familiesCalled } from '../../bench/families/all.ts';
import { Random } from '../../bench/random.ts';
import { requestBody } from '../../bench/request-body.ts';
import { ASSIGNMENT_STRATEGIES } from '../../src/solvers/assignment/solve.ts';
import { BLOSSOM_STRATEGIES } from '../../src/solvers/blossom/solve.ts';
import { call } from '../support/call.js';

/** A strategy, a family that takes it, the scale, and the strategies that must be withheld for that. */
const CASES = [
  ['hungarian', 'dense-uniform', 0.05],
  ['monge', 'capacity-controls', 0.2],
  ['hubs', 'capacity-clusters', 0.03],
  ['two-sided', 'sparse-assignment', 0.03],
  ['cost-scaling', 'sparse-nearest', 0.15],
  ['greedy', 'dense-rectangular', 0.2],
  ['coordinate-descent', 'dense-uniform-capacity-50', 0.3],
  ['auction', 'dense-geometric', 0.2],
  ['hungarian-forest', 'dense-geometric', 0.15, ['auction']],
  ['pricing', 'weighted-complete', 0.3],
  ['local-order', 'weighted-delaunay', 0.25],
  ['blossom', 'weighted-random', 0.02],
  ['fractional-pricing', 'weighted-complete-products', 0.3],
  ['fractional', 'weighted-sums', 0.02, ['blossom']],
];

test('every weighted strategy has a case', () => {
  expect(CASES.map(([name]) => name)).toEqual(
    // Only the rounds of a solve of points resume.
    [...ASSIGNMENT_STRATEGIES, ...BLOSSOM_STRATEGIES].map(({ name }) => name).filter((name) => name !== 'resume'),
  );
});

test.each(CASES)('%s solves %s, and the optimum is the same without it', (strategy, name, scale, withheld = []) => {
  const [{ route, make, options }] = familiesCalled(name);
  const instance = make(new Random(1), scale);
  const body = requestBody(instance, options(instance));
  const taken = call(route, body, { context: { withheld } });
  expect(taken.strategy).toBe(strategy);
  const other = call(route, body, { context: { withheld: [strategy] } });
  expect(other.json.weight / taken.json.weight).toBeCloseTo(1, 9);
});
