// What an allocation may ask for besides capacities and minimums.
import type { Graph } from './graph.ts';
import { type Counts, type Pairs, roomAmong } from './solution.ts';
import { measureValues, type WeightRange } from './weight-range.ts';

/** Costs that depend on how many partners each vertex has. They count against the objective, whichever that is. */
export interface Penalties {
  /** By vertex: the cost of each unused unit of its capacity. */
  readonly unmatched: Float64Array;
  /**
   * By side, left first: what a vertex's first, second, … partner costs. Each list is non-empty and never decreases,
   * and its last entry repeats.
   */
  readonly steps: readonly [Float64Array, Float64Array];
  /** By vertex: how many steps it has already paid for, with pairs that a reduction took out. */
  readonly stepsTaken?: Int32Array | undefined;
}

/** `most` is +∞ where there is no upper bound. */
export interface Limits {
  readonly least: number;
  readonly most: number;
}

export interface Group {
  /** Whether the members are left vertices. */
  readonly isLeft: boolean;
  /** The limits on how many of the members each single vertex of the other side has as partners. */
  readonly each: Limits | null;
  /** The limits on the number of pairs that the members have together. */
  readonly total: Limits | null;
}

export interface Groups {
  readonly list: readonly Group[];
  /** By vertex: the group with `each` that it is a member of, or NONE. Likewise for `total`. */
  readonly eachOf: Int32Array;
  readonly totalOf: Int32Array;
  /** Pairs that count towards the `each` limits, but that a reduction took out. */
  readonly taken?: Pairs | undefined;
}

export function sumOfLowerBounds(
  { vertexCount, leftCount }: Graph,
  minimum: Counts | undefined,
  groups: Groups | undefined,
): number {
  let sum = minimum ? roomAmong(minimum, 0, vertexCount) : 0;
  for (const { each, total, isLeft } of groups?.list ?? [])
    sum += (total?.least ?? 0) + (each?.least ?? 0) * (isLeft ? vertexCount - leftCount : leftCount);
  return sum;
}

/** All the costs in one list. */
export function costsOfPenalties({ unmatched, steps: [left, right] }: Penalties): Float64Array {
  const costs = new Float64Array(unmatched.length + left.length + right.length);
  costs.set(unmatched);
  costs.set(left, unmatched.length);
  costs.set(right, unmatched.length + left.length);
  return costs;
}

export function rangeOfPenalties(penalties: Penalties): WeightRange {
  return measureValues(costsOfPenalties(penalties));
}

/** The penalties among some of the vertices, which are numbered by their place in the list. */
export function penaltiesAmong({ unmatched, steps, stepsTaken }: Penalties, vertices: Int32Array): Penalties {
  return {
    unmatched: new Float64Array(vertices.length).map((_, place) => unmatched[vertices[place]]),
    steps,
    stepsTaken: stepsTaken && vertices.map((vertex) => stepsTaken[vertex]),
  };
}
