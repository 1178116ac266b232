// What a caller may count on, whichever way the engine starts.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { MatchproofError } from '../../src/errors.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { Simplex } from '../../src/solvers/flow/simplex.ts';
import { call, solved } from '../support/call.js';
import { range } from '../support/range.js';
import { SHORT_CUTS, tabulate } from './assignment-support.js';

afterEach(() => vi.restoreAllMocks());

const random = new Random(1);
const matrix = tabulate(150, 140, (row, column) => row * column + random.below(9));
const edges = range(8000, (edge) => [edge >> 2, random.below(2100), random.below(50) / 10]);

describe.each([
  ['simplex', { matrix }, []],
  ['plain-simplex', { matrix }, ['simplex']],
  ['cost-scaling', { edges, capacity: { right: 2 } }, []],
])('%s', (strategy, request, others) => {
  const body = JSON.stringify({ objective: 'min', ...request });
  const solve = (host) => call('/assignment', body, { context: { withheld: [...SHORT_CUTS, ...others], ...host } });
  const whileSolving = (report) => ({ onProgress: (phase, fraction) => phase === 'solve' && report(fraction) });

  test('reports rising progress, and can be stopped on the way', () => {
    const fractions = [];
    const whole = solve(whileSolving((fraction) => fractions.push(fraction)));
    expect(whole.strategy).toBe(strategy);
    const rising = fractions.slice(fractions.findIndex((fraction) => fraction > 0));
    expect(new Set(rising).size).toBeGreaterThan(2);
    expect(rising).toEqual(rising.toSorted((a, b) => a - b));
    expect(rising.at(-1)).toBeLessThanOrEqual(1);
    let reports = 0;
    const stop = () => {
      if (++reports === fractions.length - (rising.length >> 1)) throw new MatchproofError('overloaded', 'Stopped.');
    };
    expect(solve(whileSolving(stop)).status).toBe(503);
    expect(solve().text).toBe(whole.text);
  });

  test('tells the budget of its arrays before it lays them out', () => {
    const { layOut } = Simplex.prototype;
    const layOutInMemory = vi.spyOn(Memory.prototype, 'layOut');
    let [reserved, layoutsWhenTold, checked] = [0, 0, 0];
    vi.spyOn(Simplex.prototype, 'layOut').mockImplementation(function (arcRoom) {
      this.context.budget.admitBytes(0);
      const [before, layouts] = [reserved, layOutInMemory.mock.calls.length];
      const arrays = layOut.call(this, arcRoom);
      const bytes = Object.values(arrays).reduce((sum, { byteLength }) => sum + byteLength, 0);
      expect(reserved - before).toBeGreaterThanOrEqual(bytes);
      expect(layoutsWhenTold).toBe(layouts);
      checked++;
      return arrays;
    });
    const reserveMemory = (bytes) => {
      [reserved, layoutsWhenTold] = [bytes, layOutInMemory.mock.calls.length];
    };
    solve({ reserveMemory });
    expect(checked).toBeGreaterThan(0);
  });

  test('gives the same bytes, whatever ran before', () => {
    const memory = new Memory();
    const { text } = solve({ memory });
    for (const cell of [() => -1e300 * random.fraction(), () => random.below(2) || null]) {
      const other = { objective: 'max', matrix: tabulate(170, 190, cell), capacity: { left: 3, right: 2 } };
      solved('/assignment', other, { context: { memory } });
      expect(solve({ memory }).text).toBe(text);
    }
  });
});

test.each([
  [4, 4],
  [3, 7],
  [7, 3],
  [240, 300],
  [300, 240],
])('a constant %i × %i matrix gives the first pairs of the identity, at any size', (rows, columns) => {
  const most = Math.min(rows, columns);
  for (const [objective, cell] of [
    ['min', 0],
    ['min', 0.1],
    ['max', -7],
  ]) {
    for (const pairs of [undefined, 1, most - 1]) {
      const { matching } = solved('/assignment', { objective, matrix: tabulate(rows, columns, () => cell), pairs });
      expect(matching.map(({ left, right }) => [left, right])).toEqual(range(pairs ?? most, (at) => [at, at]));
    }
  }
});
