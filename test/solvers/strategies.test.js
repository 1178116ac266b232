import { expect, onTestFinished, test, vi } from 'vitest';
import { familiesCalled } from '../../bench/families/all.ts';
import { Random } from '../../bench/random.ts';
import { requestBody } from '../../bench/request-body.ts';
import { measureValues } from '../../src/model/weight-range.ts';
import { ASSIGNMENT_STRATEGIES, solveAssignment } from '../../src/solvers/assignment/solve.ts';
import { BLOSSOM_STRATEGIES } from '../../src/solvers/blossom/solve.ts';
import { solveByFirst } from '../../src/solvers/strategy.ts';
import { call } from '../support/call.js';
import { asMatrix, pick, randomRequest, withAllocation } from '../support/random-requests.js';
import { RULES, withRules } from '../support/rules.js';
import { forRandom } from '../support/seeded.js';
import { contextWith } from '../support/solver-checks.js';
import { problemOf } from './assignment-support.js';

/** A strategy, a family that takes it, the scale, and the strategies that must be withheld for that. */
const CASES = [
  ['top-ties', 'dense-few-values', 0.3],
  ['hungarian', 'dense-uniform', 0.05],
  ['monge', 'capacity-controls', 0.2],
  ['two-sided', 'sparse-assignment', 0.05],
  ['auction', 'sparse-nearest', 0.15],
  ['cost-scaling', 'sparse-nearest', 0.15, ['auction']],
  ['simplex', 'capacity-clusters', 0.03],
  ['plain-simplex', 'dense-geometric', 0.2, ['simplex']],
  ['pricing', 'weighted-complete', 0.3],
  ['local-order', 'weighted-delaunay', 0.25],
  ['blossom', 'weighted-random', 0.02],
  ['fractional-pricing', 'weighted-complete-products', 0.3],
  ['fractional', 'weighted-sums', 0.02, ['blossom']],
];

test('every weighted strategy has a case', () => {
  expect(CASES.map(([name]) => name)).toEqual(
    // Only the rounds of a solve of points have an earlier solution or an estimate.
    [...ASSIGNMENT_STRATEGIES, ...BLOSSOM_STRATEGIES]
      .map(({ name }) => name)
      .filter((name) => name !== 'resume' && name !== 'estimated'),
  );
});

test.each(CASES)('%s solves %s, and the optimum is the same without it', (strategy, name, scale, withheld = []) => {
  const [{ route, make, options }] = familiesCalled(name);
  const instance = make(new Random(1), scale);
  const body = requestBody(instance, options(instance));
  const taken = call(route, body, { context: { withheld } });
  expect(taken.strategy).toBe(strategy);
  const other = call(route, body, { context: { withheld: [strategy] } });
  expect(Math.abs(other.json.weight - taken.json.weight)).toBeLessThanOrEqual(5e-10 * Math.abs(taken.json.weight));
});

test('a strategy that gives up, does not suit or is withheld leaves the task to the next', () => {
  const row = (name, changes) => ({ name, takes: ['edges'], suits: () => true, solve: () => name, ...changes });
  const table = [
    row('for matrices', { takes: ['matrix'] }),
    row('unsuited', { suits: () => false }),
    row('withheld'),
    row('giving up', { solve: () => null }),
    row('last', { suits: (_, failures) => failures === 1 }),
  ];
  expect(solveByFirst(table, {}, ['edges'], { withheld: ['withheld', 'last'] })).toBe('last');
});

test('an assignment strategy is never given a feature that it does not declare', () => {
  onTestFinished(() => vi.restoreAllMocks());
  const seen = new Set();
  for (const strategy of ASSIGNMENT_STRATEGIES) {
    // The features are read off the problem again. Each strategy but the last declines, so that all are asked.
    vi.spyOn(strategy, 'suits').mockImplementation(({ gains: { graph }, goal }) => {
      const rooms = [...(goal.capacity ?? Array(graph.vertexCount).fill(1))];
      const sides = [rooms.slice(0, graph.leftCount), rooms.slice(graph.leftCount)];
      const has = {
        matrix: 'cells' in graph,
        edges: 'head' in graph,
        capacities: rooms.some((room) => room !== 1),
        minimums: goal.minimum?.some((least) => least > 0),
        amounts: goal.hasAmounts,
        penalties: goal.penalties,
        groups: goal.groups,
        'any-size': goal.size === null,
        'partial-size': goal.size !== null && sides.every((side) => goal.size < side.reduce((a, b) => a + b, 0)),
        'small-labels': goal.wantsSmallLabels,
      };
      const features = Object.keys(has).filter((feature) => has[feature]);
      expect(strategy.takes, strategy.name).toEqual(expect.arrayContaining(features));
      for (const feature of features) seen.add(feature);
      return strategy === ASSIGNMENT_STRATEGIES.at(-1);
    });
  }
  forRandom(200, (random) => {
    const plain = randomRequest(random, '/assignment', { mostVertices: 6, mostEdges: 20 });
    const ruled = withRules(random, '/assignment', plain, [pick(random, RULES)].slice(random.below(2)), 'tied');
    const request = withAllocation(random, '/assignment', ruled, pick(random, [[], ['minimum']]));
    call('/assignment', pick(random, [request, asMatrix(request)]));
  });
  const { graph } = problemOf([[1, 2]]);
  const goal = { size: 1, maximum: null, capacity: null, range: measureValues(graph.weight), wantsSmallLabels: true };
  solveAssignment({ graph, sign: 1, offset: 0 }, goal, contextWith());
  expect([...seen].sort()).toEqual(ASSIGNMENT_STRATEGIES.at(-1).takes.toSorted());
});
