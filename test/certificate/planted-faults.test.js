// Each solver is made to go wrong in each way, and so is the code around the solvers. No such answer may leave the service.
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { MATCHING_ROUTES } from '../../schemas/routes.ts';
import { callWithFault, solved } from '../support/call.js';
import { buildMutant } from '../support/mutant.js';
import { asMatrix, pick, randomRequest, randomStreets } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { edgesOf, forEachMatching } from '../support/solver-checks.js';
import { MUTATIONS } from './mutations.js';

/** `fault` stands between a solver and its caller. It sets `hasStruck` if it found something to spoil. */
const { plant, tapped } = vi.hoisted(() => {
  const plant = { kind: null, fault: null, hasStruck: false };
  const tapped = (kind, original, ...names) => {
    const tap =
      (solver) =>
      (...args) =>
        plant.kind === kind ? plant.fault(() => solver(...args), ...args) : solver(...args);
    return original().then((module) => ({
      ...module,
      ...Object.fromEntries(names.map((name) => [name, tap(module[name])])),
    }));
  };
  return { plant, tapped };
});
vi.mock('../../src/solvers/assignment/solve.ts', (real) => tapped('weighted', real, 'solveAssignment'));
vi.mock('../../src/solvers/blossom/solve.ts', (real) => tapped('weighted', real, 'solveByBlossoms'));
vi.mock('../../src/solvers/cardinality/solve.ts', (real) => tapped('maximum', real, 'maximumMatching'));
vi.mock('../../src/solvers/cardinality/edge-classes.ts', (real) => tapped('structure', real, 'classifyEdges'));
vi.mock('../../src/solvers/postman/solve.ts', (real) => tapped('postman', real, 'solvePostman'));
vi.mock('../../src/model/adjacency.ts', (real) => tapped('adjacency', real, 'buildAdjacency'));
afterEach(() => Object.assign(plant, { kind: null }));

const TINY = { mostVertices: 6, mostEdges: 11 };
const struck = (result) => Object.assign(plant, { hasStruck: true }) && result;
const listOf = ({ source, target }) => Array.from(source, (u, pair) => [u, target[pair]]);
const pairsOf = (list) => ({ source: Int32Array.from(list, ([u]) => u), target: Int32Array.from(list, ([, v]) => v) });
const graphOf = (given) => given.graph ?? given;

/** Sends the request with the fault planted. Returns whether it struck, in which case the reply was a failed check. */
function expectCaught(kind, fault, target, body) {
  Object.assign(plant, { kind, fault, hasStruck: false });
  const reply = callWithFault(target, body);
  plant.kind = null;
  if (plant.hasStruck)
    expect(reply, JSON.stringify(body)).toMatchObject({ status: 500, fault: { isFailedCheck: true } });
  return plant.hasStruck;
}

function expectAlwaysCaught(kind, fault, makeCalls) {
  let strikes = 0;
  forRandom(60, (random) => {
    for (const [target, body] of makeCalls(random)) strikes += expectCaught(kind, fault, target, body);
  });
  expect(strikes).toBeGreaterThan(10);
}

function repeatPair(solve) {
  const found = solve();
  const list = listOf(found.pairs);
  return list.length === 0 ? found : struck({ ...found, pairs: pairsOf([...list.slice(1), list[0], list[0]]) });
}

/** The runner-up among those that are worse by more than a proof may leave open. */
function nextBest(solve, given, { size, capacity }) {
  const found = solve();
  const edges = edgesOf(graphOf(given)).map(([u, v, cell]) => [u, v, (given.sign ?? 1) * cell - (given.offset ?? 0)]);
  const gainOf = (list) => list.reduce((sum, edge) => sum + edge[2], 0);
  const rivals = [];
  forEachMatching(
    edges,
    (vertex) => capacity?.[vertex] ?? 1,
    (list) => (size ?? list.length) === list.length && rivals.push([...list]),
  );
  const [best] = rivals.sort((a, b) => gainOf(b) - gainOf(a));
  const margin = (list) =>
    1e-8 * [...list, ...best].reduce((sum, edge) => sum + Math.abs(edge[2]) + Math.abs(given.offset ?? 0), 0);
  const worse = rivals.find(
    (list) => gainOf(list) < gainOf(best) - margin(list) && margin(list) > 1e-20 * largestOf(edges),
  );
  return worse ? struck({ ...found, pairs: pairsOf(worse) }) : found;
}

const largestOf = (edges) => Math.max(...edges.map((edge) => Math.abs(edge[2])));

const WEIGHTED_FAULTS = {
  'a worse matching': nextBest,
  'no matching': repeatPair,
  'wrong labels': (solve, given) => {
    const found = solve();
    if (found.pairs.source.length === 0) return found;
    const rise = 1 + largestOf(edgesOf(graphOf(given))) + Math.abs(given.offset ?? 0);
    return struck({ ...found, duals: { ...found.duals, labels: found.duals.labels.map((label) => label + rise) } });
  },
  'labels so large that they would excuse any gap': (solve) => {
    const found = solve();
    if (found.pairs.source.length === 0) return found;
    return struck({ ...found, duals: { ...found.duals, labels: found.duals.labels.map(() => 1e305) } });
  },
  'a changed weight': (solve, given) => {
    const { cells, weight = cells } = graphOf(given);
    const at = weight.findIndex(Number.isFinite);
    // Gains that are a copy are the solver's to spoil. What it then finds is a worse matching, or the best.
    if (at < 0 || plant.isGivenCopy) return solve();
    weight[at] = weight[at] === 1 ? 2 : 1;
    return struck(solve());
  },
};

describe.each(['/assignment', '/general/weighted'])('%s', (route) => {
  describe.each(['integer', 'fractional', 'mixed', 'never'])('on %s weights', (weights) => {
    test.each(Object.keys(WEIGHTED_FAULTS))('withholds %s', (name) => {
      expectAlwaysCaught('weighted', WEIGHTED_FAULTS[name], function* (random) {
        const request = randomRequest(random, route, { ...TINY, weights });
        plant.isGivenCopy = Boolean(request.threshold) || request.edges.some((edge) => Math.abs(edge[2]) > 1e250);
        yield [route, request];
        yield [route, asMatrix(request)];
      });
    });
  });
});

const MAXIMUM_FAULTS = {
  'a smaller matching': (solve) => {
    const found = solve();
    return found.pairs.source.length === 0 ? found : struck({ ...found, pairs: pairsOf(listOf(found.pairs).slice(1)) });
  },
  'no matching': repeatPair,
  'wrong labels': (solve) => {
    const found = solve();
    return found.pairs.source.length === 0 ? found : struck({ ...found, part: found.part.fill(2) });
  },
  'a changed edge': (solve, { head }) => {
    const found = solve();
    if (head.length === 0) return found;
    head[0] = head[0] === 0 ? 1 : 0;
    return struck(found);
  },
};

describe.each(['/bipartite/max', '/general/max', '/bipartite/edge-cover', '/general/edge-cover'])('%s', (route) => {
  test.each(Object.keys(MAXIMUM_FAULTS))('withholds %s', (name) => {
    expectAlwaysCaught('maximum', MAXIMUM_FAULTS[name], function* (random) {
      const { left, right, vertices, ...request } = randomRequest(random, route, TINY);
      const { capacity, edges } = request;
      const whole = capacity ? { left, right, ...request } : request;
      if (name === 'wrong labels' && capacity) return;
      yield [route, whole];
      if (!capacity) yield [route, { edges, initialMatching: edges.filter(([a, b]) => a !== b).slice(0, 1) }];
      if (route.endsWith('/max')) yield [`${route}?structure=true`, whole];
    });
  });
});

test.each(['/assignment', '/general/weighted'])('%s withholds a size that is not the largest', (route) => {
  expectAlwaysCaught('maximum', MAXIMUM_FAULTS['a smaller matching'], function* (random) {
    const { pairs, threshold, cardinality, ...request } = randomRequest(random, route, TINY);
    for (const body of [request, asMatrix(request)]) yield [route, { ...body, cardinality: 'maximum' }];
  });
});

const POSTMAN_FAULTS = {
  'a longer walk': (solve, { source, target, weight }, start) => {
    const round = solve();
    const total = weight.reduce((sum, length) => sum + length, 0);
    const detour = weight.findIndex(
      (length, edge) => length > 1e-8 * total && [source[edge], target[edge]].includes(start),
    );
    return detour < 0 ? round : struck({ ...round, walk: Int32Array.of(detour, detour, ...round.walk) });
  },
  'no round': (solve) => {
    const round = solve();
    return struck({ ...round, walk: round.walk.subarray(1) });
  },
  'wrong labels': (solve) => {
    const round = solve();
    const label = round.cuts.label.map(() => 1e280);
    return label.length === 0 ? round : struck({ ...round, cuts: { ...round.cuts, label } });
  },
  'a changed length': (solve, { weight }) => {
    const lengths = weight.slice();
    const lengthOf = ({ walk }) => walk.reduce((sum, edge) => sum + lengths[edge], 0);
    const shortest = lengthOf(solve());
    weight[weight.indexOf(Math.max(...weight))] = 0;
    const round = solve();
    return lengthOf(round) > (1 + 1e-8) * shortest ? struck(round) : round;
  },
};

describe.each(['integer', 'fractional', 'mixed', 'never'])('/general/postman on %s lengths', (weights) => {
  test.each(Object.keys(POSTMAN_FAULTS))('withholds %s', (name) => {
    expectAlwaysCaught('postman', POSTMAN_FAULTS[name], function* (random) {
      const edges = randomStreets(random, 1 + random.below(12), weights);
      yield ['/general/postman', { edges }];
      yield ['/general/postman', { edges, start: pick(random, edges)[1] }];
    });
  });
});

test.each(MATCHING_ROUTES)('%s withholds the answer to an adjacency that is not the list, as does /verify', (route) => {
  const losingAnEdge = (build, edges, sign, memory) => {
    const { source, target } = edges;
    const isLast = (u, edge) => [u, target[edge]].sort().join() === [source.at(-1), target.at(-1)].sort().join();
    if (source.at(-1) === target.at(-1)) return build();
    plant.kind = null;
    return struck(
      adjacency.buildAdjacency(
        { ...edges, source: source.map((u, edge) => (isLast(u, edge) ? target[edge] : u)) },
        sign,
        memory,
      ),
    );
  };
  expectAlwaysCaught('adjacency', losingAnEdge, function* (random) {
    const request = randomRequest(random, route, TINY);
    yield [route, request];
    yield ['/verify', { route, request, answer: { matching: [], certificate: {} } }];
  });
});
const adjacency = await import('../../src/model/adjacency.ts');

test('the worse of parallel edges is not taken for the better', () => {
  const keepingTheWorse = (_, edges, sign, memory) => {
    plant.kind = null;
    return struck(adjacency.buildAdjacency(edges, -sign, memory));
  };
  expect(expectCaught('adjacency', keepingTheWorse, '/general/weighted', '{"edges":[[1,2,1],[2,1,5]]}')).toBe(true);
});

const matrixOf = (size, cell) =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => cell(row, column)));

test.each([0, 4099, 131 * 131 - 1])('one bit of cell %i of a large matrix does not change unnoticed', (at) => {
  const flipping = (solve, { graph: matrix }) => {
    new Uint8Array(matrix.cells.buffer)[matrix.address + 8 * at] ^= 1;
    return struck(solve());
  };
  const matrix = matrixOf(131, (row, column) => (row * column) % 17.5);
  expect(expectCaught('weighted', flipping, '/assignment?objective=min', { matrix })).toBe(true);
});

test('a solver that raises a capacity gains nothing', () => {
  const raising = (solve, _, { capacity }) => capacity.fill(2) && struck(solve());
  const request = { matrix: [[1, 1]], capacity: { left: 1 } };
  expect(expectCaught('weighted', raising, '/assignment?objective=max&cardinality=any', request)).toBe(true);
  expect(expectCaught('maximum', raising, '/bipartite/max', request)).toBe(true);
});

test('a wrong list of forced pairs is withheld', () => {
  const swapping = (solve) => struck({ always: solve().never, never: solve().always });
  expect(expectCaught('structure', swapping, '/bipartite/max?structure=true', { matrix: [[1]] })).toBe(true);
});

// biome-ignore format: a table
test.each([
  ['fractions', [[9.5, 1], [1, 9]]],
  ['a "never" that goes unused', [[2e9 + 1, 2e9, 1e18], [2e9, 2e9 + 1, 1e18]]],
  ['a "never" that must be taken', [[2.5, 1, 1e18], [1, 2, 1e18], [1e18, 1e18, 1e18]]],
  ['the largest doubles', [[Number.MAX_VALUE, 1], [1, Number.MAX_VALUE]]],
])('the diagonal, where it is not the best, is no lost precision beside %s', (_, matrix) => {
  const diagonal = (solve) => struck({ ...solve(), pairs: pairsOf(matrix.map((_, row) => [row, matrix.length + row])) });
  const request = { objective: 'min', matrix };
  expect(expectCaught('weighted', diagonal, '/assignment', request)).toBe(true);
  const { matching } = solved('/assignment', request);
  expect(expectCaught('weighted', diagonal, '/verify', { route: '/assignment', request, answer: { matching } })).toBe(true);
});

describe('a mutation between posing and the gate', () => {
  let callMutant;
  beforeAll(async () => {
    callMutant = await buildMutant(MUTATIONS);
  });

  test.each(MUTATIONS)('is withheld: %s', (name, _file, _code, _faultyCode, target, body) => {
    expect([200, 422]).toContain(callMutant(null, target, body).status);
    expect(callMutant(name, target, body)).toMatchObject({ status: 500, fault: { isFailedCheck: true } });
  });
});
