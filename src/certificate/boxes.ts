import { BLOCK_POINTS } from '../../kernels/constants.ts';
import { NONE } from '../model/graph.ts';
import { NO_CALIPERS } from '../model/point-restrictions.ts';
import { cloudOf, type PointCloud } from '../model/points.ts';

export const MOST_CUT_DIMENSIONS = 8;
/** In more than `mostDimensions`, a small box is seldom ruled out, so a leaf holds a whole block of points. */
const SMALL_LEAF = { points: 16, mostDimensions: 4 } as const;
const SAMPLE_POINTS = 32;
/** Below this depth boxes are halved by count, so that no spacing of the points makes the build quadratic. */
const DEEPEST_CUT = 48;
/** A box is cut along its calipers first, until the values of each span at most this many caliper widths. */
const WIDTHS_IN_A_BOX = 1;

/** A node of a k-d tree. It holds the points `order[start]` to `order[end − 1]`. */
export interface Box {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** The index of the first of its two halves, or NONE for a leaf. Both come later in the list. */
  halves: number;
}

export interface Boxes {
  /** The list begins with the roots: one for each side, or just one in a general graph. */
  readonly list: readonly Box[];
  /** By box, then by axis: the least and the largest coordinate. */
  readonly extents: Float64Array;
  /** By box, then by caliper: the least and the largest value. */
  readonly caliperExtents: Float64Array;
  readonly order: Int32Array;
  /** The cloud with its points renumbered by `order`. */
  readonly cloud: PointCloud;
}

/** An answer may have three proofs, and they share the boxes. */
const BOXES_OF_CLOUD = new WeakMap<PointCloud, Boxes>();

/** A k-d tree of the cloud. The checker builds its own, and shares none with a solver. */
export function boxesOf(cloud: PointCloud): Boxes {
  const boxes = BOXES_OF_CLOUD.get(cloud) ?? cutIntoBoxes(cloud);
  BOXES_OF_CLOUD.set(cloud, boxes);
  return boxes;
}

/** Each box is cut across the middle of its longest side. O(n × depth). */
function cutIntoBoxes(cloud: PointCloud): Boxes {
  const { vertexCount, leftCount, dimension, coordinates, restrictions } = cloud;
  const leafPoints = dimension <= SMALL_LEAF.mostDimensions ? SMALL_LEAF.points : BLOCK_POINTS;
  const { widths, values } = restrictions ?? NO_CALIPERS;
  const order = new Int32Array(vertexCount).map((_, vertex) => vertex);
  const isCut = dimension <= MOST_CUT_DIMENSIONS;
  const list: Box[] = [];
  const add = (start: number, end: number, depth: number): number => list.push({ start, end, depth, halves: NONE }) - 1;
  if (leftCount !== NONE) add(0, leftCount, 0);
  add(Math.max(0, leftCount), vertexCount, 0);
  const inSpace = new PointTable(coordinates, new Float64Array(dimension).fill(1), order);
  const inCalipers = new PointTable(values, widths, order);
  for (const box of list) {
    const { start, end, depth } = box;
    if (end - start <= leafPoints) continue;
    let cut = depth < DEEPEST_CUT ? inCalipers.cut(box, WIDTHS_IN_A_BOX) : NONE;
    if (cut === NONE && isCut && depth < DEEPEST_CUT) cut = inSpace.cut(box, 0);
    if (cut <= start || cut === end) cut = start + 8 * Math.ceil((end - start) / 16);
    box.halves = add(start, cut, depth + 1);
    add(cut, end, depth + 1);
  }
  const ordered = cloudOf(cloud, order);
  return {
    list,
    extents: extentsOf(list, ordered.coordinates, dimension),
    caliperExtents: extentsOf(list, (ordered.restrictions ?? NO_CALIPERS).values, widths.length),
    order,
    cloud: ordered,
  };
}

/** A table with a row for each point. Spans in different columns are compared in `units`, one for each column. */
class PointTable {
  private readonly cells: Float64Array;
  private readonly units: Float64Array;
  private readonly order: Int32Array;

  constructor(cells: Float64Array, units: Float64Array, order: Int32Array) {
    this.cells = cells;
    this.units = units;
    this.order = order;
  }

  /**
   * Partitions the box's points at the middle of the column in which a sample of them spans the most units. Returns
   * where the upper half begins in `order`, or NONE if no column spans more than `fewest` units.
   */
  cut({ start, end }: Box, fewest: number): number {
    const { cells, units, order } = this;
    const width = units.length;
    const step = Math.ceil((end - start) / SAMPLE_POINTS);
    let longest = NONE;
    let middle = 0;
    for (let column = 0, most = fewest; column < width; column++) {
      let least = Number.POSITIVE_INFINITY;
      let largest = Number.NEGATIVE_INFINITY;
      for (let place = start; place < end; place += step) {
        const value = cells[order[place] * width + column];
        if (value < least) least = value;
        if (value > largest) largest = value;
      }
      if (!((largest - least) / units[column] > most)) continue;
      most = (largest - least) / units[column];
      longest = column;
      middle = least / 2 + largest / 2;
    }
    if (longest === NONE) return NONE;
    let cut = start;
    for (let place = start; place < end; place++) {
      const vertex = order[place];
      order[place] = order[cut];
      order[cut] = vertex;
      cut += Number(cells[vertex * width + longest] < middle);
    }
    return cut;
  }
}

/** The least and largest value of each column, by box. `cells` has a row for each point, in the order of the boxes. */
function extentsOf(list: readonly Box[], cells: Float64Array, width: number): Float64Array {
  const extents = new Float64Array(2 * width * list.length);
  for (let box = list.length - 1; box >= 0; box--) {
    const { start, end, halves } = list[box];
    for (let column = 0, at = 2 * width * box; column < width; column++, at += 2) {
      const ofHalf = 2 * (width * halves + column);
      let least = halves === NONE ? Number.POSITIVE_INFINITY : Math.min(extents[ofHalf], extents[ofHalf + 2 * width]);
      let largest =
        halves === NONE ? Number.NEGATIVE_INFINITY : Math.max(extents[ofHalf + 1], extents[ofHalf + 2 * width + 1]);
      for (let place = start; halves === NONE && place < end; place++) {
        const value = cells[place * width + column];
        if (value < least) least = value;
        if (value > largest) largest = value;
      }
      extents[at] = least;
      extents[at + 1] = largest;
    }
  }
  return extents;
}
