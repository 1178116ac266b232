// Extends the labels of a sample's longest pairs to every point of the cloud, by the point's best partner in the
// sample.
import { NONE } from '../../model/graph.ts';
import { completed, type PointCloud } from '../../model/points.ts';
import type { Duals } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { SharedLabels } from '../blossom/pricing/shared-labels.ts';
import { Level } from './level.ts';
import { distanceFrom } from './rays.ts';

interface Extension {
  /** The least labels that cover every pair of a point with a sampled point. */
  readonly labels: Float64Array;
  /**
   * By point and axis: the unit vector from the best partner to the point. It is the gradient of the label, a convex
   * function, so no two rays share it. It has half the length if no pair gains, so that such points are grouped apart.
   */
  readonly rays: Float64Array;
}

/** Each vertex takes half the labels of its odd sets. The labels then cover the same edges with no sets. */
export function withoutSets({ labels, oddSets }: Duals): Float64Array {
  if (oddSets.label.length === 0) return labels;
  const shared = new SharedLabels(oddSets);
  return labels.map((own, vertex) => own + shared.between(vertex, vertex) / 2);
}

export function extendLongest(cloud: PointCloud, sample: PointCloud, duals: Duals, context: Context): Extension {
  const { vertexCount, leftCount, dimension } = cloud;
  const ofSample = withoutSets(duals);
  const floor = ofSample.reduce((least, own) => Math.min(least, own), 0);
  const labels = new Float64Array(vertexCount);
  const rays = new Float64Array(vertexCount * dimension);
  const extend = (from: number, to: number, firstPartner: number, lastPartner: number): void => {
    const count = to - from;
    const coordinates = new Float64Array((count + lastPartner - firstPartner) * dimension);
    coordinates.set(cloud.coordinates.subarray(from * dimension, to * dimension));
    coordinates.set(sample.coordinates.subarray(firstPartner * dimension, lastPartner * dimension), count * dimension);
    const both = { ...completed(cloud), coordinates, vertexCount: coordinates.length / dimension, leftCount: count };
    const level = new Level(both, null, context);
    const { order } = level.tree;
    const label = Float64Array.from(order, (vertex) => (vertex < count ? 0 : ofSample[firstPartner + vertex - count]));
    const radius = label.map((_, place) => (place < count ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY));
    const picks = level.pick({ factor: -1, label, shared: null, known: null, grain: 0 }, radius, 1, count);
    for (let place = 0; place < count; place++) {
      const gain = -picks.leastValueOf(place) - duals.pairLabel;
      labels[from + order[place]] = Math.max(floor, gain);
      const start = order[picks.bestOf(place)] * dimension;
      const length = distanceFrom(coordinates.subarray(start, start + dimension), both, order[place]);
      for (let axis = 0, at = order[place] * dimension; axis < dimension && length > 0; axis++, at++)
        rays[from * dimension + at] =
          (coordinates[at] - coordinates[start + axis]) / (gain < floor ? 2 * length : length);
    }
  };
  if (leftCount !== NONE) extend(0, leftCount, sample.leftCount, sample.vertexCount);
  extend(Math.max(0, leftCount), vertexCount, 0, leftCount === NONE ? sample.vertexCount : sample.leftCount);
  return { labels, rays };
}
