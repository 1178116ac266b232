// The checker judges the textbook algorithms' proofs, and they in turn judge the fast solvers.

import { describe, expect, test } from 'vitest';
import { edmonds } from '../../src/textbook/edmonds.ts';
import { hungarian } from '../../src/textbook/hungarian.ts';
import { kuhn } from '../../src/textbook/kuhn.ts';
import { solved } from '../support/call.js';
import { pick } from '../support/random-requests.js';
import { range } from '../support/range.js';
import { forRandom } from '../support/seeded.js';

const from = (first, count) => range(count, (at) => first + at);
const sorted = (vertices) => [...vertices].sort((a, b) => a - b);
const matchingOf = (pairs) => new Map([...pairs, ...pairs.map((pair) => pair.toReversed())]);
const pairsOf = (matching) => [...matching].filter(([u, v]) => u < v);
const labelled = (vertices, labelOf) => Object.fromEntries(vertices.map((vertex) => [vertex, labelOf(vertex)]));

function run(generator) {
  const steps = [];
  for (let next = generator.next(); ; next = generator.next()) {
    if (next.done) return { steps, result: next.value, of: (kind) => steps.filter((step) => step.kind === kind) };
    steps.push(next.value);
  }
}

/** With a certificate, /verify runs the checker and no solver. */
function expectProven(route, request, matching, certificate) {
  const answer = { matching: pairsOf(matching), certificate };
  expect(solved('/verify', { route, request, answer })).toMatchObject({ valid: true, optimal: true, gap: 0 });
}

function runHungarian(left, right, edges, matching = new Map()) {
  const found = run(hungarian(left, (x) => edges.filter(([u]) => u === x).map(([, y]) => y), matching));
  const { S, T } = found.result;
  const labels = { left: labelled(left, (x) => Number(!S.has(x))), right: labelled(right, (y) => Number(T.has(y))) };
  expectProven('/bipartite/max', { left, right, edges }, matching, { labels });
  return { ...found, size: matching.size / 2 };
}

function runKuhn(matrix) {
  const [left, right] = [range(matrix.length), from(matrix.length, matrix[0].length)];
  const weight = (x, y) => matrix[x][y - left.length] ?? -Infinity;
  const found = run(kuhn(left, right, weight));
  if (found.result === null) return found;
  for (const { labels } of found.steps.filter((step) => step.labels))
    expect(left.every((x) => right.every((y) => labels[x] + labels[y] >= weight(x, y)))).toBe(true);
  const { matching, labels } = found.result;
  expectProven('/assignment', { left, right, matrix, objective: 'max', cardinality: 'full' }, matching, {
    labels: { left: labelled(left, (x) => labels[x]), right: labelled(right, (y) => labels[y]) },
  });
  return { ...found, weight: pairsOf(matching).reduce((sum, [x, y]) => sum + weight(x, y), 0) };
}

function runEdmonds(count, edges, matching = new Map()) {
  const found = run(edmonds(count, edges, matching));
  const { T, oddComponents } = found.result;
  const inComponent = new Set(oddComponents.flat());
  expectProven('/general/max', { vertices: range(count), edges }, matching, {
    labels: labelled(range(count), (vertex) => (T.includes(vertex) ? 1 : inComponent.has(vertex) ? 0 : 0.5)),
    oddSets: oddComponents.filter((set) => set.length > 1).map((vertices) => ({ label: 1, vertices, parent: null })),
  });
  return { ...found, size: matching.size / 2 };
}

// biome-ignore format: a graph reads best on a line
describe('the worked examples', () => {
  test('x1, x3 and x4 violate the Hall condition', () => {
    const edges = [[1, 12], [1, 13], [2, 11], [2, 12], [2, 14], [2, 15], [3, 12], [3, 13], [4, 12], [4, 13], [5, 15]];
    const { steps, size } = runHungarian(from(1, 5), from(11, 5), edges, matchingOf([[2, 12], [3, 13], [5, 15]]));
    expect(steps.find(({ kind }) => kind === 'path').path).toEqual([1, 12, 2, 11]);
    expect(steps.at(-1)).toEqual({ kind: 'violator', S: [4, 1, 3], T: [12, 13] });
    expect(size).toBe(4);
  });

  test("Kuhn's 5 × 5 matrix needs one step, of α = 1", () => {
    const { of, weight } = runKuhn([[3, 5, 5, 4, 1], [2, 2, 0, 2, 2], [2, 4, 4, 1, 0], [0, 1, 1, 0, 0], [1, 2, 1, 3, 3]]);
    expect(of('label')[0].labels).toEqual([5, 2, 4, 1, 3, 0, 0, 0, 0, 0]);
    expect(of('relabel')).toEqual([{ kind: 'relabel', alpha: 1, labels: [4, 2, 3, 0, 3, 0, 1, 1, 0, 0] }]);
    expect(weight).toBe(14);
  });

  test('the one augmenting path of ten vertices leads through a blossom', () => {
    const edges = [...range(9).map((at) => [at, at + 1]), [0, 8], [1, 5], [3, 5]];
    const { steps, of, size } = runEdmonds(10, edges, matchingOf([[1, 2], [3, 4], [5, 6], [7, 8]]));
    expect(steps.map(({ kind }) => kind).join(' ')).toMatch(/^roots (grow )+cycle shrink .*path (expand )+augment$/);
    expect(sorted(of('augment')[0].path)).toEqual(range(10));
    expect(size).toBe(5);
  });

  test('the hub of three triangles is a Tutte set', () => {
    const edges = [0, 3, 6].flatMap((at) => [[at, at + 1], [at + 1, at + 2], [at, at + 2], [9, at]]);
    const { T, oddComponents } = runEdmonds(10, edges).result;
    expect(T).toEqual([9]);
    expect(oddComponents.map(sorted).sort()).toEqual([[0, 1, 2], [3, 4, 5], [6, 7, 8]]);
  });
});

describe('on graphs too large for brute force, the fast solvers agree with', () => {
  test('the Hungarian method, on the size and on who can be left out', () => {
    forRandom(300, (random) => {
      const left = range(1 + random.below(60));
      const right = from(left.length, 1 + random.below(60));
      const edges = range(random.below(3 * left.length)).map(() => [pick(random, left), pick(random, right)]);
      const { size, result } = runHungarian(left, right, edges);
      const fast = solved('/bipartite/max', { left, right, edges, structure: true });
      expect([fast.size, fast.structure.left.missable]).toEqual([size, sorted(result.S)]);
    });
  });

  test("Kuhn's method, on the weight or that there is no full matching", () => {
    const outcomes = new Set();
    forRandom(300, (random) => {
      const [rows, spare] = [1 + random.below(30), pick(random, [0, 0, 1, 10])];
      const [spread, percent] = [pick(random, [3, 100, 1e9]), pick(random, [15, 50, 100])];
      const cell = () => (random.below(100) < percent ? random.below(spread) - (spread >> 1) : null);
      const matrix = range(rows).map(() => range(rows + spare).map(cell));
      const { result, weight } = runKuhn(matrix);
      const fast = solved('/assignment', { matrix, objective: 'max' });
      expect(fast.size === rows ? fast.weight : undefined).toBe(weight);
      outcomes.add(result === null);
    });
    expect(outcomes.size).toBe(2);
  });

  test("Edmonds's method, on the size and on the Gallai–Edmonds sets", () => {
    let nested = 0;
    forRandom(400, (random) => {
      const count = 1 + random.below(60);
      const edges = range(random.below(2 * count)).map(() => [random.below(count), random.below(count)]);
      const { size, result, of } = runEdmonds(count, edges);
      const fast = solved('/general/max', { vertices: range(count), edges, structure: true });
      expect(fast).toMatchObject({
        size,
        structure: { barrier: sorted(result.T), missable: sorted(result.oddComponents.flat()) },
      });
      nested += of('shrink').filter(({ cycle }) => cycle.some((vertex) => vertex >= count)).length;
    });
    expect(nested).toBeGreaterThan(100);
  });
});
