import { describe, expect, it, vi } from 'vitest';
import { familiesCalled } from '../../bench/families/all.ts';
import { CARDINALITY_FAMILIES } from '../../bench/families/cardinality.ts';
import { Random } from '../../bench/random.ts';
import { NONE } from '../../src/model/graph.ts';
import { maximumMatching } from '../../src/solvers/cardinality/solve.ts';
import { contextWith } from '../support/solver-checks.js';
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
    const progress = vi.fn();
    const context = contextWith({ progress });

    const { pairs, part } = maximumMatching(graph, { ...PLAIN, initial }, context);
    loadsOf(graph, pairs);
    expect(pairs.source.length).toBe(tutteBergeBound(graph, part));
    expect(context.strategy).toBe(needsGuard ? (isBipartite ? 'hopcroft-karp' : 'gabow') : 'edmonds');
    const fractions = progress.mock.calls.flat();
    expect(fractions.every((fraction, at) => fraction > (fractions[at - 1] ?? 0) && fraction < 1)).toBe(true);
  });
});

it('push-relabel finishes maps, whose paths are long', () => {
  const random = new Random(1);
  const strategies = [];
  for (let run = 0; run < 12; run++) {
    const [{ make }] = familiesCalled('sparse-nearest');
    const { leftCount, ...instance } = make(random, 0.05);
    const edges = listOf(instance).filter(() => random.below(12) >= run % 4);
    const graph = unweighted(
      2 * leftCount,
      edges.map(([u, v]) => [u, leftCount + v]),
      leftCount,
    );
    const context = contextWith({ withheld: run < 6 ? ['edmonds'] : [] });
    const { pairs, part } = maximumMatching(graph, PLAIN, context);
    loadsOf(graph, pairs);
    expect(pairs.source.length).toBe(tutteBergeBound(graph, part));
    strategies.push(context.strategy);
  }
  expect(strategies.slice(0, 6)).toEqual(Array(6).fill('push-relabel'));
});
