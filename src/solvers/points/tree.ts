import { BLOCK_POINTS } from '../../../kernels/constants.ts';
import { NONE } from '../../model/graph.ts';
import { type Calipers, NO_CALIPERS } from '../../model/point-restrictions.ts';
import { cloudOf, type PointCloud } from '../../model/points.ts';

/** Beyond this, boxes rule out next to nothing. */
export const MOST_BOXED_DIMENSIONS = 8;
/** Each run of this many places within a side is a group of neighbors. A sample takes one point of each group. */
export const GROUP_POINTS = 4;
/** In more dimensions a small box is seldom ruled out, so leaves are whole blocks. */
const SMALL_LEAF = { points: 16, mostDimensions: 4 } as const;
const AXIS_SAMPLE = 16;
/** A node is split by a caliper first, until its values span no more than so many widths. */
const WIDTHS_IN_A_NODE = 1;

/** A k-d tree for each side, split at medians. The points are renumbered so that each node is a range of *places*. */
export class PointTree {
  /** The points by place, and the vertex at each place. */
  readonly cloud: PointCloud;
  readonly order: Int32Array;
  /** The first nodes are the roots: the left side's and the right's, or the only one. */
  readonly rootCount: number;
  readonly nodeCount: number;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** NONE for a leaf. The second child follows the first, and both come after their parent. */
  readonly firstChild: Int32Array;
  readonly parent: Int32Array;
  /** By node and axis: the corners of the box, and the mean of the points. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly mean: Float64Array;
  /** By node and caliper: the least value and the largest. */
  readonly lowValue: Float64Array;
  readonly highValue: Float64Array;

  /** Neither side may be empty. With a `shape`, it is split as if the points had those coordinates. O(n log n). */
  constructor(given: PointCloud, report: () => void, shape?: Float64Array | null) {
    const { vertexCount, leftCount, dimension } = given;
    const isBoxed = dimension <= MOST_BOXED_DIMENSIONS;
    const leafPoints = dimension <= SMALL_LEAF.mostDimensions ? SMALL_LEAF.points : BLOCK_POINTS;
    const calipers = given.restrictions ?? NO_CALIPERS;
    const hasCalipers = calipers.widths.length > 0;
    const room = Math.ceil(hasCalipers ? (2 * vertexCount) / GROUP_POINTS : (6 * vertexCount) / leafPoints) + 4;
    const [start, end, firstChild, parent] = [0, 0, NONE, NONE].map((value) => new Int32Array(room).fill(value));
    const order = new Int32Array(vertexCount).map((_, vertex) => vertex);
    const keys = new Float64Array(isBoxed || hasCalipers ? vertexCount : 0);
    const shaped = shape ? { ...given, coordinates: shape } : given;
    const halve = (from: number, to: number): number => {
      const middle = from + GROUP_POINTS * Math.ceil((to - from) / (2 * GROUP_POINTS));
      const cut = hasCalipers ? splitByCaliper(calipers, order, keys, from, middle, to) : NONE;
      if (cut !== NONE) return cut;
      if (isBoxed) splitAt(shaped, order, keys, from, middle, to);
      return middle;
    };
    this.rootCount = leftCount === NONE ? 1 : 2;
    end[0] = start[1] = leftCount;
    end[this.rootCount - 1] = vertexCount;
    let count = this.rootCount;
    for (let node = 0; node < count; node++) {
      if ((node & (node + 1)) === 0) report();
      if (end[node] - start[node] <= leafPoints) continue;
      firstChild[node] = count;
      parent[count] = parent[count + 1] = node;
      start[count] = start[node];
      end[count] = start[count + 1] = halve(start[node], end[node]);
      end[count + 1] = end[node];
      count += 2;
    }
    for (let node = 0; node < count && isBoxed && (leftCount !== NONE || shape); node++) {
      if (firstChild[node] !== NONE || end[node] - start[node] <= GROUP_POINTS) continue;
      const middle = halve(start[node], end[node]);
      if (middle - start[node] > GROUP_POINTS) halve(start[node], middle);
      if (end[node] - middle > GROUP_POINTS) halve(middle, end[node]);
    }
    this.cloud = cloudOf(given, order);
    this.order = order;
    this.nodeCount = count;
    this.start = start;
    this.end = end;
    this.firstChild = firstChild;
    this.parent = parent;
    this.low = new Float64Array(count * dimension).fill(Number.POSITIVE_INFINITY);
    this.high = new Float64Array(count * dimension).fill(Number.NEGATIVE_INFINITY);
    this.mean = new Float64Array(count * dimension);
    this.lowValue = new Float64Array(count * calipers.widths.length).fill(Number.POSITIVE_INFINITY);
    this.highValue = new Float64Array(count * calipers.widths.length).fill(Number.NEGATIVE_INFINITY);
    for (let node = count - 1; node >= 0; node--) this.measure(node);
    for (let node = count - 1; node >= 0 && hasCalipers; node--) this.measureCalipers(node);
  }

  sizeOf(node: number): number {
    return this.end[node] - this.start[node];
  }

  /** Completes a leaf from its points, and adds a complete node to its parent. */
  private measure(node: number): void {
    const { low, high, mean } = this;
    const { coordinates, dimension } = this.cloud;
    const above = this.parent[node];
    for (let axis = 0, at = node * dimension; axis < dimension; axis++, at++) {
      for (let place = this.start[node]; this.firstChild[node] === NONE && place < this.end[node]; place++) {
        const value = coordinates[place * dimension + axis];
        if (value < low[at]) low[at] = value;
        if (value > high[at]) high[at] = value;
        mean[at] += value / this.sizeOf(node);
      }
      mean[at] = Math.max(low[at], Math.min(high[at], mean[at]));
      if (above === NONE) continue;
      const there = above * dimension + axis;
      low[there] = Math.min(low[there], low[at]);
      high[there] = Math.max(high[there], high[at]);
      mean[there] += mean[at] * (this.sizeOf(node) / this.sizeOf(above));
    }
  }

  private measureCalipers(node: number): void {
    const { lowValue, highValue } = this;
    const { widths, values } = this.cloud.restrictions ?? NO_CALIPERS;
    const above = this.parent[node];
    for (let caliper = 0, count = widths.length, at = node * count; caliper < count; caliper++, at++) {
      for (let place = this.start[node]; this.firstChild[node] === NONE && place < this.end[node]; place++) {
        lowValue[at] = Math.min(lowValue[at], values[place * count + caliper]);
        highValue[at] = Math.max(highValue[at], values[place * count + caliper]);
      }
      if (above === NONE) continue;
      lowValue[above * count + caliper] = Math.min(lowValue[above * count + caliper], lowValue[at]);
      highValue[above * count + caliper] = Math.max(highValue[above * count + caliper], highValue[at]);
    }
  }
}

/**
 * Splits a range by the caliper of which it spans the most widths, and returns where; or NONE if it is narrow in all.
 * Equal values stay together, so that a stratum is one subtree, unless that would leave less than a group on one side.
 */
function splitByCaliper(
  { widths, values }: Calipers,
  order: Int32Array,
  keys: Float64Array,
  from: number,
  middle: number,
  to: number,
): number {
  const count = widths.length;
  let widest = NONE;
  for (let caliper = 0, most = WIDTHS_IN_A_NODE; caliper < count && most < Number.POSITIVE_INFINITY; caliper++) {
    const span = spanOf(values, count, caliper, order, from, to, 1) / widths[caliper];
    if (!(span > most)) continue;
    most = span;
    widest = caliper;
  }
  if (widest === NONE) return NONE;
  for (let place = from; place < to; place++) keys[place] = values[order[place] * count + widest];
  select(keys, order, from, middle, to);
  let median = keys[from];
  for (let place = from; place < middle; place++) if (keys[place] > median) median = keys[place];
  const [before, after] = [
    partition(keys, order, from, middle, median, 0),
    partition(keys, order, middle, to, median, 1),
  ];
  const cut = middle - before < after - middle && before - from >= GROUP_POINTS ? before : after;
  return to - cut >= GROUP_POINTS ? cut : before - from >= GROUP_POINTS ? before : middle;
}

/** The largest less the least of a column, over every `step`-th place of a range. The table has a row for each vertex. */
function spanOf(
  table: Float64Array,
  width: number,
  column: number,
  order: Int32Array,
  from: number,
  to: number,
  step: number,
): number {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let place = from; place < to; place += step) {
    const value = table[order[place] * width + column];
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return most - least;
}

/** Reorders a range so that, along the axis on which a sample of it is widest, nothing before `middle` is past it. */
function splitAt(
  cloud: PointCloud,
  order: Int32Array,
  keys: Float64Array,
  from: number,
  middle: number,
  to: number,
): void {
  const { coordinates, dimension } = cloud;
  const step = Math.ceil((to - from) / AXIS_SAMPLE);
  let widestAxis = 0;
  for (let axis = 0, widest = 0; axis < dimension; axis++) {
    const span = spanOf(coordinates, dimension, axis, order, from, to, step);
    if (span <= widest) continue;
    widest = span;
    widestAxis = axis;
  }
  for (let place = from; place < to; place++) keys[place] = coordinates[order[place] * dimension + widestAxis];
  select(keys, order, from, middle, to);
}

/** Quickselect, with a partition that takes no branch on the keys. A pass that moves nothing takes out the pivot's ties. */
function select(keys: Float64Array, order: Int32Array, from: number, middle: number, to: number): void {
  for (let low = from, high = to, turn = 1; high - low > 1 && low < middle && middle < high; turn++) {
    const drawn = (share: number): number => keys[low + Math.floor((high - low) * ((turn * share) % 1))];
    const [a, b, c] = [drawn(Math.SQRT2), drawn(Math.PI), drawn(Math.E)];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    const cut = partition(keys, order, low, high, pivot, 0);
    if (cut === low) low = partition(keys, order, low, high, pivot, 1);
    else if (cut > middle) high = cut;
    else low = cut;
  }
}

/** Moves the keys below the pivot to the front, and its ties if `takesTies` is 1. Returns where the others begin. */
function partition(
  keys: Float64Array,
  order: Int32Array,
  from: number,
  to: number,
  pivot: number,
  takesTies: number,
): number {
  let cut = from;
  for (let place = from; place < to; place++) {
    const key = keys[place];
    const vertex = order[place];
    keys[place] = keys[cut];
    order[place] = order[cut];
    keys[cut] = key;
    order[cut] = vertex;
    cut += Number(key < pivot) | (takesTies & Number(key === pivot));
  }
  return cut;
}
