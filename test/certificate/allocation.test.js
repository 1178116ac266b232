// The proofs that an answer does not carry: of a refusal's minimums, and of the alternatives.

import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkDeficit } from '../../src/certificate/minimums.ts';
import { Ranking } from '../../src/certificate/ranking.ts';
import { BARRED } from '../../src/model/contest.ts';
import { BlossomSolver } from '../../src/solvers/alternatives/blossoms.ts';
import { PathSolver } from '../../src/solvers/alternatives/paths.ts';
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

/** Each spoils a search for alternatives, through the method that it replaces. */
const FAULTS = {
  'overlooks an edge': ({ prototype }) => {
    for (const name of ['solve', 'without']) {
      const method = prototype[name];
      vi.spyOn(prototype, name).mockImplementation(function (...given) {
        const { state } = this.cells;
        const own = state[0];
        state[0] ||= BARRED;
        const found = method.apply(this, given);
        state[0] = own;
        return found;
      });
    }
  },
  'forgets a cell': () => {
    vi.spyOn(Ranking.prototype, 'leastLossOf').mockImplementation(function (cell) {
      return cell === 1 ? Infinity : this.cells.leastLoss[cell];
    });
  },
  'lists the parent again': ({ prototype }) => {
    const { solve } = prototype;
    vi.spyOn(prototype, 'solve').mockImplementation(function (parent, edge, opened) {
      const found = solve.call(this, parent, edge, opened);
      return edge < 0 ? found : { ...found, edgeAt: parent.edgeAt };
    });
  },
  'closes a cell that it has not split': () => {
    vi.spyOn(Ranking.prototype, 'keep').mockReturnValue(0);
  },
};

describe.each([
  ['/assignment', PathSolver],
  ['/general/weighted', BlossomSolver],
])('%s', (route, solver) => {
  test.each(Object.keys(FAULTS))('withholds the alternatives of a search that %s, unless they are right', (fault) => {
    let withheld = 0;
    forRandom(60, (random) => {
      const { edges } = randomRequest(random, route, { mostVertices: 7, mostEdges: 16, weights: 'integer' });
      const request = { edges, objective: 'max', cardinality: 'any', alternatives: 5 };
      const weightsOf = ({ alternatives }) => alternatives.map(({ weight }) => weight);
      const right = weightsOf(solved(route, request));
      FAULTS[fault](solver);
      const reply = callWithFault(route, request);
      vi.restoreAllMocks();
      if (reply.status === 200) expect(weightsOf(reply.json)).toEqual(right);
      else withheld += reply.fault.isFailedCheck;
    });
    expect(withheld).toBeGreaterThan(5);
  });
});
