import { selectDescending } from '../../structures/selection.ts';
import { largestFiniteMagnitude, searchExactly } from '../hungarian/search.ts';
import type { Side } from '../side.ts';
import type { Workspace } from '../workspace.ts';
import { matchAtPrices } from './greedy.ts';

/** Sweeps stop when one removes less than this share of the misfit, so there are O(log m) of them. */
const LEAST_HEADWAY = 0.3;
/** The search is tried only if the prices leave at most this share of the pairs to be found, and for so many passes. */
const LARGEST_SHORTFALL = 0.03;
const MOST_PASSES = 16;

/**
 * For many partners on both sides, where an auction would read a whole row for each bid. The sides take turns: each
 * vertex sets its label so that just as many arcs exceed it as it has room for. That is coordinate descent on the
 * dual, which large capacities make nearly smooth. Returns whether the search could finish from there.
 */
export function solveByCoordinateDescent(space: Workspace): boolean {
  const { table, pairing, lists, outer, inner, goal } = space;
  const { label } = table;
  const values = new Float64Array(label.length);
  pairing.clear();
  // If the inner side is filled, its labels may fall too, which saves raising all the others.
  const innerFloor = pairing.slotsOf(inner) === goal.size ? Number.NEGATIVE_INFINITY : 0;
  for (let before = Number.POSITIVE_INFINITY; ; ) {
    const misfit = descend(space, outer, outer.floor, values) + descend(space, inner, innerFloor, values);
    if (misfit >= (1 - LEAST_HEADWAY) * before) break;
    before = misfit;
  }
  const least = label.subarray(inner.start, inner.end).reduce((lowest, price) => Math.min(lowest, price), 0);
  for (let item = inner.start; item < inner.end; item++) label[item] -= least;
  space.peak = largestFiniteMagnitude(label);
  lists.forget();
  matchAtPrices(space);
  return space.missingShare() <= LARGEST_SHORTFALL && searchExactly(space, MOST_PASSES * space.passCost());
}

/** Relabels one side. Returns by how many arcs its old labels were off. */
function descend(space: Workspace, side: Side, floor: number, values: Float64Array): number {
  const { table, pairing, goal } = space;
  const { label } = table;
  let misfit = 0;
  for (let vertex = side.start; vertex < side.end; vertex++) {
    const room = pairing.room[vertex];
    if (room === 0) continue;
    space.reportAt(vertex);
    const { head, gain, start, end } = table.arcsOf(vertex);
    let count = 0;
    let above = 0;
    for (let arc = start; arc < end; arc++) {
      values[count] = gain[arc] - label[head[arc]];
      above += Number(values[count] > label[vertex]);
      count += Number(values[count] > floor);
    }
    if (label[vertex] > floor || above > room) misfit += Math.abs(above - room);
    if (count < room) {
      label[vertex] = Number.isFinite(floor) ? floor : 0;
      continue;
    }
    const last = selectDescending(values, count, room - 1);
    const next = count > room ? selectDescending(values, count, room) : last;
    // Halfway between the two, unless the next is a "never".
    const margin = Math.min((last - next) / 2, Math.abs(last) + Math.abs(label[vertex]));
    label[vertex] = last - (goal.range.isIntegral ? Math.floor(margin) : margin);
  }
  return misfit;
}
