// Under a straight distance, long pairs lie along rays, and points on one ray can swap partners at almost no cost. A tree
// that is split by the points' rays gives a sample with the right number of points on either side of each.
import { NONE } from '../../model/graph.ts';
import type { PointCloud } from '../../model/points.ts';
import { MOST_BOXED_DIMENSIONS } from './tree.ts';

/** Lengths along a shift are scaled by this many times spread ÷ shift, and by no less than `least`. */
const ALONG_SHIFT = { factor: 0.1, least: 0.005 } as const;

export function hasRays({ metric, dimension }: PointCloud): boolean {
  const isStraight = metric !== 'squared' && metric !== 'manhattan' && metric !== 'cosine';
  return isStraight && dimension > 1 && dimension <= MOST_BOXED_DIMENSIONS;
}

/**
 * For the shortest pairs that fill two sides which are shifted apart: coordinates in which points are near if their
 * rays are, as those run along the shift. Null for other clouds.
 */
export function acrossShift(cloud: PointCloud): Float64Array | null {
  const { vertexCount, leftCount, dimension, coordinates } = cloud;
  if (leftCount === NONE || !hasRays(cloud)) return null;
  const [left, right] = [meanOf(cloud, 0, leftCount), meanOf(cloud, leftCount, vertexCount)];
  const shift = right.map((own, axis) => own - left[axis]);
  const length = Math.hypot(...shift);
  let squares = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++)
    squares += distanceFrom(vertex < leftCount ? left : right, cloud, vertex) ** 2;
  const spread = Math.sqrt(squares / (vertexCount * dimension));
  if (!(length > ALONG_SHIFT.factor * spread && length < cloud.maxDistance)) return null;
  const kept = Math.max(ALONG_SHIFT.least, (ALONG_SHIFT.factor * spread) / length);
  const squeezed = new Float64Array(coordinates.length);
  for (let start = 0; start < coordinates.length; start += dimension) {
    let along = 0;
    for (let axis = 0; axis < dimension; axis++) along += (coordinates[start + axis] * shift[axis]) / length;
    for (let axis = 0; axis < dimension; axis++)
      squeezed[start + axis] = coordinates[start + axis] - ((1 - kept) * along * shift[axis]) / length;
  }
  return squeezed;
}

function meanOf({ coordinates, dimension }: PointCloud, from: number, to: number): Float64Array {
  const mean = new Float64Array(dimension);
  for (let at = from * dimension; at < to * dimension; at++) mean[at % dimension] += coordinates[at] / (to - from);
  return mean;
}

export function distanceFrom(point: Float64Array, { coordinates, dimension }: PointCloud, vertex: number): number {
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) sum += (coordinates[vertex * dimension + axis] - point[axis]) ** 2;
  return Math.sqrt(sum);
}
