import type { EdgeList } from './edge-list.ts';
import { type Graph, NONE } from './graph.ts';
import type { RoundedIntegers } from './rounded-integers.ts';
import type { Groups, Penalties } from './rules.ts';
import { type Counts, type Pairs, roomAmong } from './solution.ts';

export type Cardinality = 'any' | 'maximum' | 'full' | 'perfect' | 'exact';

/**
 * A matching problem on numbered vertices, without their ids. A graph without weights counts as weights of 1, with the
 * sign 1 and the cardinality `any`.
 */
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
  readonly capacity: Counts | null;
  /** The fewest partners of each vertex, within its capacity. Bipartite graphs only. */
  readonly minimum?: Counts | undefined;
  /** Whether a pair may be used as often as its ends have room. If so, `capacity` is not null. */
  readonly hasAmounts?: boolean | undefined;
  readonly penalties?: Penalties | undefined;
  /** Bipartite graphs only. With groups, `capacity` is not null. */
  readonly groups?: Groups | undefined;
  /** A valid matching that every answer holds, with its pairs sorted. */
  readonly required?: Pairs | undefined;
  /** Sorted pairs that do not count as edges, even if the graph has them. */
  readonly forbidden?: Pairs | undefined;
  /** Whether the worst pair is optimised before the total. The size is then fixed. */
  readonly isBottleneck?: boolean | undefined;
  /** An edge whose gain, sign × weight, is below this does not count. The cardinality is then `exact`. */
  readonly cutoff?: number | undefined;
  /** Set if the request wrote integer weights that no double equals. */
  readonly rounded?: RoundedIntegers | undefined;
}

/** The best matching, or the fewest edges that touch every vertex. */
export interface MatchingProblem<Kind extends 'matching' | 'edge-cover' = 'matching'> extends Problem {
  readonly kind: Kind;
  /** The list that the graph was built from, if any. The checker compares the graph with it. */
  readonly edges: EdgeList | null;
  /** A valid matching to grow from, with its pairs sorted. */
  readonly initial: Pairs | null;
  readonly wantsStructure: boolean;
  /** How many next best matchings are wanted too. If any are, `capacity` is null. */
  readonly alternativeCount?: number | undefined;
}

export type CoverProblem = MatchingProblem<'edge-cover'>;

/** The shortest walk over every edge. */
export interface PostmanProblem {
  readonly kind: 'postman';
  readonly edges: EdgeList & { readonly weight: Float64Array };
  /** NONE if the walk may start anywhere. */
  readonly start: number;
  /** NONE for a walk that returns to its start. */
  readonly end: number;
  readonly rounded?: RoundedIntegers | undefined;
}

export type PosedProblem = MatchingProblem | CoverProblem | PostmanProblem;

/** The sizes at which a matching fills each side. In a general graph both are half the vertices. */
export function fillingSizes({ graph, capacity }: Problem): { left: number; right: number } {
  const { vertexCount, leftCount } = graph;
  if (leftCount === NONE) return { left: vertexCount / 2, right: vertexCount / 2 };
  return { left: roomAmong(capacity, 0, leftCount), right: roomAmong(capacity, leftCount, vertexCount) };
}

/** The size of a matching that fills the smaller side. In a general graph it is n / 2, which may not be an integer. */
export function fullSize(problem: Problem): number {
  const { left, right } = fillingSizes(problem);
  return Math.min(left, right);
}

/** The gain of the worst of these weights, or +∞ if there is none. */
export function worstGain(sign: number, weights: Float64Array): number {
  return weights.reduce((worst, weight) => Math.min(worst, sign * weight), Number.POSITIVE_INFINITY);
}

/** The next double above `gain`. As a cutoff, it leaves the edges that are strictly better. */
export function justAbove(gain: number): number {
  if (gain === 0) return Number.MIN_VALUE;
  const value = Float64Array.of(gain);
  new BigInt64Array(value.buffer)[0] += gain > 0 ? 1n : -1n;
  return value[0];
}
