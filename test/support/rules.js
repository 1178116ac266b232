// Penalties, groups and amounts: random ones for a request, and brute force over them.
import { leastOf, roomOf } from './oracle.js';
import { pick, WEIGHTS } from './random-requests.js';
import { range } from './range.js';

export const RULES = ['unmatchedCost', 'loadCost', 'each', 'total', 'amounts'];

/** North may send 2 units, and nobody may serve z. The best plan costs 2·1 + 1·3 + 2·2, and its penalties are 4 + 2·10. */
// biome-ignore format: a table
export const EVERY_RULE = {
  request: {
    objective: 'min', left: ['north', 'south'], right: ['x', 'y', 'z'], matrix: [[1, 4, 0], [3, 2, 0]],
    amounts: true, capacity: { left: 3, right: { x: 3, y: 2, z: 2 } },
    forbidden: [['north', 'z'], ['south', 'z']],
    unmatchedCost: { right: 10 }, loadCost: { left: [0, 0, 4] },
    groups: [{ name: 'by road', side: 'right', members: ['x', 'y'], each: { max: 3 } }, { name: 'small', side: 'left', members: ['north'], total: { max: 2 } }],
  },
  totals: { size: 5, weight: 9, penalty: 24 },
};

/** Every double is a whole multiple of 2^-1074. */
export function exact(value) {
  let shift = 1074n;
  for (; !Number.isInteger(value); shift--) value *= 2;
  return BigInt(value) << shift;
}

/** Adds the named rules, as far as the route has them, and drops what they exclude. Loads are at most `most`. */
export function withRules(random, route, given, rules, weights, most = 3) {
  const request = { ...given };
  const has = (rule) =>
    rules.includes(rule) &&
    (route === '/assignment' ||
      route ===
        (rule === 'unmatchedCost' ? '/general/weighted' : ['each', 'total'].includes(rule) && '/bipartite/max'));
  // A huge penalty says that a vertex must be placed, as a huge cost says that a pair must not be taken.
  const cost = () => WEIGHTS[weights](random, -1);
  const figures = (ids, draw) =>
    random.below(3) ? Object.fromEntries(ids.filter(() => random.below(4)).map((id) => [id, draw()])) : draw();
  const bySide = (make) =>
    Object.fromEntries(
      pick(random, [['left'], ['right'], ['left', 'right']]).map((side) => [side, make(request[side])]),
    );
  if (has('unmatchedCost'))
    request.unmatchedCost = request.vertices ? figures(request.vertices, cost) : bySide((ids) => figures(ids, cost));
  if (has('loadCost')) request.loadCost = bySide(() => range(1 + random.below(4), cost).sort((a, b) => a - b));
  if (has('amounts')) request.amounts = true;
  if (['loadCost', 'each', 'total', 'amounts'].some(has) && random.below(8)) {
    const room = () => random.below(most + 1);
    request.capacity = { left: figures(request.left, room), right: figures(request.right, room) };
  }
  const limits = (scale) => {
    const min = random.below(4) ? undefined : random.below(scale);
    return { min, max: random.below(6) ? (min ?? 0) + random.below(scale + 1) : undefined };
  };
  const groups = ['left', 'right'].flatMap((side) =>
    ['each', 'total']
      .filter((kind) => has(kind) && random.below(3))
      .flatMap((kind) => {
        const count = 1 + random.below(1 + Math.ceil(request[side].length / 3));
        const groupOf = request[side].map(() => random.below(count + 1));
        return range(count, (group) => {
          const members = request[side].filter((_, at) => groupOf[at] === group);
          const scale = Math.ceil(kind === 'each' ? most / 2 : (most * (1 + members.length)) / 3);
          return { name: `${side} ${kind} ${group}`, side, members, [kind]: limits(scale) };
        });
      }),
  );
  if (groups.length > 0) request.groups = groups;
  return JSON.parse(JSON.stringify(request));
}

/** Whether the pairs, given as [a, b, amount], keep the upper bounds of the groups, and if asked the lower ones. */
export function keepsGroups({ groups = [], ...request }, pairs, withLower) {
  return groups.every(({ side, members, each, total }) => {
    const [own, other] = side === 'left' ? [0, 1] : [1, 0];
    const count = (test) =>
      pairs.reduce((sum, pair) => sum + (members.includes(pair[own]) && test(pair) ? (pair[2] ?? 1) : 0), 0);
    const isWithin = (value, { min = 0, max = Infinity } = {}) => value <= max && (!withLower || value >= min);
    const owners = request[side === 'left' ? 'right' : 'left'];
    return (
      isWithin(
        count(() => true),
        total,
      ) &&
      owners.every((id) =>
        isWithin(
          count((pair) => pair[other] === id),
          each,
        ),
      )
    );
  });
}

/** The exact figures of an answer whose pairs are [a, b, amount, weight]. `gain` and `worst` are negated under min. */
export function measure(request, pairs) {
  const sign = request.objective === 'min' ? -1 : 1;
  const sum = (items, termOf) => items.reduce((total, item) => total + termOf(item), 0n);
  const abs = (value) => (value < 0n ? -value : value);
  const terms = pairs.map(([, , amount, weight]) => exact(sign * weight) * BigInt(amount));
  const penalties = (request.vertices ? ['vertices'] : ['left', 'right']).flatMap((side, end) =>
    request[side].flatMap((id) => {
      const load = pairs.reduce(
        (total, pair) => total + (pair[end] === id || (request.vertices && pair[1] === id) ? pair[2] : 0),
        0,
      );
      const given = (request.vertices ? request.unmatchedCost : request.unmatchedCost?.[side]) ?? 0;
      const steps = request.loadCost?.[side] ?? [0];
      return [
        exact(typeof given === 'number' ? given : (given[id] ?? 0)) * BigInt(roomOf(request, side, id) - load),
        ...steps.map(
          (step, at) => exact(step) * BigInt(at + 1 < steps.length ? Number(load > at) : Math.max(0, load - at)),
        ),
      ];
    }),
  );
  const size = pairs.reduce((total, pair) => total + pair[2], 0);
  const [penalty, ofThreshold] = [
    sum(penalties, (term) => term),
    exact(sign * (request.threshold ?? 0)) * BigInt(size),
  ];
  return {
    pairs,
    size,
    penalty,
    gain: sum(terms, (term) => term) - penalty - ofThreshold,
    scale: sum([...terms, ...penalties], abs) + abs(ofThreshold),
    worst: Math.min(...pairs.map((pair) => sign * pair[3])),
  };
}

/** The figures of every answer that a request with edges allows, best first. */
export function rankedUnderRules(request) {
  const sides = request.vertices ? ['vertices', 'vertices'] : ['left', 'right'];
  const keyOf = (a, b) => [`${sides[0]} ${a}`, `${sides[1]} ${b}`].sort().join();
  const better = request.objective === 'min' ? Math.min : Math.max;
  const best = new Map();
  for (const [a, b, weight = 1] of request.edges)
    if (!request.vertices || a !== b)
      best.set(keyOf(a, b), [a, b, better(weight, best.get(keyOf(a, b))?.[2] ?? weight)]);
  for (const [a, b] of request.forbidden ?? []) best.delete(keyOf(a, b));
  const loadIn = (pairs, end, id) =>
    pairs.reduce(
      (sum, pair) => sum + (pair[end] === id || (request.vertices && pair[1 - end] === id) ? (pair[2] ?? 1) : 0),
      0,
    );
  let choices = [[]];
  for (const [key, [a, b, weight]] of best) {
    const isRequired = request.required?.some(([c, d]) => keyOf(c, d) === key);
    choices = choices.flatMap((pairs) => {
      const room = Math.min(
        request.amounts ? Infinity : 1,
        ...[a, b].map((id, end) => roomOf(request, sides[end], id) - loadIn(pairs, end, id)),
      );
      return [...(isRequired ? [] : [pairs]), ...range(room, (less) => [...pairs, [a, b, less + 1, weight]])];
    });
  }
  const meetsMinimums = (pairs) =>
    sides.every((side, end) =>
      request[side].every(
        (id) =>
          loadIn(pairs, end, id) >=
          Math.max(leastOf(request, side, id), loadIn(request.initialMatching ?? [], end, id)),
      ),
    );
  const all = choices
    .filter((pairs) => meetsMinimums(pairs) && keepsGroups(request, pairs, true))
    .map((pairs) => measure(request, pairs));
  const room = (side) => request[side].reduce((sum, id) => sum + roomOf(request, side, id), 0);
  const size =
    request.pairs ??
    {
      maximum: all.reduce((most, own) => Math.max(most, own.size), 0),
      full: Math.min(...sides.map(room)),
      perfect: room(sides[0]) / 2,
    }[request.cardinality];
  return all
    .filter((own) => size === undefined || own.size === size)
    .sort((a, b) => (request.bottleneck && b.worst - a.worst) || Number(b.gain > a.gain) - Number(b.gain < a.gain));
}
