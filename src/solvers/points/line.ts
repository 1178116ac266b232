// On a line most matchings tie, which is the worst case of every search. But with equal sides the sorted one is among
// the best, and labels that cover each pair's neighbors cover all (Hoffman).
import { NONE } from '../../model/graph.ts';
import { completed, type PointCloud, weightOfPair } from '../../model/points.ts';
import { NO_ODD_SETS, type Solution } from '../../model/solution.ts';
import type { Level } from './level.ts';

/** Points count as on a line if none is further from it than this share of its length. */
const THICKNESS = 2 ** -40;

/** The axis on which the points are furthest apart, or NONE if they lie on no line. */
export function axisAlongLine({ vertexCount, dimension, coordinates }: PointCloud): number {
  const offset = (place: number, axis: number): number => coordinates[place * dimension + axis] - coordinates[axis];
  let farthest = 0;
  for (let at = 0; at < coordinates.length; at++) {
    if (
      Math.abs(coordinates[at] - coordinates[at % dimension]) >
      Math.abs(coordinates[farthest] - coordinates[farthest % dimension])
    )
      farthest = at;
  }
  const [end, along] = [Math.floor(farthest / dimension), farthest % dimension];
  const length = offset(end, along);
  for (let place = 0; place < vertexCount; place++) {
    for (let axis = 0; axis < dimension; axis++) {
      if (
        Math.abs(offset(place, axis) - offset(end, axis) * (offset(place, along) / length)) >
        THICKNESS * Math.abs(length)
      )
        return NONE;
    }
  }
  return along;
}

/**
 * A start for the cheapest perfect matching, with its candidates. Null unless the points lie on a line, and the pairs of
 * the sorted matching are edges.
 */
export function startOnLine({ cloud, candidates }: Level): Solution | null {
  const { vertexCount, leftCount, dimension, coordinates } = cloud;
  const along = axisAlongLine(cloud);
  if (along === NONE) return null;
  const positionOf = (place: number): number => coordinates[place * dimension + along];
  const [source, target] = [0, leftCount].map((first) =>
    new Int32Array(leftCount).map((_, at) => first + at).sort((a, b) => positionOf(a) - positionOf(b)),
  );
  if (source.some((u, pair) => Number.isNaN(weightOfPair(cloud, u, target[pair])))) return null;
  const complete = completed(cloud);
  const cost = (left: number, right: number): number => weightOfPair(complete, source[left], target[right]);
  const labels = new Float64Array(vertexCount);
  for (let pair = 0; pair < leftCount; pair++) {
    candidates.add(source[pair], target[pair]);
    if (pair > 0) {
      candidates.add(source[pair - 1], target[pair]);
      candidates.add(source[pair], target[pair - 1]);
      labels[target[pair]] = labels[target[pair - 1]] + (cost(pair - 1, pair - 1) - cost(pair - 1, pair));
    }
    labels[source[pair]] = -cost(pair, pair) - labels[target[pair]];
  }
  return { pairs: { source, target }, duals: { labels, oddSets: NO_ODD_SETS, pairLabel: 0 } };
}
