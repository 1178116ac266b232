// The strategies for special kinds of input, each beside the engine from its plain start. Every answer has passed the checker.
import { expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { call } from '../support/call.js';
import { pick } from '../support/random-requests.js';
import { SHORT_CUTS } from './assignment-support.js';

const ALL_BUT_PLAIN = [...SHORT_CUTS, 'cost-scaling', 'simplex'];
const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

/** Solves each drawn request both ways, and returns how often each strategy was taken. */
function compare(runs, draw, withheld = ['hungarian']) {
  const random = new Random(runs);
  const taken = {};
  for (let run = 0; run < runs; run++) {
    const request = draw(random);
    const special = call('/assignment', request, { context: { withheld } });
    const plain = call('/assignment', request, { context: { withheld: ALL_BUT_PLAIN } });
    expect(special.status, special.fault?.stack).toBe(plain.status);
    if (plain.status === 422) continue;
    const worth = ({ weight, size }) => weight - size * (request.threshold ?? 0);
    expect(Math.abs(worth(special.json) - worth(plain.json))).toBeLessThanOrEqual(1e-9 * Math.abs(plain.json.weight));
    expect(special.json.warnings).toEqual(plain.json.warnings);
    taken[special.strategy] = (taken[special.strategy] ?? 0) + 1;
  }
  return taken;
}

function matrixOf(random, rows, columns, cost, draw = () => random.fraction()) {
  const [a, b] = [listOf(rows, draw), listOf(columns, draw)];
  return a.map((x) => b.map((y) => cost(x, y)));
}

function anySize(random, most, threshold) {
  return pick(random, [{}, {}, { cardinality: 'any' }, { threshold }, { pairs: random.below(most + 1) }]);
}

const ORDERED_COSTS = [(x, y) => x * y, (x, y) => Math.abs(x - y), (x, y) => (x - y) ** 2, (x, y) => x + y];

test('costs that have an order, or all but one cell of them', () => {
  const taken = compare(300, (random) => {
    const [rows, columns] = [1 + random.below(40), 1 + random.below(40)];
    const draw = pick(random, [() => random.fraction(), () => random.below(8), () => random.below(1e6) - 5e5]);
    const matrix = matrixOf(random, rows, columns, pick(random, ORDERED_COSTS), draw);
    if (random.below(4) === 0) matrix[random.below(rows)][random.below(columns)] = -draw();
    const capacity = pick(random, [null, null, { left: 1 + random.below(4) }, { right: 1 + random.below(4) }]);
    return { objective: pick(random, ['min', 'min', 'max']), matrix, capacity };
  });
  expect(taken.monge).toBeGreaterThan(150);
});

test('many members and a few large capacities, on either side', () => {
  const taken = compare(150, (random) => {
    const [members, groups] = [150 + random.below(250), 1 + random.below(5)];
    const cell = pick(random, [() => random.fraction(), () => random.below(3), () => random.below(1e6) - 3e5]);
    const holes = pick(random, [0, 0, 0.3]);
    const isTall = random.below(2) === 0;
    const [rows, columns] = isTall ? [members, groups] : [groups, members];
    const matrix = matrixOf(random, rows, columns, () => (random.fraction() < holes ? null : cell()));
    const rooms = { ...listOf(groups, () => (random.below(8) === 0 ? 0 : random.below((3 * members) / groups))) };
    const capacity = isTall ? { right: rooms, left: { 3: 0 } } : { left: rooms };
    return { objective: pick(random, ['min', 'max']), matrix, capacity, ...anySize(random, members, cell()) };
  });
  expect(taken.simplex).toBeGreaterThan(80);
});

test.each([
  ['auction', 24, ['two-sided']],
  ['cost-scaling', 12, SHORT_CUTS],
])('a long, narrow map by %s: full, uneven, deficient, or of any size', (strategy, runs, withheld) => {
  const draw = (random) => {
    const [count, stretch] = [2400, pick(random, [1, 1, 1.1, 0.9])];
    const weight = pick(random, [() => random.fraction(), () => random.below(4), () => random.below(1e9) - 1e8]);
    const [degree, isPlanted] = [2 + random.below(4), random.below(2) === 0];
    const edges = listOf(count * degree, (at) => {
      const left = Math.floor(at / degree);
      const shift = isPlanted && at % degree === 0 ? 0 : random.below(13) - 6;
      return [
        left,
        Math.max(0, Math.min(Math.floor(stretch * count) - 1, Math.floor(stretch * left) + shift)),
        weight(),
      ];
    });
    return { objective: pick(random, ['min', 'max']), edges, ...pick(random, [{}, {}, { threshold: weight() }]) };
  };
  expect(compare(runs, draw, withheld)[strategy]).toBeGreaterThan((5 / 6) * runs);
});

test('a highest gain that is common', () => {
  const taken = compare(30, (random) => {
    const [rows, columns, values] = [257 + random.below(40), 257 + random.below(40), 2 + random.below(12)];
    const matrix = matrixOf(random, rows, columns, () => (random.below(20) === 0 ? null : random.below(values)));
    const capacity = pick(random, [...Array(9).fill(null), { left: { 0: 0 } }, { right: 2 }, { left: 2 }]);
    return {
      objective: pick(random, ['min', 'max']),
      matrix,
      capacity,
      ...anySize(random, Math.min(rows, columns), 1),
    };
  });
  expect(taken['top-ties']).toBeGreaterThan(15);
});

test('costs that tie but for rounding', () => {
  const draw = (random) => {
    const [rows, columns] = [45 + random.below(30), 45 + random.below(30)];
    const matrix = matrixOf(random, rows, columns, pick(random, [ORDERED_COSTS[1], ORDERED_COSTS[3]]));
    const capacity = pick(random, [null, { left: 3, right: 3 }, { right: 2 }]);
    return { objective: pick(random, ['min', 'max']), matrix, capacity, ...anySize(random, 45, 0.7) };
  };
  expect(compare(60, draw, SHORT_CUTS).simplex).toBeGreaterThan(50);
});

test('a heavy tail is solved once', () => {
  const random = new Random(1);
  const matrix = matrixOf(random, 100, 100, () => 10 ** (14 * random.fraction() ** 200) + random.fraction());
  const phases = [];
  call('/assignment', { objective: 'max', matrix }, { context: { onProgress: (phase) => phases.push(phase) } });
  expect(phases.slice(phases.indexOf('check'))).not.toContain('solve');
});
