// Points are solved by their distances as doubles. This warns where those may not be the distances that were meant.
import { hasIntegerWeights, type PointCloud } from '../model/points.ts';
import { FIRST_UNSAFE_INTEGER } from '../model/rounded-integers.ts';
import type { Reading } from './input.ts';

/** A coordinate this many times the diameter is rounded by more than 1e-9 of any distance. */
const FAR_OFF = 2 ** 24;
/** A double of this magnitude differs from any other by at least 2^-511, whose square does not underflow. */
const TINY = 2 ** -458;

export function warnOfRounding(cloud: PointCloud, diameter: number, reading: Reading): void {
  const cause = causeOfRounding(cloud, diameter, reading);
  if (cause !== null) reading.warn('weights-rounded', `${cause} The gap holds only for the distances as rounded.`);
}

function causeOfRounding(cloud: PointCloud, diameter: number, { rounded }: Reading): string | null {
  const { coordinates, metric, rounding } = cloud;
  let largest = 0;
  let hasTiny = false;
  for (let at = 0; at < coordinates.length; at++) {
    const magnitude = Math.abs(coordinates[at]);
    if (magnitude > largest) largest = magnitude;
    if (magnitude < TINY && magnitude > 0) hasTiny = true;
  }
  const shift = metric === 'cosine' ? '' : ' Subtract one origin from all the points.';
  if (rounded.count > 0) {
    const { example } = rounded;
    return `No double equals the coordinate ${example}, so it was read as ${BigInt(Number(example))}.${shift}`;
  }
  // The sender may have rounded them already, or have written them with an exponent.
  if (largest >= FIRST_UNSAFE_INTEGER && largest > FAR_OFF * diameter)
    return `The points lie close together past 2^53, where doubles skip integers.${shift}`;
  if (diameter >= FIRST_UNSAFE_INTEGER && hasIntegerWeights(cloud))
    return 'Distances reach past 2^53, where doubles skip integers. Use a larger unit.';
  const mindsUnderflow = metric !== 'manhattan' && (rounding === 'none' || rounding === 'up');
  if (hasTiny && mindsUnderflow && differOnlyInTinyCoordinates(cloud))
    return 'Some points are so close that the squares of their differences may underflow. Use a smaller unit.';
  return null;
}

/** Whether any two points do. Sorted as if each tiny coordinate were 0, two such points are neighbours. */
function differOnlyInTinyCoordinates({ coordinates, dimension, vertexCount }: PointCloud): boolean {
  const coarse = coordinates.map((value) => (Math.abs(value) < TINY ? 0 : value));
  const compare = (values: Float64Array, u: number, v: number): number => {
    let difference = 0;
    for (let axis = 0; axis < dimension && difference === 0; axis++)
      difference = values[u * dimension + axis] - values[v * dimension + axis];
    return difference;
  };
  const order = new Int32Array(vertexCount).map((_, vertex) => vertex).sort((u, v) => compare(coarse, u, v));
  return order
    .subarray(1)
    .some((v, at) => compare(coarse, order[at], v) === 0 && compare(coordinates, order[at], v) !== 0);
}
