// The simplex method on general networks, with its invariants checked after each pivot.
import { expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { scaleCosts } from '../../src/solvers/flow/scaling.ts';
import { Simplex } from '../../src/solvers/flow/simplex.ts';
import { solveFlow } from '../../src/solvers/flow/solve.ts';
import { leastCost } from '../support/circulation.js';
import { pick } from '../support/random-requests.js';
import { range } from '../support/range.js';
import { forRandom } from '../support/seeded.js';
import { contextWith } from '../support/solver-checks.js';
import { arcsOf, checkEachPivot, checkInvariants } from './simplex-invariants.js';

/** Some cycles carry a flow, which the bounds allow. Parallel and opposite arcs, and nodes with none, occur. */
function drawNetwork(random, nodeCount = 2 + random.below(11)) {
  const cost = pick(random, [() => random.below(3) - 1, () => random.below(200) - 80, () => random.below(1e9) - 1e8]);
  const spare = () => pick(random, [0, 1, 1, 2, 7, 1000]);
  const arcsRound = (flow, length) =>
    [...random.permutation(nodeCount).subarray(0, length)].map((tail, at, nodes) => {
      const least = Math.max(0, flow - spare());
      return { tail, head: nodes[(at + 1) % nodes.length], least, most: flow + spare(), cost: cost(), flow };
    });
  const cycles = range(random.below(4), () => arcsRound(1 + random.below(5), 2 + random.below(nodeCount)));
  const others = range(random.below(4 * nodeCount), () => arcsRound(0, 2)[0]);
  return { nodeCount, arcs: [...cycles.flat(), ...others] };
}

/** Arcs that the simplex gets only when it asks, two at a time. */
function edgesOf(arcs) {
  const waiting = new Set(arcs.keys());
  return {
    passWork: arcs.length,
    mostOffered: 2,
    takeBack: (edge) => waiting.add(edge),
    offer(simplex, limit, tolerance) {
      const { potential } = simplex;
      const reduced = (edge) => arcs[edge].cost + (potential[arcs[edge].tail] - potential[arcs[edge].head]);
      const below = [...waiting].filter((edge) => reduced(edge) < limit);
      const best = below.sort((a, b) => reduced(a) - reduced(b)).slice(0, 2);
      for (const edge of best) {
        waiting.delete(edge);
        simplex.list(arcs[edge].tail, arcs[edge].head, arcs[edge].cost, arcs[edge].most, edge);
      }
      return best.filter((edge) => reduced(edge) < -tolerance).length;
    },
  };
}

/** Returns the cost of the flow found. The estimate and the spread are drawn, as they may decide only the time. */
function solve(random, { nodeCount, arcs }, { isScaled = false, hasEdges = false, unit = 1 } = {}) {
  let reports = 0;
  const context = contextWith({ progress: () => expect(reports++).toBeLessThan(10_000) });
  const priced = arcs.map((arc) => ({ ...arc, cost: arc.cost * unit }));
  const isEdge = ({ least, most }) => hasEdges && least === 0 && most > 0;
  const reach = pick(random, [1, 100, 1e6]);
  const estimate = Float64Array.from(range(nodeCount, () => unit * random.below(reach)));
  // The list starts too short, so that it must grow.
  const simplex = new Simplex(estimate, 2, context);
  for (const arc of priced) if (!isEdge(arc)) simplex.addArc(arc.tail, arc.head, arc.least, arc.most, arc.cost);
  const largest = Math.max(0, ...priced.map(({ cost }) => Math.abs(cost)));
  const costs = { isIntegral: unit === 1, largest, spread: unit * pick(random, [1, 30, 1e5]) };
  if (isScaled) scaleCosts(simplex, costs, context);
  solveFlow(simplex, edgesOf(priced.filter(isEdge)), costs, false, context.progress);
  const held = arcsOf(simplex);
  const isArtificial = ({ tail, head }) => Math.max(tail, head) === nodeCount;
  expect(held.filter((arc) => isArtificial(arc) && arc.flow > 0)).toEqual([]);
  const ofBounds = arcs.reduce((sum, { cost, least }) => sum + cost * least, 0);
  return held.reduce((sum, { cost, flow }) => sum + Math.round(cost / unit) * flow, ofBounds);
}

test.each([
  ['with all arcs listed', {}],
  ['with edges that come and go', { hasEdges: true }],
  ['after cost scaling', { isScaled: true }],
])('inner nodes, lower bounds, capacities and negative costs get the least cost, %s', (_, options) => {
  const tally = checkEachPivot();
  forRandom(150, (random) => {
    const network = drawNetwork(random);
    const unit = pick(random, [1, 1, 0.1, Math.PI * 1e-7]);
    expect(solve(random, network, { ...options, unit })).toBe(leastCost(network.nodeCount, network.arcs));
  });
  expect(tally.pivots).toBeGreaterThan(500);
});

test('a network with no circulation is an error, not a loop', () => {
  const arcs = [
    { tail: 0, head: 1, least: 2, most: 3, cost: 1 },
    { tail: 1, head: 0, least: 0, most: 1, cost: 1 },
  ];
  expect(() => solve(new Random(1), { nodeCount: 2, arcs })).toThrow('no circulation');
});

/** `inner` and `leaf` are nodes below others than the root, and `edge` is the place in the list of an empty edge. */
// biome-ignore format: a table
const SPOILERS = [
  ['a cycle of parents', ({ parent }, { inner }) => parent.fill(inner, parent[inner], parent[inner] + 1), /lead to the root/],
  ['a full arc towards the root', ({ upRoom }, { leaf }) => upRoom.fill(0, leaf, leaf + 1), /nothing up/],
  ['a wrong count of children', ({ childCount }, { inner }) => childCount[inner]++, /count of children/],
  ['a broken thread', ({ previous }, { inner }) => previous[inner]++, /lead back/],
  ['a wrong depth', ({ depth }, { inner }) => depth[inner]++, /depth/],
  ['a wrong potential', ({ potential }, { inner }) => potential[inner]++, /reduced cost/],
  ['a wrong anchor', ({ anchors }, { leaf }) => anchors[2 * leaf]++, /reduced cost/],
  ['a negative flow', ({ downRoom }, { leaf }) => downRoom.fill(-1, leaf, leaf + 1), /out of its bounds/],
  ['flow from nowhere', ({ upRoom, downRoom }, { leaf }) => [upRoom[leaf]--, downRoom[leaf]++], /not conserved/],
  ['an edge with more room', ({ room }, { edge }) => room[edge]++, /has changed/],
  ['an edge held twice', ({ tail, head, cost, room, id }, { edge, simplex }) => simplex.list(tail[edge], head[edge], cost[edge], room[edge], id[edge]), /too often/],
  ['a lost edge', ({ id }, { edge }) => id.fill(2 ** 31 - 2, edge, edge + 1), /lost/],
];

test.each(SPOILERS)('the check of the invariants finds %s', (_, spoil, fault) => {
  let hasSpoiled = false;
  checkEachPivot((simplex) => {
    const { arrays, nodeCount, arcCount } = simplex;
    const deep = range(nodeCount).filter((node) => arrays.parent[node] !== nodeCount);
    const inner = deep.find((node) => arrays.childCount[node] > 0);
    const leaf = deep.find((node) => arrays.childCount[node] === 0 && arrays.upRoom[node] > 1);
    const edge = range(arcCount).find((arc) => arrays.id[arc] >= 0 && arrays.id[arc] < 1000);
    if ([inner, leaf, edge].includes(undefined)) return;
    spoil(arrays, { inner, leaf, edge, simplex });
    hasSpoiled = true;
    checkInvariants(simplex);
    throw new Error('It went unnoticed.');
  });
  const random = new Random(1);
  expect(() => range(20, () => solve(random, drawNetwork(random, 12), { hasEdges: true }))).toThrow(fault);
  expect(hasSpoiled).toBe(true);
});
