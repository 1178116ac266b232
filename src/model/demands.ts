/** Capacities under which a maximum matching must have so many pairs. */
export interface Demand {
  /** Null for the demand that the minimums fit into the size. */
  readonly side: 'left' | 'right' | null;
  readonly capacity: Int32Array;
  readonly pairCount: number;
}

/**
 * A bipartite graph has a matching within these bounds exactly if it meets each demand by itself (Mendelsohn and
 * Dulmage). With a `size`, it must also have a matching so large.
 */
export function demandsOf(
  leftCount: number,
  capacity: Int32Array | null,
  minimum: Int32Array,
  size: number | null,
): Demand[] {
  const total = (side: Int32Array): number => side.reduce((sum, count) => sum + count, 0);
  const [left, right] = [total(minimum.subarray(0, leftCount)), total(minimum.subarray(leftCount))];
  const heldTo = (isLeft: boolean): Int32Array =>
    minimum.map((least, vertex) => (vertex < leftCount === isLeft ? least : (capacity?.[vertex] ?? 1)));
  const demands: Demand[] = [];
  if (left > 0) demands.push({ side: 'left', capacity: heldTo(true), pairCount: left });
  if (right > 0) demands.push({ side: 'right', capacity: heldTo(false), pairCount: right });
  // Only a pair that counts towards two minimums saves one.
  if (size !== null && left + right > size)
    demands.push({ side: null, capacity: minimum, pairCount: left + right - size });
  return demands;
}
