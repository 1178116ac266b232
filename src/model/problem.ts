import { type Graph, NONE } from './graph.ts';
import type { RoundedIntegers } from './rounded-integers.ts';

export type Cardinality = 'any' | 'maximum' | 'full' | 'perfect' | 'exact';

/** A matching problem with its ids taken off. A graph without weights is the case: weights 1, sign 1, `any`. */
export interface Problem {
  /** Holds the weights as the request gave them. */
  readonly graph: Graph;
  /** 1 to maximise, −1 to minimise. */
  readonly sign: 1 | -1;
  readonly cardinality: Cardinality;
  /** 0 unless the cardinality is `any`. */
  readonly threshold: number;
  /** The number of pairs, where the cardinality is `exact`. */
  readonly pairCount: number | null;
  /** How many partners each vertex takes, or null for one each. */
  readonly capacity: Int32Array | null;
  /** Where the request wrote integers that no double equals. */
  readonly rounded?: RoundedIntegers | undefined;
}

/** The sizes at which a matching fills each side. In a general graph both are half the vertices. */
export function fillingSizes({ graph, capacity }: Problem): { left: number; right: number } {
  const { vertexCount, leftCount } = graph;
  if (leftCount === NONE) return { left: vertexCount / 2, right: vertexCount / 2 };
  if (capacity === null) return { left: leftCount, right: vertexCount - leftCount };
  const total = (side: Int32Array): number => side.reduce((sum, room) => sum + room, 0);
  return { left: total(capacity.subarray(0, leftCount)), right: total(capacity.subarray(leftCount)) };
}

/** The size that fills the smaller side, or a general graph: not an integer if that has an odd vertex count. */
export function fullSize(problem: Problem): number {
  const { left, right } = fillingSizes(problem);
  return Math.min(left, right);
}
