import { describe, expect, test } from 'vitest';
import { call, solved, warningCodes } from '../support/call.js';
import { exact, exactSum, faithfulJson } from '../support/exact.js';
import { npy } from '../support/files.js';
import { roomOf } from '../support/oracle.js';
import { pick, randomRequest, randomStreets } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { forEachMatching } from '../support/solver-checks.js';

const verify = (route, request, answer) => solved('/verify', faithfulJson({ route, request, answer }));
const TINY = { mostVertices: 5, mostEdges: 10 };

/** Every matching of the size that the request wants, over all edges, the worse of parallel ones too. Best first. */
function rankedMatchings(request) {
  const sides = request.vertices ? ['vertices', 'vertices'] : ['left', 'right'];
  const edges = request.edges
    .map(([a, b, weight], edge) => [`${sides[0]} ${a}`, `${sides[1]} ${b}`, weight, edge])
    .filter(([u, v]) => u !== v);
  const sign = request.objective === 'min' ? -1n : 1n;
  const all = [];
  forEachMatching(
    edges,
    (vertex) => roomOf(request, ...vertex.split(' ')),
    (list) => {
      if (new Set(list.map(([u, v]) => `${u} ${v}`)).size < list.length) return;
      const weights = list.map((edge) => edge[2]);
      const gain = sign * (exactSum(weights) - exact(request.threshold ?? 0) * BigInt(list.length));
      const ends = request.vertices ? ['source', 'target'] : ['left', 'right'];
      const matching = list.map(([, , , edge]) => ({
        [ends[0]]: request.edges[edge][0],
        [ends[1]]: request.edges[edge][1],
        edge,
      }));
      all.push({ gain, weights, matching });
    },
  );
  const isFree = request.cardinality === 'any' || request.threshold !== undefined;
  const size = request.pairs ?? Math.max(...all.map(({ weights }) => weights.length));
  return all
    .filter(({ weights }) => isFree || weights.length === size)
    .sort((a, b) => (a.gain < b.gain) - (a.gain > b.gain));
}

/** Far below every difference that the weights are drawn to have, whatever stands beside them. */
const TOLERANCE = exact(1e-10);

describe.each(['/assignment', '/general/weighted'])('/verify on %s', (route) => {
  test.each(['integer', 'fractional', 'never', 'cancelling'])(
    'ranks claims on %s weights as exact brute force does',
    (weights) => {
      const tally = { best: 0, beaten: 0 };
      forRandom(400, (random) => {
        const request = randomRequest(random, route, { ...TINY, weights });
        // One size of "never" to a request, as people write them.
        for (const edge of request.edges) if (Math.abs(edge[2]) > 1e18) edge[2] = Math.sign(edge[2]) * 1e18;
        const own = call(route, request);
        if (own.status !== 200) return;
        const ranked = rankedMatchings(request);
        for (const claim of [...ranked.slice(0, 3), pick(random, ranked)]) {
          const loss = ranked[0].gain - claim.gain;
          const { matching } = claim;
          const verdict = verify(route, request, { matching });
          if (loss === 0n || loss > TOLERANCE)
            expect(verdict, faithfulJson({ request, matching })).toMatchObject({ valid: true, optimal: loss === 0n });
          tally[loss === 0n ? 'best' : 'beaten']++;
          const borrowed = verify(route, request, { matching, certificate: own.json.certificate });
          if (borrowed.gap !== null) expect(exact(borrowed.gap)).toBeGreaterThanOrEqual(loss);
          if (loss > exact(Math.max(1e-6, own.json.certificate.gap))) expect(borrowed.optimal).toBe(false);
        }
      });
      expect(Math.min(tally.best, tally.beaten)).toBeGreaterThan(200);
    },
  );

  test('holds its gap for integers as they were written', () => {
    let undecided = 0;
    forRandom(400, (random) => {
      const request = randomRequest(random, route, { ...TINY, weights: 'tied' });
      for (const edge of request.edges) edge[2] = BigInt(edge[2]) * 2n ** 60n + BigInt(random.below(600));
      const { status, json: own } = call(route, faithfulJson(request));
      if (status !== 200) return;
      const isRounded = request.edges.some((edge) => BigInt(Number(edge[2])) !== edge[2]);
      expect(warningCodes(own).includes('weights-rounded')).toBe(isRounded);
      const ranked = rankedMatchings(request);
      const keyOf = (matching) =>
        matching
          .map(({ edge }) => edge)
          .sort()
          .join();
      const found = ranked.find(({ matching }) => keyOf(matching) === keyOf(own.matching));
      expect(exact(own.certificate.gap)).toBeGreaterThanOrEqual(ranked[0].gain - found.gain);
      undecided += found.gain < ranked[0].gain;
      for (const { matching, gain } of ranked.slice(0, 3)) {
        const verdict = verify(route, request, { matching });
        if (gain < ranked[0].gain)
          expect(verdict, faithfulJson({ request, matching })).toMatchObject({ optimal: false });
        if (isRounded)
          expect(exact(verdict.gap), faithfulJson({ request, matching, verdict })).toBeGreaterThanOrEqual(
            ranked[0].gain - gain,
          );
      }
    });
    expect(undecided).toBeGreaterThan(0);
  });
});

test.each(['integer', 'fractional', 'never'])(
  'a round on %s lengths is the shortest, and a detour is seen',
  (weights) => {
    const route = '/general/postman';
    forRandom(300, (random) => {
      const edges = randomStreets(random, 1 + random.below(8), weights).map(([a, b, length]) => [
        a,
        b,
        Math.min(length, 1e18),
      ]);
      const oddOf = (some) => some.reduce((odd, [a, b]) => odd ^ (1 << a) ^ (1 << b), 0);
      const least = Array.from({ length: 2 ** edges.length }, (_, bits) =>
        edges.filter((_, edge) => bits & (1 << edge)),
      )
        .filter((some) => oddOf(some) === oddOf(edges))
        .map((some) => exactSum(some.map((edge) => edge[2])))
        .sort((a, b) => (a > b) - (a < b))[0];
      const answer = solved(route, { edges });
      expect(exactSum(answer.repeated.map(({ weight }) => weight)) - least).toBeLessThanOrEqual(TOLERANCE);
      expect(verify(route, { edges }, answer)).toMatchObject({ valid: true, optimal: true });
      const [first] = answer.walk;
      const walk = [first, { ...first, source: first.target, target: first.source }, ...answer.walk];
      expect(verify(route, { edges }, { walk })).toMatchObject({ valid: true, optimal: first.weight === 0 });
    });
  },
);

const BIG = 2n ** 60n;
// biome-ignore format: a fixture
const SWISS = [['a', 'b', BIG + 1n], ['c', 'd', BIG + 1n], ['a', 'c', BIG + 9n], ['b', 'd', BIG + 9n]];
const MIN = { objective: 'min' };

// biome-ignore format: a table
test.each([
  ['a fractional parallel edge', '/general/weighted', { edges: [[1, 2, 1], [1, 2, 0.01]] }, { matching: [[1, 2, 0.01]] }, true, /better by 0.99/],
  ['the same with a certificate', '/general/weighted', { edges: [[1, 2, 1], [1, 2, 0.01]] }, { matching: [[1, 2, 0.01]], certificate: { labels: { 1: 1 }, gap: 1 } }, true, /gap of 0.99/],
  ['a loss beside a forced "never"', '/assignment', { ...MIN, matrix: [[1, 1e6, 1e18], [1e6, 1, 1e18], [1e18, 1e18, 1e18]] }, { matching: [[0, 1], [1, 0], [2, 2]] }, true, /better by 1999998/],
  ['the same with a certificate that owns up', '/assignment', { ...MIN, matrix: [[1, 1e6, 1e18], [1e6, 1, 1e18], [1e18, 1e18, 1e18]] }, { matching: [[0, 1], [1, 0], [2, 2]], certificate: { labels: { left: { 0: 1, 1: 1, 2: 1e18 } }, gap: 2e6 } }, true, /gap of 1999998/],
  ['huge weights that cancel', '/general/weighted', { cardinality: 'perfect', edges: [[1, 2, 1e18], [3, 4, -1e18], [1, 3, 5e8], [2, 4, 5e8]] }, { matching: [[1, 2], [3, 4]] }, true, /better by 1000000000/],
  ['a loss beside an unused "never"', '/assignment', { ...MIN, matrix: [[2e9, 2e9 + 1, 1e18], [2e9 + 1, 2e9, 1e18]] }, { matching: [[0, 1], [1, 0]] }, true, /better by 2/],
  ['a loss that rounding on reading hides', '/general/weighted', { edges: SWISS }, { matching: [['a', 'b'], ['c', 'd']] }, true, /no double equals/],
  ['a false total beside a "never"', '/assignment', { ...MIN, matrix: [[0.5, null], [null, 1e18]] }, { matching: [[0, 0], [1, 1]], weight: 1e18 + 1e8 }, false, /weight is given as/],
  ['an edge index for a matrix', '/assignment', { ...MIN, matrix: [[1]] }, { matching: [{ left: 0, right: 0, edge: 42 }] }, false, /a matrix has none/],
  ['a false weight on a /max route', '/general/max', { edges: [[1, 2, 7]] }, { matching: [[1, 2, 8]] }, false, /no edge of weight 8/],
  ['a false edge in a cover', '/general/edge-cover', { edges: [[1, 2]] }, { cover: [{ source: 1, target: 2, edge: 99 }] }, false, /edge 99 does not join/],
  ['a false weight in a cover', '/bipartite/edge-cover', { edges: [[1, 2]] }, { cover: [{ left: 1, right: 2, edge: 0, weight: 5 }] }, false, /weighs 1, not 5/],
  ["a cover's false matching", '/general/edge-cover', { edges: [[1, 2], [2, 3]] }, { cover: [[1, 2], [2, 3]], matching: [[1, 3]] }, false, /no edge/],
  ['a structure on a weighted route', '/general/weighted', { edges: [[1, 2, 1]] }, { matching: [[1, 2]], structure: { missable: [1], barrier: [], core: [2] } }, false, /has no structure/],
  ['a false edge in a structure', '/bipartite/max', { edges: [[1, 1]] }, { matching: [[1, 1]], structure: { ...Object.fromEntries(['left', 'right'].map((side) => [side, { missable: [], barrier: [], core: [1] }])), edges: { always: [{ left: 1, right: 1, weight: 1, edge: 3 }], never: [] } } }, true, /edge 3 does not join/],
  ['a false repeated edge', '/general/postman', { edges: [[1, 2, 3]] }, { walk: [[1, 2], [2, 1]], repeated: [[1, 2, 4]] }, false, /repeats no such edge/],
])('/verify sees %s', (_, route, request, answer, valid, reason) => {
  expect(verify(route, request, answer)).toMatchObject({ valid, optimal: false, reason: expect.stringMatching(reason) });
});

// biome-ignore format: a table
test.each([
  ['a tie in decimal that doubles miss', '/general/weighted', { edges: [[1, 2, 0.1], [3, 4, 0.2], [2, 3, 0.3]] }, { matching: [[2, 3]] }],
  ['the weights that a /max request wrote', '/general/max', { edges: [[5, 6], [1, 2, 7], [3, 4, 0.5]] }, { matching: [[1, 2, 7], { source: 3, target: 4, weight: 0.5, edge: 2 }, [5, 6, 1]] }],
  ['the cell that a /max request wrote', '/bipartite/max', { matrix: [[0, 7]] }, { matching: [[0, 1, 7]] }],
  ['a total whose terms cancel', '/assignment', { ...MIN, matrix: [[0.1, null, null], [null, 0.2, null], [null, null, -0.3]] }, { matching: [[0, 0], [1, 1], [2, 2]], weight: 0 }],
  ['an unused largest int64', '/assignment', { ...MIN, matrix: [[0, 2n ** 63n - 1n], [2n ** 63n - 1n, 0]] }, { matching: [[0, 0], [1, 1]] }],
])('/verify accepts %s', (_, route, request, answer) => {
  expect(verify(route, request, answer)).toMatchObject({ valid: true, optimal: true });
});

describe('integers that no double equals', () => {
  const lines = (...rows) => rows.join('\n');
  const cells = [BIG + 1n, BIG + 9n, BIG + 9n, BIG + 1n];
  const numbered = SWISS.map(([a, b, weight]) => `${parseInt(a, 16) - 9} ${parseInt(b, 16) - 9} ${weight}`);
  test.each([
    ['JSON edges', '/general/weighted', faithfulJson({ edges: SWISS })],
    ['JSON edges of numbers', '/general/weighted', `{"edges":[[${numbered.join('],[').replaceAll(' ', ',')}]]}`],
    ['a JSON matrix', '/assignment?objective=max', faithfulJson({ matrix: [cells.slice(0, 2), cells.slice(2)] })],
    ['CSV', '/general/weighted', lines('source,target,weight', ...SWISS)],
    ['DIMACS', '/general/weighted', lines('p edge 4 4', ...numbered.map((line) => `e ${line}`))],
    [
      'Matrix Market',
      '/general/weighted',
      lines('%%MatrixMarket matrix coordinate integer general', '4 4 4', ...numbered),
    ],
    ['OR-Library', '/assignment?objective=max', lines(2, ...cells)],
    ['int64', '/assignment?objective=max', npy('<i8', [2, 2], BigInt64Array.from(cells))],
    ['uint64', '/assignment?objective=max', npy('<u8', [2, 2], BigUint64Array.from(cells))],
  ])('are named in %s, and the gap covers them', (_, target, body) => {
    const { warnings, certificate } = solved(target, body);
    expect(warnings).toEqual([{ code: 'weights-rounded', message: expect.stringContaining(`${BIG + 1n}`) }]);
    expect(certificate.gap).toBeGreaterThanOrEqual(16);
  });

  test('are covered in a round', () => {
    const edges = [BIG + 9n, BIG + 1n, BIG + 5n].map((length) => [1, 2, length]);
    const answer = solved('/general/postman', faithfulJson({ edges }));
    expect(warningCodes(answer)).toEqual(['weights-rounded']);
    expect(answer.certificate.gap).toBeGreaterThanOrEqual(8);
  });

  test('leave the gap as it was where they go unused', () => {
    const body = '{"matrix":[[1,9223372036854775807],[9223372036854775807,2]]}';
    expect(solved('/assignment?objective=min', body)).toMatchObject({ weight: 3, certificate: { gap: 0 } });
  });

  test.each([
    ['/general/weighted', `{"edges":[[1,2,${BIG}],[3,4,1.152921504606847e18]]}`],
    ['/general/weighted', `{"edges":[{"source":1,"target":2,"weight":1,"id":${BIG + 1n}}]}`],
    ['/general/max', `{"edges":[[1,2,${BIG + 1n}]]}`],
  ])('are not seen in %s %s', (route, body) => {
    expect(solved(route, body).warnings).toEqual([]);
  });
});
