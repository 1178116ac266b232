// Starts for the exact search from pairs and prices that are nearly right.
import { NONE } from '../../../model/graph.ts';
import { chainBySource, type Solution } from '../../../model/solution.ts';
import { largestFiniteMagnitude } from '../hungarian/search.ts';
import type { Workspace } from '../workspace.ts';

/** With fractional gains, a pair is kept if it is tight to within this share of the mean gain. */
const TOLERANCE = 2 ** -36;

/** Takes over the solution of a problem that had fewer arcs, in a workspace that is still empty. */
export function resume(space: Workspace, { pairs, duals: { labels, pairLabel } }: Solution): void {
  const { table, pairing, outer, inner, filled, goal } = space;
  const { label } = table;
  const { first, next } = chainBySource(pairs, label.length);
  const gainInto = new Float64Array(label.length);
  const least = labels.subarray(inner.start, inner.end).reduce((lowest, price) => Math.min(lowest, price), 0);
  for (let vertex = 0; vertex < label.length; vertex++)
    label[vertex] = pairing.room[vertex] > 0 ? labels[vertex] - least : Number.POSITIVE_INFINITY;
  let total = 0;
  for (let left = 0; left < space.leftCount; left++) {
    const { head, gain, start, end } = table.arcsOf(left);
    for (let arc = start; arc < end; arc++) gainInto[head[arc]] = gain[arc];
    for (let pair = first[left]; pair !== NONE; pair = next[pair]) {
      pairing.add(left, pairs.target[pair], gainInto[pairs.target[pair]]);
      total += Math.abs(gainInto[pairs.target[pair]]);
    }
  }
  inner.floor = 0;
  outer.floor = goal.size === null ? 0 : filled === outer ? Number.NEGATIVE_INFINITY : pairLabel + least;
  keepBestPairs(space, goal.range.isIntegral ? 0 : (TOLERANCE * total) / Math.max(1, pairing.size));
  space.peak = largestFiniteMagnitude(label);
}

/** Labels the outer vertices, and undoes each pair whose vertex has something better. */
export function keepBestPairs({ table, lists, pairing, outer }: Workspace, tolerance: number): void {
  const { label } = table;
  const { partner, gain: pairGain, firstSlot, endSlot, room } = pairing;
  const latestPartner = new Int32Array(label.length).fill(NONE);
  for (let vertex = outer.start; vertex < outer.end; vertex++) {
    const load = endSlot[vertex] - firstSlot[vertex];
    if (load + room[vertex] === 0) continue;
    for (let slot = firstSlot[vertex]; slot < endSlot[vertex]; slot++) latestPartner[partner[slot]] = vertex;
    const { head, gain, start, end, bound } = lists.holdingBest(vertex, load + Number(room[vertex] > 0));
    let rival = Math.max(outer.floor, bound);
    for (let arc = start; arc < end; arc++) {
      const value = gain[arc] - label[head[arc]];
      if (value > rival && latestPartner[head[arc]] !== vertex) rival = value;
    }
    let worstKept = Number.POSITIVE_INFINITY;
    for (let slot = endSlot[vertex] - 1; slot >= firstSlot[vertex]; slot--) {
      const value = pairGain[slot] - label[partner[slot]];
      if (value + tolerance < rival) pairing.remove(vertex, partner[slot]);
      else worstKept = Math.min(worstKept, value);
    }
    label[vertex] = room[vertex] > 0 ? rival : Math.max(rival, worstKept);
  }
}
