import { BLOCK_POINTS } from '../../kernels/constants.ts';
import { NONE } from '../model/graph.ts';
import type { PointCloud } from '../model/points.ts';

export const MOST_CUT_DIMENSIONS = 8;
const MOST_IN_A_LEAF = 16;
/** Below this depth boxes are halved by count, so that no spacing of the points makes the build quadratic. */
const DEEPEST_CUT = 48;

/** The points from `start` up to `end` of the order, and the smallest box that holds them. */
export interface Box {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** The index of the first of its two halves, or NONE. Halves come later in the list. */
  halves: number;
}

export interface Boxes {
  /** It begins with one box for each side, or the only one. */
  readonly list: readonly Box[];
  /** By box, then by axis: the least coordinate and the largest. */
  readonly extents: Float64Array;
  readonly order: Int32Array;
}

/** The checker's own index of a cloud: each box is cut across the middle of its longest side. O(n × depth). */
export function cutIntoBoxes({ vertexCount, leftCount, dimension, coordinates }: PointCloud): Boxes {
  const order = new Int32Array(vertexCount).map((_, vertex) => vertex);
  const isCut = dimension <= MOST_CUT_DIMENSIONS;
  const list: Box[] = [];
  const add = (start: number, end: number, depth: number): number => list.push({ start, end, depth, halves: NONE }) - 1;
  if (leftCount !== NONE) add(0, leftCount, 0);
  add(Math.max(0, leftCount), vertexCount, 0);
  let extents = new Float64Array(0);
  for (const [index, box] of list.entries()) {
    const { start, end, depth } = box;
    if (extents.length < 2 * dimension * list.length) {
      const earlier = extents;
      extents = new Float64Array(4 * dimension * list.length);
      extents.set(earlier);
    }
    let [longest, length, middle] = [0, 0, 0];
    for (let axis = 0, at = 2 * dimension * index; axis < dimension; axis++, at += 2) {
      measureAlong(coordinates, dimension, axis, order, box, extents, at);
      if (extents[at + 1] - extents[at] <= length) continue;
      longest = axis;
      length = extents[at + 1] - extents[at];
      middle = extents[at] + length / 2;
    }
    if (end - start <= (isCut ? MOST_IN_A_LEAF : BLOCK_POINTS)) continue;
    let cut = isCut && depth < DEEPEST_CUT ? moveBelow(coordinates, dimension, longest, order, box, middle) : start;
    if (cut === start || cut === end) cut = start + 8 * Math.ceil((end - start) / 16);
    box.halves = add(start, cut, depth + 1);
    add(cut, end, depth + 1);
  }
  return { list, extents, order };
}

function measureAlong(
  coordinates: Float64Array,
  dimension: number,
  axis: number,
  order: Int32Array,
  { start, end }: Box,
  extents: Float64Array,
  at: number,
): void {
  let least = Number.POSITIVE_INFINITY;
  let largest = Number.NEGATIVE_INFINITY;
  for (let index = start; index < end; index++) {
    const coordinate = coordinates[order[index] * dimension + axis];
    if (coordinate < least) least = coordinate;
    if (coordinate > largest) largest = coordinate;
  }
  extents[at] = least;
  extents[at + 1] = largest;
}

/** Puts the box's points that lie below `middle` first, and returns where the others begin. */
function moveBelow(
  coordinates: Float64Array,
  dimension: number,
  axis: number,
  order: Int32Array,
  { start, end }: Box,
  middle: number,
): number {
  let cut = start;
  for (let index = start; index < end; index++) {
    const vertex = order[index];
    order[index] = order[cut];
    order[cut] = vertex;
    cut += Number(coordinates[vertex * dimension + axis] < middle);
  }
  return cut;
}
