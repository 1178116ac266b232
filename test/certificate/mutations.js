// Faults in the code between posing and the gate: [name, file, expression, its faulty form, route, a request that shows it].

const edgesOf = (text) =>
  text.split(' ').map(([a, b, ...weight]) => (weight.length ? [a, b, Number(weight.join(''))] : [a, b]));
const COSTS = { objective: 'min', edges: edgesOf('ax1 ay4 az9 bx2 by8 bz5 cx6 cy7 cz30') };
/** Beside the required pair, b and c compete for y. */
const CROWDED = { edges: edgesOf('ax ay az bx by cy'), required: edgesOf('ax') };
const STREETS = { edges: edgesOf('ab1 bc2 cd3') };
const NEAR = { points: { left: [[0], [10]], right: [[1], [50]] }, maxDistance: 5 };
const NEEDY = { ...COSTS, capacity: { left: 2 }, minimum: { left: { a: 1, b: 1 } } };
const AT_MOST_ONE = { name: 'g', side: 'right', members: ['x', 'y'], each: { max: 1 } };
const ROTA = { ...COSTS, capacity: { left: 2, right: 3 }, groups: [AT_MOST_ONE] };
const TOTAL = {
  ...COSTS,
  capacity: { right: 3 },
  groups: [{ name: 'g', side: 'right', members: ['x'], total: { max: 2 } }],
};
const EVEN = { ...COSTS, capacity: { right: 3 }, loadCost: { right: [0, 2, 20] } };
const STOCK = { ...COSTS, amounts: true, capacity: { left: 7, right: 7 } };

const ENGINE = 'solvers/assignment/engine/';
const BONUSES = 'problems/reductions/penalties-as-weights.ts';
const REQUIRED = 'problems/reductions/required.ts';
const FORBIDDEN = 'problems/reductions/forbidden.ts';
const CUTOFF = 'problems/reductions/cutoff.ts';
const INITIAL = 'problems/reductions/initial-as-minimums.ts';
const TABLE = 'problems/reductions/points-as-table.ts';
const ALTERNATIVES = 'problems/alternatives.ts';
const NEXT_BEST = 'problems/next-best.ts';

// biome-ignore format: a table
export const MUTATIONS = [
  ['required pairs leave no room', REQUIRED, 'room[vertex]--', 'room[vertex] = 0',
    '/assignment', { ...COSTS, capacity: { left: 3 }, required: edgesOf('ax') }],
  ['required pairs use up the capacity that they are counted against', REQUIRED, 'capacity?.slice()', 'capacity',
    '/assignment', { ...COSTS, capacity: { left: 3, right: 2 }, required: edgesOf('ax') }],
  ['required pairs do not count towards a minimum', REQUIRED, 'minimum[vertex] - load[vertex]', 'minimum[vertex]',
    '/assignment', { ...NEEDY, pairs: 2, required: edgesOf('ax') }],
  ['the edges that required pairs exclude are not all listed', REQUIRED, 'place[u] !== NONE && place[v] !== NONE', 'place[u] !== NONE || place[v] !== NONE',
    '/bipartite/max', { ...CROWDED, structure: true }],
  ['the vertices of required pairs are missable', REQUIRED, 'new Uint8Array(vertexCount).fill(CORE)', 'new Uint8Array(vertexCount).fill(1)',
    '/general/max', { ...CROWDED, structure: true }],
  ['a Hall violator keeps the numbers of the rest', REQUIRED, 'this.restore(obstruction.neighbors)', 'obstruction.neighbors',
    '/bipartite/max', CROWDED],
  ['an obstruction is lost', REQUIRED, 'outcome.obstruction && this.restoreObstruction(outcome.obstruction)', 'null',
    '/general/max', CROWDED],

  ['a forbidden edge stays', FORBIDDEN, 'index.find(u, v) === NONE', 'true',
    '/assignment', { ...COSTS, forbidden: edgesOf('ax') }],
  ['all edges of a vertex with a forbidden one go', FORBIDDEN, 'index.find(u, v) === NONE', '!pairs.source.includes(u) && !pairs.source.includes(v)',
    '/general/max', { edges: edgesOf('ab bc ad'), forbidden: edgesOf('ab') }],
  ['the cell beside a forbidden one is struck', FORBIDDEN, 'pairs.target[pair] - leftCount', 'pairs.target[pair] - leftCount + 1',
    '/assignment', { objective: 'min', matrix: [[5, 1], [1, 5]], forbidden: [[0, 0]] }],
  ['forbidden cells are struck from the posed matrix', FORBIDDEN, 'allocateMatrix(leftCount, rightCount, memory)', 'graph',
    '/assignment', { objective: 'min', matrix: [[5, 1], [1, 5]], forbidden: [[0, 1]] }],
  ['a forbidden pair of points stays', FORBIDDEN, 'cloudWithout(graph, pairs)', 'graph',
    '/assignment', { ...NEAR, forbidden: [[0, 0]] }],

  ['the engine ignores unmatched costs', `${ENGINE}transport.ts`, 'penalties.unmatched[vertex]', '0',
    '/assignment', { ...COSTS, unmatchedCost: { left: 6 } }],
  ['a bonus counts one end only', BONUSES, 'unmatched[u] + unmatched[head[arc]]', 'unmatched[Math.min(u, head[arc])]',
    '/general/weighted', { ...STREETS, objective: 'min', unmatchedCost: { b: 5, d: 5 } }],
  ['labels keep their bonuses', BONUSES, 'label + factor * unmatched[vertex]', 'label',
    '/general/weighted', { ...STREETS, unmatchedCost: 2 }],
  ['every partner costs the first step', `${ENGINE}transport.ts`, 'Math.min(steps.length - 1, load + (penalties.stepsTaken?.[vertex] ?? 0))', '0',
    '/assignment', EVEN],
  ['required pairs take no steps', REQUIRED, 'vertices.map((vertex) => load[vertex])', 'undefined',
    '/assignment', { ...EVEN, required: edgesOf('cx') }],
  ['an outlet lets one more through', `${ENGINE}outlets.ts`, 'limits.most - taken', 'limits.most + 1',
    '/assignment', ROTA],
  ['an outlet lets one less through', `${ENGINE}outlets.ts`, 'limits.most - taken', 'limits.most - 1',
    '/assignment', ROTA],
  ['required pairs count in no outlet', REQUIRED, '{ ...groups, list, taken: required }', '{ ...groups, list }',
    '/assignment', { ...ROTA, required: edgesOf('ay') }],
  ['a total is one too small', `${ENGINE}network.ts`, 'Math.min(total.most, ceiling)', 'total.most - 1',
    '/assignment', TOTAL],
  ['required pairs count in no total', REQUIRED, 'total.most - taken[group]', 'total.most',
    '/assignment', { ...TOTAL, required: edgesOf('cx') }],
  ['the labels of groups are lost', `${ENGINE}solution.ts`, 'groupLabelsOf(transport, found.ofNode)', 'undefined',
    '/assignment', TOTAL],
  ['an edge with amounts carries too little', `${ENGINE}edge-table.ts`, 'mostUses + 1', 'mostUses - 1',
    '/assignment', STOCK],
  ['amounts are left out', `${ENGINE}solution.ts`, 'amount === null', 'true',
    '/assignment', STOCK],

  ['the cutoff drops no edges', CUTOFF, 'cutter.cut(search.base, given.cutoff ?? (isKnown ? ceiling : search.good))', 'problem.graph',
    '/assignment', { objective: 'min', edges: edgesOf('ax1 ay6 bx6 by9'), bottleneck: true }],
  ['the cutoff forgets a required pair that is worse', CUTOFF, 'Number.isFinite(ceiling)', 'false',
    '/assignment', { objective: 'min', edges: edgesOf('ax1 ay6 bx6 by9 cz20'), required: edgesOf('cz'), bottleneck: true }],

  ['an initial matching lowers the minimums', INITIAL, 'Math.max(least, load[vertex])', 'Math.min(least, load[vertex])',
    '/bipartite/max', { edges: edgesOf('ax bx cy'), initialMatching: edgesOf('bx'), minimum: { left: { c: 1 } } }],
  ['an initial matching adds to the minimums', INITIAL, 'Math.max(least, load[vertex])', 'least + load[vertex]',
    '/bipartite/max', { edges: edgesOf('ax by'), initialMatching: edgesOf('ax'), minimum: { left: 1 } }],

  ['a table ignores maxDistance', 'model/point-table.ts', 'weight <= maxDistance', 'true',
    '/assignment', NEAR],
  ['a table ignores the calipers', TABLE, 'tabulated(graph, context)', 'tabulated({ ...graph, restrictions: undefined }, context)',
    '/assignment', { points: NEAR.points, calipers: [{ left: ['F', 'M'], right: ['M', 'F'] }] }],
  ['a table has another metric', TABLE, 'tabulated(graph, context)', "tabulated({ ...graph, metric: 'squared' }, context)",
    '/general/weighted', { points: [[0], [2], [7], [9]] }],

  ['totals are ordered with the threshold of the wrong sign', NEXT_BEST, '(b.chosen.length - a.chosen.length) * threshold', '(a.chosen.length - b.chosen.length) * threshold',
    '/assignment', { ...COSTS, threshold: 6, alternatives: 3 }],
  ['the search among cutoffs stops after its first step', ALTERNATIVES, 'justAbove(low) >= tooHigh', 'step > 0 || justAbove(low) >= tooHigh',
    '/assignment', { objective: 'min', edges: edgesOf('aw1 bx1 cy1 dz1 ax20 bw20 ay21 cw1 az22 dw1 by23 cx1'), bottleneck: true, alternatives: 1 }],
  ['the runner-up is passed over', ALTERNATIVES, 'own !== answer', 'own !== answer && own !== list[1]',
    '/assignment', { ...COSTS, alternatives: 3 }],
  ['alternatives are ranked on a graph that lacks some edges', NEXT_BEST, 'coreOf(problem, duals, pairs.source.length, within, context.budget)', 'coreOf({ ...problem, cutoff: -9 }, duals, pairs.source.length, within, context.budget)',
    '/assignment', { ...COSTS, alternatives: 5 }],
  ["Murty's search is given the core of another limit", NEXT_BEST, 'new Partition(core)', 'new Partition({ ...core, limit: 2 * core.limit })',
    '/general/weighted', { ...COSTS, cardinality: 'perfect', alternatives: 2 }],
  ['a list is said to be of ties', NEXT_BEST, '{ found, others: leastLoss, edgeCount, leastLoss: core.unit * leastLoss }', '{ found, others: 0, edgeCount, leastLoss: core.unit * leastLoss }',
    '/assignment', { ...COSTS, alternatives: 2 }],
  ['the limit stops growing', NEXT_BEST, 'within < beyondAll', 'false',
    '/assignment', { ...COSTS, alternatives: 5 }],
  ['alternatives are forgotten', 'problems/solve.ts', 'problem.alternativeCount !== undefined', 'false',
    '/assignment', { ...COSTS, alternatives: 1 }],

  ['the posed problem is changed', 'problems/matching.ts', 'reduce(posed, context)', 'reduce(Object.assign(posed, { sign: 1 }), context)',
    '/assignment', { objective: 'min', matrix: [[1, 2], [2, 1]] }],
  ["a walk's end at vertex 0 is taken for none", 'problems/postman.ts', 'end !== NONE', 'end > 0',
    '/general/postman', { ...STREETS, start: 'd', end: 'a' }],
  ["a walk's start is ignored", 'problems/postman.ts', 'start === NONE', 'true',
    '/general/postman', { ...STREETS, start: 'c' }],
  ['a cover has an edge too many', 'problems/edge-cover.ts', 'load[vertex] === 0', 'load[vertex] === 0 || vertex === 0',
    '/general/edge-cover', { edges: edgesOf('ab bc ad be'), initialMatching: edgesOf('ad bc') }],

  ['refusal: as many pairs as are required are too few', 'problems/size.ts', 'pairCount < 0', 'pairCount <= 0',
    '/assignment', { ...COSTS, pairs: 1, required: edgesOf('az') }],
  ['refusal: more required pairs than any size', REQUIRED, 'pairCount - required.source.length', 'required.source.length - pairCount',
    '/assignment', { ...COSTS, pairs: 2, required: edgesOf('az') }],
  ['refusal: the largest size is too large', 'problems/size.ts', 'wanted <= largest', 'wanted < largest',
    '/assignment', { ...COSTS, pairs: 3 }],
  ['refusal: the largest size leaves out the required pairs', REQUIRED, 'this.withRequired(outcome.pairs)', 'this.restorePairs(outcome.pairs)',
    '/assignment', { ...COSTS, pairs: 4, required: edgesOf('az') }],
  ['refusal: minimums that are just met are short', 'problems/minimums.ts', 'sizeOf(maximum.pairs) < demand.pairCount', 'sizeOf(maximum.pairs) <= demand.pairCount',
    '/assignment', NEEDY],
  ['refusal: minimums must fit into no pairs', 'problems/minimums.ts', 'problem.pairCount', 'problem.pairCount ?? 0',
    '/assignment', NEEDY],
  ['refusal: a group asks for one more', `${ENGINE}count.ts`, 'total.least', 'total.least + 1',
    '/bipartite/max', { ...CROWDED, required: undefined, groups: [{ name: 'g', side: 'right', members: ['x', 'y'], total: { min: 2 } }] }],
  ['refusal: an edge with amounts counts once', `${ENGINE}count.ts`, 'hasAmounts ? Number.POSITIVE_INFINITY : 1', '1',
    '/assignment', { ...STOCK, cardinality: 'full' }],
  ['refusal: a leaf is isolated', 'problems/edge-cover.ts', 'firstArc[vertex] === firstArc[vertex + 1]', 'firstArc[vertex] + 1 >= firstArc[vertex + 1]',
    '/general/edge-cover', { edges: edgesOf('ab bc') }],
  ['refusal: the last street joins nothing', 'problems/postman.ts', 'edge < source.length', 'edge < source.length - 1',
    '/general/postman', { edges: edgesOf('ab1 cd3 bc2') }],
];
