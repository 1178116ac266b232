// The bounds by which the checker passes over boxes of long pairs, beside a look at every pair.
import { expect, test, vi } from 'vitest';
import { PointPairs } from '../../src/certificate/point-pairs.ts';
import { SetForest } from '../../src/certificate/set-forest.ts';
import { NONE } from '../../src/model/graph.ts';
import { weightOfPair } from '../../src/model/points.ts';
import { NO_ODD_SETS } from '../../src/model/solution.ts';
import { solved } from '../support/call.js';
import { matrixOfPoints, SHAPES } from '../support/points.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

vi.mock('../../src/certificate/few-points.ts', async (real) => ({ ...(await real()), hasFewPairs: () => false }));

const COUNT = 160;

function drawCloud(random, metric) {
  const isOnGlobe = metric === 'haversine' || metric === 'tsplib-geo';
  const dimension = isOnGlobe ? 3 : pick(random, [1, 2, 2, 3, 8]);
  const drawPoint = SHAPES[pick(random, Object.keys(SHAPES))](random, dimension);
  const [shift, scale] = [pick(random, [0, -40.5, 1e9]), pick(random, [1, 1, 0.1, 1e-130, 1e100])];
  const place = (point) => {
    const moved = point.map((value) => value + shift);
    return moved.map((value) => (isOnGlobe ? value / Math.hypot(...moved) : value * scale));
  };
  return {
    kind: 'points',
    vertexCount: COUNT,
    leftCount: pick(random, [NONE, NONE, COUNT / 2]),
    dimension,
    coordinates: Float64Array.from(Array.from({ length: COUNT }, () => place(drawPoint(random.below(2)))).flat()),
    metric,
    rounding: pick(random, ['none', 'none', 'nearest', 'up', 'above']),
    maxDistance: Infinity,
  };
}

test.each(['euclidean', 'squared', 'manhattan', 'cosine', 'haversine', 'tsplib-att', 'tsplib-geo'])(
  'no long pair that its labels fail to cover is passed over: %s',
  (metric) => {
    let uncoveredCount = 0;
    forRandom(40, (random) => {
      const cloud = drawCloud(random, metric);
      const vertices = Array.from({ length: COUNT }, (_, vertex) => vertex);
      const partnersOf = (u) =>
        vertices.filter((v) => (cloud.leftCount === NONE ? v !== u : v < cloud.leftCount !== u < cloud.leftCount));
      const longest = (u, labelOf) => Math.max(...partnersOf(u).map((v) => weightOfPair(cloud, u, v) - labelOf(v)));
      // Each label falls halfway to where a pair is tight, and at last all the way. Then a few fall a little too far.
      let labels = Float64Array.from(vertices, (u) => longest(u, () => 0) / 2);
      for (let pass = 0; pass < 4; pass++) labels = labels.map((own, u) => (own + longest(u, (v) => labels[v])) / 2);
      if (random.below(2) === 0 && cloud.rounding !== 'none') labels = labels.map(Math.ceil);
      for (const u of vertices) labels[u] = longest(u, (v) => labels[v]);
      for (let count = 0; count < 12; count++) {
        const u = random.below(COUNT);
        labels[u] -= cloud.rounding === 'none' ? pick(random, [2 ** -51, 1e-12, 1e-4]) * Math.abs(labels[u]) : 0.5;
      }
      const visited = new Set();
      const proof = { labels, oddSets: NO_ODD_SETS, pairLabel: 0 };
      new PointPairs(cloud, proof, new SetForest(NO_ODD_SETS), 1).visitDoubtful((u, v) =>
        visited.add(u * COUNT + v).add(v * COUNT + u),
      );
      // Rounding is monotone, so a sum that is short in doubles is short.
      const uncovered = vertices.flatMap((u) =>
        partnersOf(u)
          .filter((v) => labels[u] + labels[v] < weightOfPair(cloud, u, v))
          .map((v) => u * COUNT + v),
      );
      expect(uncovered.filter((pair) => !visited.has(pair))).toEqual([]);
      uncoveredCount += uncovered.length;
    });
    expect(uncoveredCount).toBeGreaterThan(400);
  },
);

test.each(['euclidean', 'squared', 'manhattan'])('a forged proof of longest pairs is refused: %s', (metric) => {
  forRandom(10, (random) => {
    const points = Array.from({ length: COUNT }, () => [random.below(1000), random.below(1000)]);
    const request = { points, metric, round: true, objective: 'max' };
    const route = '/general/weighted';
    const answer = solved(route, request);
    // Two pairs change partners, and one of their labels gives up what that loses, so that the sums still agree.
    const { matrix } = matrixOfPoints(request);
    const [first, second] = [answer.matching[0], answer.matching[1 + random.below(COUNT / 2 - 1)]];
    [first.target, second.source] = [second.source, first.target];
    const before = answer.weight;
    for (const pair of [first, second]) {
      answer.weight += matrix[pair.source][pair.target] - pair.weight;
      pair.weight = matrix[pair.source][pair.target];
    }
    answer.certificate.labels[first.source] -= before - answer.weight;
    expect(solved('/verify', { route, request, answer }).optimal).toBe(answer.weight === before);
  });
});
