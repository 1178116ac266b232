import { type Counts, type GroupLabels, roomAmong } from './solution.ts';

/** Lower bounds that cannot all be met. */
export interface Deficit {
  /**
   * The side on which `vertices` need more partners than their neighbours can give. Null if they need more than the
   * size of the matching allows.
   */
  readonly side: 'left' | 'right' | null;
  readonly vertices: Int32Array;
  /**
   * The neighbours that give their whole capacity to `vertices`. Any other neighbour gives one partner for each edge.
   */
  readonly full: Int32Array;
  /** With groups: the group bounds that are short have the label −1, and those that are full have 1. */
  readonly groups?: GroupLabels | undefined;
}

/** A test of the minimums: under `capacity`, a maximum matching must have `pairCount` pairs. */
export interface Demand {
  /** Null for the demand that the minimums fit into the size. */
  readonly side: 'left' | 'right' | null;
  readonly capacity: Counts;
  readonly pairCount: number;
}

/**
 * A bipartite graph has a matching within `minimum` and `capacity` exactly if it meets each demand separately
 * (Mendelsohn and Dulmage). If `size` is given, the graph must also have a matching of that size.
 */
export function demandsOf(leftCount: number, capacity: Counts | null, minimum: Counts, size: number | null): Demand[] {
  const [left, right] = [roomAmong(minimum, 0, leftCount), roomAmong(minimum, leftCount, minimum.length)];
  const heldTo = (isLeft: boolean): Counts =>
    minimum.map((least, vertex) => (vertex < leftCount === isLeft ? least : (capacity?.[vertex] ?? 1)));
  const demands: Demand[] = [];
  if (left > 0) demands.push({ side: 'left', capacity: heldTo(true), pairCount: left });
  if (right > 0) demands.push({ side: 'right', capacity: heldTo(false), pairCount: right });
  // The minimums need left + right pairs, less one for each pair that counts towards the minimums of both its ends.
  if (size !== null && left + right > size)
    demands.push({ side: null, capacity: minimum, pairCount: left + right - size });
  return demands;
}
