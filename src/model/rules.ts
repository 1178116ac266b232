// What an allocation may ask for besides capacities and minimums.
import type { Pairs } from './solution.ts';

/** Costs that depend on how many partners each vertex has. They count against the objective, whichever that is. */
export interface Penalties {
  /** By vertex: what each of its unused places costs. */
  readonly unmatched: Float64Array;
  /** By side, left first: what a vertex's first, second, … partner costs. No list is empty or falls, and its last entry repeats. */
  readonly steps: readonly [Float64Array, Float64Array];
  /** By vertex: the steps that it has already taken, with pairs that a reduction took out. */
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
  /** On the partners that a single vertex of the other side has among the members. */
  readonly each: Limits | null;
  /** On the pairs that the members have together. */
  readonly total: Limits | null;
}

export interface Groups {
  readonly list: readonly Group[];
  /** By vertex: the group with `each` that it is a member of, or NONE. Likewise for `total`. */
  readonly eachOf: Int32Array;
  readonly totalOf: Int32Array;
  /** Pairs that count towards the limits, but that a reduction took out. */
  readonly taken?: Pairs | undefined;
}

/** The penalties among some of the vertices, which are numbered by their place in the list. */
export function penaltiesAmong({ unmatched, steps, stepsTaken }: Penalties, vertices: Int32Array): Penalties {
  return {
    unmatched: new Float64Array(vertices.length).map((_, place) => unmatched[vertices[place]]),
    steps,
    stepsTaken: stepsTaken && vertices.map((vertex) => stepsTaken[vertex]),
  };
}
