import { type Counts, type GroupLabels, roomAmong } from './solution.ts';

/** Lower bounds that cannot all be met. */
export interface Deficit {
  /** The side of vertices that need more than their neighbours can give; or null, if they need more than the size. */
  readonly side: 'left' | 'right' | null;
  readonly vertices: Int32Array;
  /** The neighbours that give all that they take. Any other gives one partner for each edge. */
  readonly full: Int32Array;
  /** Where there are groups: their bounds that are short, with the label −1, and those that are full, with 1. */
  readonly groups?: GroupLabels | undefined;
}

/** Capacities under which a maximum matching must have so many pairs. */
export interface Demand {
  /** Null for the demand that the minimums fit into the size. */
  readonly side: 'left' | 'right' | null;
  readonly capacity: Counts;
  readonly pairCount: number;
}

/**
 * A bipartite graph has a matching within these bounds exactly if it meets each demand by itself (Mendelsohn and
 * Dulmage). With a `size`, it must also have a matching so large.
 */
export function demandsOf(leftCount: number, capacity: Counts | null, minimum: Counts, size: number | null): Demand[] {
  const [left, right] = [roomAmong(minimum, 0, leftCount), roomAmong(minimum, leftCount, minimum.length)];
  const heldTo = (isLeft: boolean): Counts =>
    minimum.map((least, vertex) => (vertex < leftCount === isLeft ? least : (capacity?.[vertex] ?? 1)));
  const demands: Demand[] = [];
  if (left > 0) demands.push({ side: 'left', capacity: heldTo(true), pairCount: left });
  if (right > 0) demands.push({ side: 'right', capacity: heldTo(false), pairCount: right });
  // Only a pair that counts towards two minimums saves one.
  if (size !== null && left + right > size)
    demands.push({ side: null, capacity: minimum, pairCount: left + right - size });
  return demands;
}
