// A threshold that dwarfs the weights asks for the most pairs, and its labels have few digits left for the weights.
import { describe, expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { solved, warningCodes } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';

const check = documentedChecker();
const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));
const tableOf = (random, rows, columns) => listOf(rows, () => listOf(columns, () => random.fraction()));
const edgesOf = (random, count) =>
  listOf(3 * count, () => [random.below(count), random.below(count), random.fraction()]);
const BY_TREES = { context: { withheld: ['table'] } };

// biome-ignore format: a table
describe.each([
  ['a matrix', '/assignment', (random) => ({ matrix: tableOf(random, 100, 150) })],
  ['a large matrix', '/assignment', (random) => ({ matrix: tableOf(random, 300, 260) }), [1e6]],
  ['capacities', '/assignment', (random) => ({ matrix: tableOf(random, 60, 25), capacity: { left: 2, right: 6 }, minimum: { right: 2 } })],
  ['two-sided edges', '/assignment', (random) => ({ edges: edgesOf(random, 150) })],
  ['a general graph', '/general/weighted', (random) => ({ vertices: listOf(201, (id) => id), edges: edgesOf(random, 201) })],
  ['two-sided points', '/assignment', (random) => ({ points: { left: tableOf(random, 40, 2), right: tableOf(random, 60, 2) } })],
  ['points', '/general/weighted', (random) => ({ points: tableOf(random, 81, 2) })],
])('%s', (_, route, draw, thresholds = [1e6, 1e8, 1e18]) => {
  test.each(thresholds)('with a threshold of %d has the best of the largest matchings, which /verify accepts', (size) => {
    for (const [objective, threshold] of [['min', size], ['max', -size]]) {
      const given = { ...draw(new Random(size % 1009)), objective };
      const request = { ...given, threshold };
      const answer = solved(route, request, BY_TREES);
      expect(answer.weight).toBeCloseTo(solved(route, { ...given, cardinality: 'maximum' }).weight, 9);
      // Labels near 1e18 are multiples of 128, so no certificate is tight.
      expect(warningCodes(answer).includes('precision-lost')).toBe(size === 1e18);
      if (size < 1e18) expect(answer.certificate.gap).toBeLessThanOrEqual(1e-9 * answer.weight);
      if (request.edges) check(request, answer);
      expect(solved('/verify', { route, request, answer }).optimal).toBe(true);
    }
  });
});

test('/verify rejects a worse matching under a certificate that the threshold has made wide', () => {
  const request = {
    objective: 'min',
    threshold: 1e18,
    edges: [
      [0, 0, 0.1],
      [0, 1, 0.2],
      [1, 0, 0.4],
      [1, 1, 0.3],
    ],
  };
  const { certificate } = solved('/assignment', request);
  const answer = {
    matching: [
      [0, 1],
      [1, 0],
    ],
    certificate: { ...certificate, gap: 1000 },
  };
  expect(solved('/verify', { route: '/assignment', request, answer })).toMatchObject({
    optimal: false,
    reason: expect.stringMatching(/^the best answer is better by 0\.2/),
  });
});
