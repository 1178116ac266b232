import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NONE } from '../../src/model/graph.ts';
import { matesOfPairs, pairsOfMates } from '../../src/model/solution.ts';
import { runGabowPhases } from '../../src/solvers/cardinality/gabow/phases.ts';
import { memory } from '../support/solver-checks.js';
import {
  atMost,
  drawn,
  exhaust,
  fitting,
  generalGraphs,
  loadsOf,
  maximumMatching,
  neighborsOf,
  PLAIN,
  pairsOf,
} from './cardinality-support.js';

/** The number of edges of a shortest augmenting path, by trying every alternating path. */
function shortestAugmentingPath(graph, mate) {
  const onPath = new Set();
  const shortestFrom = (even) => {
    let shortest = Number.POSITIVE_INFINITY;
    onPath.add(even);
    for (const odd of neighborsOf(graph, even).filter((neighbor) => !onPath.has(neighbor))) {
      onPath.add(odd);
      shortest = Math.min(shortest, mate[odd] === NONE ? 1 : 2 + shortestFrom(mate[odd]));
      onPath.delete(odd);
    }
    onPath.delete(even);
    return shortest;
  };
  return Math.min(...[...mate.keys()].filter((vertex) => mate[vertex] === NONE).map(shortestFrom));
}

describe("Gabow's algorithm by itself", () => {
  it('agrees with exhaustion', () => {
    const property = fc.property(generalGraphs(14), ({ graph, seeds }) => {
      const mate = matesOfPairs(pairsOf(fitting(seeds)), graph.vertexCount);
      runGabowPhases(graph, mate, atMost(Number.POSITIVE_INFINITY), memory);
      loadsOf(graph, pairsOfMates(mate));
      expect(pairsOfMates(mate).source.length).toBe(exhaust(graph).size);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  it('makes the shortest augmenting path longer with every phase', () => {
    const property = fc.property(generalGraphs(36, 2), ({ graph, seeds }) => {
      const mate = matesOfPairs(pairsOf(fitting(seeds)), graph.vertexCount);
      for (let shortest = shortestAugmentingPath(graph, mate); shortest < Number.POSITIVE_INFINITY; ) {
        runGabowPhases(graph, mate, atMost(1), memory);
        const before = shortest;
        shortest = shortestAugmentingPath(graph, mate);
        expect(shortest).toBeGreaterThan(before);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
  });

  it('misses no shortest path through a blossom that forms at the last tick', () => {
    const { graph, initial } = drawn('a=b c=d e=f g=h i=j k=l m=n o-d o-j p-a q-g r-m i-k f-n l-b i-e c-f e-h');
    const mate = matesOfPairs(initial, graph.vertexCount);
    expect(shortestAugmentingPath(graph, mate)).toBe(7);
    runGabowPhases(graph, mate, atMost(1), memory);
    expect(shortestAugmentingPath(graph, mate)).toBeGreaterThan(7);
  });

  it('needs at most 2√size + 1 phases on larger graphs', () => {
    const property = fc.property(generalGraphs(300), ({ graph, seeds }) => {
      const size = maximumMatching(graph, PLAIN).pairs.source.length;
      const mate = matesOfPairs(pairsOf(fitting(seeds)), graph.vertexCount);
      runGabowPhases(graph, mate, atMost(Math.floor(2 * Math.sqrt(size)) + 1), memory);
      loadsOf(graph, pairsOfMates(mate));
      expect(pairsOfMates(mate).source.length).toBe(size);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});
