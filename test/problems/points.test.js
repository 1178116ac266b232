// Points beside their own matrix. With "table" withheld, even a few go through the trees.

import { describe, expect, test, vi } from 'vitest';
import { assignment, generalWeighted } from '../../src/library.ts';
import { Budget } from '../../src/runtime/budget.ts';
import { call, solved } from '../support/call.js';
import { drawPoints, matrixOfPoints, SHAPES } from '../support/points.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

// The checker, too, takes even a few through its boxes. Other tests have it weigh them pair by pair.
vi.mock('../../src/certificate/few-points.ts', async (real) => ({ ...(await real()), hasFewPairs: () => false }));

const BY_TREES = { context: { withheld: ['table'] } };

/** Each excess is rounded up, by an amount that depends on which end comes first. */
function expectSameGap(gap, other) {
  expect(gap === null).toBe(other === null);
  expect(Math.abs(gap - other)).toBeLessThanOrEqual(1e-12 * other);
}

function expectSameAsMatrix({ route, request }) {
  const reply = call(route, request, BY_TREES);
  const tabled = matrixOfPoints(request);
  const expected = call(route, tabled);
  expect(reply.status).toBe(expected.status);
  const [ours, theirs] = [reply.json, expected.json];
  const shortfall = ({ hallViolator: hall, tutteSet: tutte }) =>
    hall ? hall.vertices.length - hall.neighbors.length : tutte && tutte.oddComponents - tutte.vertices.length;
  expect(ours.maximumSize).toBe(theirs.maximumSize);
  if (reply.status !== 200) return;
  const worth = ({ weight, size }) => weight - size * (request.threshold ?? 0);
  const slack = request.metric === 'cosine' ? 1e-12 : request.metric === 'haversine' ? 1 : 0;
  expect(Math.abs(worth(ours) - worth(theirs))).toBeLessThanOrEqual(1e-9 * theirs.weight + slack);
  // Points of one direction are apart by nothing but rounding.
  if (request.metric === 'cosine' && theirs.weight < slack) return;
  // Doubles cannot hold a tight proof of weights that a threshold dwarfs.
  if (request.threshold > 1e4 * ours.weight && ours.size > 0) return;
  expect(ours.warnings.filter(({ code }) => code !== 'coordinate-dominates')).toEqual([]);
  if (ours.cardinality === 'maximum') expect([ours.size, shortfall(ours)]).toEqual([theirs.size, shortfall(theirs)]);
  // The checker of matrices shares nothing with the search among boxes.
  const judged = slack === 0 ? tabled : request;
  const verdict = solved('/verify', { route, request: judged, answer: ours });
  expectSameGap(verdict.gap, ours.certificate.gap);
  expect(verdict.gap).toBeLessThanOrEqual(1e-9 * ours.weight);
  expect(solved('/verify', { route, request, answer: ours }, BY_TREES).optimal).toBe(true);
}

test.each(Object.keys(SHAPES))('%s points have the optimum of their matrix, for every metric and option', (shape) => {
  forRandom(60, (random) => expectSameAsMatrix(drawPoints(random, shape, 40)));
  forRandom(5, (random) => expectSameAsMatrix(drawPoints(random, shape, 330)));
});

describe('a forged proof', () => {
  const cloud = (random, count, shift) =>
    Array.from({ length: count }, () => [shift + random.below(1000), random.below(1000)]);

  test.each(['euclidean', 'squared', 'manhattan'])('that fails on one far pair is refused: %s', (metric) => {
    forRandom(20, (random) => {
      const points = { left: cloud(random, 150, 0), right: cloud(random, 150, pick(random, [0, 1e5])) };
      const request = { points, metric, round: true };
      const { matrix } = matrixOfPoints(request);
      // Labels that cover all but the one pair: its ends rise just past it, and all others fall out of the way.
      const [row, column] = [random.below(150), random.below(150)];
      const far = matrix[row][column];
      const labelsWith = (index, own, others) => ({ ...Array(150).fill(others).with(index, own) });
      const labels = { left: labelsWith(row, far + 1, -1), right: labelsWith(column, 0, -far - 1) };
      const answer = solved('/assignment', request);
      const forged = { route: '/assignment', request, answer: { ...answer, certificate: { labels } } };
      const verdict = solved('/verify', forged, BY_TREES);
      expect(verdict.optimal).toBe(false);
      expect(verdict.reason).toContain(`between left vertex ${row} and right vertex ${column} by 1`);
    });
  });

  test('has the gap that its matrix gives it, however the labels are bent', () => {
    forRandom(150, (random) => {
      const { route, request } = drawPoints(random, pick(random, Object.keys(SHAPES)), 120, [
        'euclidean',
        'squared',
        'manhattan',
      ]);
      const { status, json: answer } = call(route, request);
      if (status !== 200 || answer.size === 0) return;
      const { labels, oddSets } = answer.certificate;
      const table = labels[pick(random, ['left', 'right'])] ?? labels;
      const step = pick(random, [0.5, 1, 1e-9, 1e-3, 1]) * pick(random, [1, answer.weight / answer.size]);
      table[pick(random, Object.keys(table))] += answer.objective === 'min' ? step : -step;
      if (oddSets.length > 0 && random.below(2) === 0) pick(random, oddSets).label /= 2;
      const ofPoints = solved('/verify', { route, request, answer }, BY_TREES);
      const ofMatrix = solved('/verify', { route, request: matrixOfPoints(request), answer });
      expectSameGap(ofPoints.gap, ofMatrix.gap);
    });
  });
});

test('thousands of equal points need no more than a few candidates each', () => {
  forRandom(3, (random) => {
    const spots = Array.from({ length: 7 }, () => [1e6 * random.fraction(), 1e6 * random.fraction()]);
    const points = Array.from({ length: 6000 }, () => pick(random, spots));
    const admitReduction = vi.spyOn(Budget.prototype, 'admitReduction');
    const odd = spots.filter((spot) => points.filter((point) => point === spot).length % 2 === 1);
    expect(solved('/general/weighted', { points }).weight).toBeCloseTo(
      solved('/general/weighted', { points: odd }).weight,
      6,
    );
    expect(Math.max(...admitReduction.mock.calls.map(([, edgeCount]) => edgeCount))).toBeLessThan(30 * points.length);
    admitReduction.mockRestore();
  });
});

test('distances that are integers by chance have a gap of 0', () => {
  forRandom(5, (random) => {
    const alongAxis = (count) => Array.from({ length: count }, () => [0.5 + random.below(5000), 7.25]);
    const requests = [
      ['/general/weighted', alongAxis(301)],
      ['/assignment', { left: alongAxis(300), right: alongAxis(pick(random, [300, 400])) }],
    ];
    for (const [route, points] of requests) expect(solved(route, { points }, BY_TREES).certificate.gap).toBe(0);
  });
});

test('the date line and the poles are places like any other', () => {
  const metres = (a, b) => solved('/general/weighted', { points: [a, b], metric: 'haversine' }).weight;
  const degree = (6_371_008.8 * Math.PI) / 180;
  expect(metres([0, 179.5], [0, -179.5])).toBeCloseTo(degree, 6);
  expect(metres([89, 0], [89, 180])).toBeCloseTo(2 * degree, 6);
  expect([metres([90, 10], [90, -120]), metres([12, 190], [12, -170])]).toEqual([0, 0]);
});

test('a pair at just maxDistance is allowed, after rounding', () => {
  const request = {
    points: [
      [0, 0],
      [3, 4.2],
    ],
    maxDistance: 5,
  };
  expect([false, true].map((round) => solved('/general/weighted', { ...request, round }).size)).toEqual([0, 1]);
});

test('the library takes typed arrays and names, and gives what the route gives', () => {
  const request = { points: { left: [[0], [10]], right: [[9], [2]] }, left: ['ana', 'bo'], right: ['x', 'y'] };
  const typed = { left: request.points.left.map((point) => Float32Array.from(point)), right: [[9n], [2]] };
  expect(assignment({ ...request, points: typed })).toEqual(solved('/assignment', request));
  expect(generalWeighted({ points: [] })).toMatchObject({ size: 0, objective: 'min' });
  expect(assignment({ points: { left: [], right: [[1, 2]] } }).unmatched).toEqual({ left: [], right: [0] });
});

// biome-ignore format: a table
test.each([
  ['uneven lengths', { points: [[0, 0], [1]] }, '/points/1'],
  ['an empty point', { points: [[]] }, '/points/0'],
  ['too many dimensions', { points: [Array(4097).fill(0)] }, '/points/0'],
  ['a number for a point', { points: [1, 2] }, '/points/0'],
  ['null for a coordinate', { points: [[0, null]] }, '/points/0/1'],
  ['a latitude past 90', { points: [[0, 0], [91, 0]], metric: 'haversine' }, '/points/1'],
  ['three coordinates on the globe', { points: [[0, 0, 0]], metric: 'haversine' }, '/points/0'],
  ['a zero vector', { points: { left: [[1]], right: [[2], [0]] }, metric: 'cosine' }, '/points/right/1'],
  ['distances that overflow', { points: [[0], [1e200], [1]] }, '/points/1'],
  ['sides of other dimensions', { points: { left: [[1]], right: [[1, 2]] } }, '/points/right/0'],
  ['a missing side', { points: { left: [[1]] } }, '/points/right'],
  ['too few names', { points: [[0], [1]], vertices: ['a'] }, '/vertices'],
  ['a metric without points', { edges: [[1, 2, 3]], metric: 'cosine' }, '/metric'],
  ['points beside edges', { points: [[0]], edges: [] }, ''],
])('%s is refused with its pointer, by the route and the library', (_, request, pointer) => {
  const isTwoSided = request.points?.left !== undefined;
  const { json } = call(isTwoSided ? '/assignment' : '/general/weighted', request);
  expect(json).toMatchObject({ status: 400, pointer });
  expect(() => (isTwoSided ? assignment : generalWeighted)(request)).toThrow(json.detail);
});

test('points count against the limits on vertices and on cells, but their pairs do not', () => {
  const points = Array.from({ length: 600 }, (_, index) => [index, 0]);
  const statusAt = (limits) => call('/general/weighted', { points }, { limits }).status;
  expect([{ maxVertices: 599 }, { maxEdges: 1199 }, { maxVertices: 600, maxEdges: 1200 }].map(statusAt)).toEqual([
    413, 413, 200,
  ]);
});

test('a long solve reports, and can be stopped there', () => {
  const points = Array.from({ length: 3000 }, (_, index) => [Math.sin(index), Math.sin(index * index)]);
  const fractions = [];
  solved(
    '/general/weighted',
    { points },
    { context: { onProgress: (phase, fraction) => phase === 'solve' && fractions.push(fraction) } },
  );
  expect(fractions.length).toBeGreaterThan(10);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0);
});

describe('long pairs, whose first candidates come from samples along their rays', () => {
  const cloud = (random, shape, count) => {
    const drawPoint = SHAPES[shape](random, pick(random, [2, 2, 3]));
    return Array.from({ length: count }, () => drawPoint(random.below(2)));
  };
  const measure = (random) => ({
    metric: pick(random, ['euclidean', 'euclidean', 'squared', 'manhattan']),
    round: random.below(4) === 0,
  });

  test.each(Object.keys(SHAPES))('are the longest among %s points', (shape) => {
    forRandom(3, (random) => {
      const size = pick(random, [{}, {}, { cardinality: 'maximum' }, { pairs: 100 }]);
      const request = {
        points: cloud(random, shape, 260 + random.below(40)),
        objective: 'max',
        ...measure(random),
        ...size,
      };
      expectSameAsMatrix({ route: '/general/weighted', request });
    });
  });

  test.each(Object.keys(SHAPES))('are the longest among enough %s points for a pilot', (shape) => {
    forRandom(1, (random) => {
      const points = cloud(random, shape, 1030 + random.below(40));
      const sides = { left: points.slice(0, 500), right: points.slice(500) };
      expectSameAsMatrix({ route: '/general/weighted', request: { points, objective: 'max' } });
      expectSameAsMatrix({ route: '/assignment', request: { points: sides, objective: 'max' } });
    });
  });

  test('are the shortest between two large sides that are shifted apart', () => {
    for (const round of [false, true]) {
      forRandom(1, (random) => {
        const side = (shift) =>
          Array.from({ length: 820 }, () => [shift + 1000 * random.fraction(), 1000 * random.fraction()]);
        expectSameAsMatrix({ route: '/assignment', request: { points: { left: side(0), right: side(700) }, round } });
      });
    }
  });
});
