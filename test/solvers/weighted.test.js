import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WEIGHTED_FAMILIES } from '../../bench/families/weighted.ts';
import { Random } from '../../bench/random.ts';
import { NONE } from '../../src/model/graph.ts';
import { localOrder } from '../../src/solvers/blossom/local-order.ts';
import { solveByPricing } from '../../src/solvers/blossom/pricing/pricing.ts';
import { SharedLabels } from '../../src/solvers/blossom/pricing/shared-labels.ts';
import { renumber, restoreNumbers } from '../../src/solvers/blossom/renumbering.ts';
import { solveFrom } from '../../src/solvers/blossom/solve-from.ts';
import { biddingStart } from '../../src/solvers/blossom/start/bidding.ts';
import { firstFloor } from '../../src/solvers/blossom/start/floor.ts';
import { fractionalStart } from '../../src/solvers/blossom/start/fractional.ts';
import { bruteForce, contextWith, expectProven, graphOf, memory } from '../support/solver-checks.js';
import { goalOf, goalsOf, INTEGER_GAINS, maximumOf, solveByBlossoms, weightedGraphs } from './weighted-support.js';

/** Has the checker confirm a solver's answer to every kind of goal. */
function expectAllProven(graphs, numRuns, solve = solveByBlossoms) {
  const property = fc.property(graphs, (graph) => {
    for (const goal of goalsOf(graph)) expectProven(graph, solve(graph, goal), goal);
  });
  fc.assert(property, { seed: 1, numRuns });
}

/** A benchmark family's graph, with its weights as gains. */
function familyGraph(name, scale, sign) {
  const { leftCount, source, target, weight } = WEIGHTED_FAMILIES.find((family) => family.name === name).make(
    new Random(1),
    scale,
  );
  return graphOf(
    leftCount,
    Array.from(source, (vertex, edge) => [vertex, target[edge], sign * weight[edge]]),
  );
}

describe('solveByBlossoms', () => {
  it('agrees with brute force on any size, and on each exact size', () => {
    const property = fc.property(weightedGraphs({ most: 9, gains: INTEGER_GAINS }), (graph) => {
      const best = bruteForce(graph);
      const gainFor = (size) => expectProven(graph, solveByBlossoms(graph, goalOf(graph, size)), { size }).weight;
      expect(gainFor(null)).toBe(Math.max(...best));
      expect(best.map((_, size) => gainFor(size))).toEqual(best);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('is proven on small graphs', () => expectAllProven(weightedGraphs({ most: 40 }), 600));

  it('is proven on sparse graphs', () => {
    expectAllProven(weightedGraphs({ fewest: 60, most: 120, densities: [0.02, 0.05, 0.2] }), 150);
  });

  it('is proven on graphs dense enough for a priced candidates', () => {
    expectAllProven(weightedGraphs({ fewest: 135, most: 160, densities: [1] }), 25);
  });

  it.each(WEIGHTED_FAMILIES.map(({ name }) => name).filter((name) => !/pairs|threshold|never/.test(name)))(
    'is proven on %s',
    (name) => {
      const graph = familyGraph(name, name.includes('complete') ? 0.15 : 0.02, name.includes('farthest') ? 1 : -1);
      for (const goal of goalsOf(graph)) expectProven(graph, solveByBlossoms(graph, goal), goal);
    },
  );

  it('nests blossoms thousands deep', () => {
    const graph = familyGraph('weighted-nested', 0.25, -1);
    const goal = goalOf(graph, graph.vertexCount / 2);
    const solution = solveByBlossoms(graph, goal);
    expectProven(graph, solution, goal);
    const depth = [];
    solution.duals.oddSets.parent.forEach((parent, set) => {
      if (parent !== NONE) depth[parent] = Math.max(depth[parent] ?? 0, (depth[set] ?? 0) + 1);
    });
    expect(depth.reduce((deepest, each) => Math.max(deepest, each))).toBeGreaterThan(2000);
  });

  it('keeps small costs exact beside costs that mean "never"', () => {
    const gains = { never: (_a, _b, draw) => (draw < 0.3 ? -draw : -1e18) };
    expectAllProven(weightedGraphs({ fewest: 40, most: 90, densities: [1], gains }), 40);
  });

  it('ends, with the size asked for, on gains of wildly mixed magnitudes', () => {
    const gains = { mixed: (a, b, draw) => (a.x - b.x) * 2 ** Math.floor(1700 * draw - 850) };
    const property = fc.property(weightedGraphs({ most: 70, gains }), (graph) => {
      const [largest, anySize] = goalsOf(graph);
      expect(solveByBlossoms(graph, largest).pairs.source).toHaveLength(largest.size);
      expectProven(graph, solveByBlossoms(graph, anySize));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('reaches each size on gains too small to halve', () => {
    const graph = graphOf(
      6,
      [0, 2, 4].map((vertex) => [vertex, vertex + 1, Number.MIN_VALUE]),
    );
    const sizes = [0, 1, 2, 3];
    expect(sizes.map((size) => solveByBlossoms(graph, goalOf(graph, size)).pairs.source.length)).toEqual(sizes);
  });

  it('gives a perfect matching no pair label, and leaves the graph as it was', () => {
    const graph = familyGraph('weighted-complete', 0.1, -1);
    const before = structuredClone(graph);
    expect(solveByBlossoms(graph, goalOf(graph, 50, maximumOf(graph))).duals.pairLabel).toBe(0);
    expect(graph).toEqual(before);
  });
});

describe('the parts around the search', () => {
  it('the fractional start leads to a proven answer', () => {
    const solve = (graph, goal) =>
      solveFrom(
        graph,
        goal,
        fractionalStart(graph, goal, firstFloor(graph, goal), contextWith()),
        Infinity,
        contextWith(),
      );
    expectAllProven(weightedGraphs({ fewest: 4, most: 40, densities: [0.2, 1] }), 300, solve);
  });

  it('pricing leads to a proven answer', () => {
    const solve = (graph, goal) =>
      solveByPricing(graph, goal, biddingStart(graph, firstFloor(graph, goal), memory), Infinity, contextWith());
    expectAllProven(weightedGraphs({ fewest: 20, most: 80, densities: [0.5, 1] }), 200, solve);
  });

  it.each([
    ['weighted-sums', 1, 1800],
    ['weighted-sums', 1, 500],
    ['weighted-complete-products', -1, 90],
  ])('the fractional start finds the floor on %s, sign %i, for %i pairs', (name, sign, size) => {
    const graph = familyGraph(name, 0.2, sign);
    const goal = goalOf(graph, size);
    const missBy = (start) =>
      Math.abs(solveFrom(graph, goalOf(graph, null), start, Infinity, contextWith()).pairs.source.length - size);
    const first = firstFloor(graph, goal);
    expect(missBy(biddingStart(graph, first, memory))).toBeGreaterThan(50);
    expect(missBy(fractionalStart(graph, goal, first, contextWith()))).toBeLessThan(4);
  });

  it('a start whose floor is too low leads to a proven answer', () => {
    const solve = (graph, goal) =>
      solveFrom(
        graph,
        goal,
        biddingStart(graph, firstFloor(graph, goal) - (goal.size === null ? 0 : 300), memory),
        Infinity,
        contextWith(),
      );
    expectAllProven(weightedGraphs({ fewest: 4, most: 40, densities: [0.2, 1] }), 300, solve);
  });

  it('lowering the floor gives up early when its pace is too slow', () => {
    const graph = familyGraph('weighted-sums', 1, 1);
    let reportCount = 0;
    const goal = goalOf(graph, 9000);
    expect(
      solveFrom(graph, goal, biddingStart(graph, firstFloor(graph, goal), memory), 12, {
        ...contextWith(),
        progress: () => reportCount++,
      }),
    ).toBeNull();
    // A report comes every 8192 steps, so 12 scans of 20,000 vertices would make about 30.
    expect(reportCount).toBeLessThan(10);
  });

  it('a search gives up when its patience runs out', () => {
    const graph = familyGraph('weighted-delaunay', 0.01, -1);
    const goal = goalOf(graph, graph.vertexCount / 2);
    expect(solveFrom(graph, goal, biddingStart(graph, firstFloor(graph, goal), memory), 0.1, contextWith())).toBeNull();
  });

  it('an answer in local order is turned back into one for the graph', () => {
    expectAllProven(weightedGraphs({ most: 40 }), 100, (graph, goal) => {
      const order = localOrder(graph);
      return restoreNumbers(solveByBlossoms(renumber(graph, order, memory), goal), order);
    });
  });

  it('a map has a local order, and a random graph has none', () => {
    const map = familyGraph('weighted-delaunay', 0.2, -1);
    const { vertexCount, firstArc, head } = renumber(map, localOrder(map), memory);
    let nearCount = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      nearCount += head
        .subarray(firstArc[vertex], firstArc[vertex + 1])
        .filter((other) => Math.abs(other - vertex) < 512).length;
    }
    expect(nearCount).toBeGreaterThan(0.8 * head.length);
    const goal = goalOf(map, vertexCount / 2);
    expectProven(map, solveByBlossoms(map, goal), goal);
    expect(localOrder(familyGraph('weighted-random', 0.2, 1))).toBeNull();
  });

  it('SharedLabels adds up the sets around both vertices', () => {
    const { near, clustered } = INTEGER_GAINS;
    const property = fc.property(weightedGraphs({ most: 40, gains: { near, clustered } }), (graph) => {
      const { oddSets } = solveByBlossoms(graph, goalsOf(graph)[0]).duals;
      const outwards = (set) => (set === NONE ? [] : [set, ...outwards(oddSets.parent[set])]);
      const around = Array.from(oddSets.setOfVertex, outwards);
      const shared = new SharedLabels(oddSets);
      around.forEach((sets, vertex) => {
        const others = around.slice(0, vertex);
        const sumWith = (other) => sets.reduce((sum, set) => sum + (other.includes(set) ? oddSets.label[set] : 0), 0);
        expect(others.map((_, other) => shared.between(vertex, other))).toEqual(others.map(sumWith));
      });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
