import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BrokenRule } from '../../src/certificate/broken-rule.ts';
import { checkPostman } from '../../src/certificate/postman.ts';
import { NONE } from '../../src/model/graph.ts';
import { NO_ODD_SETS } from '../../src/model/solution.ts';
import { solvePostman } from '../../src/solvers/postman/solve.ts';
import { contextWith } from '../support/solver-checks.js';
import { pairsOf } from './cardinality-support.js';

function streets(vertexCount, edges) {
  return { vertexCount, leftCount: NONE, ...pairsOf(edges), weight: Float64Array.from(edges, (edge) => edge[2]) };
}

function solve(vertexCount, edges, start = edges[0]?.[0] ?? NONE) {
  const list = streets(vertexCount, edges);
  const round = solvePostman(list, start, start, contextWith());
  return { round, ...checkPostman(list, round) };
}

/** A tree and more edges, loops and parallel ones among them, on every vertex but the first and the last. */
function networks(mostVertices, mostExtra, lengths) {
  const draw = fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), lengths);
  const draws = (minLength, maxLength) => fc.array(draw, { minLength, maxLength, size: 'max' });
  return fc.tuple(draws(1, mostVertices - 1), draws(0, mostExtra), fc.nat()).map(([tree, extra, start]) => {
    const count = tree.length + 1;
    const edges = [
      ...extra.map(([u, v, length]) => [1 + (u % count), 1 + (v % count), length]),
      ...tree.map(([u, reach, length], index) => [index + 2, 1 + (u % (1 + (reach % (index + 1)))), length]),
    ];
    return { vertexCount: count + 2, edges, start: 1 + (start % count) };
  });
}

/** The length of a shortest round, and the fewest steps of any so short, by trying every set of edges to repeat. */
function shortestRound(edges) {
  const parityOf = ([u, v]) => (1 << u) ^ (1 << v);
  let choices = [[edges.reduce((parity, edge) => parity ^ parityOf(edge), 0), 0, 0]];
  for (const edge of edges) {
    choices = choices.flatMap(([parity, total, steps]) => [
      [parity, total + edge[2], steps + 1],
      [parity ^ parityOf(edge), total + 2 * edge[2], steps + 2],
    ]);
  }
  const [[, weight, steps]] = choices.filter(([parity]) => parity === 0).sort((a, b) => a[1] - b[1] || a[2] - b[2]);
  return { weight, steps };
}

const INTEGERS = [
  ['tied', fc.noBias(fc.nat(2))],
  ['spread', fc.noBias(fc.nat(1000))],
  ['large', fc.noBias(fc.nat()).map((each) => each * 509)],
];
const FRACTION = fc.noBias(fc.nat()).map((each) => each / 2147483647);
const FLOATS = [
  ['decimal', fc.noBias(fc.nat(30)).map((tenths) => tenths / 10)],
  ['mixed', fc.tuple(FRACTION, fc.constantFrom(0, 1e-12, 1, 1, 1e18)).map(([fraction, unit]) => fraction * unit)],
  ['huge', FRACTION.map((fraction) => fraction * 1e250)],
  ['tiny', FRACTION.map((fraction) => fraction * 1e-290)],
];

describe('solvePostman', () => {
  it.each(INTEGERS)('agrees with exhaustion on length and steps, with a gap of 0, on %s integers', (_, lengths) => {
    const property = fc.property(networks(8, 5, lengths), ({ vertexCount, edges, start }) => {
      const { round, weight, gap } = solve(vertexCount, edges, start);
      expect({ start: round.start, weight, steps: round.walk.length, gap }).toEqual({
        start,
        ...shortestRound(edges),
        gap: 0,
      });
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it.each(INTEGERS)('proves its round on larger networks of %s integers', (_, lengths) => {
    const property = fc.property(networks(120, 120, lengths), ({ vertexCount, edges, start }) => {
      const { round, gap } = solve(vertexCount, edges, start);
      expect(gap).toBe(0);
      expect(round.cuts.label.every((label) => label > 0 && Number.isInteger(2 * label))).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it.each(FLOATS)('keeps the gap far below 1e-9 of the round on %s lengths', (_, lengths) => {
    const property = fc.property(networks(60, 60, lengths), ({ vertexCount, edges, start }) => {
      const { gap, weight } = solve(vertexCount, edges, start);
      expect(gap).toBeGreaterThanOrEqual(0);
      expect(gap).toBeLessThanOrEqual(1e-12 * weight);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  it('repeats no cycle, even of length 0', () => {
    const property = fc.property(networks(12, 30, fc.constantFrom(0, 0, 0, 0.5)), ({ vertexCount, edges }) => {
      expect(solve(vertexCount, edges).round.walk.length - edges.length).toBeLessThan(vertexCount - 2);
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it.each([
    ['no edges', [], [], 0],
    ['a loop', [[1, 1, 4]], [0], 4],
    ['a dead end', [[0, 1, 5]], [0, 0], 10],
  ])('walks %s', (_, edges, walk, weight) => {
    const solved = solve(2, edges);
    expect([[...solved.round.walk], solved.weight, solved.gap]).toEqual([walk, weight, 0]);
  });
});

describe('checkPostman', () => {
  // A triangle 0, 1, 2 with a tail from 2 over 3 to 4. The odd vertices are 2 and 4.
  const EDGES = streets(5, [
    [0, 1, 1],
    [1, 2, 1],
    [2, 0, 1],
    [2, 3, 2],
    [3, 4, 3],
  ]);
  const HONEST = {
    start: 0,
    walk: [0, 1, 3, 4, 4, 3, 2],
    label: [3, 2],
    parent: [1, NONE],
    setOfVertex: [NONE, NONE, NONE, 1, 0],
  };

  function check(changes) {
    const { start, walk, label, parent, setOfVertex } = { ...HONEST, ...changes };
    const cuts = {
      label: Float64Array.from(label),
      parent: Int32Array.from(parent),
      setOfVertex: Int32Array.from(setOfVertex),
    };
    return checkPostman(EDGES, { start, end: start, walk: Int32Array.from(walk), cuts });
  }

  it('accepts an honest round', () => {
    expect(check({})).toMatchObject({ weight: 13, gap: 0 });
  });

  it.each([
    ['an edge that does not exist', { walk: [0, 5] }, /step 1 .* no edge/],
    ['a negative edge', { walk: [NONE] }, /step 0 .* no edge/],
    ['a jump', { walk: [0, 3, 4, 4, 3, 1, 2] }, /step 1 .* at neither/],
    ['another start', { start: 4 }, /step 0 .* at neither/],
    ['no start', { start: NONE }, /step 0 .* at neither/],
    ['an open walk', { walk: [2, 1, 0, 2, 3, 4] }, /ends at/],
    ['a street left out', { walk: [0, 1, 3, 3, 2] }, /never takes edge 4/],
    ['an even set', { setOfVertex: [NONE, NONE, 1, 1, 0] }, /set 1 holds an even number/],
    ['an empty set', { setOfVertex: [NONE, NONE, NONE, 1, 1] }, /set 0 holds an even number/],
    ['a negative label', { label: [6, -1] }, /wrong sign/],
    ['a label that is no number', { label: [Number.NaN, 2] }, /wrong sign/],
    ['an infinite label', { label: [Number.POSITIVE_INFINITY, 2] }, /overflow/],
    [
      'an overflowing charge',
      { label: [1e308, 1e308], parent: [NONE, NONE], setOfVertex: [1, 1, 1, 1, 0] },
      /edge 4 .* overflow/,
    ],
    ['a cycle of parents', { parent: [1, 0] }, /later set/],
    ['a set that does not exist', { setOfVertex: [2, NONE, NONE, 1, 0] }, /does not exist/],
    ['a parent too few', { parent: [1] }, /a parent for each set/],
    ['a vertex too few', { setOfVertex: [0] }, /for each vertex/],
  ])('refuses %s', (_, changes, reason) => {
    expect(() => check(changes)).toThrow(BrokenRule);
    expect(() => check(changes)).toThrow(reason);
  });

  it.each([
    ['a detour', { walk: [0, 0, ...HONEST.walk] }, 2],
    ['a detour hidden by labels that overcharge an edge', { walk: [0, 0, ...HONEST.walk], label: [5, 2] }, 2],
    ['labels that fall short', { label: [2.5, 2] }, 0.5],
    ['no cuts', NO_ODD_SETS, 5],
    [
      'a set with no members of its own',
      { label: [1, 2, 2], parent: [1, 2, NONE], setOfVertex: [NONE, NONE, NONE, 2, 0] },
      0,
    ],
  ])('gives the gap of %s', (_, changes, gap) => {
    expect(check(changes).gap).toBe(gap);
  });

  it('loses no gap to rounding beside a huge label', () => {
    expect(check({ walk: [0, 0, ...HONEST.walk], label: [5, 1e30] }).gap).toBeGreaterThanOrEqual(2);
  });
});
