// Equal points, which are solved as one vertex with an amount, beside their own matrix.
import { expect, test, vi } from 'vitest';
import { startOnSpots } from '../../src/solvers/points/spots.ts';
import { call } from '../support/call.js';
import { matrixOfPoints } from '../support/points.js';
import { pick } from '../support/random-requests.js';
import { range } from '../support/range.js';
import { forRandom } from '../support/seeded.js';

vi.mock('../../src/solvers/points/spots.ts', { spy: true });

/** Each gives a request's options, from a maker of one value for each vertex of a side. */
const OPTIONS = {
  'no option': () => ({}),
  capacities: (random, each) => ({ capacity: pick(random, [{ left: 3 }, { right: each('right', [0, 1, 2, 1e9]) }]) }),
  minimums: (random, each) => ({
    capacity: { right: 3 },
    minimum: pick(random, [{ right: 1 }, { left: each('left', [0, 0, 1]), right: each('right', [0, 0, 0, 2]) }]),
  }),
  max: () => ({ objective: 'max' }),
  maxDistance: (random) => ({ maxDistance: 0.7 + random.below(6) }),
};

function drawRequest(random, option) {
  const unit = pick(random, [1, 1, 0.3]);
  const spots = range(2 + random.below(4), () => [unit * random.below(8), unit * random.below(8)]);
  const cloud = (shift) => range(12 + random.below(30), () => pick(random, spots).map((value) => value + shift));
  const points = { left: cloud(0), right: cloud(random.below(2)) };
  const each = (side, choices) => ({ ...points[side].map(() => pick(random, choices)) });
  const size = pick(random, [
    {},
    {},
    { pairs: random.below(30) },
    { threshold: random.below(16) / 2 },
    { cardinality: 'any' },
  ]);
  const another = pick(random, Object.values(OPTIONS));
  const metric = pick(random, ['euclidean', 'manhattan', 'squared']);
  return {
    points,
    metric,
    ...size,
    ...another(random, each),
    ...(option === 'capacities' && { minimum: undefined }),
    ...OPTIONS[option](random, each),
  };
}

test.each(Object.keys(OPTIONS))('with %s, at every kind of size, they have the optimum of their matrix', (option) => {
  startOnSpots.mockClear();
  forRandom(40, (random) => {
    const request = drawRequest(random, option);
    const ours = call('/assignment', request, { context: { withheld: ['table'] } });
    const theirs = call('/assignment', matrixOfPoints(request));
    expect([ours.status, ours.json.code]).toEqual([theirs.status, theirs.json.code]);
    if (ours.status !== 200) return expect(ours.json.code).toBe('infeasible');
    const worth = ({ json }) => json.weight - json.size * (request.threshold ?? 0);
    expect(worth(ours)).toBeCloseTo(worth(theirs), 8);
    expect(ours.json.warnings).toEqual(theirs.json.warnings);
  });
  expect(startOnSpots.mock.results.filter(({ value }) => value).length).toBeGreaterThan(15);
});
