// Finds, among all pairs of a cloud, those that labels may fail to cover. A bound here may be loose, but never too good.
import { BLOCK_POINTS } from '../../kernels/constants.ts';
import { NONE } from '../model/graph.ts';
import { PointBlocks } from '../model/point-blocks.ts';
import { NO_CALIPERS } from '../model/point-restrictions.ts';
import {
  convexDistanceAt,
  distanceAt,
  hasIntegerWeights,
  MOST_ROUNDED_UP,
  type PointCloud,
  rounded,
  slopeAt,
} from '../model/points.ts';
import type { Proof } from '../model/solution.ts';
import { Memory } from '../runtime/memory.ts';
import { type Box, boxesOf, MOST_CUT_DIMENSIONS } from './boxes.ts';
import { isSurelyCovered, sumRoundedDown } from './exact-sum.ts';
import type { SetForest } from './set-forest.ts';

/** Far more than the few roundings for each axis that a tangent and a distance take, as a share of their terms. */
const TANGENT_DOUBT = 2 ** -46;
/** An arc sine may be off in its last digit, and between antipodes it magnifies an error to its square root. */
const ARC_DOUBT = { ofBox: 2 ** -50, ofTangent: 2 ** -22 } as const;
/** Below this, squares lose digits. */
const LEAST_SEPARATION = 2 ** -900;

export class PointPairs {
  /** In the order of the boxes, as are the labels and the sets. */
  private readonly cloud: PointCloud;
  private readonly order: Int32Array;
  private readonly boxes: readonly Box[];
  private readonly extents: Float64Array;
  private readonly caliperExtents: Float64Array;
  private readonly label: Float64Array;
  private readonly set: Int32Array;
  private readonly pairLabel: number;
  private readonly forest: SetForest;
  /** Null where every pair gains 1. */
  private readonly sign: number | null;
  /** By box: the least label, and the smallest set that holds all of it. */
  private readonly leastLabel: Float64Array;
  private readonly commonSet: Int32Array;
  private readonly isArc: boolean;
  /** Where weights and labels are multiples of ½, a slack above −½ is none. Otherwise 0. */
  private readonly grain: number;
  private readonly direction: Float64Array;
  /** The mean of the points. */
  private readonly middle: Float64Array;

  constructor(given: PointCloud, { labels, oddSets, pairLabel }: Proof, forest: SetForest, sign: number | null) {
    const { list, extents, caliperExtents, order, cloud } = boxesOf(given);
    this.cloud = cloud;
    this.order = order;
    this.boxes = list;
    this.extents = extents;
    this.caliperExtents = caliperExtents;
    this.label = new Float64Array(order.length).map((_, at) => labels[order[at]]);
    this.set = order.map((vertex) => (oddSets.label.length > 0 ? oddSets.setOfVertex[vertex] : NONE));
    this.pairLabel = pairLabel;
    this.forest = forest;
    this.sign = sign;
    this.leastLabel = new Float64Array(list.length).fill(Number.POSITIVE_INFINITY);
    this.commonSet = new Int32Array(list.length).fill(NONE);
    for (let box = list.length - 1; box >= 0; box--) this.summarise(box);
    this.isArc = given.metric === 'haversine' || given.metric === 'tsplib-geo';
    const isHalves = (value: number): boolean => Number.isInteger(2 * value);
    const isCoarse = isHalves(pairLabel) && this.label.every(isHalves) && oddSets.label.every(isHalves);
    this.grain = isCoarse && hasIntegerWeights(given) ? 0.5 : 0;
    this.direction = new Float64Array(given.dimension);
    this.middle = new Float64Array(given.dimension);
    for (let at = 0; sign === 1 && at < cloud.coordinates.length; at++)
      this.middle[at % given.dimension] += cloud.coordinates[at] / given.vertexCount;
  }

  /** Each pair is visited at most once. Those that are not are forbidden, or covered in exact arithmetic. */
  visitDoubtful(visit: (u: number, v: number, weight: number) => void): void {
    const { boxes } = this;
    const blocks = new PointBlocks(this.cloud, new Memory());
    const open = [0, this.cloud.leftCount === NONE ? 0 : 1];
    while (open.length > 0) {
      const b = open.pop() as number;
      const a = open.pop() as number;
      if (this.isBeyondCaliper(a, b) || this.rulesOut(a, b)) continue;
      const first = boxes[a];
      const second = boxes[b];
      if (first.halves === NONE && second.halves === NONE) this.visitLeaves(a, b, blocks, visit);
      else if (a === b)
        open.push(first.halves, first.halves, first.halves, first.halves + 1, first.halves + 1, first.halves + 1);
      else if (first.end - first.start > second.end - second.start) open.push(first.halves, b, first.halves + 1, b);
      else open.push(a, second.halves, a, second.halves + 1);
    }
  }

  private summarise(box: number): void {
    const { leastLabel, commonSet, forest } = this;
    const { start, end, halves } = this.boxes[box];
    if (halves !== NONE) {
      leastLabel[box] = Math.min(leastLabel[halves], leastLabel[halves + 1]);
      commonSet[box] = forest.smallestAroundSets(commonSet[halves], commonSet[halves + 1]);
      return;
    }
    for (let at = start; at < end; at++) {
      leastLabel[box] = Math.min(leastLabel[box], this.label[at]);
      commonSet[box] = at === start ? this.set[at] : forest.smallestAroundSets(commonSet[box], this.set[at]);
    }
  }

  /** At most a label, the pair label and the labels of the sets around both of two sets. */
  private floorOf(label: number, set: number, other: number): number {
    const { forest } = this;
    const floor = sumRoundedDown(label, this.pairLabel);
    const around = forest.smallestAroundSets(set, other);
    return around === NONE
      ? floor
      : sumRoundedDown(sumRoundedDown(floor, forest.enclosing[around]), forest.enclosingRest[around]);
  }

  /** A difference rounds monotonically, so no two values of the boxes are closer than their extents. */
  private isBeyondCaliper(a: number, b: number): boolean {
    const { caliperExtents: extents } = this;
    const { widths } = this.cloud.restrictions ?? NO_CALIPERS;
    for (
      let caliper = 0, i = 2 * widths.length * a, j = 2 * widths.length * b;
      caliper < widths.length;
      caliper++, i += 2, j += 2
    ) {
      if (Math.max(extents[i] - extents[j + 1], extents[j] - extents[i + 1]) > widths[caliper]) return true;
    }
    return false;
  }

  /** Rounding is monotone, so the gaps between two boxes, taken through the steps of a distance, bound it exactly. */
  private rulesOut(a: number, b: number): boolean {
    const { extents, sign } = this;
    const { dimension, metric, rounding, maxDistance } = this.cloud;
    let least = 0;
    let most = 0;
    for (let axis = 0, i = 2 * dimension * a, j = 2 * dimension * b; axis < dimension; axis++, i += 2, j += 2) {
      const gap = Math.max(0, extents[i] - extents[j + 1], extents[j] - extents[i + 1]);
      const span = Math.max(extents[i + 1] - extents[j], extents[j + 1] - extents[i]);
      least += metric === 'manhattan' ? gap : gap * gap;
      most += metric === 'manhattan' ? span : span * span;
    }
    const doubt = this.isArc ? ARC_DOUBT.ofBox : 0;
    const lightest = rounded(rounding, distanceAt(metric, least) * (1 - doubt));
    if (lightest > maxDistance) return true;
    const bestGain =
      sign === null
        ? 1
        : sign < 0
          ? -lightest
          : Math.min(maxDistance, rounded(rounding, distanceAt(metric, most) * (1 + doubt)));
    if (
      isSurelyCovered(
        bestGain,
        this.leastLabel[b],
        this.floorOf(this.leastLabel[a], this.commonSet[a], this.commonSet[b]),
      )
    )
      return true;
    if (sign === null || least <= LEAST_SEPARATION || dimension > MOST_CUT_DIMENSIONS) return false;
    return sign > 0 ? this.isCoveredByDetour(a, b) : 4 * least > most && this.isCoveredByTangent(a, b);
  }

  /**
   * For any pivot c and share s, a convex distance has d(u − v) ≤ s·d((u − c) ÷ s) + (1 − s)·d((c − v) ÷ (1 − s)). So
   * the slack again splits into a term for each end. The bound is closest where the pairs cross, near the middle.
   */
  private isCoveredByDetour(a: number, b: number): boolean {
    const { direction: pivot } = this;
    const { dimension, rounding, leftCount } = this.cloud;
    let [fromA, fromB] = [0, 0];
    for (let axis = 0; axis < dimension; axis++) {
      fromA += (this.centerOf(a, axis) - this.middle[axis]) ** 2;
      fromB += (this.centerOf(b, axis) - this.middle[axis]) ** 2;
    }
    // In 64ths, so that the two shares add up to exactly 1.
    const sixtyFourths = leftCount === NONE ? Math.round(64 / (1 + Math.sqrt(fromB / fromA))) : 32;
    const share = Math.min(63, Math.max(1, sixtyFourths)) / 64;
    for (let axis = 0; axis < dimension; axis++)
      pivot[axis] = (1 - share) * this.centerOf(a, axis) + share * this.centerOf(b, axis);
    const common = this.floorOf(-MOST_ROUNDED_UP[rounding], this.commonSet[a], this.commonSet[b]);
    const [ofA, ofB] = [this.leastPastDetour(a, share), this.leastPastDetour(b, 1 - share)];
    return common + ofA + ofB - TANGENT_DOUBT * (Math.abs(common) + Math.abs(ofA) + Math.abs(ofB)) > -this.grain;
  }

  /** The least in a box of the label, less the point's part of a detour through the pivot, which is rounded well up. */
  private leastPastDetour(box: number, share: number): number {
    const { direction: pivot, label } = this;
    const { coordinates, dimension, metric } = this.cloud;
    const stretch = metric === 'manhattan' ? 1 / share : 1 / (share * share);
    const raised = share * (1 + (this.isArc ? ARC_DOUBT.ofTangent : TANGENT_DOUBT));
    let least = Number.POSITIVE_INFINITY;
    for (let at = this.boxes[box].start, { end } = this.boxes[box]; at < end; at++) {
      let separation = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const difference = coordinates[at * dimension + axis] - pivot[axis];
        separation += metric === 'manhattan' ? Math.abs(difference) : difference * difference;
      }
      // NaN, from a pivot that is none, must stay.
      least = Math.min(least, label[at] - raised * convexDistanceAt(metric, separation * stretch));
    }
    return least;
  }

  /**
   * A distance is convex in the difference of two points, so it is at least its tangent at the boxes' centers.
   * Under the tangent the slack splits into a term for each end.
   */
  private isCoveredByTangent(a: number, b: number): boolean {
    const { direction } = this;
    const { dimension, metric, rounding } = this.cloud;
    let separation = 0;
    for (let axis = 0; axis < dimension; axis++) {
      direction[axis] = this.centerOf(a, axis) - this.centerOf(b, axis);
      separation += metric === 'manhattan' ? Math.abs(direction[axis]) : direction[axis] * direction[axis];
    }
    const steepness = slopeAt(metric, separation) / Math.sqrt(separation);
    for (let axis = 0; axis < dimension; axis++) {
      direction[axis] = metric === 'manhattan' ? Math.sign(direction[axis]) : steepness * direction[axis];
    }
    const distance = distanceAt(metric, separation);
    const common = this.floorOf(rounding === 'nearest' ? -0.5 : 0, this.commonSet[a], this.commonSet[b]);
    const ofA = this.leastTilted(a, 1);
    const ofB = this.leastTilted(b, -1);
    // The boxes are further apart than they are wide, so no distance or tilt between them is many times this one.
    const magnitude = 8 * distance + Math.abs(common) + Math.abs(ofA) + Math.abs(ofB);
    return distance + common + ofA + ofB - magnitude * (this.isArc ? ARC_DOUBT.ofTangent : TANGENT_DOUBT) > -this.grain;
  }

  private centerOf(box: number, axis: number): number {
    const at = 2 * (this.cloud.dimension * box + axis);
    return this.extents[at] + (this.extents[at + 1] - this.extents[at]) / 2;
  }

  /** The least of label + side × direction · (point − center) in a box. */
  private leastTilted(box: number, side: number): number {
    const { direction, label } = this;
    const { coordinates, dimension } = this.cloud;
    let least = Number.POSITIVE_INFINITY;
    for (let at = this.boxes[box].start, { end } = this.boxes[box]; at < end; at++) {
      let tilt = 0;
      for (let axis = 0; axis < dimension; axis++)
        tilt += direction[axis] * (coordinates[at * dimension + axis] - this.centerOf(box, axis));
      // NaN, from a slope that overflowed, must stay.
      least = Math.min(least, label[at] + side * tilt);
    }
    return least;
  }

  private visitLeaves(
    a: number,
    b: number,
    blocks: PointBlocks,
    visit: (u: number, v: number, weight: number) => void,
  ): void {
    const { label, order, sign } = this;
    const { maxDistance, restrictions } = this.cloud;
    const { weights } = blocks;
    const rows = this.boxes[a];
    const { start, end } = this.boxes[b];
    blocks.weigh(rows.start, rows.end - rows.start, start, end - start);
    for (let u = rows.start, origin = -start; u < rows.end; u++, origin += BLOCK_POINTS) {
      const floor = this.floorOf(label[u], this.set[u], this.commonSet[b]);
      for (let v = a === b ? u + 1 : start; v < end; v++) {
        const weight = weights[origin + v];
        const gain = sign === null ? 1 : sign * weight;
        if (isSurelyCovered(gain, label[v], floor) || weight > maxDistance) continue;
        if (restrictions?.allows(u, v) ?? true) visit(order[u], order[v], weight);
      }
    }
  }
}
