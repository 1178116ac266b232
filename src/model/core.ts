// The types that the searches for the next best matchings share with their checker.
import type { EdgeList } from './edge-list.ts';
import { type Duals, type Pairs, pairsOfMates } from './solution.ts';

/** The weights are gains, which are to be maximised. */
export type GainList = EdgeList & { readonly weight: Float64Array };

/**
 * The core of a problem: its edges of small slack, with gains in integers. The loss of a matching of the core is the
 * bound of `duals` less the matching's gain.
 *
 * Each matching that the problem allows falls short of the problem's own bound by at least unit × min(its loss here,
 * limit). A matching whose loss is below `limit` is allowed by the problem, once the required pairs are added.
 */
export interface Core {
  readonly edges: GainList;
  readonly duals: Duals;
  /** The number of pairs, or null if every matching with a loss below the limit has an allowed size. */
  readonly size: number | null;
  readonly limit: number;
  readonly unit: number;
}

/** The arcs at node x are those from first[x] to first[x + 1] − 1. */
export interface Arcs {
  readonly first: Int32Array;
  /** The node at the arc's other end. */
  readonly node: Int32Array;
  readonly loss: Float64Array;
}

/**
 * The residual graph of a bipartite core's best matching. Each pair is one node, numbered as its left vertex, and each
 * unmatched vertex is a node too. An arc from x to y matches the left vertex of x with the right vertex of y. An arc
 * from x to the hub leaves the left vertex of x unmatched, and an arc from the hub to y leaves the right vertex of y
 * unmatched.
 *
 * So each matching is the best one changed along exactly one set of cycles that share no node but the hub. Its loss is
 * the sum of the losses of their arcs.
 */
export interface ResidualGraph {
  readonly leftCount: number;
  /** The number of the hub, which is the number of vertices. */
  readonly hub: number;
  /** Each vertex's partner in the best matching, or NONE. */
  readonly mate: Int32Array;
  readonly leaving: Arcs;
  readonly entering: Arcs;
  /** The nodes in depth-first postorder, and then the hub. Few nodes have an arc from one that comes earlier. */
  readonly order: Int32Array;
}

/** The edges that a subproblem leaves undecided, as a graph on their own ends, which are numbered from 0. */
export interface OpenGraph {
  readonly edges: GainList;
  /** The number that each edge, and each vertex, has in the core. */
  readonly coreEdge: Int32Array;
  readonly coreVertex: Int32Array;
  /** How many of the edges a matching must hold, or null for any number. */
  readonly size: number | null;
}

/** The subproblem that holds all matchings below the limit. */
export const ROOT = 0;

/**
 * A partition of a core's matchings into subproblems, each of which forces some edges and bans others. The search
 * chooses the splits and supplies labels; the checker makes the splits and computes the bounds. One subproblem is current.
 */
export interface Subproblems {
  select(subproblem: number): void;
  /**
   * Whether the current subproblem has neither forced nor banned the edge, nor forced another edge at one of its ends.
   */
  isOpen(edge: number): boolean;
  openGraph(): OpenGraph;
  forcedEdges(): Int32Array;
  /** Takes labels for the open graph, and returns the least loss that they prove for the current subproblem. */
  relabel(duals: Duals): number;
  leastLossOf(subproblem: number): number;
  /** By the latest labels, the least loss of the current subproblem's matchings that hold the edge. */
  lossWith(edge: number): number;
  /** The current subproblem forces the edge from now on. Returns the subproblem of the matchings that lack it. */
  force(edge: number): number;
  /** The current subproblem bans the edge from now on. Returns the subproblem of the matchings that hold it. */
  ban(edge: number): number;
  /**
   * Removes from the current subproblem the matching that has only the forced edges. Every other one has an open edge.
   */
  setAsideForced(): void;
}

/** The sorted pairs of two lists of the core's edges, which together must be a matching. O(n). */
export function pairsOfEdges({ edges }: Core, forced: Int32Array, chosen: readonly number[]): Pairs {
  const { vertexCount, source, target } = edges;
  // The source of an edge is its smaller vertex, and pairsOfMates reads only the mates of those.
  const mate = new Int32Array(vertexCount);
  for (let at = 0; at < forced.length; at++) mate[source[forced[at]]] = target[forced[at]];
  for (const edge of chosen) mate[source[edge]] = target[edge];
  return pairsOfMates(mate);
}
