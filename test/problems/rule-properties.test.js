// Penalties, groups and amounts, alone and with the other options.
import { describe, expect, test } from 'vitest';
import { COST_KINDS, tabulate } from '../solvers/assignment-support.js';
import { call, solved, warningCodes } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';
import { drawPoints, matrixOfPoints, SHAPES } from '../support/points.js';
import { asMatrix, pick, randomRequest, WEIGHTS, withAllocation } from '../support/random-requests.js';
import { range } from '../support/range.js';
import { exact, keepsGroups, measure, RULES, rankedUnderRules, withRules } from '../support/rules.js';
import { forRandom } from '../support/seeded.js';

const check = documentedChecker();
const OPTIONS = ['minimum', 'required', 'forbidden', 'bottleneck'];
const some = (random, choices) => choices.filter(() => random.below(2));
const pairsOf = ({ matching }) =>
  matching.map((pair) => [pair.left ?? pair.source, pair.right ?? pair.target, pair.amount ?? 1, pair.weight]);

function combined(random, route, given, rules, options, weights, most, edges) {
  const ruled = withRules(random, route, given, rules, weights, most);
  const request = withAllocation(random, route, ruled, options, edges);
  if (request.amounts || !keepsGroups(request, request.required ?? [], false)) delete request.required;
  return request;
}

function drawTiny(random, route, rules, options, weights) {
  const { capacity, ...given } = randomRequest(random, route, {
    mostVertices: route === '/general/weighted' ? 8 : 4,
    mostEdges: 10,
    weights,
  });
  return combined(random, route, given, rules, options, weights);
}

function expectBest(route, request, body, weights) {
  const [best] = rankedUnderRules(request);
  if (best === undefined) {
    const { json } = call(route, body);
    expect(json.code).toBe('infeasible');
    if (json.needed !== undefined) expect(json.available).toBeLessThan(json.needed);
    return;
  }
  const answer = solved(route, body);
  if (!request.initialMatching) check(request, answer);
  const own = measure(request, pairsOf(answer));
  const isTight = !warningCodes(answer).includes('precision-lost');
  const isRounded = warningCodes(answer).includes('weights-rounded');
  if (!['mixed', 'cancelling'].includes(weights)) expect(isTight).toBe(true);
  if (['integer', 'tied'].includes(weights)) expect([own.gain, answer.certificate.gap]).toEqual([best.gain, 0]);
  else if (isTight) expect((best.gain - own.gain) * 10n ** 9n).toBeLessThanOrEqual(own.scale + best.scale);
  expect(answer.size).toBe(own.size);
  expect('penalty' in answer).toBe('unmatchedCost' in request || 'loadCost' in request);
  expect((exact(answer.penalty ?? 0) - own.penalty) ** 2n * 10n ** 30n).toBeLessThanOrEqual(own.penalty ** 2n);
  if (request.bottleneck) expect(own.worst).toBe(best.worst);
  expect(solved('/verify', { route, request: body, answer })).toMatchObject({
    valid: true,
    size: own.size,
    ...(isTight && !isRounded && { optimal: true }),
  });
}

describe.each([
  ['/assignment', RULES],
  ['/bipartite/max', ['each', 'total']],
  ['/general/weighted', ['unmatchedCost']],
])('%s against brute force', (route, rules) => {
  test.each(rules)('%s alone', (rule) => {
    forRandom(100, (random) => {
      const weights = pick(random, ['integer', 'tied', 'fractional']);
      const request = drawTiny(random, route, [rule], [], weights);
      expectBest(route, request, pick(random, [request, asMatrix(request)]), weights);
    });
  });

  test.each(route.endsWith('/max') ? ['integer'] : Object.keys(WEIGHTS))('together, with %s weights', (weights) => {
    forRandom(150, (random) => {
      const own = rules.length > 1 ? some(random, rules) : rules;
      const request = drawTiny(random, route, own, some(random, OPTIONS), weights);
      expectBest(route, request, pick(random, [request, asMatrix(request)]), weights);
    });
  });

  test('/verify ranks any answer as brute force does', () => {
    forRandom(100, (random) => {
      const request = drawTiny(random, route, some(random, rules), some(random, OPTIONS), 'tied');
      const all = rankedUnderRules(request);
      const loose = { ...request, groups: undefined, minimum: undefined, pairs: undefined, cardinality: 'any' };
      const rival = pick(random, random.below(2) && all.length > 0 ? all : rankedUnderRules(loose));
      const same = all.find(({ pairs }) => pairs.join() === rival.pairs.join());
      const ends = request.vertices ? ['source', 'target'] : ['left', 'right'];
      const matching = rival.pairs.map(([a, b, amount]) => ({ [ends[0]]: a, [ends[1]]: b, amount }));
      const verdict = solved('/verify', { route, request, answer: { matching } });
      expect(verdict.optimal).toBe(
        same !== undefined && same.gain === all[0].gain && (!request.bottleneck || same.worst === all[0].worst),
      );
      if (request.cardinality !== 'maximum') expect(verdict.valid).toBe(same !== undefined);
    });
  });
});

describe.each(['/assignment', '/general/weighted'])('%s ranks alternatives with their unmatched costs', (route) => {
  test.each(Object.keys(WEIGHTS))('as brute force does, with %s weights', (weights) => {
    forRandom(60, (random) => {
      const request = drawTiny(random, route, ['unmatchedCost'], ['alternatives', ...some(random, OPTIONS)], weights);
      const all = rankedUnderRules(request);
      if (all.length === 0) return;
      const body = pick(random, [request, asMatrix(request)]);
      const answer = solved(route, body);
      const listed = [answer, ...answer.alternatives];
      const isTight = !warningCodes(answer).includes('precision-lost');
      if (!['mixed', 'cancelling', 'never'].includes(weights)) expect(isTight).toBe(true);
      expect(listed).toHaveLength(Math.min(all.length, 1 + request.alternatives));
      listed.forEach((other, rank) => {
        const own = measure(request, pairsOf(other));
        const allowed = ['integer', 'tied'].includes(weights) ? 0n : own.scale + all[rank].scale;
        if (isTight) expect((own.gain - all[rank].gain) ** 2n * 10n ** 18n).toBeLessThanOrEqual(allowed ** 2n);
        expect((exact(other.penalty) - own.penalty) ** 2n * 10n ** 30n).toBeLessThanOrEqual(own.penalty ** 2n);
        if (request.bottleneck) expect(own.worst).toBe(all[rank].worst);
      });
      const isProven = isTight && !warningCodes(answer).includes('weights-rounded');
      expect(solved('/verify', { route, request: body, answer })).toMatchObject({
        valid: true,
        ...(isProven && { optimal: true }),
      });
    });
  });

  test('and /verify holds each to its penalty', () => {
    const unmatchedCost = route === '/assignment' ? { left: { a: 10, b: 3 } } : { a: 10, b: 3 };
    const edges = [
      ['a', 'x', 4],
      ['b', 'x', 1],
    ];
    const request = { edges, objective: 'min', unmatchedCost, alternatives: 2 };
    const answer = solved(route, request);
    expect([answer, ...answer.alternatives].map(({ weight, penalty }) => [weight, penalty])).toEqual([
      [4, 3],
      [1, 10],
      [0, 13],
    ]);
    const [second, third] = answer.alternatives;
    const reasonOf = (alternatives) =>
      solved('/verify', { route, request, answer: { ...answer, alternatives } }).reason;
    expect(reasonOf([third, second])).toMatch(/for alternatives\/0, the best answer is better by 2/);
    expect(reasonOf([second, { ...third, penalty: 3 }])).toMatch(/in alternatives\/1, penalty is given as 3/);
  });
});

test('under groups, the vertices of an initial matching stay matched', () => {
  forRandom(100, (random) => {
    const request = drawTiny(random, '/bipartite/max', ['each', 'total'], ['minimum'], 'integer');
    const loose = { ...request, minimum: undefined, groups: undefined };
    const starts = rankedUnderRules(loose).filter(({ pairs }) => keepsGroups(request, pairs, false));
    const grown = { ...request, initialMatching: pick(random, starts).pairs.map(([a, b]) => [a, b]) };
    expectBest('/bipartite/max', grown, grown, 'integer');
  });
});

function expectSameOutcome(request, reply, other) {
  expect(reply.status).toBe(other.status);
  if (reply.status !== 200) return expect(reply.status).toBe(422);
  const [ours, theirs] = [reply, other].map(({ json }) => measure(request, pairsOf(json)));
  expect(warningCodes(reply.json)).not.toContain('precision-lost');
  expect(reply.json.bottleneck).toBe(other.json.bottleneck);
  expect((ours.gain - theirs.gain) ** 2n * 10n ** 18n).toBeLessThanOrEqual((ours.scale + theirs.scale) ** 2n);
}

test.each(Object.keys(COST_KINDS))('rules on %s costs have one proven optimum, from any start and as edges', (kind) => {
  forRandom(6, (random) => {
    const [rows, columns] = pick(random, [
      [40, 40],
      [160, 9],
      [6, 160],
      [130, 140],
    ]);
    const cellAt = COST_KINDS[kind](random, 160);
    const density = pick(random, [1, 0.3]);
    const matrix = tabulate(rows, columns, (row, column) => (random.fraction() < density ? cellAt(row, column) : null));
    const size = pick(random, [
      {},
      { cardinality: 'maximum' },
      { threshold: cellAt(3, 4) },
      { pairs: 5 + random.below(30) },
    ]);
    const given = { left: range(rows), right: range(columns), objective: pick(random, ['min', 'max']), ...size };
    const rules = some(random, RULES);
    const most = rules.includes('amounts') ? pick(random, [30, 1e9]) : pick(random, [3, 30]);
    const request = combined(
      random,
      '/assignment',
      given,
      rules,
      [],
      pick(random, ['tied', 'integer', 'fractional']),
      most,
      [],
    );
    // Most draws with lower bounds on `each` have no answer.
    for (const { each } of random.below(4) ? (request.groups ?? []) : []) delete each?.min;
    const edges = matrix.flatMap((row, a) => row.flatMap((weight, b) => (weight === null ? [] : [[a, b, weight]])));
    const plain = call('/assignment', { ...request, edges }, { context: { withheld: ['simplex'] } });
    expectSameOutcome(request, call('/assignment', { ...request, matrix }), plain);
  });
});

test.each(Object.keys(SHAPES))('%s points have the answers of their matrix', (shape) => {
  for (const [runs, mostPoints] of [
    [12, 30],
    [3, 300],
  ]) {
    forRandom(runs, (random) => {
      const { route, request: given } = drawPoints(random, shape, mostPoints, ['euclidean', 'squared', 'manhattan']);
      const { matrix } = matrixOfPoints(given);
      const ids = given.points.left
        ? { left: range(matrix.length), right: range(matrix[0].length) }
        : { vertices: range(matrix.length) };
      const edges = matrix.flatMap((row, a) => row.flatMap((weight, b) => (weight === null ? [] : [[a, b]])));
      const rules = some(random, ['unmatchedCost', 'loadCost', 'amounts', ...(random.below(4) ? [] : ['total'])]);
      const most = rules.includes('amounts') ? pick(random, [5, 1e10]) : 3;
      const weights = pick(random, ['tied', 'integer', 'fractional']);
      const request = combined(
        random,
        route,
        { objective: 'min', ...given, ...ids },
        rules,
        some(random, OPTIONS),
        weights,
        most,
        edges,
      );
      expectSameOutcome(
        request,
        call(route, request, { context: { withheld: ['table'] } }),
        call(route, matrixOfPoints(request)),
      );
    });
  }
});
