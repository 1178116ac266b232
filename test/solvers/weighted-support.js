import fc from 'fast-check';
import { measureWeights } from '../../src/model/weight-range.ts';
import { solveByBlossoms as solve } from '../../src/solvers/blossom/solve.ts';
import { maximumMatching } from '../../src/solvers/cardinality/solve.ts';
import { contextWith, graphOf } from '../support/solver-checks.js';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Each makes a gain from two points in the unit square, and a uniform fraction. */
export const INTEGER_GAINS = {
  uniform: (_a, _b, draw) => Math.floor(1000 * draw),
  tied: (_a, _b, draw) => Math.floor(4 * draw),
  signed: (_a, _b, draw) => Math.floor(21 * draw) - 10,
  near: (a, b) => -Math.round(1000 * distance(a, b)),
  far: (a, b) => Math.round(1000 * distance(a, b)),
  clustered: (a, b, draw) => -Math.floor(20 * draw) - 1000 * Math.abs(Math.floor(9 * a.x) - Math.floor(9 * b.x)),
  sums: (a, b, draw) => Math.round(1000 * (a.x + b.x) + 5 * draw),
  huge: (_a, _b, draw) => Math.floor(2 ** 43 * (2 * draw - 1)),
};
const ALL_GAINS = {
  ...INTEGER_GAINS,
  fractions: (_a, _b, draw) => draw / 3,
  tenths: (_a, _b, draw) => Math.floor(5 * draw) * 0.1 + 0.1,
  lengths: (a, b) => -distance(a, b),
};

/** Random graphs in which each pair is an edge with one of the given probabilities. */
export function weightedGraphs({ fewest = 0, most, densities = [0.15, 0.4, 1], gains = ALL_GAINS }) {
  const recipe = fc.record({
    vertexCount: fc.integer({ min: fewest, max: most }),
    density: fc.constantFrom(...densities),
    kind: fc.constantFrom(...Object.keys(gains)),
    seed: fc.integer({ min: 1, max: 2 ** 31 - 2 }),
  });
  return fc.noBias(recipe).map(({ vertexCount, density, kind, seed }) => {
    let state = seed;
    const draw = () => {
      state = (state * 48_271) % (2 ** 31 - 1);
      return state / 2 ** 31;
    };
    const points = Array.from({ length: vertexCount }, () => ({ x: draw(), y: draw() }));
    const edges = [];
    for (let u = 0; u < vertexCount; u++) {
      for (let v = 0; v < u; v++) if (draw() < density) edges.push([u, v, gains[kind](points[u], points[v], draw())]);
    }
    return graphOf(vertexCount, edges);
  });
}

export const solveByBlossoms = (graph, goal) => solve(graph, goal, contextWith());

export function maximumOf(graph) {
  return maximumMatching(graph, { initial: null, capacity: null }, contextWith());
}

export function goalOf(graph, size, maximum = null) {
  return { size, maximum, capacity: null, range: measureWeights(graph) };
}

/** Any size, the largest size with and without the matching that shows it, and two smaller sizes. */
export function goalsOf(graph) {
  const maximum = maximumOf(graph);
  const largest = maximum.pairs.source.length;
  const sizes = [null, largest, Math.max(0, largest - 1), largest >> 1];
  return [goalOf(graph, largest, maximum), ...sizes.map((size) => goalOf(graph, size))];
}
