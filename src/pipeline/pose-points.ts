// From points as they were given to the graph that solvers and checker see.
import type { RequestOptions } from '../../schemas/requests.ts';
import { invalid, type Place } from '../errors.ts';
import type { PointList } from '../formats/point-buffer.ts';
import { warnOfRounding } from '../formats/point-precision.ts';
import { diameterOf, type PointCloud } from '../model/points.ts';
import { poseCalipers } from './pose-calipers.ts';
import { evenedOut, warnOfDrowning } from './pose-scales.ts';
import type { Question } from './question.ts';

/** With no distance above this, sums of distances stay far below the size at which solvers overflow. */
const LONGEST = 1e150;

export function refusePointOptions(options: RequestOptions, { input, reading }: Question): void {
  const { pointer } = input;
  const name = (['metric', 'round', 'maxDistance', 'calipers'] as const).find(
    (option) => (options[option] ?? input.options?.[option]) !== undefined,
  );
  if (name === undefined) return;
  reading.suggestions.offer({ layout: 'points' });
  const advice = pointer === undefined ? 'For a table of points, pass layout=points.' : 'Send "points", or drop it.';
  throw invalid(`"${name}" is for points, but the body has none. ${advice}`, { pointer: `${pointer ?? ''}/${name}` });
}

export function cloudOfList(list: PointList, options: RequestOptions, question: Question): PointCloud {
  const { vertexCount, leftCount, own } = list;
  if (own && (options.metric ?? options.round) !== undefined) {
    throw invalid('A TSPLIB file says how it is measured and rounded. Drop "metric" and "round".');
  }
  const { metric, rounding } = measureOf(own ?? options);
  const isOnGlobe = metric === 'haversine' || metric === 'tsplib-geo';
  const coordinates = isOnGlobe ? onGlobe(list, metric, question) : coordinatesFor(options, list, question);
  const dimension = isOnGlobe ? 3 : list.dimension;
  const cloud: PointCloud = {
    kind: 'points',
    vertexCount,
    leftCount,
    dimension,
    coordinates,
    metric,
    rounding,
    maxDistance: Infinity,
    restrictions: poseCalipers([...(question.input.options?.calipers ?? []), ...(list.calipers ?? [])], question),
  };
  const diameter = diameterOf(cloud);
  if (!(diameter <= LONGEST)) {
    const farthest = coordinates.reduce(
      (best, value, at) => (Math.abs(value) > Math.abs(coordinates[best]) ? at : best),
      0,
    );
    throw fault(
      Math.floor(farthest / dimension),
      `is so far from the others that distances would overflow. They may reach ${LONGEST}: use a larger unit`,
      question,
    );
  }
  warnOfRounding(cloud, diameter, question.reading);
  const { maxDistance = Infinity } = options;
  return maxDistance < diameter ? { ...cloud, maxDistance } : cloud;
}

/** Coordinates in which the metric is a function of the separation. */
function coordinatesFor({ metric }: RequestOptions, list: PointList, question: Question): Float64Array {
  if (metric === 'cosine') return directions(list, question);
  if (metric === 'standardized' || metric === 'mahalanobis') return evenedOut(list, metric, question);
  if (!list.own) warnOfDrowning(list, question);
  return list.coordinates;
}

/** TSPLIB's metrics have their own rounding to integers, which `round` would not change. */
function measureOf({ metric = 'euclidean', round }: RequestOptions): Pick<PointCloud, 'metric' | 'rounding'> {
  if (metric === 'tsplib-ceil') return { metric: 'euclidean', rounding: 'up' };
  if (metric === 'tsplib-att') return { metric, rounding: 'up' };
  if (metric === 'tsplib-geo') return { metric, rounding: 'above' };
  const isEvened = metric === 'standardized' || metric === 'mahalanobis';
  return { metric: isEvened ? 'euclidean' : metric, rounding: round ? 'nearest' : 'none' };
}

function fault(vertex: number, complaint: string, { input: { names, pointer } }: Question): Error {
  const side = names.isBipartite ? (vertex < names.leftCount ? '/left' : '/right') : '';
  const at = `${pointer}/points${side}/${vertex - names.spaceOf(vertex).first}`;
  const place: Place | undefined = pointer === undefined ? undefined : { pointer: at };
  return invalid(`${place ? at : `The point of ${names.describe(vertex)}`} ${complaint}.`, place);
}

/** Turns latitudes and longitudes into unit vectors, so that the date line and the poles need no special case. */
function onGlobe(
  { vertexCount, dimension, coordinates }: PointList,
  metric: 'haversine' | 'tsplib-geo',
  question: Question,
): Float64Array {
  if (dimension !== 2 && vertexCount > 0)
    throw fault(0, `must be [latitude, longitude] for ${metric}, but its length is ${dimension}`, question);
  // TSPLIB writes degrees and minutes as DDD.MM, and defines its own π.
  const radians = (angle: number): number =>
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: that is the definition
    metric === 'haversine' ? (angle * Math.PI) / 180 : (3.141592 * (Math.trunc(angle) + (5 * (angle % 1)) / 3)) / 180;
  const vectors = new Float64Array(3 * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const [north, east] = [coordinates[2 * vertex], coordinates[2 * vertex + 1]];
    if (metric === 'haversine' && Math.abs(north) > 90)
      throw fault(vertex, `has latitude ${north}, which is past 90. The latitude comes first`, question);
    if (metric === 'haversine' && Math.abs(east) > 360)
      throw fault(vertex, `has longitude ${east}, which is past 360`, question);
    const [latitude, longitude] = [
      radians(north),
      radians(metric === 'haversine' ? east - 360 * Math.round(east / 360) : east),
    ];
    const ring = metric === 'haversine' && Math.abs(north) === 90 ? 0 : Math.cos(latitude);
    vectors[3 * vertex] = ring * Math.cos(longitude);
    vectors[3 * vertex + 1] = ring * Math.sin(longitude);
    vectors[3 * vertex + 2] = Math.sin(latitude);
  }
  return vectors;
}

/**
 * Scales the points to unit vectors. Then 1 − similarity is half the squared distance, which loses no digits for
 * similar points.
 */
function directions({ vertexCount, dimension, coordinates }: PointList, question: Question): Float64Array {
  const vectors = coordinates.slice();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const vector = vectors.subarray(vertex * dimension, (vertex + 1) * dimension);
    const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    if (largest === 0) throw fault(vertex, 'is all zeros, so it has no direction for cosine', question);
    const length = Math.sqrt(vector.reduce((sum, value) => sum + (value / largest) ** 2, 0));
    for (let axis = 0; axis < dimension; axis++) vector[axis] = vector[axis] / largest / length;
  }
  return vectors;
}
