import { NO_CALIPERS } from '../../model/point-restrictions.ts';
import { convexDistanceAt, distanceAt, slopeAt } from '../../model/points.ts';
import type { PointTree } from './tree.ts';

/** What the boxes of two nodes say of the pairs between them. */
export class BoxBounds {
  private readonly tree: PointTree;
  private readonly dimension: number;
  private readonly isSquared: boolean;
  private readonly gradient: Float64Array;
  private readonly pivot: Float64Array;
  /** After `measureFromPivot`: the least of label − part, and the largest of radius + part. */
  private leastLabel = 0;
  private mostRadius = 0;

  constructor(tree: PointTree) {
    this.tree = tree;
    this.dimension = tree.cloud.dimension;
    this.isSquared = tree.cloud.metric !== 'manhattan';
    this.gradient = new Float64Array(this.dimension);
    this.pivot = new Float64Array(this.dimension);
  }

  isBeyondCaliper(a: number, b: number): boolean {
    const { lowValue, highValue, cloud } = this.tree;
    const { widths } = cloud.restrictions ?? NO_CALIPERS;
    for (let caliper = 0, i = a * widths.length, j = b * widths.length; caliper < widths.length; caliper++, i++, j++) {
      if (Math.max(lowValue[i] - highValue[j], lowValue[j] - highValue[i]) > widths[caliper]) return true;
    }
    return false;
  }

  leastSeparation(a: number, b: number): number {
    const { low, high } = this.tree;
    let sum = 0;
    for (let i = a * this.dimension, j = b * this.dimension, end = i + this.dimension; i < end; i++, j++) {
      const gap = Math.max(low[i] - high[j], low[j] - high[i]);
      if (gap > 0) sum += this.isSquared ? gap * gap : gap;
    }
    return sum;
  }

  mostSeparation(a: number, b: number): number {
    const { low, high } = this.tree;
    let sum = 0;
    for (let i = a * this.dimension, j = b * this.dimension, end = i + this.dimension; i < end; i++, j++) {
      const span = Math.max(high[i] - low[j], high[j] - low[i]);
      sum += this.isSquared ? span * span : span;
    }
    return sum;
  }

  meanSeparation(a: number, b: number): number {
    const { mean } = this.tree;
    let sum = 0;
    for (let i = a * this.dimension, j = b * this.dimension, end = i + this.dimension; i < end; i++, j++) {
      sum += this.isSquared ? (mean[i] - mean[j]) ** 2 : Math.abs(mean[i] - mean[j]);
    }
    return sum;
  }

  /**
   * A lower bound on distance(u, v) + label[v] − radius[u], over u in a and v in b. The distance is convex, so its
   * tangent between the means lies below it. Between far clouds, labels rise as fast as distances fall, and only this
   * bound sees the two cancel. It costs a step for each point of the two nodes.
   */
  byTangent(a: number, b: number, radius: Float64Array, label: Float64Array): number {
    const { dimension, gradient } = this;
    const { mean, cloud } = this.tree;
    const separation = this.meanSeparation(a, b);
    const scale = slopeAt(cloud.metric, separation) / Math.sqrt(separation);
    for (let axis = 0; axis < dimension; axis++) {
      const difference = mean[a * dimension + axis] - mean[b * dimension + axis];
      gradient[axis] = this.isSquared ? scale * difference : Math.sign(difference);
    }
    return distanceAt(cloud.metric, separation) - this.mostAlong(a, radius, 1) - this.mostAlong(b, label, -1);
  }

  /**
   * The same lower bound for −distance; with `isMutual`, for both orders of the nodes. A convex distance is at most
   * that of a detour through a pivot, which splits into a term for each end. The longest pairs pass near the middle of
   * the cloud, so the pivot is put where the line between the means passes it.
   */
  byPivot(a: number, b: number, radius: Float64Array, label: Float64Array, isMutual: boolean): number {
    const { dimension, pivot } = this;
    const { mean, rootCount } = this.tree;
    const [ofA, ofB] = [Math.sqrt(this.meanSeparation(a, 0)), Math.sqrt(this.meanSeparation(b, 0))];
    const share = rootCount === 1 ? Math.min(0.99, Math.max(0.01, ofA / (ofA + ofB))) : 0.5;
    for (let axis = 0; axis < dimension; axis++)
      pivot[axis] = (1 - share) * mean[a * dimension + axis] + share * mean[b * dimension + axis];
    this.measureFromPivot(a, share, radius, label);
    const { leastLabel, mostRadius } = this;
    this.measureFromPivot(b, 1 - share, radius, label);
    return Math.min(this.leastLabel - mostRadius, isMutual ? leastLabel - this.mostRadius : Number.POSITIVE_INFINITY);
  }

  private measureFromPivot(node: number, share: number, radius: Float64Array, label: Float64Array): void {
    const { dimension, pivot, isSquared, tree } = this;
    const { coordinates, metric } = tree.cloud;
    const stretch = isSquared ? 1 / (share * share) : 1 / share;
    let leastLabel = Number.POSITIVE_INFINITY;
    let mostRadius = Number.NEGATIVE_INFINITY;
    for (let place = tree.start[node], at = place * dimension, end = tree.end[node]; place < end; place++) {
      let separation = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const difference = coordinates[at++] - pivot[axis];
        separation += isSquared ? difference * difference : Math.abs(difference);
      }
      const part = share * convexDistanceAt(metric, separation * stretch);
      if (label[place] - part < leastLabel) leastLabel = label[place] - part;
      if (radius[place] + part > mostRadius) mostRadius = radius[place] + part;
    }
    this.leastLabel = leastLabel;
    this.mostRadius = mostRadius;
  }

  /** The largest of sign × (values[u] − gradient · (u − mean)) over the node. */
  private mostAlong(node: number, values: Float64Array, sign: number): number {
    const { dimension, gradient, tree } = this;
    const { mean } = tree;
    const { coordinates } = tree.cloud;
    let most = Number.NEGATIVE_INFINITY;
    for (let place = tree.start[node], at = place * dimension, end = tree.end[node]; place < end; place++) {
      let value = values[place];
      for (let axis = 0; axis < dimension; axis++)
        value -= gradient[axis] * (coordinates[at++] - mean[node * dimension + axis]);
      if (sign * value > most) most = sign * value;
    }
    return most;
  }
}
