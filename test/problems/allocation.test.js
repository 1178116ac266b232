import { describe, expect, test } from 'vitest';
import { assignment, postman, verify } from '../../src/library.ts';
import { call, solved } from '../support/call.js';

const COSTS = {
  objective: 'min',
  left: ['a', 'b', 'c'],
  right: ['x', 'y', 'z'],
  matrix: [
    [1, 4, 9],
    [2, 8, 5],
    [6, 7, 30],
  ],
};
const PATH = {
  edges: [
    ['a', 'b', 1],
    ['b', 'c', 1],
    ['c', 'd', 1],
  ],
};
const weightsOf = (answer) => [answer, ...answer.alternatives].map(({ weight }) => weight);

// biome-ignore format: a table
test.each([
  ['/assignment', { ...COSTS, minimum: { right: 2 } }, '/minimum/right', /minimum of right vertex "x" is 2, but its capacity is 1/],
  ['/assignment', { ...COSTS, minimum: { left: { d: 1 } } }, '/minimum/left/d', /"minimum" names "d", which is no left vertex/],
  ['/assignment?minimum.right=1', { ...COSTS, minimum: { right: 0 } }, '/minimum/right', /different values of minimum.right/],
  ['/assignment', { ...COSTS, required: [['a', 'w']] }, '/required/0', /"w", which is not in the graph/],
  ['/assignment', { ...COSTS, required: [['a', 'x'], ['b', 'x']] }, '/required', /"x" is in 2 pairs/],
  ['/general/max', { ...PATH, required: [['a', 'c']] }, '/required', /no edge of the request joins/],
  ['/general/max', { ...PATH, required: [['b', 'c']], initialMatching: [['a', 'b']] }, '/initialMatching', /together with "required"/],
  ['/assignment', { ...COSTS, bottleneck: true, threshold: 3 }, '/bottleneck', /needs a fixed size/],
  ['/general/weighted', { ...PATH, bottleneck: true }, '/bottleneck', /needs a fixed size/],
  ['/assignment', { ...COSTS, alternatives: 2, capacity: { left: 2 } }, '/alternatives', /excludes "capacity"/],
  ['/assignment', { ...COSTS, alternatives: 1001 }, '/alternatives', /1000/],
  ['/bipartite/max', { ...PATH, structure: true, minimum: { left: 1 } }, '/structure', /excludes "minimum"/],
  ['/general/weighted', { ...PATH, minimum: { left: 1 } }, '/minimum', /Unknown field/],
  ['/general/postman', { ...PATH, end: 'e' }, '/end', /"end" names "e"/],
])('%s refuses %j', (target, body, pointer, detail) => {
  expect(call(target, body).json).toMatchObject({ status: 400, pointer, detail: expect.stringMatching(detail) });
});

describe('a refusal', () => {
  const edges = [
    ['ana', 'x'],
    ['ana', 'y'],
    ['bo', 'y'],
    ['cy', 'z'],
  ];

  test('of minimums names who is short, and why', () => {
    const { json } = call('/bipartite/max?capacity.right=2&minimum.right=1&minimum.right.y=2', { edges });
    expect(json).toMatchObject({
      status: 422,
      hallViolator: { side: 'right', vertices: ['x', 'y'], neighbors: ['ana', 'bo'] },
      needed: 3,
      available: 2,
    });
    expect(json.detail).toContain(
      '"x", "y" together need 3 partners, but "ana", "bo", the only ones with an edge there, can give 2',
    );
  });

  test('of too few pairs says how many are needed', () => {
    const refusal = (options) => call('/assignment', { ...COSTS, pairs: 1, ...options }).json;
    expect(refusal({ minimum: { right: 1 } })).toMatchObject({
      status: 422,
      minimumSize: 3,
      vertices: ['x', 'y', 'z'],
    });
    expect(
      refusal({
        required: [
          ['a', 'x'],
          ['b', 'y'],
        ],
      }),
    ).toMatchObject({ status: 422, minimumSize: 2 });
  });

  test('of a size counts the required pairs, and explains the rest', () => {
    const { json } = call('/general/weighted', { ...PATH, cardinality: 'perfect', required: [['b', 'c']] });
    expect(json).toMatchObject({ status: 422, maximumSize: 1, tutteSet: { vertices: [], oddComponents: 2 } });
  });

  test('of an end that no street leads to names it', () => {
    const { json } = call('/general/postman', { ...PATH, vertices: [...'abcde'], end: 'e' });
    expect(json).toMatchObject({ status: 422, vertices: ['a', 'e'] });
  });
});

test('initialMatching stays matched beside minimums and required pairs', () => {
  const edges = [
    ['a', 'x'],
    ['b', 'x'],
    ['c', 'y'],
    ['c', 'z'],
    ['d', 'w'],
  ];
  const request = { edges, initialMatching: [['b', 'x']], minimum: { right: { z: 1 } }, required: [['d', 'w']] };
  expect(solved('/bipartite/max', request).unmatched).toEqual({ left: ['a'], right: ['y'] });
  expect(solved('/bipartite/max', { ...request, minimum: null }).unmatched.left).toEqual(['a']);
});

test("required takes an earlier answer's pairs, and of parallel edges the best", () => {
  const edges = [
    ['a', 'x', 5],
    ['a', 'x', 2],
    ['a', 'y', 1],
  ];
  const required = [{ left: 'a', right: 'x', weight: 5, edge: 0 }];
  expect(solved('/assignment', { edges, objective: 'min', required }).matching).toEqual([
    { left: 'a', right: 'x', weight: 2, edge: 1 },
  ]);
});

test.each(['/assignment', '/general/weighted'])('%s finds both perfect matchings of a long ring', (route) => {
  const pairCount = 3000;
  const edges = Array.from({ length: pairCount }, (_, at) => [
    [`a${at}`, `b${at}`, 5],
    [`a${(at + 1) % pairCount}`, `b${at}`, at === 77 ? 8 : 5],
  ]).flat();
  const answer = solved(route, { edges, objective: 'min', cardinality: 'maximum', alternatives: 3 });
  expect(weightsOf(answer)).toEqual([5 * pairCount, 5 * pairCount + 3]);
});

test('integers far beyond 2^32 are ranked exactly', () => {
  const matrix = COSTS.matrix.map((row, at) => row.map((cell, column) => cell + (at === column ? 2 ** 44 : 2 ** 45)));
  const answer = solved('/assignment', { matrix, objective: 'min', alternatives: 9 });
  expect(weightsOf(answer).map((weight) => weight % 2 ** 44)).toEqual([39, 13, 23, 36, 15, 18]);
  expect(answer.warnings).toEqual([]);
});

test('alternatives to a best that had to be ranked beside huge weights are ranked too', () => {
  const edges = [
    ['a', 'b', 1e18],
    ['c', 'd', 2],
    ['c', 'e', 3],
    ['a', 'c', 5],
    ['d', 'e', 1],
    ['b', 'd', -1e300],
  ];
  const answer = solved('/general/weighted', { edges, alternatives: 5 });
  expect(answer.alternatives.map(({ matching }) => matching.at(-1).weight).slice(3)).toEqual([1, 5]);
});

// biome-ignore format: a table
test.each([
  ['/general/weighted', [['a', 'b', 1e18], ['b', 'c', 7.125], ['d', 'e', -1e18], ['a', 'd', 9.25], ['e', 'b', 5]], [16.375, 14.25]],
  ['/assignment', [['a', 'x', 1e18], ['b', 'y', 10.75], ['c', 'z', 1.125], ['b', 'x', 16], ['d', 'z', 19.5]], [1e18, 35.5]],
])('%s ranks by the worst pair where huge labels fall short of the pairs', (route, edges, weights) => {
  const answer = solved(route, { edges, objective: 'max', pairs: 2, bottleneck: true, alternatives: 1 });
  expect(weightsOf(answer)).toEqual(weights);
});

describe('/verify of alternatives', () => {
  const request = { ...COSTS, alternatives: 3 };
  const answer = solved('/assignment', request);
  const [first, second, third] = answer.alternatives;
  const judged = (alternatives) =>
    solved('/verify', { route: '/assignment', request, answer: { ...answer, alternatives } });
  const worst = solved('/assignment', { ...COSTS, objective: 'max' });

  test('takes ours, in either form, and the best alone', () => {
    expect(weightsOf(answer)).toEqual([13, 15, 18, 23]);
    expect(judged(answer.alternatives).optimal).toBe(true);
    expect(judged(undefined).optimal).toBe(true);
    const fair = { ...request, bottleneck: true, compact: true };
    expect(verify({ route: '/assignment', request: fair, answer: assignment(fair) }).optimal).toBe(true);
  });

  // biome-ignore format: a table
  test.each([
    ['one is skipped', [first, third, worst], true, /for alternatives\/1, the best answer is better by 5/],
    ['they are out of order', [second, first, third], true, /for alternatives\/0/],
    ['there are too few', [first, second], true, /lists 2 alternatives, but there are 3/],
    ['there are too many', [first, second, third, worst], false, /asks for 3/],
    ['one is repeated', [first, first, third], false, /alternatives\/1 repeats alternatives\/0/],
    ['one is the answer', [answer, first, second], false, /repeats the matching/],
    ['one has a wrong weight', [first, { ...second, weight: 1 }, third], false, /in alternatives\/1, weight is given as 1/],
  ])('finds that %s', (_, alternatives, valid, reason) => {
    expect(judged(alternatives)).toMatchObject({ valid, optimal: false, reason: expect.stringMatching(reason) });
  });
});

test('/verify holds a stated bottleneck, an end and a structure to the request', () => {
  const reason = (route, request, change) =>
    solved('/verify', { route, request, answer: { ...solved(route, request), ...change } }).reason;
  expect(reason('/assignment', { ...COSTS, bottleneck: true }, { bottleneck: 5 })).toMatch(/the worst pair weighs 6/);
  const round = postman(PATH);
  expect(reason('/general/postman', { ...PATH, end: 'd' }, round)).toMatch(/ends at vertex "a", not at vertex "d"/);
  // Both ends of the path are odd for a round, and even for a walk between them.
  expect(reason('/general/postman', { ...PATH, end: 'd' }, { certificate: round.certificate })).toMatch(/even number/);
  const { structure } = solved('/general/max', { ...PATH, structure: true });
  expect(reason('/general/max', { ...PATH, structure: true, required: [['b', 'c']] }, { structure })).toMatch(
    /"a" is missable/,
  );
});

test('as CSV, each alternative has its rank', () => {
  const { text } = call('/assignment?objective=min&alternatives=1', { matrix: [[1, 2]] }, { accept: 'text/csv' });
  expect(text).toBe('left,right,weight,alternative\r\n0,0,1,0\r\n0,1,2,1\r\n');
});

test('a shortage names the initial matching, if that adds to it', () => {
  const detailOf = (right) => {
    const request = {
      edges: [
        ['a', 'x'],
        ['a', 'y'],
      ],
      initialMatching: [['a', 'x']],
      minimum: { right },
    };
    const { json } = call('/bipartite/max', request);
    expect(json).toMatchObject({ status: 422, needed: 2, available: 1 });
    return json.detail;
  };
  expect(detailOf({ y: 1 })).toContain('the partners that "initialMatching" gives "x"');
  expect(detailOf(1)).not.toContain('initialMatching');
});

test('alternatives are found beside weights near the largest double', () => {
  const request = { objective: 'min', cardinality: 'maximum', alternatives: 3, bottleneck: true };
  const edges = [
    ['a', 'b', 4.25],
    ['b', 'c', 1.7e308],
  ];
  expect(weightsOf(solved('/general/weighted', { ...request, edges }))).toEqual([4.25, 1.7e308]);
});
