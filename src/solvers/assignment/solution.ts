import { NO_ODD_SETS, type Solution } from '../../model/solution.ts';
import { largestMagnitude, type WeightRange } from '../../model/weight-range.ts';
import type { Side } from './side.ts';
import type { Workspace } from './workspace.ts';

/** Sums of a few integers of this size are exact. */
const LARGEST_EXACT_LABEL = 2 ** 50;
/** Rounding errors of labels this many times the mean gain still add up to far less than the promised gap. */
const LARGEST_LABEL_RATIO = 2 ** 18;

/** Whether labels of up to `peak` keep their arithmetic exact, or near enough beside the mean magnitude of a pair. */
export function isPreciseAt(peak: number, meanGain: number, range: WeightRange, vertexCount: number): boolean {
  if (range.isIntegral && peak <= LARGEST_EXACT_LABEL) return true;
  if (range.isIntegral && vertexCount * largestMagnitude(range) <= 2 ** 51) return false;
  return peak <= LARGEST_LABEL_RATIO * meanGain;
}

/** The same for the labels that a workspace has had on its way here. */
export function isPrecise({ peak, goal, pairing, outer, table }: Workspace): boolean {
  let total = 0;
  for (let vertex = outer.start; vertex < outer.end; vertex++) {
    for (let slot = pairing.firstSlot[vertex]; slot < pairing.endSlot[vertex]; slot++)
      total += Math.abs(pairing.gain[slot]);
  }
  return isPreciseAt(peak, pairing.size > 0 ? total / pairing.size : peak, goal.range, table.label.length);
}

/** The answer, with labels counted from the floors. A side that is filled takes the pair label into its own. */
export function readSolution(space: Workspace): Solution {
  const { table, pairing, outer, inner, filled } = space;
  const { label } = table;
  const labels = new Float64Array(label.length);
  for (const side of [outer, inner]) {
    const otherFloor = (side === outer ? inner : outer).floor;
    for (let vertex = side.start; vertex < side.end; vertex++) {
      if (label[vertex] === Number.POSITIVE_INFINITY) label[vertex] = coveringLabel(space, side, vertex);
      if (side === filled) labels[vertex] = label[vertex] + otherFloor;
      else if (label[vertex] < side.floor && pairing.least?.[vertex]) labels[vertex] = label[vertex] - side.floor;
      else if (pairing.room[vertex] === 0) labels[vertex] = Math.max(0, label[vertex] - side.floor);
    }
  }
  const pairLabel = filled === null ? outer.floor + inner.floor : 0;
  return { pairs: pairing.toPairs(space.leftCount), duals: { labels, oddSets: NO_ODD_SETS, pairLabel } };
}

/** For a vertex of capacity 0, whose label costs nothing: one that covers its arcs, rounding included. */
function coveringLabel({ table, goal }: Workspace, side: Side, vertex: number): number {
  const { head, gain, start, end } = table.arcsOf(vertex);
  const floor = Number.isFinite(side.floor) ? side.floor : 0;
  const margin = goal.range.isIntegral ? 0 : 2 ** -50;
  let cover = floor;
  for (let arc = start; arc < end; arc++) {
    const other = table.label[head[arc]];
    const value = gain[arc] - other;
    if (Number.isFinite(value))
      cover = Math.max(cover, value + margin * (Math.abs(gain[arc]) + Math.abs(other) + Math.abs(floor)));
  }
  return cover;
}
