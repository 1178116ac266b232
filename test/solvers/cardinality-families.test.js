import { describe, expect, it, vi } from 'vitest';
import { CARDINALITY_FAMILIES } from '../../bench/families/cardinality.ts';
import { Random } from '../../bench/random.ts';
import { NONE } from '../../src/model/graph.ts';
import { searchWithGuard } from '../../src/solvers/cardinality/edmonds/guarded.ts';
import { runGabowPhases } from '../../src/solvers/cardinality/gabow/phases.ts';
import { runHopcroftKarpPhases } from '../../src/solvers/cardinality/hopcroft-karp/solve.ts';
import { listOf, loadsOf, PLAIN, pairsOf, tutteBergeBound, unweighted } from './cardinality-support.js';

describe('the benchmark families', () => {
  const cases = CARDINALITY_FAMILIES.map((family) => [family.name, family]);

  it.each(cases)('%s is solved, by the guard only if it was made for that', (name, family) => {
    const needsGuard = name.endsWith('guard');
    const instance = family.make(new Random(1), needsGuard ? 0.1 : 0.01);
    const { leftCount, rightCount } = instance;
    const isBipartite = rightCount !== null;
    const numbered = (edges) => edges.map(([u, v]) => [u, isBipartite ? leftCount + v : v]);
    const graph = unweighted(leftCount + (rightCount ?? 0), numbered(listOf(instance)), isBipartite ? leftCount : NONE);
    const { initialMatching } = family.options(instance);
    const initial = initialMatching ? pairsOf(numbered(initialMatching)) : null;
    const guard = vi.fn(isBipartite ? runHopcroftKarpPhases : runGabowPhases);
    const progress = vi.fn();

    const { pairs, part } = searchWithGuard(graph, { ...PLAIN, initial, progress }, guard);
    loadsOf(graph, pairs);
    expect(pairs.source.length).toBe(tutteBergeBound(graph, part));
    expect(guard).toHaveBeenCalledTimes(needsGuard ? 1 : 0);
    const fractions = progress.mock.calls.flat();
    expect(fractions.every((fraction, at) => fraction > (fractions[at - 1] ?? 0) && fraction < 1)).toBe(true);
  });
});
