import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BARRIER, MISSABLE } from '../../src/model/decomposition.ts';
import { allocateMatrix } from '../../src/model/dense-matrix.ts';
import { classifyEdges } from '../../src/solvers/cardinality/edge-classes.ts';
import { matchInPhases } from '../../src/solvers/cardinality/hopcroft-karp/solve.ts';
import { memory } from '../support/solver-checks.js';
import {
  bipartiteGraphs,
  exhaust,
  fitting,
  listOf,
  loadsOf,
  maximumMatching,
  neighborsOf,
  PLAIN,
  pairsOf,
  unweighted,
} from './cardinality-support.js';

const HUGE = 2 ** 31 - 1;

function edgesOf(graph) {
  return [...Array(graph.leftCount).keys()].flatMap((left) => neighborsOf(graph, left).map((right) => [left, right]));
}

function solveAsMatrix(graph, options) {
  const { leftCount, vertexCount } = graph;
  const matrix = allocateMatrix(leftCount, vertexCount - leftCount, memory);
  matrix.cells.fill(Number.NaN);
  for (const [left, right] of edgesOf(graph)) {
    matrix.cells[left * matrix.rightCount + right - leftCount] = [0, Number.MAX_VALUE, -1][(left + right) % 3];
  }
  return maximumMatching(matrix, options);
}

function withCapacities(graphs) {
  return graphs.chain((drawn) => {
    const length = drawn.graph.vertexCount;
    const one = fc.noBias(fc.constantFrom(0, 1, 1, 2, 2, 3, HUGE));
    return fc
      .array(one, { minLength: length, maxLength: length })
      .map((list) => ({ ...drawn, capacity: Int32Array.from(list) }));
  });
}

/** Every maximum matching, as its list of edges. */
function allMaximum(graph, capacity) {
  let matchings = [[]];
  for (const edge of edgesOf(graph)) {
    const fits = (matching) =>
      edge.every((end) => matching.filter((pair) => pair.includes(end)).length < (capacity?.[end] ?? 1));
    matchings = matchings.concat(matchings.filter(fits).map((matching) => [...matching, edge]));
  }
  const size = Math.max(...matchings.map((matching) => matching.length));
  return matchings.filter((matching) => matching.length === size);
}

/** The capacity of the cut that separates what the left side's room reaches from the rest: no matching is larger. */
function cutBound(graph, part, capacity) {
  const isLeft = (vertex) => vertex < graph.leftCount;
  const isCut = (vertex) => (isLeft(vertex) ? part[vertex] !== MISSABLE : part[vertex] === BARRIER);
  const vertexShare = [...capacity].reduce((sum, each, vertex) => sum + (isCut(vertex) ? each : 0), 0);
  return vertexShare + edgesOf(graph).filter((edge) => !edge.some(isCut)).length;
}

describe.each([
  ['maximumMatching', maximumMatching, true],
  ['Hopcroft–Karp by itself', (graph, options) => matchInPhases(graph, options, () => {}), true],
  ['bit sets', solveAsMatrix, false],
])('%s', (_, solve, takesInitial) => {
  it('agrees with exhaustion on size and parts, and keeps the initial vertices matched', () => {
    const property = fc.property(bipartiteGraphs(8, 30), fc.boolean(), ({ graph, seeds }, wantsInitial) => {
      const isWarm = takesInitial && wantsInitial;
      const initial = isWarm ? fitting(seeds) : [];
      const { pairs, part } = solve(graph, { ...PLAIN, initial: isWarm ? pairsOf(initial) : null });
      const load = loadsOf(graph, pairs);
      expect({ size: pairs.source.length, part: [...part] }).toEqual(exhaust(graph));
      expect(initial.flat().filter((vertex) => load[vertex] === 0)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('agrees with exhaustion under capacities, and takes no partner from the initial matching', () => {
    const property = fc.property(withCapacities(bipartiteGraphs(5, 12)), ({ graph, seeds, capacity }) => {
      const initial = takesInitial ? fitting(seeds, (vertex) => capacity[vertex]) : [];
      const { pairs, part } = solve(graph, { ...PLAIN, capacity, initial: takesInitial ? pairsOf(initial) : null });
      const load = loadsOf(graph, pairs, capacity);
      const best = allMaximum(graph, capacity);
      const loadIn = (matching, vertex) => matching.filter((pair) => pair.includes(vertex)).length;
      expect(pairs.source.length).toBe(best[0].length);
      load.forEach((partners, vertex) => {
        expect(partners).toBeGreaterThanOrEqual(loadIn(initial, vertex));
        expect(part[vertex] === MISSABLE).toBe(best.some((matching) => loadIn(matching, vertex) < capacity[vertex]));
      });
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it('meets the cut that its parts give, on larger graphs with capacities', () => {
    const property = fc.property(withCapacities(bipartiteGraphs(90, 400)), ({ graph, capacity }) => {
      const { pairs, part } = solve(graph, { ...PLAIN, capacity });
      loadsOf(graph, pairs, capacity);
      expect(pairs.source.length).toBe(cutBound(graph, part, capacity));
      expect(part).toEqual(matchInPhases(graph, { ...PLAIN, capacity }, () => {}).part);
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it.each([
    [0, 0],
    [0, 3],
    [3, 0],
  ])('finds every vertex of an empty %i × %i problem missable', (left, right) => {
    const { pairs, part } = solve(unweighted(left + right, [], left), PLAIN);
    expect([listOf(pairs), [...part]]).toEqual([[], Array(left + right).fill(MISSABLE)]);
  });

  it.each([
    [3, 3],
    [3, 5],
    [5, 3],
    [40, 40],
    [40, 70],
    [70, 40],
  ])('gives the identity on a full %i × %i table', (rows, columns) => {
    const edges = Array.from({ length: rows * columns }, (_, cell) => [
      Math.floor(cell / columns),
      rows + (cell % columns),
    ]);
    const { pairs } = solve(unweighted(rows + columns, edges, rows), PLAIN);
    expect(listOf(pairs)).toEqual(edges.filter(([left, right]) => right === rows + left));
  });
});

describe('classifyEdges', () => {
  it('names the edges in every and in no maximum matching', () => {
    const property = fc.property(withCapacities(bipartiteGraphs(5, 13)), fc.boolean(), (drawn, hasCapacity) => {
      const { graph } = drawn;
      const capacity = hasCapacity ? drawn.capacity : null;
      const best = allMaximum(graph, capacity);
      const usesOf = (edge) => best.filter((matching) => matching.some((pair) => `${pair}` === `${edge}`)).length;
      const { always, never } = classifyEdges(graph, pairsOf(best.at(-1)), capacity);
      expect(listOf(always)).toEqual(edgesOf(graph).filter((edge) => usesOf(edge) === best.length));
      expect(listOf(never)).toEqual(edgesOf(graph).filter((edge) => usesOf(edge) === 0));
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});
