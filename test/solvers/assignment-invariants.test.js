// The assignment solver's invariants, after every start and after every step of its search.
import { afterEach, expect, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { measureValues } from '../../src/model/weight-range.ts';
import { HungarianForest } from '../../src/solvers/assignment/hungarian/many-trees.ts';
import { AssignmentTask } from '../../src/solvers/assignment/task.ts';
import { Workspace } from '../../src/solvers/assignment/workspace.ts';
import { contextWith } from '../support/solver-checks.js';
import { drawProblem, problemOf, solveBothForms } from './assignment-support.js';

afterEach(() => vi.restoreAllMocks());

test.each([
  ['a greedy start', ['hungarian', 'two-sided', 'coordinate-descent', 'auction'], ['grow', 'repair']],
  ['an auction', ['hungarian', 'two-sided', 'greedy', 'coordinate-descent'], ['grow', 'repair', 'shrink']],
])('they hold at every step from %s', (_, withheld, expectedAims) => {
  const { step } = HungarianForest.prototype;
  const shortfall = vi.spyOn(Workspace.prototype, 'shortfall');
  const aims = new Set();
  vi.spyOn(HungarianForest.prototype, 'step').mockImplementation(function () {
    step.call(this);
    aims.add(this.aim);
    shortfall.mock.contexts.at(-1).checkInvariant(this.checkInvariant());
  });
  const random = new Random(1);
  for (let run = 0; run < 120; run++) {
    const { problem, size } = drawProblem(
      random,
      ['uniform', 'few values', 'noisy product'][run % 3],
      run < 6 ? 45 : 12,
    );
    solveBothForms(problem, size, withheld);
  }
  expect([...aims].sort()).toEqual(expectedAims);
});

// biome-ignore format: a table
test.each([
  ['an uncovered arc', ({ table }) => table.label[1]--, /Arc 1–2 has slack -1/],
  ['a pair that is not tight', ({ table }) => table.label[0]++, /Pair 0–2 has slack 1/],
  ['a pair on one side only', ({ pairing }) => pairing.endSlot[2]--, /paired one way/],
  ['a label below its floor', ({ inner }) => inner.floor++, /below its floor/],
])('the check finds %s', (_, spoil, fault) => {
  const { graph } = problemOf([[5, 1], [4, 2]]);
  const goal = { size: 2, maximum: null, capacity: null, range: measureValues(graph.weight) };
  const { space } = new AssignmentTask(graph, goal, contextWith()).start;
  space.checkInvariant();
  spoil(space);
  expect(() => space.checkInvariant()).toThrow(fault);
});
