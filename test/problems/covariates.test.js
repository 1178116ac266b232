// Calipers and the metrics for unlike units, beside the matrices that their definitions give.
import { expect, test, vi } from 'vitest';
import { assignment } from '../../src/library.ts';
import { call, solved, warningCodes } from '../support/call.js';
import { drawPoints, matrixOfPoints, SHAPES } from '../support/points.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

vi.mock('../../src/certificate/few-points.ts', async (real) => ({ ...(await real()), hasFewPairs: () => false }));

const BY_TREES = { context: { withheld: ['table'] } };
const route = '/assignment';

function drawCaliper(random, points) {
  const strata = pick(random, [1, 2, 5, 60]);
  const [width, draw] = pick(random, [
    [undefined, () => `s${random.below(strata)}`],
    [undefined, () => random.below(40) === 0],
    [pick(random, [0, 1, 3]), () => random.below(strata)],
    [pick(random, [0.01, 0.1, 0.6]), () => random.fraction()],
  ]);
  const lists = points.left
    ? { left: points.left.map(draw), right: points.right.map(draw) }
    : { vertices: points.map(draw) };
  return { ...lists, width };
}

function drawRestricted(random, mostPoints) {
  const shape = pick(random, Object.keys(SHAPES));
  const { route, request } = drawPoints(random, shape, mostPoints, ['euclidean', 'squared', 'manhattan']);
  const { points } = request;
  const calipers = Array.from({ length: 1 + random.below(3) }, () => drawCaliper(random, points));
  const forbidden = Array.from({ length: pick(random, [0, 0, mostPoints]) }, () =>
    [points.left ?? points, points.right ?? points].map((side) => random.below(side.length)),
  );
  const isSized = request.pairs !== undefined || ['full', 'perfect'].includes(request.cardinality);
  return { route, request: { ...request, calipers, forbidden, bottleneck: isSized && random.below(2) === 0 } };
}

test.each([
  [150, 40, BY_TREES],
  [40, 40, {}],
  [20, 330, BY_TREES],
])('%i clouds of up to %i points have the optimum of their matrix, under calipers', (runs, mostPoints, options) => {
  forRandom(runs, (random) => {
    const { route, request } = drawRestricted(random, mostPoints);
    const tabled = matrixOfPoints(request);
    const [{ status, json: ours }, { json: theirs }] = [call(route, request, options), call(route, tabled)];
    expect([ours.code, ours.maximumSize, ours.bottleneck]).toEqual([
      theirs.code,
      theirs.maximumSize,
      theirs.bottleneck,
    ]);
    if (status !== 200) return expect(status).toBe(422);
    const worth = ({ weight, size }) => weight - size * (request.threshold ?? 0);
    expect(Math.abs(worth(ours) - worth(theirs))).toBeLessThanOrEqual(1e-9 * theirs.weight);
    // The checker of matrices shares nothing with the search among boxes. With bent labels too, both find one gap.
    const { labels } = ours.certificate;
    const table = labels.left ?? labels;
    table[pick(random, Object.keys(table))] += pick(random, [0, 1]) * (ours.objective === 'min' ? 50 : -50);
    const [ofPoints, ofMatrix] = [request, tabled].map((each) =>
      solved('/verify', { route, request: each, answer: ours }),
    );
    expect(ofPoints.valid && ofMatrix.valid).toBe(true);
    expect(Math.abs(ofPoints.gap - ofMatrix.gap)).toBeLessThanOrEqual(1e-12 * ofMatrix.gap);
  });
});

test('a difference of just the width is allowed, and a pair beyond it is no valid answer', () => {
  const points = { left: [[0]], right: [[1], [2]] };
  const request = { points, calipers: [{ left: [30], right: [36, 35], width: 5 }] };
  expect(solved(`${route}?objective=min`, request).matching).toEqual([{ left: 0, right: 1, weight: 2 }]);
  expect(assignment({ points, calipers: [{ left: Int32Array.of(30), right: [36n, 35], width: 5 }] }).weight).toBe(2);
  expect(solved('/verify', { route, request, answer: { matching: [[0, 0]] } }).valid).toBe(false);
});

/** By the inverse of a 2 × 2 covariance matrix, or of its diagonal. */
function evenDistance(points, metric, p, q) {
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const covariance = (a, b) =>
    points.reduce((sum, point) => sum + (point[a] - mean(a)) * (point[b] - mean(b)), 0) / (points.length - 1);
  const [xx, yy, xy] = [covariance(0, 0), covariance(1, 1), metric === 'mahalanobis' ? covariance(0, 1) : 0];
  const [x, y] = [p[0] - q[0], p[1] - q[1]];
  return Math.sqrt((yy * x * x - 2 * xy * x * y + xx * y * y) / (xx * yy - xy * xy));
}

test.each(['standardized', 'mahalanobis'])('%s follows its formula, in any units', (metric) => {
  forRandom(20, (random) => {
    const all = Array.from({ length: 12 }, () => 20 + 50 * random.fraction()).map((age) => [
      age,
      900 * age + 3e4 * random.fraction(),
    ]);
    const [left, right] = [all.slice(0, 5), all.slice(5)];
    const matrix = left.map((p) => right.map((q) => evenDistance(all, metric, p, q)));
    const answer = solved(route, { matrix, objective: 'min' });
    const unit = pick(random, [1, 1e-200, 1e300]);
    const inUnit = (side) => side.map(([age, income]) => [age, income * unit]);
    const request = { points: { left: inUnit(left), right: inUnit(right) }, metric };
    expect(solved(route, request)).toMatchObject({ weight: expect.closeTo(answer.weight, 11), warnings: [] });
    expect(solved('/verify', { route, request, answer: { matching: answer.matching } }).optimal).toBe(true);
  });
});

test('a coordinate that drowns the others gets a warning', () => {
  // biome-ignore format: a table
  const points = [[25, 1, 20_000], [60, 0, 21_000], [27, 1, 48_000], [58, 0, 50_000]];
  const [warning] = solved('/general/weighted', { points }).warnings;
  expect(warning).toEqual({ code: 'coordinate-dominates', message: expect.stringContaining('index 2') });
  const inThousands = points.map(([age, , income]) => [age, 7, income / 1000]);
  expect(warningCodes(solved('/general/weighted', { points: inThousands }))).toEqual([]);
});

const TWO_A_SIDE = { left: [[1], [2]], right: [[4], [7]] };
const withCaliper = (caliper) => ({ points: TWO_A_SIDE, calipers: [{ left: [1, 2], right: [1, 2], ...caliper }] });

// biome-ignore format: a table
test.each([
  ['a constant coordinate', { metric: 'standardized', points: { left: [[1, 0.1], [2, 0.1]], right: [[4, 0.1]] } }, '/points/left/0/1'],
  ['a sum of two others', { metric: 'mahalanobis', points: { left: [[0.1, 5, 5.1], [0.2, 3, 3.2]], right: [[0.7, 4, 4.7], [0.3, 9, 9.3]] } }, '/points/left/0/2'],
  ['too few values', withCaliper({ right: [1] }), '/calipers/0/right'],
  ['text with a width', withCaliper({ right: [1, '2'], width: 1 }), '/calipers/0/right/1'],
  ['text among numbers', withCaliper({ right: ['1', '2'] }), '/calipers/0/right/0'],
  ['a missing value', withCaliper({ left: [1, null] }), '/calipers/0/left/1'],
  ['a stratum that no double tells apart', withCaliper({ left: [1, 2 ** 60] }), '/calipers/0/left/1'],
  ['a negative width', withCaliper({ width: -1 }), '/calipers/0/width'],
  ['a misspelt width', withCaliper({ with: 1 }), '/calipers/0/with'],
  ['a caliper without points', { objective: 'min', matrix: [[1]], calipers: [{ left: [1], right: [1] }] }, '/calipers'],
])('%s is refused with its pointer, by the route and the library', (_, request, pointer) => {
  const { json } = call(`${route}?certificate=false`, request);
  expect(json).toMatchObject({ status: 400, pointer });
  expect(() => assignment(request)).toThrow(json.detail);
});
