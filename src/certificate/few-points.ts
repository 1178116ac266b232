// A small cloud is checked pair by pair, which takes less time than cutting it into boxes.
import { NONE } from '../model/graph.ts';
import { distanceAt, type PointCloud, rounded } from '../model/points.ts';
import type { Proof } from '../model/solution.ts';
import { isSurelyCovered, sumRoundedDown } from './exact-sum.ts';

/** A cloud is small up to this many pairs × dimensions. */
const MOST_DIFFERENCES = 2 ** 16;

export function hasFewPairs({ vertexCount, leftCount, dimension }: PointCloud): boolean {
  const pairCount = leftCount === NONE ? (vertexCount * (vertexCount - 1)) / 2 : leftCount * (vertexCount - leftCount);
  return pairCount * dimension <= MOST_DIFFERENCES;
}

/** Visits each allowed pair that the labels of its ends may fail to cover. If `sign` is null, every pair gains 1. */
export function visitDoubtfulPairs(
  cloud: PointCloud,
  { labels, pairLabel }: Proof,
  sign: number | null,
  visit: (u: number, v: number, weight: number) => void,
): void {
  const { vertexCount, leftCount, dimension, coordinates, metric, rounding, maxDistance, restrictions } = cloud;
  const isSquared = metric !== 'manhattan';
  for (let u = 0, tailCount = leftCount === NONE ? vertexCount : leftCount; u < tailCount; u++) {
    const floor = sumRoundedDown(labels[u], pairLabel);
    for (let v = Math.max(u + 1, leftCount); v < vertexCount; v++) {
      if (restrictions?.allows(u, v) === false) continue;
      let separation = 0;
      for (let i = u * dimension, j = v * dimension, end = i + dimension; i < end; i++, j++) {
        const difference = coordinates[i] - coordinates[j];
        separation += isSquared ? difference * difference : Math.abs(difference);
      }
      const weight = rounded(rounding, distanceAt(metric, separation));
      if (!isSurelyCovered(sign === null ? 1 : sign * weight, labels[v], floor) && weight <= maxDistance)
        visit(u, v, weight);
    }
  }
}
