import { selectDescending } from '../../structures/selection.ts';
import { DenseTable } from '../costs/dense-table.ts';
import { type Arcs, LONGEST_SHORTLIST } from '../costs/gain-table.ts';
import type { Pairing } from '../pairing.ts';
import { countOf } from '../side.ts';
import type { Workspace } from '../workspace.ts';
import { matchTopTies } from './top-ties.ts';

/** Starts afresh, with all prices at 0. */
export function matchGreedily(space: Workspace): void {
  const { table, lists, pairing, outer, inner } = space;
  const { label } = table;
  pairing.clear();
  // An auction that was given up leaves its rates behind.
  table.rate.fill(0);
  lists.forget();
  // An infinite label keeps a vertex that can take no partner out of every search.
  for (let vertex = 0; vertex < label.length; vertex++) {
    label[vertex] = pairing.room[vertex] > 0 ? 0 : Number.POSITIVE_INFINITY;
  }
  space.peak = 0;
  inner.floor = 0;
  outer.floor = firstFloor(space);
  if (table instanceof DenseTable) matchTopTies(space, table);
  matchAtPrices(space);
}

/**
 * Each outer vertex in turn takes its best arcs until one leads to a full vertex. Its label is the best value that it
 * did not get, or else the last that it did. Those with room must have no pairs yet.
 */
export function matchAtPrices(space: Workspace): void {
  const { table, lists, pairing, outer, goal } = space;
  const { label } = table;
  for (let vertex = outer.start; vertex < outer.end; vertex++) {
    space.reportAt(vertex);
    const room = pairing.room[vertex];
    if (room === 0) continue;
    const take = room === 1 ? takeBest : takeSeveral;
    label[vertex] = take(label, pairing, vertex, lists.holdingBest(vertex, room), outer.floor, goal.size ?? 0);
  }
}

/** For an exact size that leaves some out: a floor that just so many would clear if they never competed. */
function firstFloor({ table, lists, pairing, outer, filled, outerSlots, goal }: Workspace): number {
  if (goal.size === null) return 0;
  if (filled === outer) return Number.NEGATIVE_INFINITY;
  const bests = new Float64Array(countOf(outer));
  let count = 0;
  for (let vertex = outer.start; vertex < outer.end; vertex++) {
    if (pairing.room[vertex] === 0) continue;
    const { head, gain, start, end } = lists.holdingBest(vertex, 1);
    let best = Number.NEGATIVE_INFINITY;
    for (let arc = start; arc < end; arc++) best = Math.max(best, gain[arc] - table.label[head[arc]]);
    if (best > Number.NEGATIVE_INFINITY) bests[count++] = best;
  }
  return count > 0 ? selectDescending(bests, count, Math.floor((Math.max(0, goal.size - 1) * count) / outerSlots)) : 0;
}

function takeBest(
  label: Float64Array,
  pairing: Pairing,
  vertex: number,
  arcs: Arcs,
  floor: number,
  size: number,
): number {
  const { head, gain, start, end } = arcs;
  const { room } = pairing;
  let best = Number.NEGATIVE_INFINITY;
  let bestArc = start;
  for (let arc = start; arc < end; arc++) {
    const value = gain[arc] - label[head[arc]];
    if (value > best || (value === best && room[head[bestArc]] === 0)) {
      best = value;
      bestArc = arc;
    }
  }
  if (isWanted(best, floor, pairing, size) && room[head[bestArc]] > 0)
    pairing.add(vertex, head[bestArc], gain[bestArc]);
  return Math.max(best, floor);
}

function takeSeveral(
  label: Float64Array,
  pairing: Pairing,
  vertex: number,
  arcs: Arcs,
  floor: number,
  size: number,
): number {
  const { head, gain, start, end } = arcs;
  const { room } = pairing;
  const valueAt = (arc: number): number => gain[arc] - label[head[arc]];
  const order: number[] = [];
  const least = Math.max(floor, leastOfBest(label, arcs, room[vertex]));
  for (let arc = start; arc < end; arc++) if (gain[arc] - label[head[arc]] >= least) order.push(arc);
  order.sort((a, b) => valueAt(b) - valueAt(a) || room[head[b]] - room[head[a]]);
  for (const arc of order) {
    if (!isWanted(valueAt(arc), floor, pairing, size) || room[head[arc]] === 0) return valueAt(arc);
    pairing.add(vertex, head[arc], gain[arc]);
    if (room[vertex] === 0) return valueAt(arc);
  }
  return floor;
}

/** The value of the last of the `count` best arcs, so that no more than these are sorted. −∞ if there are no others. */
function leastOfBest(label: Float64Array, { head, gain, start, end }: Arcs, count: number): number {
  const length = end - start;
  if (length <= Math.max(count, LONGEST_SHORTLIST)) return Number.NEGATIVE_INFINITY;
  const values = new Float64Array(length);
  for (let at = 0; at < length; at++) values[at] = gain[start + at] - label[head[start + at]];
  return selectDescending(values, length, count - 1);
}

/** An arc that is worth just the floor is taken only to make up the size. */
function isWanted(value: number, floor: number, pairing: Pairing, size: number): boolean {
  return value > floor || (value === floor && pairing.size < size);
}
