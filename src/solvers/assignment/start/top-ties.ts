import { verticesWhere } from '../../../model/decomposition.ts';
import type { DenseTable } from '../costs/dense-table.ts';
import type { Workspace } from '../workspace.ts';

/** How many of the items with room a vertex looks at. */
const LOOKS = 48;
const FIRST_MISSES = 8;

/**
 * Where the highest gain is common, most vertices find it at one of a few items with room, or by one swap, and their
 * other cells are never read. It stops as soon as misses outnumber hits. All prices must be 0.
 */
export function matchTopTies({ pairing, outer, inner, goal }: Workspace, table: DenseTable): void {
  const { highest } = goal.range;
  if (highest <= outer.floor) return;
  const { room, partner, firstSlot, endSlot } = pairing;
  const open = verticesWhere(inner.start, inner.end, (item) => room[item] > 0);
  let firstOpen = 0;
  const isTop = (vertex: number, item: number): boolean => table.gainOf(vertex, item) === highest;
  const takeOpen = (vertex: number): boolean => {
    for (let at = firstOpen, end = Math.min(open.length, at + LOOKS); at < end; at++) {
      const item = open[at];
      if (!isTop(vertex, item)) continue;
      pairing.add(vertex, item, highest);
      if (room[item] === 0) open[at] = open[firstOpen++];
      return true;
    }
    return false;
  };
  const takeBySwap = (vertex: number): boolean => {
    for (let holder = outer.start; holder < vertex; holder++) {
      const item = partner[firstSlot[holder]];
      if (endSlot[holder] === firstSlot[holder] || !isTop(vertex, item)) continue;
      pairing.remove(holder, item);
      const hasMoved = takeOpen(holder);
      pairing.add(hasMoved ? vertex : holder, item, highest);
      if (hasMoved) return true;
    }
    return false;
  };
  for (let vertex = outer.start, credit = FIRST_MISSES; vertex < outer.end && credit > 0; vertex++) {
    if (room[vertex] !== 1 || pairing.size === goal.size) continue;
    const isMatched = takeOpen(vertex) || (pairing.isOneToOne && credit > FIRST_MISSES && takeBySwap(vertex));
    credit += isMatched ? 1 : -1;
    if (isMatched) table.label[vertex] = highest;
  }
}
