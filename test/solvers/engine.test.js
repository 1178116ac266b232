// The engine alone, from each of its starts, beside the oracles. Every answer has also passed the checker.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { subgraphOf } from '../../src/model/subgraph.ts';
import { measureValues } from '../../src/model/weight-range.ts';
import { sampleOf } from '../../src/solvers/assignment/engine/sample.ts';
import { solveByEngine } from '../../src/solvers/assignment/engine/solve.ts';
import { solveByParts } from '../../src/solvers/assignment/parts.ts';
import { ASSIGNMENT_STRATEGIES } from '../../src/solvers/assignment/solve.ts';
import { kuhn } from '../../src/textbook/kuhn.ts';
import { call, warningCodes } from '../support/call.js';
import { gainOf, ranked, roomOf } from '../support/oracle.js';
import { asMatrix, pick } from '../support/random-requests.js';
import { range } from '../support/range.js';
import { forRandom } from '../support/seeded.js';
import { SHORT_CUTS } from './assignment-support.js';
import { checkEachPivot } from './simplex-invariants.js';

vi.mock('../../src/solvers/assignment/engine/sample.ts', { spy: true });
vi.mock('../../src/solvers/assignment/parts.ts', { spy: true });
afterEach(() => vi.clearAllMocks());

const STARTS = ['resume', 'cost-scaling', 'simplex', 'plain-simplex'];
const strategyCalled = (name) => ASSIGNMENT_STRATEGIES.find((strategy) => strategy.name === name);

// These two starts are taken only on large inputs. Here they take every graph, unless they are withheld.
strategyCalled('cost-scaling').suits = () => true;
const { solve: resume } = strategyCalled('resume');
Object.assign(strategyCalled('resume'), {
  suits: () => true,
  solve: (problem) => resume({ ...problem, goal: { ...problem.goal, earlier: solveWithFewerEdges(problem) } }),
});

/** The edges of the worst matching stay, so that the goal can still be met. */
function solveWithFewerEdges({ gains, goal, context }) {
  const { graph, sign, offset } = gains;
  const opposite = { ...goal, range: measureValues(graph.weight.map((weight) => -sign * weight - offset)) };
  const { source, target } = solveByEngine({ ...gains, sign: -sign }, opposite, { kind: 'plain' }, context).pairs;
  const needed = new Set(Array.from(source, (u, pair) => `${u} ${target[pair]}`));
  const stays = (u, v) => (u + v) % 3 > 0 || needed.has(`${Math.min(u, v)} ${Math.max(u, v)}`);
  const fewer = subgraphOf(graph, Int32Array.from(range(graph.vertexCount)), stays);
  return solveByEngine({ ...gains, graph: fewer }, goal, { kind: 'plain' }, context);
}

const COSTS = {
  integers: (random) => random.below(2000) - 1000,
  ties: (random) => random.below(3),
  zeros: () => 0,
  tenths: (random) => random.below(70) / 10,
  hundredths: (random) => random.below(300) / 100,
  fractions: (random) => random.fraction(),
  'integers near the limit of exactness': (random, vertexCount) =>
    random.below(2 ** 30) * Math.floor(2 ** 19 / vertexCount),
  'mostly "never", and integers': (random) => (random.below(3) ? 1e9 : random.below(9)),
  'weights near 1e-310': (random) => random.fraction() * 1e-310,
  'fractions on top of 1e12': (random) => 1e12 + random.fraction(),
  'mostly "never", and fractions': (random) => (random.below(3) ? 1e18 : random.fraction()),
  'many magnitudes': (random) => Math.exp(60 * random.fraction() - 30),
  'huge weights that cancel': (random) => pick(random, [1e300, -1e300, 1, 0.5]),
};
/** Doubles cannot always hold a tight proof for these, and the answer then says so. */
const MAY_LOSE_PRECISION = ['mostly "never", and fractions', 'many magnitudes', 'huge weights that cancel'];

function drawRequest(random, kind, rows, columns) {
  const cost = () => COSTS[kind](random, rows + columns);
  const density = pick(random, [1, 1, 1, 0.6, 0.6, 0.15, 2 / Math.max(rows, columns)]);
  const cells = range(rows * columns, (cell) => [Math.floor(cell / columns), cell % columns, cost()]);
  const edges = cells.filter(() => random.fraction() < density);
  const request = { objective: pick(random, ['min', 'max']), left: range(rows), right: range(columns), edges };
  const bySide = (draw) => ({ left: draw('left'), right: draw('right') });
  const byVertex = (side, draw) => ({ ...request[side].map(draw) });
  if (random.below(3) > 0) {
    const mixed = (side) => byVertex(side, () => pick(random, [0, 1, 2, 3, 2 ** 31 - 1]));
    request.capacity = bySide((side) => pick(random, [1, 1, 2, 3, 5, mixed(side), mixed(side)]));
  }
  if (random.below(3) === 0) {
    const least = (side, id) => Math.min(roomOf(request, side, id), pick(random, [0, 0, 0, 1, 1, 2]));
    request.minimum = bySide((side) => pick(random, [0, byVertex(side, (id) => least(side, id))]));
  }
  const size = pick(random, [
    { cardinality: 'maximum' },
    { cardinality: 'maximum' },
    { cardinality: 'any' },
    { threshold: pick(random, [cost(), cost(), 1e6]) },
    { pairs: random.below(Math.min(rows, columns) + 2) },
  ]);
  return { ...request, ...size };
}

function transposed({ edges, capacity, minimum, ...request }) {
  const turned = (sides) => sides && { left: sides.right, right: sides.left };
  const reversed = edges.map(([u, v, weight]) => [v, u, weight]);
  return { ...request, ...turned(request), edges: reversed, capacity: turned(capacity), minimum: turned(minimum) };
}

/** A solve that loops fails the test, as it still reports. */
function callFrom(start, body) {
  let reports = 0;
  const onProgress = () => {
    if (++reports > 30_000) throw new Error('The solve does not end.');
  };
  const withheld = [...SHORT_CUTS, ...STARTS.filter((other) => other !== start)];
  return call('/assignment', body, { context: { withheld, onProgress } });
}

/** The graph from each start, its matrix, and the transposes of both. */
function solveEachWay(request) {
  const turned = transposed(request);
  return [
    ...STARTS.map((start) => callFrom(start, request)),
    callFrom('simplex', asMatrix(request)),
    callFrom('cost-scaling', turned),
    callFrom('plain-simplex', asMatrix(turned)),
  ];
}

const weightsOf = ({ json }) => json.matching?.map(({ weight }) => weight);

/** `best` are the weights of a best matching, or undefined if there is none. */
function expectOptimal(replies, best, request, kind) {
  const { threshold = 0 } = request;
  for (const reply of replies) {
    expect(reply.status, reply.text).toBe(best ? 200 : 422);
    if (!best) continue;
    // A threshold that dwarfs the weights takes their digits too.
    const mayLose = MAY_LOSE_PRECISION.includes(kind) || threshold === 1e6;
    if (mayLose && warningCodes(reply.json).includes('precision-lost')) continue;
    expect(warningCodes(reply.json)).not.toContain('precision-lost');
    const weights = weightsOf(reply);
    const scale = [...weights, ...best].reduce((sum, weight) => sum + Math.abs(weight) + Math.abs(threshold), 0);
    const isExact = scale < 2 ** 53 && Number.isInteger(threshold) && request.edges.every((edge) => edge[2] % 1 === 0);
    const error = Math.abs(gainOf(weights, 1, threshold) - gainOf(best, 1, threshold));
    expect(error, JSON.stringify(request)).toBeLessThanOrEqual(isExact ? 0 : 1e-9 * scale);
  }
}

function expectAllAgree(request, kind) {
  const replies = solveEachWay(request);
  const tight = replies.find(({ json }) => !json.warnings?.length) ?? replies[0];
  expectOptimal(replies, weightsOf(tight), request, kind);
  return replies;
}

describe.each(Object.keys(COSTS))('on %s', (kind) => {
  test('tiny problems agree with brute force', () => {
    forRandom(24, (random) => {
      const rows = 1 + random.below(4);
      const request = drawRequest(random, kind, rows, 1 + random.below(Math.min(5, Math.floor(10 / rows))));
      const best = ranked(request)[0]?.pairs.map((pair) => pair[2]);
      expectOptimal(solveEachWay(request), best, request, kind);
    });
  });

  test('all starts and forms of a larger problem agree', () => {
    forRandom(6, (random) =>
      expectAllAgree(drawRequest(random, kind, 1 + random.below(30), 1 + random.below(30)), kind),
    );
  });
});

test('problems that are large enough for a sample agree', () => {
  forRandom(13, (random) => {
    const [kind, rows, columns] = [pick(random, Object.keys(COSTS)), 110 + random.below(90), 2 + random.below(5)];
    const capacity = { left: pick(random, [1, 1, 2]), right: 10 + random.below(60) };
    expectAllAgree(
      { ...drawRequest(random, kind, rows, columns), capacity, minimum: { right: random.below(9) } },
      kind,
    );
  });
  expect(sampleOf.mock.calls.length).toBeGreaterThan(10);
});

test("each start agrees with Kuhn's algorithm where all want the same few", () => {
  forRandom(3, (random) => {
    const [rows, columns] = [30 + random.below(10), 101 + random.below(10)];
    const weight = range(rows, (row) => range(columns, (column) => row * (column % 7) + random.below(4)));
    const weightOf = (x, y) => weight[x][y - rows];
    const steps = kuhn(
      range(rows),
      range(columns, (column) => rows + column),
      weightOf,
    );
    let step = steps.next();
    while (!step.done) step = steps.next();
    const best = range(rows, (row) => weightOf(row, step.value.matching.get(row)));
    const edges = weight.flatMap((cells, row) => cells.map((cell, column) => [row, column, cell]));
    const request = { objective: 'max', cardinality: 'full', left: range(rows), right: range(columns), edges };
    expectOptimal(solveEachWay(request), best, request, 'integers');
  });
  expect(sampleOf).toHaveBeenCalled();
});

// biome-ignore format: a table
test.each([
  ['no edges', { edges: [] }],
  ['no capacity on one side', { capacity: { right: 0 } }],
  ['no capacity at all', { capacity: { left: 0, right: 0 } }],
])('%s leaves the empty matching', (_, changes) => {
  for (const size of [{ cardinality: 'maximum' }, { cardinality: 'any' }, { threshold: -5 }, { pairs: 0 }]) {
    const request = { objective: 'max', left: [0, 1], right: [0, 1, 2], edges: [[0, 1, 2], [1, 1, 3]], ...size, ...changes };
    expect(solveEachWay(request).map(weightsOf)).toEqual(Array(7).fill([]));
  }
});

test('the invariants hold after each pivot, from each start', () => {
  const tally = checkEachPivot();
  const taken = new Set();
  forRandom(60, (random) => {
    const kind = pick(random, Object.keys(COSTS));
    const request = drawRequest(random, kind, 1 + random.below(10), 1 + random.below(10));
    for (const { strategy } of expectAllAgree(request, kind)) taken.add(strategy);
  });
  forRandom(1, (random) => {
    const { left, right, edges } = drawRequest(random, 'tenths', 101, 3);
    expect(callFrom('simplex', { objective: 'min', left, right, edges, capacity: { right: 30 } }).status).toBe(200);
  });
  expect([...taken]).toEqual(expect.arrayContaining(STARTS));
  expect(solveByParts).toHaveBeenCalled();
  expect(sampleOf).toHaveBeenCalled();
  expect(tally.pivots).toBeGreaterThan(2000);
});
