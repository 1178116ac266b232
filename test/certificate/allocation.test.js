// The proofs that an answer does not carry: of a refusal's minimums, and of the alternatives.

import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkDeficit } from '../../src/certificate/minimums.ts';
import { BlossomSolver } from '../../src/solvers/alternatives/blossoms.ts';
import { Combinations } from '../../src/solvers/alternatives/combinations.ts';
import { CycleSearch } from '../../src/solvers/alternatives/cycles.ts';
import { Murty } from '../../src/solvers/alternatives/murty.ts';
import { callWithFault, solved } from '../support/call.js';
import { randomRequest } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { graphOf } from '../support/solver-checks.js';

afterEach(() => vi.restoreAllMocks());

describe('a deficit', () => {
  // Vertices 2 and 3 need a partner each. Both have 0, and only 3 has 1.
  const problemWith = (capacity) => ({
    graph: graphOf(
      4,
      [
        [0, 2, 1],
        [0, 3, 1],
        [1, 3, 1],
      ],
      2,
    ),
    sign: 1,
    cardinality: 'any',
    capacity: Int32Array.from(capacity),
    minimum: Int32Array.of(0, 0, 1, 1),
  });
  const deficit = (side, vertices, full) => ({
    side,
    vertices: Int32Array.from(vertices),
    full: Int32Array.from(full),
  });

  test('is counted by the checker', () => {
    const found = checkDeficit(problemWith([1, 0, 1, 1]), deficit('right', [2, 3], [0, 1]), 0);
    expect(found).toMatchObject({ needed: 2, available: 1, neighbors: Int32Array.of(0, 1) });
    expect(checkDeficit(problemWith([1, 1, 1, 1]), deficit(null, [2, 3], []), 1)).toMatchObject({
      needed: 2,
      available: 1,
    });
  });

  test.each([
    ['leaves out a neighbour', deficit('right', [2, 3], [0]), 0],
    ['names vertices that can be served', deficit('right', [2], [0]), 0],
    ['fits into the size', deficit(null, [2, 3], []), 2],
  ])('that %s is refused', (_, forged, size) => {
    expect(() => checkDeficit(problemWith([1, 1, 1, 1]), forged, size)).toThrow(/can get their minimums/);
  });
});

/** Replaces a method by one that is given the original first. */
function spoil({ prototype }, name, faulty) {
  const method = prototype[name];
  vi.spyOn(prototype, name).mockImplementation(function (...given) {
    return faulty.call(this, method.bind(this), ...given);
  });
}

// biome-ignore format: a table
test.each([
  ['/assignment', 'overlooks cycles', CycleSearch, 'closeCycles', function (close, start) { if (start === this.graph.hub) close(start); }],
  ['/assignment', 'overlooks paths', CycleSearch, 'closeCycles', function (close, start) { if (start !== this.graph.hub) close(start); }],
  ['/assignment', 'combines no cycles', Combinations, 'isDisjoint', (_, { last }) => last === null],
  ['/assignment', 'combines cycles that overlap', Combinations, 'isDisjoint', () => true],
  ['/assignment', 'lists the best again', CycleSearch, 'matchings', (list) => list().map((own, at, all) => (at === 2 ? { ...all[1] } : own))],
  ['/general/weighted', 'overlooks edges', BlossomSolver, 'solve', (solve, graph, gains) => solve(graph, gains.map((gain, at) => (at % 3 === 2 ? gain : -1)))],
  ['/general/weighted', 'forgets a subproblem', Murty, 'offer', function (offer, subproblem) { if (this.listed.length > 1) offer(subproblem); }],
  ['/general/weighted', 'sets aside a matching whose pairs it has not forced', Murty, 'splitOnPairs', () => {}],
  ['/general/weighted', 'adds no edges', Murty, 'splitOnAdditions', function () { this.subproblems.setAsideForced(); }],
])('%s withholds the alternatives of a search that %s, unless they are right', (route, _, owner, name, faulty) => {
  let withheld = 0;
  forRandom(40, (random) => {
    const { edges } = randomRequest(random, route, { mostVertices: 16, mostEdges: 50, weights: 'integer' });
    const request = { edges, objective: 'max', cardinality: 'any', alternatives: 8 };
    const weightsOf = ({ alternatives }) => alternatives.map(({ weight }) => weight);
    const right = weightsOf(solved(route, request));
    spoil(owner, name, faulty);
    const reply = callWithFault(route, request);
    vi.restoreAllMocks();
    if (reply.status === 200) expect(weightsOf(reply.json)).toEqual(right);
    else withheld += reply.fault.isFailedCheck;
  });
  expect(withheld).toBeGreaterThan(5);
});
