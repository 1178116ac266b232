import { describe, expect, test } from 'vitest';
import { MATCHING_ROUTES } from '../../schemas/routes.ts';
import { COST_KINDS, SHORT_CUTS, tabulate } from '../solvers/assignment-support.js';
import { call, solved, warningCodes } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';
import { gainOf, leastOf, ranked, roomOf } from '../support/oracle.js';
import { drawPoints, matrixOfPoints, SHAPES } from '../support/points.js';
import { asMatrix, pick, randomRequest, WEIGHTS, withAllocation } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

const check = documentedChecker();
const TINY = { mostVertices: 7, mostEdges: 14 };
const OPTIONS = ['minimum', 'required', 'forbidden', 'bottleneck', 'alternatives'];
const some = (random) => OPTIONS.filter(() => random.below(2));
const signOf = (request) => (request.objective === 'min' ? -1 : 1);
const idOf = (vertex) => (/ v/.test(vertex) ? vertex.split(' ')[1] : Number(vertex.split(' ')[1]));
const claimOf = ({ pairs }) => ({ matching: pairs.map(([u, v]) => [idOf(u), idOf(v)]) });

/** Counts what the refusal says of the minimums again, from the request. */
function expectShortage(request, { hallViolator, needed, available, minimumSize, vertices }) {
  const required = request.required ?? [];
  const settled = (end, id) => required.filter((pair) => pair[end] === id).length;
  const sides = ['left', 'right'];
  const room = (end, id) => roomOf(request, sides[end], id) - settled(end, id);
  if (minimumSize !== undefined) {
    expect(minimumSize).toBeGreaterThan(request.pairs);
    const sizes = ranked({ ...request, pairs: undefined, cardinality: 'any' }).map(({ pairs }) => pairs.length);
    if (vertices) expect(minimumSize).toBe(Math.min(...sizes));
  }
  if (needed === undefined) return;
  const end = sides.indexOf(hallViolator.side);
  const open = [...new Map(request.edges.map((edge) => [`${edge[0]} ${edge[1]}`, edge])).values()].filter(
    ([a, b]) =>
      ![...required, ...(request.forbidden ?? [])].some(([c, d]) => a === c && b === d) &&
      (required.length === 0 || (room(0, a) > 0 && room(1, b) > 0)),
  );
  const around = open.filter((edge) => hallViolator.vertices.includes(edge[end])).map((edge) => edge[1 - end]);
  const sum = (ids, count) => ids.reduce((total, id) => total + count(id), 0);
  expect(new Set(hallViolator.neighbors)).toEqual(new Set(around));
  expect(needed).toBe(sum(hallViolator.vertices, (id) => leastOf(request, sides[end], id) - settled(end, id)));
  expect(available).toBe(
    sum(hallViolator.neighbors, (id) => Math.min(room(1 - end, id), around.filter((other) => other === id).length)),
  );
  expect(available).toBeLessThan(needed);
}

function expectBest(route, request, body, weights, context) {
  const all = ranked(request);
  if (all.length === 0) {
    const { json } = call(route, body);
    expect(json.code).toBe('infeasible');
    return expectShortage(request, json);
  }
  const answer = solved(route, body, { context });
  check(request, answer);
  const listed = [answer, ...(answer.alternatives ?? [])];
  const isTight = !warningCodes(answer).includes('precision-lost');
  if (!['mixed', 'cancelling'].includes(weights)) expect(isTight).toBe(true);
  expect(listed).toHaveLength(Math.min(all.length, 1 + (request.alternatives ?? 0)));
  listed.forEach(({ matching, bottleneck }, rank) => {
    const chosen = matching.map((pair) => pair.weight);
    const scale = [...chosen, ...all[rank].pairs.map((pair) => pair[2])].reduce(
      (sum, weight) => sum + Math.abs(weight) + Math.abs(request.threshold ?? 0),
      0,
    );
    if (isTight)
      expect(Math.abs(gainOf(chosen, signOf(request), request.threshold) - all[rank].gain)).toBeLessThanOrEqual(
        1e-9 * scale,
      );
    if (request.bottleneck && chosen.length > 0) expect(signOf(request) * bottleneck + 0).toBe(all[rank].worst + 0);
  });
  const isProven = isTight && !warningCodes(answer).includes('weights-rounded');
  expect(solved('/verify', { route, request: body, answer })).toMatchObject({
    valid: true,
    ...(isProven && { optimal: true }),
  });
}

describe.each(MATCHING_ROUTES)('%s against brute force', (route) => {
  const isWeighted = !route.endsWith('/max');
  const own = OPTIONS.filter((option) =>
    option === 'minimum'
      ? !route.startsWith('/general')
      : isWeighted || option === 'required' || option === 'forbidden',
  );

  test.each(own)('%s alone', (option) => {
    forRandom(200, (random) => {
      const weights = pick(random, ['integer', 'tied', 'fractional']);
      const request = withAllocation(random, route, randomRequest(random, route, { ...TINY, weights }), [option]);
      expectBest(route, request, pick(random, [request, asMatrix(request)]), weights);
    });
  });

  test.each(isWeighted ? Object.keys(WEIGHTS) : ['integer'])('together, with %s weights', (weights) => {
    forRandom(200, (random) => {
      const request = withAllocation(random, route, randomRequest(random, route, { ...TINY, weights }), some(random));
      expectBest(route, request, pick(random, [request, asMatrix(request)]), weights);
    });
  });

  test('/verify ranks any matching as brute force does', () => {
    forRandom(200, (random) => {
      const given = randomRequest(random, route, { ...TINY, weights: 'tied' });
      const request = withAllocation(random, route, given, some(random));
      const all = ranked(request);
      const rival = pick(
        random,
        random.below(2) && all.length > 0
          ? all
          : ranked({
              ...request,
              minimum: undefined,
              required: undefined,
              forbidden: undefined,
              pairs: undefined,
              cardinality: 'any',
            }),
      );
      const same = all.find(({ pairs }) => pairs.join() === rival.pairs.join());
      const isBest =
        same !== undefined && same.gain === all[0].gain && (!request.bottleneck || same.worst === all[0].worst);
      const verdict = solved('/verify', { route, request, answer: claimOf(rival) });
      expect(verdict.optimal).toBe(isBest);
      if (request.cardinality !== 'maximum') expect(verdict.valid).toBe(same !== undefined);
    });
  });
});

test.each(['/bipartite/max', '/general/max'])(
  '%s has the structure of the matchings that hold the required pairs and no forbidden one',
  (route) => {
    forRandom(200, (random) => {
      const request = {
        ...withAllocation(random, route, randomRequest(random, route, TINY), ['required', 'forbidden']),
        structure: true,
      };
      const answer = solved(route, request);
      const maxima = ranked(request).filter(({ pairs }) => pairs.length === answer.size);
      for (const side of request.left ? ['left', 'right'] : ['vertices']) {
        const hasRoom = (id, { pairs }) =>
          pairs.filter((pair) => pair.includes(`${side} ${id}`)).length < roomOf(request, side, id);
        expect((answer.structure[side] ?? answer.structure).missable).toEqual(
          request[side].filter((id) => maxima.some((each) => hasRoom(id, each))),
        );
      }
      expect(solved('/verify', { route, request, answer }).optimal).toBe(true);
      if (!request.left) return;
      const allowed = request.edges.filter(([a, b]) => !request.forbidden.some(([c, d]) => a === c && b === d));
      const edges = [...new Set(allowed.map(([a, b]) => `left ${a},right ${b},1`))].sort();
      const uses = (edge) => maxima.filter(({ pairs }) => pairs.some((pair) => pair.join() === edge)).length;
      const listed = (pairs) => pairs.map(({ left, right }) => `left ${left},right ${right},1`).sort();
      expect(listed(answer.structure.edges.always)).toEqual(edges.filter((edge) => uses(edge) === maxima.length));
      expect(listed(answer.structure.edges.never)).toEqual(edges.filter((edge) => uses(edge) === 0));
    });
  },
);

/** What two ways of solving must agree on. */
function expectSameOutcome(reply, other, { threshold = 0 }) {
  expect(reply.status).toBe(other.status);
  if (reply.status !== 200) return expect(reply.status).toBe(422);
  const [ours, theirs] = [reply.json, other.json].map((answer) => [answer, ...(answer.alternatives ?? [])]);
  expect(ours.map(({ bottleneck }) => bottleneck)).toEqual(theirs.map(({ bottleneck }) => bottleneck));
  ours.forEach(({ weight, size }, rank) => {
    const lead = weight - theirs[rank].weight - (size - theirs[rank].size) * threshold;
    expect(Math.abs(lead)).toBeLessThanOrEqual(1e-9 * (Math.abs(weight) + size * Math.abs(threshold)));
  });
}

test('on larger graphs, the two searches for alternatives agree', () => {
  forRandom(60, (random) => {
    const given = randomRequest(random, '/assignment', {
      mostVertices: 60,
      mostEdges: 600,
      weights: pick(random, ['integer', 'tied', 'fractional']),
    });
    const request = withAllocation(random, '/assignment', given, ['alternatives', ...some(random)]);
    expectSameOutcome(
      call('/assignment', request),
      call('/assignment', request, { context: { withheld: ['cycles'] } }),
      request,
    );
  });
});

test('general graphs with nested blossoms have the alternatives of brute force', () => {
  forRandom(40, (random) => {
    const vertices = [...Array(9 + random.below(3)).keys()];
    const [x, y] = [0, 1].map(() => vertices.map(() => random.below(40)));
    const edges = vertices
      .flatMap((a) => vertices.slice(0, a).map((b) => [a, b, Math.round(Math.hypot(x[a] - x[b], y[a] - y[b]))]))
      .filter(([, , length]) => length < 24);
    const size = pick(random, [{ cardinality: 'maximum' }, { pairs: 3 }, { threshold: 20 }]);
    const request = { vertices, edges, objective: 'min', alternatives: pick(random, [2, 9, 30]), ...size };
    expectBest('/general/weighted', request, request, 'integer');
  });
});

test.each(['/assignment', '/general/weighted'])('%s ranks a dense graph in which many edges are tight', (route) => {
  forRandom(16, (random) => {
    const size = 60 + 2 * random.below(10);
    const scale = pick(random, [1, 0.1]);
    // With a cost above the diagonal there is one best assignment, although half of the edges may be tight.
    const cost = pick(random, [() => 1, () => 1 + random.below(2), (a, b) => 1 + Number(a < b), (a, b) => a + b]);
    const [rows, columns] =
      route === '/assignment'
        ? pick(random, [
            [size, size],
            [size, 36],
            [36, size],
          ])
        : [size, size];
    const table = tabulate(size, size, (a, b) => scale * cost(a, b));
    const matrix = tabulate(rows, columns, (a, b) =>
      route === '/assignment' ? table[a][b] : a === b ? null : table[Math.min(a, b)][Math.max(a, b)],
    );
    const rules = pick(random, [{}, { required: [[3, 2]] }, { forbidden: [[3, 2]] }, { pairs: 25 }]);
    const request = {
      matrix,
      objective: 'min',
      cardinality: rules.pairs ? undefined : 'maximum',
      alternatives: 9,
      ...rules,
    };
    expectSameOutcome(call(route, request), call(route, request, { context: { withheld: ['ties'] } }), request);
  });
});

test.each(Object.keys(SHAPES))('%s points have the answers of their matrix', (shape) => {
  for (const [runs, mostPoints] of [
    [30, 30],
    [4, 200],
  ]) {
    forRandom(runs, (random) => {
      const { route, request: given } = drawPoints(random, shape, mostPoints, ['euclidean', 'squared', 'manhattan']);
      const { matrix } = matrixOfPoints(given);
      const ids = given.points.left
        ? { left: [...matrix.keys()], right: [...matrix[0].keys()] }
        : { vertices: [...matrix.keys()] };
      const edges = matrix.flatMap((row, a) => row.flatMap((weight, b) => (weight === null ? [] : [[a, b]])));
      const request = withAllocation(random, route, { ...given, ...ids }, some(random), edges);
      const reply = call(route, request, { context: { withheld: ['table'] } });
      const tabled = matrixOfPoints(request);
      expectSameOutcome(reply, call(route, tabled), request);
      if (reply.status !== 200 || reply.json.warnings.length > 0) return;
      // The checker of matrices shares nothing with the search among boxes.
      const { gap } = solved('/verify', { route, request: tabled, answer: { ...reply.json, alternatives: undefined } });
      expect(gap).toBeCloseTo(reply.json.certificate.gap, 12);
    });
  }
});

test.each(Object.keys(COST_KINDS))('minimums on %s costs have one proven optimum, whatever the strategy', (kind) => {
  forRandom(12, (random) => {
    const [rows, columns] = pick(random, [
      [40, 40],
      [50, 9],
      [6, 160],
      [30, 45],
    ]);
    const cellAt = COST_KINDS[kind](random, 160);
    const density = pick(random, [1, 0.3]);
    const matrix = tabulate(rows, columns, (row, column) => (random.fraction() < density ? cellAt(row, column) : null));
    const capacity = pick(random, [
      undefined,
      { left: 1, right: 6 },
      { left: 40, right: 1 },
      { left: 3, right: 4 },
      { left: 12, right: 12 },
    ]);
    // The loads of some other answer can be met.
    const other = solved('/assignment', {
      matrix: matrix.map((row) => row.map((cell) => (cell === null ? null : random.fraction()))),
      objective: 'max',
      capacity,
    });
    const spare = pick(random, [0, 0, 1, 3]);
    const loads = (side, length) => ({
      ...Array.from({ length }, (_, id) =>
        Math.max(0, other.matching.filter((pair) => pair[side] === id).length - random.below(spare + 1)),
      ),
    });
    const [left, right] = [loads('left', rows), loads('right', columns)];
    const size = pick(random, [
      {},
      { cardinality: 'any' },
      { threshold: cellAt(3, 4) },
      { pairs: other.size - random.below(4) },
    ]);
    const request = {
      matrix,
      objective: pick(random, ['min', 'max']),
      capacity,
      minimum: pick(random, [{ left }, { right }, { left, right }]),
      ...size,
    };
    const usual = call('/assignment', request);
    for (const withheld of [SHORT_CUTS, [...SHORT_CUTS, 'simplex']]) {
      expectSameOutcome(call('/assignment', request, { context: { withheld } }), usual, request);
    }
  });
});
