import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NONE } from '../../src/model/graph.ts';
import { matesOfPairs, pairsOfMates } from '../../src/model/solution.ts';
import { EdmondsSearch } from '../../src/solvers/cardinality/edmonds/search.ts';
import { runGabowPhases } from '../../src/solvers/cardinality/gabow/phases.ts';
import { karpSipser } from '../../src/solvers/cardinality/karp-sipser.ts';
import { contextWith, memory } from '../support/solver-checks.js';
import {
  atMost,
  drawn,
  exhaust,
  fitting,
  generalGraphs,
  loadsOf,
  maximumMatching,
  PLAIN,
  pairsOf,
  tutteBergeBound,
  unweighted,
} from './cardinality-support.js';

function forestAlone(graph, { initial }) {
  const mate = matesOfPairs(initial ?? pairsOf([]), graph.vertexCount);
  const forest = new EdmondsSearch(graph, { mate, isStranded: new Uint8Array(graph.vertexCount) }, memory);
  forest.plant();
  for (let budget = 0; !forest.search(budget); budget += 16) forest.checkInvariant();
  const part = new Uint8Array(graph.vertexCount);
  forest.markParts(part);
  return { pairs: pairsOfMates(forest.mate), part };
}

describe.each([
  ['maximumMatching', maximumMatching],
  ['the forest with no greedy start', forestAlone],
])('%s', (_, solve) => {
  it('agrees with exhaustion on size and parts, and keeps the initial vertices matched', () => {
    const property = fc.property(generalGraphs(14), fc.boolean(), ({ graph, seeds }, isWarm) => {
      const initial = isWarm ? fitting(seeds) : [];
      const { pairs, part } = solve(graph, { ...PLAIN, initial: isWarm ? pairsOf(initial) : null });
      const load = loadsOf(graph, pairs);
      expect({ size: pairs.source.length, part: [...part] }).toEqual(exhaust(graph));
      expect(initial.flat().filter((vertex) => load[vertex] === 0)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('meets the Tutte–Berge bound on larger graphs', () => {
    const property = fc.property(generalGraphs(200), fc.boolean(), ({ graph, seeds }, isWarm) => {
      const { pairs, part } = solve(graph, { ...PLAIN, initial: isWarm ? pairsOf(fitting(seeds)) : null });
      loadsOf(graph, pairs);
      expect(pairs.source.length).toBe(tutteBergeBound(graph, part));
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
  });
});

describe.each([
  ['a blossom at the root, left through an odd vertex', 'a-b=c-a b-d=e-f=g-h=i-j=k-l'],
  ['a blossom on a stem', 'a-b=c-d=e-c d-f=g-h=i-j=k-l=m-n=o-p'],
  ['a blossom in each of two trees', 'a-b=c-a d-e=f-d b-g=h-e'],
  ['a blossom inside a blossom', 'a-b=c-a b-d=e-c d-f=g-a f-h=i-j=k-l=m-n=o-p'],
  ['a blossom that leads nowhere', 'a-b=c-d=e-c f-b'],
  ['a vertex released by one tree to another', 'a-c=d-e b-c a-f=g-h'],
])('%s', (_, picture) => {
  const { graph, initial } = drawn(picture);

  it('is solved by the forest', () => {
    const { pairs, part } = forestAlone(graph, { initial });
    loadsOf(graph, pairs);
    expect({ size: pairs.source.length, part: [...part] }).toEqual(exhaust(graph));
  });

  it('is solved by the guard', () => {
    const mate = matesOfPairs(initial, graph.vertexCount);
    runGabowPhases(graph, mate, atMost(Number.POSITIVE_INFINITY), memory);
    loadsOf(graph, pairsOfMates(mate));
    expect(pairsOfMates(mate).source.length).toBe(exhaust(graph).size);
  });
});

describe('karpSipser', () => {
  it('leaves no edge between unmatched vertices', () => {
    const property = fc.property(generalGraphs(200), ({ graph, edges }) => {
      const { mate } = karpSipser(graph, null, contextWith());
      expect(edges.filter(([u, v]) => u !== v && mate[u] === NONE && mate[v] === NONE)).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it('counts degrees beyond a byte, and so finds the one perfect matching of a half graph', () => {
    const side = [...Array(400).keys()];
    const edges = side.flatMap((left) => side.slice(0, left + 1).map((right) => [399 - left, 400 + right]));
    expect(karpSipser(unweighted(800, edges), null, contextWith()).mate).not.toContain(NONE);
  });
});
