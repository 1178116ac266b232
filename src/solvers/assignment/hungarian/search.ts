import { Shortlists } from '../costs/shortlists.ts';
import type { Workspace } from '../workspace.ts';
import { KnownArcs } from './known-arcs.ts';
import { type Aim, HungarianForest } from './many-trees.ts';

/** So few paths take at most as many passes, and are found whatever the budget. */
const FEW_PATHS = 8;
const WORK_BETWEEN_REPORTS = 2 ** 19;
/** A scan for a shortlist reads about this many cells in the time that a search reads one arc. */
const CELLS_PER_ARC = 16;

/**
 * Makes the pairs and labels optimal, by up to three searches: the first two make them optimal for the present floors,
 * and the third moves a floor until the size is right. Gives up, and returns false, after reading `budget` arcs.
 */
export function searchExactly(space: Workspace, budget: number): boolean {
  const { table, pairing, lists, outer, inner, goal } = space;
  let left = budget;
  const search = (from: Shortlists, aim: Aim): boolean => {
    const known = new KnownArcs(table, from);
    const forest = new HungarianForest(table, known, pairing, from.side, from.side === outer ? inner : outer, aim);
    const remaining = (): number => (aim === 'repair' ? forest.treeCount : Math.abs(pairing.size - (goal.size ?? 0)));
    const spent = (): number => forest.work + known.scanned / CELLS_PER_ARC;
    while (remaining() > 0 && (spent() < left || remaining() <= FEW_PATHS)) {
      const pause = spent() + Math.min(WORK_BETWEEN_REPORTS, budget / 4 + 1);
      while (remaining() > 0 && spent() < pause) forest.step();
      space.report(left < Number.POSITIVE_INFINITY ? 0 : pairing.size / (pairing.size + remaining() + 1));
    }
    const clock = forest.finish();
    space.peak = Math.max(space.peak, clock, largestFiniteMagnitude(table.label));
    left -= spent();
    return remaining() === 0;
  };
  if (space.shortfall(outer) > 0 && !search(lists, 'repair')) return false;
  if (space.shortfall(inner) > 0) {
    lists.forget();
    if (!search(new Shortlists(table, inner), 'repair')) return false;
  }
  return (
    goal.size === null || pairing.size === goal.size || search(lists, pairing.size < goal.size ? 'grow' : 'shrink')
  );
}

export function largestFiniteMagnitude(labels: Float64Array): number {
  let largest = 0;
  for (let vertex = 0; vertex < labels.length; vertex++) {
    const magnitude = Math.abs(labels[vertex]);
    if (magnitude > largest && magnitude < Number.POSITIVE_INFINITY) largest = magnitude;
  }
  return largest;
}

/** What it costs to list every vertex's best arcs and to search them all once, in the unit of a budget. */
export function readingCost(space: Workspace): number {
  return space.passCost() + (space.lists.isPruning ? space.table.edgeCount / CELLS_PER_ARC : 0);
}
