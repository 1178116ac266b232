// One forged answer for each rule. Each starts from an answer that passes, and changes one thing.
import { describe, expect, test } from 'vitest';
import { checkObstruction } from '../../src/certificate/obstruction.ts';
import { solved } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';
import { graphOf, matrixOf } from '../support/solver-checks.js';

const check = documentedChecker();
const pair = (source, target) => ({ source, target });
const set = (label, vertices, parent = null) => ({ label, vertices, parent });

// biome-ignore format: fixtures
const SOUND = {
  triangle: {
    route: '/general/weighted',
    request: { edges: [['a', 'b', 4], ['b', 'c', 4], ['a', 'c', 4], ['c', 'd', 1], ['d', 'e', -1]] },
    answer: { matching: [pair('a', 'b'), pair('c', 'd')], unmatched: [], certificate: { labels: { a: 1, b: 1, c: 1 }, oddSets: [set(2, ['a', 'b', 'c'])], pairLabel: 0, gap: 0 } },
  },
  star: {
    route: '/general/weighted',
    request: { cardinality: 'maximum', edges: [['hub', 'a', 3], ['hub', 'b', 2], ['hub', 'c', 1]] },
    answer: { matching: [pair('hub', 'a')], unmatched: [], certificate: { labels: { hub: 3 }, oddSets: [], pairLabel: 0, gap: 0, sizeProof: { labels: { hub: 1 }, oddSets: [] } } },
  },
  wide: {
    route: '/assignment',
    request: { objective: 'min', cardinality: 'full', edges: [['a', 'x', 0.1], ['a', 'y', 0.3]] },
    answer: { matching: [{ left: 'a', right: 'x' }], unmatched: {}, certificate: { labels: { left: { a: 0.1 }, right: {} }, oddSets: [], pairLabel: 0, gap: 0 } },
  },
  roomy: {
    route: '/assignment',
    request: { objective: 'max', pairs: 2, capacity: { left: 2, right: 2 }, edges: [['a', 'x', 5], ['a', 'y', 1]] },
    answer: { matching: [{ left: 'a', right: 'x' }, { left: 'a', right: 'y' }], unmatched: {}, certificate: { labels: { left: { a: 1 }, right: {} }, oddSets: [], pairLabel: 0, gap: 0 } },
  },
  staffed: {
    route: '/assignment',
    request: { objective: 'max', cardinality: 'maximum', capacity: { right: 2 }, minimum: { right: { y: 1 } }, edges: [['a', 'x', 5], ['b', 'x', 5], ['a', 'y', 1], ['b', 'y', 2]] },
    answer: { matching: [{ left: 'a', right: 'x' }, { left: 'b', right: 'y' }], unmatched: {}, certificate: { labels: { left: { a: 5, b: 5 }, right: { y: -3 } }, oddSets: [], pairLabel: 0, gap: 0 } },
  },
  pinned: {
    route: '/general/weighted',
    request: { required: [['b', 'c']], edges: [['a', 'b', 9], ['b', 'c', 1], ['c', 'd', 9], ['a', 'd', 2]] },
    answer: { matching: [pair('b', 'c'), pair('a', 'd')], unmatched: [], certificate: { labels: { a: 2 }, oddSets: [], pairLabel: 0, gap: 0 } },
  },
  fair: {
    route: '/assignment',
    request: { objective: 'min', cardinality: 'full', bottleneck: true, edges: [['a', 'x', 1], ['b', 'y', 6], ['a', 'y', 4], ['b', 'x', 5]] },
    answer: { matching: [{ left: 'a', right: 'y' }, { left: 'b', right: 'x' }], unmatched: {}, certificate: { labels: { left: { a: 1, b: 5 }, right: { y: 3 } }, oddSets: [], pairLabel: 0, gap: 0, bottleneckProof: { labels: { left: { a: 1 }, right: {} }, oddSets: [] } } },
  },
};

const CHEAPEST = {
  matching: [
    { left: 'a', right: 'x' },
    { left: 'b', right: 'y' },
  ],
};
const coverOf = (left, right = {}) => ({ labels: { left, right }, oddSets: [] });

function forged(name, answerChange, certificateChange) {
  const { route, request, answer } = SOUND[name];
  return {
    route,
    request,
    answer: { ...answer, ...answerChange, certificate: { ...answer.certificate, ...certificateChange } },
  };
}

test.each(Object.keys(SOUND))('the sound answer "%s" passes both checkers', (name) => {
  expect(solved('/verify', SOUND[name])).toMatchObject({ valid: true, optimal: true, gap: 0, reason: null });
  check(SOUND[name].request, SOUND[name].answer);
});

// biome-ignore format: a table
test.each([
  ['a pair that is no edge', forged('triangle', { matching: [pair('a', 'd')] }), false, /no edge .* "a" and vertex "d"/],
  ['a loop', forged('triangle', { matching: [pair('a', 'a')] }), false, /no edge/],
  ['an unknown vertex', forged('triangle', { matching: [pair('a', 'z')] }), false, /"z"/],
  ['a vertex used twice', forged('triangle', { matching: [pair('a', 'b'), pair('b', 'c')] }), false, /"b" is in 2 pairs/],
  ['a pair used twice', forged('roomy', { matching: [{ left: 'a', right: 'x' }, { left: 'a', right: 'x' }] }), false, /paired twice/],
  ['too few pairs', forged('roomy', { matching: [{ left: 'a', right: 'x' }] }), false, /asks for 2/],
  ['a side not filled', forged('wide', { matching: [] }), false, /not full/],
  ['a worse matching', forged('triangle', { matching: [pair('a', 'c')] }), true, /gap of 1/],
  ['a negative odd set', forged('triangle', {}, { labels: { a: 3, b: 3, c: 3 }, oddSets: [set(-2, ['a', 'b', 'c'])] }), true, /odd set 0 has the wrong sign/],
  ['an even odd set', forged('triangle', {}, { oddSets: [set(2, ['a', 'b', 'c', 'd'])] }), true, /has 4 members/],
  ['a set inside itself', forged('triangle', {}, { oddSets: [set(2, ['a', 'b', 'c'], 0)] }), true, /parent of odd set 0/],
  ['a negative label, with any size', forged('triangle', {}, { labels: { a: 1, b: 1, c: 1, e: -1 } }), true, /"e" has the wrong sign/],
  ['a free label on the side that is not filled', forged('wide', {}, { labels: { left: {}, right: { x: 0.1 } } }), true, /right vertex "x" has the wrong sign/],
  ['a pairLabel with any size', forged('triangle', {}, { labels: {}, oddSets: [set(3, ['a', 'b', 'c'])], pairLabel: 1 }), true, /pairLabel must be 0/],
  ['no size proof', forged('star', {}, { sizeProof: undefined }), true, /sizeProof must show/],
  ['a loose size proof', forged('star', {}, { sizeProof: { labels: { hub: 2 }, oddSets: [] } }), true, /bounds the size by 2/],
  ['an edge left uncovered', forged('triangle', {}, { labels: { a: 2, b: 1 } }), true, /miss the edge between/],
  ['labels whose sum hides the gap in rounding', forged('wide', { matching: [{ left: 'a', right: 'y' }] }, { labels: { left: { a: 1e18 }, right: {} }, pairLabel: -1e18 }), true, /gap of 0.3/],
  ['a minimum not met', forged('staffed', { matching: [{ left: 'a', right: 'x' }, { left: 'b', right: 'x' }] }), false, /"y" is in 0 pairs but needs 1/],
  ['a negative label with no minimum', forged('staffed', {}, coverOf({ a: 6, b: 6 }, { x: -1, y: -4 })), true, /"x" has the wrong sign/],
  ['a negative label that closes the gap only if it counts by capacity', forged('staffed', { matching: [{ left: 'a', right: 'y' }, { left: 'b', right: 'x' }] }), true, /gap of 1/],
  ['a required pair left out', forged('pinned', { matching: [pair('a', 'b'), pair('c', 'd')] }), false, /required pair of .*"b" and .*"c" is missing/],
  ['a worse rest beside the required pair', forged('pinned', { matching: [pair('b', 'c')] }, { labels: {} }), true, /miss the edge between .*"a" and .*"d"/],
  ['a credit for the label of a vertex that a required pair fills', forged('pinned', { matching: [pair('b', 'c')] }, { labels: { a: 2, b: -2 } }), true, /"b" has the wrong sign/],
  ['no bottleneck proof', forged('fair', {}, { bottleneckProof: undefined }), true, /bottleneckProof must show/],
  ['a loose bottleneck proof', forged('fair', {}, { bottleneckProof: coverOf({ a: 1, b: 1 }) }), true, /leaves room for 2 pairs/],
  ['a bottleneck proof with a negative label', forged('fair', {}, { bottleneckProof: coverOf({ a: 1, b: -1 }) }), true, /"b" has the wrong sign/],
  ['the best total, with the proof of a better worst pair', forged('fair', CHEAPEST, coverOf({ a: 0, b: 5 }, { x: 0, y: 1 })), true, /leaves room for 2 pairs/],
  ['a better total at the same bottleneck', { ...SOUND.fair, request: { ...SOUND.fair.request, edges: [...SOUND.fair.request.edges, ['b', 'y', 5]] } }, true, /miss the edge between left vertex "b" and right vertex "y"/],
])('%s is refused by both checkers', (_, submission, valid, reason) => {
  expect(solved('/verify', submission)).toMatchObject({ valid, optimal: false, reason: expect.stringMatching(reason) });
  expect(() => check(submission.request, submission.answer)).toThrow();
});

const path = {
  edges: [
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 5],
  ],
};
const fork = {
  edges: [
    ['a', 'x'],
    ['a', 'y'],
    ['b', 'y'],
  ],
};
const forkStructure = (edges) => ({
  left: { missable: [], barrier: [], core: ['a', 'b'] },
  right: { missable: [], barrier: [], core: ['x', 'y'] },
  edges,
});
const streets = {
  edges: [
    [1, 2, 3],
    [2, 3, 4],
  ],
};

// biome-ignore format: a table
test.each([
  ['a wrong size', forged('triangle', { size: 3 }), false, /size is given as 3/],
  ['a wrong weight', forged('triangle', { weight: 6 }), false, /add up to 5/],
  ["a pair's wrong weight", forged('triangle', { matching: [['a', 'b', 9]] }), false, /no edge of weight 9/],
  ["a pair's wrong edge", forged('triangle', { matching: [{ ...pair('a', 'b'), edge: 1 }] }), false, /edge 1 does not join/],
  ['the worse of parallel edges', { route: '/general/weighted', request: { edges: [[1, 2, 5], [1, 2, 3]] }, answer: { matching: [[1, 2, 3]] } }, true, /better by 2/],
  ['a vertex in two sets', forged('triangle', {}, { oddSets: [set(1, ['a', 'b', 'c']), set(1, ['c', 'd', 'e'])] }), true, /"c" is listed twice/],
  ['a set of one', forged('triangle', {}, { oddSets: [set(1, ['a'])] }), true, /at least 3/],
  ['an odd set in a bipartite graph', forged('wide', {}, { oddSets: [set(0, ['a'])] }), true, /general graphs only/],
  ['the label of no vertex', forged('triangle', {}, { labels: { z: 1 } }), true, /"z" belongs to no vertex/],
  ['a vertex of initialMatching dropped', { route: '/general/max', request: { ...path, initialMatching: [[4, 5]] }, answer: { matching: [[1, 2], [3, 4]] } }, false, /vertex 5 .* stay matched/],
  ['a wrong part', { route: '/general/max', request: path, answer: { matching: [[1, 2], [3, 4]], structure: { missable: [5], barrier: [], core: [1, 2, 3, 4] } } }, true, /vertex 1 is missable/],
  ['an impossible pair left out', { route: '/bipartite/max', request: fork, answer: { matching: [['a', 'x'], ['b', 'y']], structure: forkStructure({ always: [{ left: 'a', right: 'x', weight: 1 }, { left: 'b', right: 'y', weight: 1 }], never: [] }) } }, true, /paired in no maximum matching/],
  ['a cover that misses a vertex', { route: '/general/edge-cover', request: path, answer: { cover: [[1, 2], [3, 4]] } }, false, /touches vertex 5/],
  ['a cover that is too large', { route: '/general/edge-cover', request: path, answer: { cover: path.edges } }, true, /better by 1/],
  ['a large cover with labels', { route: '/general/edge-cover', request: path, answer: { cover: path.edges, certificate: { labels: { 2: 1 } } } }, true, /gap of 2/],
  ['a walk that jumps', { route: '/general/postman', request: streets, answer: { walk: [[1, 2], [3, 2]] } }, false, /walk is at vertex 2/],
  ['a walk that misses an edge', { route: '/general/postman', request: streets, answer: { walk: [[1, 2], [2, 1]] } }, false, /never takes edge 1/],
  ['a walk from elsewhere', { route: '/general/postman', request: { ...streets, start: 2 }, answer: { walk: [[1, 2]] } }, false, /must start at vertex 2/],
  ['a walk with a detour', { route: '/general/postman', request: streets, answer: { walk: [[1, 2], [2, 3], [3, 2], [2, 1], [1, 2], [2, 1]] } }, true, /better by 6/],
])('/verify names %s', (_, submission, valid, reason) => {
  expect(solved('/verify', submission)).toMatchObject({ valid, optimal: false, reason: expect.stringMatching(reason) });
});

test('the SIMD pass finds one uncovered cell, wherever it is', () => {
  const size = 131;
  const matching = Array.from({ length: size }, (_, index) => [index, index]);
  const labels = { left: Object.fromEntries(matching.map(([row]) => [row, 5])), right: {} };
  for (const column of [1, 2, 3, 4, 127, 128, 130]) {
    const matrix = matching.map(([row]) =>
      matching.map(([at]) => (row === 0 && at === column ? 3 : at === row + 9 ? null : 5)),
    );
    const submission = {
      route: '/assignment',
      request: { objective: 'min', matrix },
      answer: { matching, certificate: { labels } },
    };
    expect(solved('/verify', submission)).toMatchObject({
      gap: 2,
      reason: expect.stringContaining(`right vertex ${column} by 2`),
    });
  }
});

describe('explanations', () => {
  const violator = (vertices, neighbors) => ({
    side: 'left',
    vertices: Int32Array.from(vertices),
    neighbors: Int32Array.from(neighbors),
  });

  test.each([
    graphOf(
      4,
      [
        [0, 2],
        [1, 2],
      ],
      2,
    ),
    matrixOf([
      [1, null],
      [1, null],
    ]),
  ])('a false Hall violator is refused', (graph) => {
    checkObstruction({ graph, capacity: null }, violator([0, 1], [2]), 1, true);
    expect(() => checkObstruction({ graph, capacity: null }, violator([0, 1], [3]), 1, true)).toThrow(/omits/);
    expect(() => checkObstruction({ graph, capacity: null }, violator([0], [2]), 1, true)).toThrow(/does not account/);
  });

  test('a false Tutte set is refused', () => {
    const star = graphOf(4, [
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
    checkObstruction({ graph: star, capacity: null }, { vertices: Int32Array.of(0), oddComponents: 3 }, 1, true);
    expect(() =>
      checkObstruction({ graph: star, capacity: null }, { vertices: Int32Array.of(1), oddComponents: 3 }, 1, true),
    ).toThrow(/leaves 1 odd/);
    expect(() =>
      checkObstruction({ graph: star, capacity: null }, { vertices: Int32Array.of(1), oddComponents: 1 }, 1, true),
    ).toThrow(/does not account/);
  });
});
