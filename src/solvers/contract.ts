import { type ListedGraph, NONE } from '../model/graph.ts';
import type { Groups, Penalties } from '../model/rules.ts';
import { type Counts, type Pairs, type Proof, roomAmong, type Solution } from '../model/solution.ts';
import type { WeightRange } from '../model/weight-range.ts';
import type { Feature } from './strategy.ts';

export interface CardinalityOptions {
  /** A valid matching to grow from. No vertex loses a partner without getting another. */
  readonly initial: Pairs | null;
  /** How many partners each vertex takes, or null for one each. Bipartite graphs only. */
  readonly capacity: Int32Array | null;
}

export interface MaximumMatching {
  readonly pairs: Pairs;
  /** CORE, MISSABLE or BARRIER for each vertex. */
  readonly part: Uint8Array;
  /** Only for a general cloud of points, which has no list of edges from which to find the components. */
  readonly components?: Components | undefined;
  /** Only from a flow: labels for unit weights that prove the size. With groups, `part` does not prove it. */
  readonly sizeProof?: Proof | undefined;
}

/** The connected sets of more than one missable vertex, numbered from 0. Other vertices have NONE. */
export interface Components {
  readonly setOfVertex: Int32Array;
  readonly setCount: number;
}

/**
 * What a weighted solver must find. It maximises the sum of the gains, and returns labels that prove the maximum.
 *
 * If `size` is null, any number of pairs will do: labels are ≥ 0 and pairLabel is 0. Otherwise exactly `size` pairs are
 * wanted, and the caller knows that they exist. Then pairLabel is free, and labels are ≥ 0 except on a side (or in a
 * whole general graph) that `size` pairs fill.
 *
 * Every |gain| is below 2^900. A solver terminates on all such input. It is exact on integers with vertices × largest
 * |gain| ≤ 2^51.
 */
export interface WeightedGoal {
  readonly size: number | null;
  /** A maximum matching, if the caller had to find one to settle `size`. */
  readonly maximum: MaximumMatching | null;
  readonly capacity: Counts | null;
  /** The fewest partners of each vertex. A minimum allows a negative label. The caller knows that all can be met. */
  readonly minimum?: Counts | undefined;
  /**
   * Only the assignment solver takes these three. Penalties are in the unit of the gains, and are subtracted from their
   * sum.
   */
  readonly hasAmounts?: boolean | undefined;
  readonly penalties?: Penalties | undefined;
  readonly groups?: Groups | undefined;
  /** The range of the gains. */
  readonly range: WeightRange;
  /** Asks for the smallest possible labels, and so for the least rounding, however long that takes. */
  readonly wantsSmallLabels?: boolean;
  /** Tells the blossom solver that the vertices are in a local order, and that the solution may come back as `earlier`. */
  readonly isResumable?: boolean | undefined;
  /** Labels that are nearly right, up to a constant, where most matchings nearly tie. An auction may start from them. */
  readonly estimate?: Float64Array | undefined;
  /** The solution of the same problem with a few edges fewer. A solver may start from it. */
  readonly earlier?: Solution | undefined;
}

/** A maximum matching whose parts are found when they are first read, as a caller may want only its size. */
export function withLazyParts(pairs: Pairs, findParts: () => Uint8Array): MaximumMatching {
  let part: Uint8Array | undefined;
  return {
    pairs,
    get part(): Uint8Array {
      part ??= findParts();
      return part;
    },
  };
}

/** The features of this graph and goal. A strategy is tried only if it takes them all. */
export function featuresOf(graph: ListedGraph, goal: CardinalityOptions | WeightedGoal): Feature[] {
  const { vertexCount, leftCount } = graph;
  const { capacity } = goal;
  const features: Feature[] = [graph.kind === 'dense' ? 'matrix' : 'edges'];
  if (leftCount === NONE) features.push('odd-cycles');
  if (capacity !== null) features.push('capacities');
  if ('initial' in goal) return goal.initial === null ? features : [...features, 'initial-matching'];
  const fullSize =
    leftCount === NONE
      ? vertexCount / 2
      : Math.min(roomAmong(capacity, 0, leftCount), roomAmong(capacity, leftCount, vertexCount));
  if (goal.size !== fullSize) features.push(goal.size === null ? 'any-size' : 'partial-size');
  if (goal.minimum) features.push('minimums');
  if (goal.hasAmounts) features.push('amounts');
  if (goal.penalties) features.push('penalties');
  if (goal.groups) features.push('groups');
  if (goal.wantsSmallLabels) features.push('small-labels');
  return features;
}
