import { describe, expect, test } from 'vitest';
import { MATCHING_ROUTES } from '../../schemas/routes.ts';
import { call, solved, warningCodes } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';
import { forEachAllowed, gainOf, optimum, roomOf } from '../support/oracle.js';
import { asMatrix, pick, randomRequest, WEIGHTS } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

const check = documentedChecker();
const TINY = { mostVertices: 7, mostEdges: 13 };
const endsOf = (pair) => [pair.left ?? pair.source, pair.right ?? pair.target];

function expectBest(route, request, body) {
  const { gain, maximumSize } = optimum(request);
  if (gain === null) {
    expect(call(route, body).json).toMatchObject({ status: 422, code: 'infeasible', maximumSize });
    return null;
  }
  const answer = solved(route, body);
  const weights = answer.matching.map((pair) => pair.weight);
  const scale = weights.reduce((sum, weight) => sum + Math.abs(weight) + Math.abs(request.threshold ?? 0), 0);
  const own = gainOf(weights, request.objective === 'min' ? -1 : 1, request.threshold);
  expect(Math.abs(own - gain)).toBeLessThanOrEqual(1e-9 * scale);
  check(request, answer);
  const isProven = !warningCodes(answer).some((code) => code === 'precision-lost' || code === 'weights-rounded');
  expect(solved('/verify', { route, request: body, answer })).toMatchObject({
    valid: true,
    ...(isProven && { optimal: true }),
  });
  for (const pair of body.edges ? answer.matching : []) {
    expect([...endsOf(pair), pair.weight]).toEqual([...body.edges[pair.edge], 1].slice(0, 3));
  }
  return answer;
}

describe.each(MATCHING_ROUTES)('%s against brute force', (route) => {
  test.each(route.endsWith('/max') ? ['integer'] : Object.keys(WEIGHTS))('%s weights, every option', (weights) => {
    forRandom(250, (random) => {
      const request = randomRequest(random, route, { ...TINY, weights });
      for (const body of [request, asMatrix(request)]) {
        const answer = expectBest(route, request, body);
        if (answer && (weights === 'integer' || weights === 'tied')) expect(answer.certificate.gap).toBe(0);
        if (answer && !['mixed', 'cancelling'].includes(weights))
          expect(warningCodes(answer)).not.toContain('precision-lost');
      }
    });
  });

  test('/verify ranks any matching as brute force does', () => {
    forRandom(200, (random) => {
      const request = randomRequest(random, route, { ...TINY, weights: 'integer' });
      const { gain, maximumSize } = optimum(request);
      const rivals = [];
      forEachAllowed(request, (pairs) => rivals.push([...pairs]));
      const rival = pick(random, rivals);
      const idOf = (vertex) => (/ v/.test(vertex) ? vertex.split(' ')[1] : Number(vertex.split(' ')[1]));
      const verdict = solved('/verify', {
        route,
        request,
        answer: { matching: rival.map(([u, v]) => [idOf(u), idOf(v)]) },
      });
      const isSized = request.pairs !== undefined || ['full', 'perfect'].includes(request.cardinality);
      expect(verdict.valid).toBe(!isSized || (gain !== null && rival.length === (request.pairs ?? maximumSize)));
      if (!verdict.valid) return;
      const own = gainOf(
        rival.map((pair) => pair[2]),
        request.objective === 'min' ? -1 : 1,
        request.threshold,
      );
      const gap = request.cardinality === 'maximum' && rival.length < maximumSize ? null : gain - own;
      expect(verdict).toMatchObject({ gap, optimal: gap === 0 });
    });
  });
});

describe.each(['/bipartite/max', '/general/max'])('%s', (route) => {
  test('structure says who can be left out, and which pairs are forced or impossible', () => {
    forRandom(400, (random) => {
      const request = { ...randomRequest(random, route, TINY), structure: true };
      const answer = expectBest(route, request, request);
      const maxima = [];
      forEachAllowed(request, (pairs) => pairs.length === answer.size && maxima.push([...pairs]));
      for (const side of request.vertices ? ['vertices'] : ['left', 'right']) {
        const hasRoom = (id, pairs) =>
          pairs.filter((pair) => pair.includes(`${side} ${id}`)).length < roomOf(request, side, id);
        const missable = request[side].filter((id) => maxima.some((pairs) => hasRoom(id, pairs)));
        expect((answer.structure[side] ?? answer.structure).missable).toEqual(missable);
      }
      if (request.vertices) return;
      const edges = [...new Set(request.edges.map(([a, b]) => `left ${a},right ${b},1`))].sort();
      const uses = (edge) => maxima.filter((pairs) => pairs.some((pair) => pair.join() === edge)).length;
      const listed = (pairs) => pairs.map(({ left, right }) => `left ${left},right ${right},1`).sort();
      expect(listed(answer.structure.edges.always)).toEqual(edges.filter((edge) => uses(edge) === maxima.length));
      expect(listed(answer.structure.edges.never)).toEqual(edges.filter((edge) => uses(edge) === 0));
    });
  });

  test('every vertex of initialMatching stays matched', () => {
    forRandom(200, (random) => {
      const request = randomRequest(random, route, TINY);
      const initialMatching = solved(route, {
        ...request,
        edges: request.edges.filter(() => random.below(2)),
      }).matching;
      const answer = expectBest(route, request, { ...request, initialMatching });
      const matched = (pairs) =>
        pairs.flatMap((pair) => endsOf(pair).map((id, end) => `${request.left ? end : ''} ${id}`));
      expect(matched(answer.matching)).toEqual(expect.arrayContaining(matched(initialMatching)));
    });
  });
});

test.each(['/bipartite/edge-cover', '/general/edge-cover'])('%s against brute force', (route) => {
  forRandom(400, (random) => {
    const request = randomRequest(random, route, { mostVertices: 5, mostEdges: 10 });
    const bitsOf = ([a, b]) =>
      request.left
        ? (1 << request.left.indexOf(a)) | (1 << (request.left.length + request.right.indexOf(b)))
        : (1 << request.vertices.indexOf(a)) | (1 << request.vertices.indexOf(b));
    const everyone = 2 ** (request.vertices?.length ?? request.left.length + request.right.length) - 1;
    const fewest = new Map([[0, 0]]);
    for (const edge of request.edges.filter(([a, b]) => request.left || a !== b)) {
      for (const [touched, count] of [...fewest]) {
        fewest.set(touched | bitsOf(edge), Math.min(count + 1, fewest.get(touched | bitsOf(edge)) ?? Infinity));
      }
    }
    if (!fewest.has(everyone)) return expect(call(route, request).json.code).toBe('infeasible');
    const answer = solved(route, request);
    expect(answer.cover).toHaveLength(fewest.get(everyone));
    expect(answer.cover.reduce((touched, pair) => touched | bitsOf(request.edges[pair.edge]), 0)).toBe(everyone);
    for (const claimed of [answer, { cover: answer.cover }]) {
      expect(solved('/verify', { route, request, answer: claimed })).toMatchObject({
        valid: true,
        optimal: true,
        gap: 0,
      });
    }
  });
});

test('/general/postman against brute force', () => {
  const route = '/general/postman';
  forRandom(600, (random) => {
    const edges = [];
    for (let last = 0, count = 1 + random.below(8); edges.length < count; ) {
      const from = random.below(last + 1);
      edges.push([from, random.below(2) ? ++last : random.below(last + 1), random.below(9)]);
    }
    const oddOf = (some) => some.reduce((odd, [a, b]) => odd ^ (1 << a) ^ (1 << b), 0);
    const lengthOf = (some) => some.reduce((sum, edge) => sum + edge[2], 0);
    const subsets = Array.from({ length: 2 ** edges.length }, (_, bits) =>
      edges.filter((_, edge) => bits & (1 << edge)),
    );
    const [start, other] = [pick(random, edges)[1], pick(random, edges)[0]];
    const request = pick(random, [
      { edges, start },
      { edges, start, end: other },
      { edges, end: other },
    ]);
    const ends = [request.start ?? edges[0][0], request.end ?? start];
    const extra = Math.min(...subsets.filter((some) => oddOf(some) === oddOf([...edges, ends])).map(lengthOf));
    const answer = solved(route, request);
    expect(answer).toMatchObject({ weight: lengthOf(edges) + extra, size: edges.length + answer.repeated.length });
    expect([answer.walk[0].source, answer.walk.at(-1).target]).toEqual(ends);
    for (const claimed of [answer, { walk: answer.walk.map(({ source, target }) => [source, target]) }]) {
      expect(solved('/verify', { route, request, answer: claimed })).toMatchObject({
        valid: true,
        optimal: true,
        gap: 0,
      });
    }
  });
});
