import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { bruteForce } from '../support/solver-checks.js';
import { COST_KINDS, drawProblem, problemOf, SHORT_CUTS, solveBothForms, tabulate } from './assignment-support.js';

const tinyProblem = fc
  .record({
    rowCount: fc.integer({ min: 1, max: 4 }),
    columnCount: fc.integer({ min: 1, max: 4 }),
    spread: fc.constantFrom(1, 4, 1000),
  })
  .chain(({ rowCount, columnCount, spread }) => {
    const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const cell = fc.option(fc.integer({ min: -spread, max: spread }), { freq: 4 });
    const room = fc.constantFrom(0, 1, 1, 2, 3, 2 ** 31 - 1);
    return fc.record({
      rows: exactly(exactly(cell, columnCount), rowCount),
      capacity: fc.option(
        exactly(room, rowCount + columnCount).map((list) => Int32Array.from(list)),
        { freq: 2 },
      ),
      sign: fc.constantFrom(1, -1),
    });
  });

test('tiny problems agree with brute force at every size, and at any size', () => {
  const property = fc.property(tinyProblem, ({ rows, capacity, sign }) => {
    const problem = problemOf(rows, { capacity, sign });
    const best = bruteForce(problem.graph, { capacity });
    for (const size of [null, ...best.keys()]) {
      for (const { gain } of solveBothForms(problem, size)) {
        expect(gain + 0).toBe(size === null ? Math.max(...best) : best[size]);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

describe.each(Object.keys(COST_KINDS))('costs: %s', (kind) => {
  test.each([
    [60, 25],
    [170, 10],
  ])('problems of up to %i a side are proven', (longestSide, runs) => {
    const random = new Random(longestSide + kind.length);
    for (let run = 0; run < runs; run++) {
      const { problem, size } = drawProblem(random, kind, longestSide);
      // The Hungarian kernel would take most matrices of this size.
      const [dense, sparse] = solveBothForms(problem, size, run % 2 ? SHORT_CUTS : []);
      expect(dense.gain).toBeCloseTo(sparse.gain, 6);
    }
  });
});

test.each([
  [3, 3],
  [3, 7],
  [7, 3],
  [150, 150],
  [300, 300],
  [230, 301],
  [301, 230],
  [80, 900],
  [900, 80],
])('a constant %i × %i matrix gives the identity, with plain labels', (rowCount, columnCount) => {
  const size = Math.min(rowCount, columnCount);
  const [{ pairs, duals }] = solveBothForms(
    problemOf(
      tabulate(rowCount, columnCount, () => 7),
      { sign: -1 },
    ),
    size,
  );
  const identity = Array.from({ length: size }, (_, index) => index);
  expect([...pairs.source]).toEqual(identity);
  expect([...pairs.target]).toEqual(identity.map((index) => rowCount + index));
  expect(duals.pairLabel).toBe(0);
});

test.each([1e9, 1e18, 1e250])('small costs are solved right beside "never" costs of %d', (never) => {
  for (const [count, kind] of [
    [12, 'fractional'],
    [200, 'fractional'],
    [200, 'points in a plane'],
    [200, 'product'],
  ]) {
    const random = new Random(count);
    const cellAt = COST_KINDS[kind](random, count);
    const allowed = tabulate(count, count, (row, column) =>
      row === column || random.below(8) === 0 ? cellAt(row, column) / 3 : null,
    );
    const [expected] = solveBothForms(problemOf(allowed, { sign: -1 }), count);
    const rows = allowed.map((row) => row.map((cell) => cell ?? never));
    for (const { gain } of solveBothForms(problemOf(rows, { sign: -1 }), count, count > 100 ? ['hungarian'] : []))
      expect(gain).toBeCloseTo(expected.gain, 6);
  }
});

describe('larger inputs', () => {
  const cellsOf = (kind, rowCount, columnCount) =>
    tabulate(rowCount, columnCount, COST_KINDS[kind](new Random(rowCount), Math.max(rowCount, columnCount)));

  test.each([-1, 1])('products of indices pair up in sorted order, with sign %i', (sign) => {
    const count = 200;
    const problem = problemOf(cellsOf('product', count, count), { sign });
    const expected = Array.from({ length: count }, (_, row) => count + (sign > 0 ? row : count - 1 - row));
    for (const { pairs } of solveBothForms(problem, count, ['hungarian'])) expect([...pairs.target]).toEqual(expected);
  });

  test.each([
    ['uniform', 20, 20],
    ['few values', 30, 31],
    ['points in a plane', 12, 12],
    ['fractional', 2 ** 31 - 1, 40],
  ])('many partners on both sides: %s costs, capacities %i and %i', (kind, leftRoom, rightRoom) => {
    const capacity = new Int32Array(260).fill(leftRoom, 0, 130).fill(rightRoom, 130);
    const problem = problemOf(cellsOf(kind, 130, 130), { capacity, sign: -1 });
    for (const size of [problem.largestSize, problem.largestSize - 100]) {
      const [dense, sparse] = solveBothForms(problem, size);
      expect(dense.gain).toBeCloseTo(sparse.gain, 6);
    }
  });

  test('integers near the limit of exactness get integer labels', () => {
    const unit = Math.floor(2 ** 49 / 140 ** 3);
    const rows = cellsOf('noisy product', 140, 140).map((row) => row.map((cell, column) => cell * unit - (column % 3)));
    for (const size of [140, 120]) {
      for (const { duals } of solveBothForms(problemOf(rows, { sign: -1 }), size, ['hungarian'])) {
        expect(duals.labels.every(Number.isInteger)).toBe(true);
      }
    }
  });

  test('as few "never" costs as possible are used when some must be', () => {
    const random = new Random(5);
    const cheap = tabulate(150, 150, () => (random.below(70) === 0 ? random.fraction() : null));
    const rows = cheap.map((row) => row.map((cell) => cell ?? 1e18));
    for (const { gain } of solveBothForms(problemOf(rows, { sign: -1 }), 150, ['hungarian'])) {
      expect(Math.round(-gain / 1e18)).toBe(150 - problemOf(cheap).largestSize);
    }
  });
});
