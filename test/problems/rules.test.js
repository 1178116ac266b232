// Penalties, groups and amounts, by example. rule-properties.test.js compares them with brute force.
import { describe, expect, test } from 'vitest';
import { assignment } from '../../src/library.ts';
import { call, solved } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';
import { range } from '../support/range.js';

const check = documentedChecker();
const day = (name, limits) => ({ name, side: 'right', members: [`${name}-early`, `${name}-late`], ...limits });
const SHIFTS = ['mon-early', 'mon-late', 'tue-early', 'tue-late'];
const withEdges = ({ matrix, ...rest }) => ({
  ...rest,
  edges: matrix.flatMap((row, a) => row.map((weight, b) => [rest.left[a], rest.right[b], weight])),
});
const BASE = withEdges({
  objective: 'min',
  left: ['ana', 'bo'],
  right: SHIFTS,
  matrix: [
    [1, 2, 8, 9],
    [7, 8, 2, 1],
  ],
  capacity: { left: 2 },
});
const ONE_A_DAY = [day('mon', { each: { max: 1 } }), day('tue', { each: { max: 1 } })];
const ROTA = { ...BASE, cardinality: 'maximum', groups: ONE_A_DAY };
const STOCK = withEdges({
  objective: 'min',
  cardinality: 'maximum',
  amounts: true,
  left: ['north', 'south'],
  right: ['x', 'y'],
  matrix: [
    [1, 4],
    [3, 2],
  ],
  capacity: { left: { north: 3e12, south: 2e12 }, right: 2.5e12 },
});
const DISPATCH = withEdges({
  objective: 'min',
  left: ['van'],
  right: ['near', 'far'],
  matrix: [[3, 12]],
  capacity: { left: 2 },
});

test('amounts pass 32 bits, and a capacity beyond all demand stands for no limit', () => {
  const answer = solved('/assignment', STOCK);
  expect(answer).toMatchObject({ size: 5e12, weight: 8.5e12, certificate: { gap: 0 } });
  expect(answer.matching.map(({ amount }) => amount)).toEqual([2.5e12, 0.5e12, 2e12]);
  const unlimited = { ...STOCK, capacity: { left: Number.MAX_SAFE_INTEGER, right: 10 } };
  expect(solved('/assignment', unlimited)).toMatchObject({ size: 20, weight: 30 });
});

test('every unused place costs, also of a capacity beyond 32 bits', () => {
  const request = { ...DISPATCH, capacity: { left: 1e12 }, unmatchedCost: { left: 5 } };
  expect(solved('/assignment', request)).toMatchObject({ size: 1, weight: 3, penalty: 5 * (1e12 - 1) });
});

test.each([1e18, 1e300])('an unmatched cost of %d means "must be placed", and the small costs still count', (must) => {
  const matrix = [
    [1.5, 2.25, 7],
    [1.25, 2.5, 6],
  ];
  const answer = solved('/assignment', { objective: 'min', matrix, unmatchedCost: { left: must } });
  expect(answer).toMatchObject({ weight: 3.5, penalty: 0, warnings: [] });
  const short = solved('/assignment', { objective: 'min', matrix, unmatchedCost: { right: must } });
  expect(short).toMatchObject({ weight: 3.5, penalty: must });
  const edges = [
    ['a', 'b', 2.5],
    ['c', 'd', 1.25],
    ['a', 'c', 1.5],
    ['b', 'd', 2],
  ];
  const general = solved('/general/weighted', { objective: 'min', edges, unmatchedCost: must });
  expect(general).toMatchObject({ weight: 3.5, penalty: 0, warnings: [] });
});

test('a huge reward for leaving out a vertex that must be matched costs digits, and is no fault', () => {
  const request = { objective: 'min', edges: [['a', 'b', 20.75]], cardinality: 'maximum', unmatchedCost: { a: -1e18 } };
  expect(solved('/general/weighted', request)).toMatchObject({ weight: 20.75, penalty: 0 });
});

test.each([
  ['/assignment?unmatchedCost.right=10', DISPATCH, { unmatchedCost: { right: 10 } }],
  ['/assignment?unmatchedCost.right.far=20', DISPATCH, { unmatchedCost: { right: { far: 20 } } }],
  ['/assignment?loadCost.left=0,10', DISPATCH, { loadCost: { left: [0, 10] } }],
  ['/assignment?amounts=true', { ...STOCK, amounts: undefined }, { amounts: true }],
  [
    '/general/weighted?unmatchedCost=1&unmatchedCost.left=9',
    {
      edges: [
        ['left', 'b', 1],
        ['b', 'c', 5],
      ],
    },
    { unmatchedCost: { left: 9, b: 1, c: 1 } },
  ],
])('%s says the same as the body', (target, request, options) => {
  expect(solved(target, request)).toEqual(solved(target.split('?')[0], { ...request, ...options }));
});

test.each([
  ['groups', ROTA],
  ['amounts', STOCK],
  ['penalties', { ...DISPATCH, cardinality: 'any', unmatchedCost: { right: 10 }, loadCost: { left: [1, 2] } }],
])('an answer with %s is the same from the library, and verifies in both forms', (_, request) => {
  for (const compact of [false, true]) {
    const answer = solved('/assignment', { ...request, compact });
    if (!compact) check(request, answer);
    expect(assignment({ ...request, compact })).toEqual(answer);
    const { size, weight, penalty } = answer;
    expect(solved('/verify', { route: '/assignment', request, answer })).toEqual({
      valid: true,
      optimal: true,
      size,
      weight,
      penalty,
      gap: 0,
      reason: null,
    });
  }
});

test('the CSV of an answer has the amounts', () => {
  const { text } = call('/assignment', { ...STOCK, capacity: { left: 3, right: 2 } }, { accept: 'text/csv' });
  expect(text).toBe('left,right,weight,amount,edge\r\nnorth,x,1,2,0\r\nsouth,y,2,2,3\r\n');
});

test('in a group, null leaves a bound unset', () => {
  const groups = ONE_A_DAY.map((group) => ({ ...group, each: { min: null, max: 1 }, total: null }));
  expect(solved('/assignment', { ...ROTA, groups })).toEqual(solved('/assignment', ROTA));
});

// biome-ignore format: a table
test.each([
  [{ loadCost: { left: [5, 1] } }, '/loadCost/left/1', 'from 5 to 1'],
  [{ loadCost: { left: [] } }, '/loadCost/left', ''],
  [{ unmatchedCost: 5 }, '/unmatchedCost', ''],
  [{ unmatchedCost: { left: { anna: 5 } } }, '/unmatchedCost/left/anna', '"anna"'],
  [{ groups: [ONE_A_DAY[0], { ...ONE_A_DAY[1], members: ['tue-early', 'mon-early'] }] }, '/groups/1/members/1', '"mon-early" is in "mon" and in "tue"'],
  [{ groups: [ONE_A_DAY[0], ONE_A_DAY[0]] }, '/groups/1/name', '"mon"'],
  [{ groups: [day('wed', {})] }, '/groups/0/members/0', '"wed-early"'],
  [{ groups: [day('mon', { side: 'left' })] }, '/groups/0/members/0', 'It is on the right'],
  [{ groups: [day('mon', { total: { min: 3, max: 2 } })] }, '/groups/0/total/min', 'above its "max"'],
  [{ groups: [day('mon', { each: { min: 9e15 } })] }, '/groups', 'counted exactly'],
  [{ groups: ONE_A_DAY, required: [['ana', 'mon-early'], ['ana', 'mon-late']] }, '/required', 'has 2 partners in the group "mon"'],
  [{ groups: ONE_A_DAY, alternatives: 1 }, '/alternatives', '"groups"'],
  [{ capacity: undefined, loadCost: { left: [1] }, alternatives: 1 }, '/alternatives', '"loadCost"'],
  [{ capacity: undefined, amounts: true, alternatives: 1 }, '/alternatives', '"amounts"'],
  [{ amounts: true, required: [['ana', 'mon-early']] }, '/required', '"amounts"'],
  [{ amounts: true, capacity: { left: 9e15, right: 9e15 } }, '/capacity', 'larger unit'],
])('%j is refused', (options, pointer, mention) => {
  expect(call('/assignment', { ...BASE, ...options }).json).toMatchObject({ status: 400, pointer, detail: expect.stringContaining(mention) });
});

test('structure excludes groups, and a list in the query must be numbers', () => {
  expect(call('/bipartite/max?structure=true', { edges: BASE.edges, groups: ONE_A_DAY }).json.pointer).toBe(
    '/structure',
  );
  expect(call('/assignment?loadCost.left=0,,2', BASE).json.detail).toMatch(/loadCost.left must be numbers/);
});

describe('an impossible rota', () => {
  const ADVICE = 'Ask for less, raise one of these limits, or allow more pairs.';
  const flipped = ({ left, right, edges, capacity, minimum, groups, ...rest }) => ({
    ...rest,
    left: right,
    right: left,
    edges: edges.map(([a, b, weight]) => [b, a, weight]),
    capacity: { right: capacity.left },
    minimum: { left: minimum.right },
    groups: groups.map((group) => ({ ...group, side: 'left' })),
  });
  // Tuesday can just be staffed, so it has no part in the fault.
  const request = {
    ...ROTA,
    minimum: { right: 1 },
    edges: ROTA.edges.filter(([who, shift]) => who === 'ana' || shift.startsWith('tue')),
  };

  test.each([[request], [flipped(request)]])('names only those at fault, whichever side they are on', (body) => {
    const { json } = call('/assignment', body);
    expect(json).toMatchObject({ status: 422, groups: ['mon'], needed: 2, available: 1 });
    expect(json.vertices.toSorted()).toEqual(['ana', 'mon-early', 'mon-late']);
    expect(json.detail).toBe(
      `The bounds cannot be met: "mon-early", "mon-late" together need 2 partners. Of the 2 needed, only 1 can be had: the group "mon" allows 1 partner for "ana"; no other allowed pair helps. ${ADVICE}`,
    );
  });

  // biome-ignore format: a table
  test.each([
    [{ groups: [day('mon', { total: { min: 3 } })] }, 'the group "mon" needs 3 pairs. Of the 3 needed, only 2 can be had: "mon-early", "mon-late" can take 2 together;'],
    [{ groups: [day('mon', { each: { min: 1 } })], pairs: 1, cardinality: undefined }, 'each of "ana", "bo" needs 1 partner in the group "mon". Of the 2 needed, only 1 can be had: "pairs" is 1;'],
    [{ groups: [day('mon', { total: { max: 1 } })], cardinality: 'full' }, 'the largest has 3 within the bounds of "mon", which leaves room at'],
  ])('with %j says why', (options, sentence) => {
    expect(call('/assignment', { ...ROTA, ...options }).json).toMatchObject({ status: 422, detail: expect.stringContaining(sentence) });
  });
});

describe('a forged proof', () => {
  const pair = (left, right, amount) => ({ left, right, amount });
  const verdictOn = (request, matching, certificate, totals) =>
    solved('/verify', { route: '/assignment', request, answer: { matching, certificate, ...totals } });
  const ONE = {
    objective: 'max',
    cardinality: 'any',
    left: ['a'],
    right: ['x', 'y'],
    edges: [
      ['a', 'x', 5],
      ['a', 'y', 3],
    ],
  };
  const TWO = { ...ONE, capacity: { left: 2 } };
  const group = (limits) => ({ ...TWO, groups: [{ name: 'g', side: 'right', members: ['x', 'y'], ...limits }] });
  const labelled = (...groups) => ({ groups: groups.map(([vertex, label]) => ({ group: 'g', vertex, label })) });

  // Each answer is valid but not the best, and its labels would pass if the checker left out the term that is named.
  // biome-ignore format: a table
  test.each([
    ['what a vertex saves by a partner', { ...ONE, unmatchedCost: { right: { y: 4 } } }, [pair('a', 'x')], { labels: { left: { a: 5 } } }, 4],
    ['a load below the own', { ...TWO, loadCost: { left: [0, 4] } }, [pair('a', 'x'), pair('a', 'y')], { labels: { right: { x: 5, y: 3 } } }, 4],
    ['a load above the own', { ...TWO, loadCost: { left: [0, 1] } }, [pair('a', 'x')], { labels: { left: { a: 3 }, right: { x: 2 } } }, 2],
    ['the max of an each', group({ each: { max: 1 } }), [], labelled(['a', 5]), 5],
    ['the max of a total', group({ total: { max: 1 } }), [], labelled([null, 5]), 5],
    ['a negative label in the cover', group({ total: { min: 1 } }), [pair('a', 'x')], { labels: { right: { x: 5, y: 3 } }, ...labelled([null, -3]) }, 6],
    ['the uses of an edge', { ...ONE, amounts: true, capacity: { left: 9, right: 9 } }, [pair('a', 'x', 1), pair('a', 'y', 1)], {}, 64],
  ])('is found out by %s', (_, request, matching, forged, gap) => {
    expect(verdictOn(request, matching, forged)).toMatchObject({ valid: true, optimal: false, gap });
    const certificate = { oddSets: [], pairLabel: 0, gap: 0, ...forged, labels: { left: {}, right: {}, ...forged.labels } };
    expect(() => check(request, { matching, certificate, unmatched: {} })).toThrow('wider gap');
  });

  // biome-ignore format: a table
  test.each([
    [group({ total: { min: 0 } }), labelled([null, 5]), 'has no max'],
    [group({ total: { max: 1 } }), labelled(['a', 5]), 'no bound of the group "g"'],
    [group({ each: { max: 1 } }), labelled(['x', 5]), 'no vertex of the other side'],
    [group({ each: { max: 0 } }), labelled(['a', 5], ['a', 5]), 'two labels'],
    [TWO, labelled([null, 5]), 'no group of the request'],
  ])('with a label that no bound allows is refused: %#', (request, forged, reason) => {
    expect(verdictOn(request, [], forged)).toMatchObject({ optimal: false, reason: expect.stringContaining(reason) });
  });

  // biome-ignore format: a table
  test.each([
    [TWO, [pair('a', 'x', 2)], {}, 'cannot be used 2 times'],
    [{ ...TWO, amounts: true }, [pair('a', 'x', 0)], {}, 'cannot be used 0 times'],
    [{ ...TWO, amounts: true }, [pair('a', 'x', 2)], {}, 'takes only 1'],
    [group({ each: { max: 1 } }), [pair('a', 'x'), pair('a', 'y')], {}, '2 partners in the group "g" but may have only 1'],
    [group({ total: { min: 1 } }), [], {}, 'the group "g" has 0 pairs but needs 1'],
    [{ ...ONE, unmatchedCost: { right: 2 } }, [pair('a', 'x')], { penalty: 0 }, 'the loads cost 2'],
  ])('cannot make an answer valid: %#', (request, matching, totals, reason) => {
    expect(verdictOn(request, matching, undefined, totals)).toMatchObject({ valid: false, reason: expect.stringContaining(reason) });
  });
});

test('the outlets of groups are taken from the budget before they are made', () => {
  const count = 3000;
  const groups = range(count, (name) => ({ name, side: 'right', members: [name], each: { min: 1 } }));
  let most = 0;
  const reserveMemory = (bytes) => {
    most = Math.max(most, bytes);
    if (bytes > 1e8) throw new Error('over the budget');
  };
  const request = { edges: range(count, (id) => [id, id]), groups };
  expect(() => call('/bipartite/max', request, { context: { reserveMemory } })).toThrow('over the budget');
  expect(most).toBeGreaterThan(count ** 2 * 40);
});
