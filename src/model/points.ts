// Points as a complete graph, and the definition of each metric.
import { NONE } from '../../kernels/constants.ts';
import type { Restrictions } from './point-restrictions.ts';

/**
 * A pair's weight never falls as its separation grows. That is the sum, in the order of the coordinates, of the squares
 * of the differences, or for `manhattan` of their magnitudes. On a sphere the coordinates are those of a unit vector.
 */
export type Metric = 'euclidean' | 'squared' | 'manhattan' | 'cosine' | 'haversine' | 'tsplib-att' | 'tsplib-geo';
export type Rounding = 'none' | 'nearest' | 'up' | 'above';

export interface PointCloud {
  readonly kind: 'points';
  readonly vertexCount: number;
  /** As in SparseGraph. */
  readonly leftCount: number;
  readonly dimension: number;
  /** Point by point. */
  readonly coordinates: Float64Array;
  readonly metric: Metric;
  readonly rounding: Rounding;
  /** A pair that weighs more is no edge. +∞ if none does. */
  readonly maxDistance: number;
  readonly restrictions?: Restrictions | undefined;
}

/** Whether every pair is an edge. */
export function isComplete({ maxDistance, restrictions }: PointCloud): boolean {
  return maxDistance === Number.POSITIVE_INFINITY && restrictions === undefined;
}

/** The same points, with every pair as an edge. */
export function completed(cloud: PointCloud): PointCloud {
  return { ...cloud, maxDistance: Number.POSITIVE_INFINITY, restrictions: undefined };
}

const RADIUS = { haversine: 6_371_008.8, 'tsplib-geo': 6378.388 } as const;

/** Before any rounding. It is convex in the straight distance, or for `manhattan` in the separation itself. */
export function distanceAt(metric: Metric, separation: number): number {
  if (metric === 'euclidean') return Math.sqrt(separation);
  if (metric === 'squared' || metric === 'manhattan') return separation;
  if (metric === 'cosine') return separation / 2;
  if (metric === 'tsplib-att') return Math.sqrt(separation / 10);
  return 2 * RADIUS[metric] * Math.asin(Math.min(1, Math.sqrt(separation) / 2));
}

/** As `distanceAt`, and convex everywhere: a chord that no globe has gives +∞. */
export function convexDistanceAt(metric: Metric, separation: number): number {
  const isPastGlobe = separation > 4 && (metric === 'haversine' || metric === 'tsplib-geo');
  return isPastGlobe ? Number.POSITIVE_INFINITY : distanceAt(metric, separation);
}

/** The derivative of `distanceAt` by the straight distance, at a separation above 0. For `manhattan` it is 1. */
export function slopeAt(metric: Metric, separation: number): number {
  if (metric === 'euclidean' || metric === 'manhattan') return 1;
  if (metric === 'squared' || metric === 'cosine') return (metric === 'squared' ? 2 : 1) * Math.sqrt(separation);
  return metric === 'tsplib-att' ? Math.sqrt(0.1) : RADIUS[metric] / Math.sqrt(1 - separation / 4);
}

/** The most by which each rounding raises a distance. */
export const MOST_ROUNDED_UP = { none: 0, nearest: 0.5, up: 1, above: 1 } as const;

export function rounded(rounding: Rounding, distance: number): number {
  if (rounding === 'none') return distance;
  return rounding === 'up' ? Math.ceil(distance) : Math.floor(distance + (rounding === 'nearest' ? 0.5 : 1));
}

export function weightAt({ metric, rounding }: PointCloud, separation: number): number {
  return rounded(rounding, distanceAt(metric, separation));
}

/** NaN for a pair that is no edge. */
export function weightOfPair(cloud: PointCloud, u: number, v: number): number {
  const { coordinates, dimension, restrictions } = cloud;
  if (restrictions !== undefined && !restrictions.allows(u, v)) return Number.NaN;
  const isSquared = cloud.metric !== 'manhattan';
  let separation = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const difference = coordinates[u * dimension + axis] - coordinates[v * dimension + axis];
    separation += isSquared ? difference * difference : Math.abs(difference);
  }
  const weight = weightAt(cloud, separation);
  return weight <= cloud.maxDistance ? weight : Number.NaN;
}

/** No pair weighs more, whatever `maxDistance` says: the weight of the diagonal of the box around all points. */
export function diameterOf(cloud: PointCloud): number {
  const { coordinates, dimension, vertexCount } = cloud;
  if (vertexCount === 0) return 0;
  const corners = Float64Array.of(...coordinates.subarray(0, dimension), ...coordinates.subarray(0, dimension));
  for (let at = 0; at < coordinates.length; ) {
    for (let axis = 0; axis < dimension; axis++, at++) {
      if (coordinates[at] < corners[axis]) corners[axis] = coordinates[at];
      if (coordinates[at] > corners[dimension + axis]) corners[dimension + axis] = coordinates[at];
    }
  }
  return weightOfPair({ ...completed(cloud), coordinates: corners }, 0, 1);
}

export function hasIntegerWeights({ metric, rounding, dimension, coordinates }: PointCloud): boolean {
  const takesNoRoot = metric === 'squared' || metric === 'manhattan' || (metric === 'euclidean' && dimension === 1);
  return rounding !== 'none' || (takesNoRoot && coordinates.every(Number.isInteger));
}

/** The cloud whose vertex i is vertices[i]. In a bipartite one the left vertices must come first. */
export function cloudOf(cloud: PointCloud, vertices: Int32Array): PointCloud {
  const { dimension } = cloud;
  const coordinates = new Float64Array(vertices.length * dimension);
  let leftCount = 0;
  for (let place = 0, at = 0; place < vertices.length; place++) {
    leftCount += Number(vertices[place] < cloud.leftCount);
    for (let axis = 0; axis < dimension; axis++)
      coordinates[at++] = cloud.coordinates[vertices[place] * dimension + axis];
  }
  return {
    ...cloud,
    vertexCount: vertices.length,
    leftCount: cloud.leftCount === NONE ? NONE : leftCount,
    coordinates,
    restrictions: cloud.restrictions?.among(vertices),
  };
}
