// Poses assignment problems to the solvers, as the problem layer does.

import assert from 'node:assert/strict';
import { measureValues } from '../../src/model/weight-range.ts';
import { solveAssignment } from '../../src/solvers/assignment/solve.ts';
import { maximumMatching } from '../../src/solvers/cardinality/solve.ts';
import { contextWith, edgesOf, expectProven, graphOf, matrixOf } from '../support/solver-checks.js';

/** With these withheld, the engine solves every problem. */
export const SHORT_CUTS = ['top-ties', 'hungarian', 'monge', 'two-sided', 'auction'];

/** The rows as a matrix, and as a graph of the gains sign × cell − offset. */
export function problemOf(rows, { capacity = null, sign = 1, offset = 0 } = {}) {
  const matrix = matrixOf(rows);
  const edges = edgesOf(matrix).map(([row, column, cell]) => [row, column, sign * cell - offset]);
  const graph = graphOf(matrix.vertexCount, edges, matrix.leftCount);
  const largestSize = maximumMatching(graph, { initial: null, capacity }, contextWith()).pairs.source.length;
  return { matrix, graph, capacity, sign, offset, largestSize };
}

/** Solves both forms, has the checker prove each answer, and returns the two solutions with their total gains. */
export function solveBothForms({ matrix, graph, capacity, sign, offset }, size, withheld = []) {
  const goal = { size, maximum: null, capacity, range: measureValues(graph.weight) };
  const range = { ...goal.range, hasForbidden: matrix.cells.some(Number.isNaN) };
  const dense = solveAssignment({ graph: matrix, sign, offset }, { ...goal, range }, contextWith({ withheld }));
  const sparse = solveAssignment({ graph, sign: 1, offset: 0 }, goal, contextWith({ withheld }));
  const roomOf = (start, end) => capacity?.subarray(start, end).reduce((sum, room) => sum + room, 0) ?? end - start;
  const { leftCount, vertexCount } = matrix;
  if (size === roomOf(0, leftCount) || size === roomOf(leftCount, vertexCount)) {
    assert.ok(dense.duals.pairLabel === 0 && sparse.duals.pairLabel === 0, 'a filled side needs no pair label');
  }
  const { weight } = expectProven(matrix, dense, { size, capacity, sign, offset });
  return [
    { ...dense, gain: sign * weight - offset * dense.pairs.source.length },
    { ...sparse, gain: expectProven(graph, sparse, { size, capacity }).weight },
  ];
}

export function tabulate(rowCount, columnCount, cellAt) {
  return Array.from({ length: rowCount }, (_, row) =>
    Array.from({ length: columnCount }, (_, column) => cellAt(row, column)),
  );
}

const draws = (random, count) => Array.from({ length: count }, () => random.fraction());

/** Kinds of cost, each a maker of a function from row and column to a cell, for sides of up to `count`. */
export const COST_KINDS = {
  uniform: (random) => () => random.below(1_000_000) - 300_000,
  fractional: (random) => () => random.fraction(),
  'few values': (random) => () => random.below(3),
  'two values': (random) => () => Number(random.below(60) > 0),
  product: () => (row, column) => (row + 1) * (column + 1),
  'noisy product': (random) => (row, column) => (row + 1) * (column + 1) + random.below(20),
  'larger index': () => (row, column) => Math.max(row, column),
  periodic: (random) => (_, column) => (column % 32 === 5 ? 0 : 1000) + random.below(900),
  'row plus column': (random, count) => {
    const [a, b] = [draws(random, count), draws(random, count)];
    return (row, column) => a[row] + b[column];
  },
  'points on a line': (random, count) => {
    const [a, b] = [draws(random, count), draws(random, count)];
    return (row, column) => Math.abs(a[row] - b[column]);
  },
  'points in a plane': (random, count) => {
    const [x, y, u, v] = [0, 1, 2, 3].map(() => draws(random, count));
    return (row, column) => Math.hypot(x[row] - u[column] - 0.3, y[row] - v[column]);
  },
};

/** A mid-sized problem of the given kind, with its shape, gaps, capacities and size drawn at random. */
export function drawProblem(random, kind, longestSide) {
  const pick = (...choices) => choices[random.below(choices.length)];
  const drawSide = () => Math.ceil(longestSide * (0.6 + 0.4 * random.fraction()));
  const first = drawSide();
  const second = pick(first, first, first + 3, drawSide(), 1 + random.below(first));
  const [rowCount, columnCount] = pick([first, second], [second, first]);
  const cellAt = COST_KINDS[kind](random, longestSide + 3);
  const density = pick(1, 1, 1, 0.5, 8 / longestSide, 2 / longestSide);
  const rows = tabulate(rowCount, columnCount, (row, column) =>
    random.fraction() < density ? cellAt(row, column) : null,
  );
  const drawRoom = pick(
    null,
    null,
    null,
    () => random.below(2),
    () => random.below(5),
    () => pick(1, 2, 3, 90, 2 ** 31 - 1),
  );
  const capacity = drawRoom && Int32Array.from({ length: rowCount + columnCount }, drawRoom);
  const sign = pick(1, -1);
  const goal = pick('any', 'largest', 'largest', 'some', 'nearly all');
  const offset = goal === 'any' ? sign * cellAt(random.below(rowCount), random.below(columnCount)) : 0;
  const problem = problemOf(rows, { capacity, sign, offset });
  const { largestSize } = problem;
  const sizes = {
    any: null,
    largest: largestSize,
    some: random.below(largestSize + 1),
    'nearly all': Math.max(0, largestSize - 2),
  };
  return { problem, size: sizes[goal] };
}
