// Coordinates in different units: the metrics that even them out, and a warning where another metric does not.
import { invalid } from '../errors.ts';
import type { PointList } from '../formats/point-buffer.ts';
import { quoted } from '../model/names.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import type { Question } from './question.ts';

/** A coordinate is determined by others if they leave less than this share of its standard deviation unexplained. */
const UNEXPLAINED = 2 ** -23;
/** A coordinate drowns another if its standard deviation is at least this many times larger. */
const DROWNING = 100;

/**
 * Coordinates in which the metric is the Euclidean distance. For `mahalanobis`, the part that the earlier coordinates
 * explain is also subtracted from each (modified Gram–Schmidt). That loses fewer digits than inverting the covariances.
 * O(n d²).
 */
export function evenedOut(list: PointList, metric: 'standardized' | 'mahalanobis', question: Question): Float64Array {
  const { vertexCount, dimension } = list;
  if (vertexCount < 2) return list.coordinates;
  const refuse = (axis: number, complaint: string): never => {
    const { names, pointer } = question.input;
    const side = names.isBipartite ? (names.leftCount > 0 ? '/left' : '/right') : '';
    const place = pointer === undefined ? undefined : { pointer: `${pointer}/points${side}/0/${axis}` };
    throw invalid(`"${metric}" cannot use ${nameOf(list, axis)}, which ${complaint}. Leave it out.`, place);
  };
  const evened = new Float64Array(vertexCount * dimension);
  const earlier: Float64Array[] = [];
  for (let axis = 0; axis < dimension; axis++) {
    const { deviations, spread } = deviationsOf(list, axis);
    if (spread === 0) refuse(axis, 'is the same for all points');
    const whole = spreadOf(deviations);
    for (const other of earlier) takeOut(deviations, other);
    const rest = spreadOf(deviations);
    if (rest < UNEXPLAINED * whole) {
      const isForced = axis >= vertexCount - 1;
      refuse(axis, `the ones before it determine${isForced ? `, as there are only ${vertexCount} points` : ''}`);
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) evened[vertex * dimension + axis] = deviations[vertex] /= rest;
    if (metric === 'mahalanobis') earlier.push(deviations);
  }
  return evened;
}

/** Warns if the coordinate that varies most drowns at least half of the others that vary. */
export function warnOfDrowning(list: PointList, { reading }: Question): void {
  if (list.dimension < 2 || list.vertexCount < 3) return;
  const spreads = Array.from({ length: list.dimension }, (_, axis) => deviationsOf(list, axis).spread);
  const varying = [...spreads.keys()].filter((axis) => spreads[axis] > 0).sort((a, b) => spreads[b] - spreads[a]);
  const [widest, typical] = [varying[0], varying[(varying.length + 1) >> 1]];
  const ratio = spreads[widest] / spreads[typical];
  if (varying.length < 2 || ratio < DROWNING) return;
  const isTable = reading.query.layout === 'points';
  if (isTable && varying.length === list.dimension) reading.suggestions.offerAsRead({ metric: 'standardized' });
  const remedy = isTable
    ? 'pass metric=standardized or metric=mahalanobis'
    : 'use the metric "standardized" or "mahalanobis"';
  reading.warn(
    'coordinate-dominates',
    `The standard deviation of ${nameOf(list, widest)} is ${Number(ratio.toPrecision(2))} times that of ${nameOf(list, typical)}, which hardly counts in the distances. If their units differ, ${remedy}.`,
  );
}

function nameOf({ titles }: PointList, axis: number): string {
  return titles?.[axis] ? `column ${quoted(titles[axis])}` : `the coordinate at index ${axis}`;
}

/** A coordinate's deviations from its mean, in a unit in which no square overflows, and its standard deviation. */
function deviationsOf(
  { coordinates, dimension, vertexCount }: PointList,
  axis: number,
): { deviations: Float64Array; spread: number } {
  const deviations = new Float64Array(vertexCount);
  let unit = Number.MIN_VALUE;
  checkpoint(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    // A difference of halves cannot overflow, and a constant coordinate gives exact zeros.
    deviations[vertex] = coordinates[vertex * dimension + axis] / 2 - coordinates[axis] / 2;
    if (Math.abs(deviations[vertex]) > unit) unit = Math.abs(deviations[vertex]);
  }
  let sum = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) sum += deviations[vertex] /= unit;
  for (let vertex = 0, mean = sum / vertexCount; vertex < vertexCount; vertex++) deviations[vertex] -= mean;
  return { deviations, spread: 2 * spreadOf(deviations) * unit };
}

function covarianceOf(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let vertex = 0; vertex < first.length; vertex++) sum += first[vertex] * second[vertex];
  return sum / (first.length - 1);
}

function spreadOf(deviations: Float64Array): number {
  return Math.sqrt(covarianceOf(deviations, deviations));
}

/** Subtracts the part of `deviations` that `other` explains. `other` must have the variance 1. */
function takeOut(deviations: Float64Array, other: Float64Array): void {
  const share = covarianceOf(deviations, other);
  checkpoint(deviations.length);
  for (let vertex = 0; vertex < deviations.length; vertex++) deviations[vertex] -= share * other[vertex];
}
