import type { WeightedGraph } from '../../model/graph.ts';
import type { Pairs } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { settleRoots } from '../blossom/search/schedule.ts';
import { BlossomSearch } from '../blossom/search/search.ts';
import { biddingStart } from '../blossom/start/bidding.ts';

export interface LeavingOut {
  /** The best matching of all vertices but `spare`. */
  readonly pairs: Pairs;
  /**
   * By vertex, up to a constant: minus the gain of the best perfect matching without that vertex, or +∞ if there is
   * none.
   */
  readonly loss: Float64Array;
}

/**
 * For a graph that has a perfect matching once `spare` is removed. The search runs until one tree is left, and lets
 * that tree grow as far as it can. Any S-vertex can then be left out by switching a path of tight edges, which loses
 * its label.
 */
export function solveLeavingOut(graph: WeightedGraph, spare: number, context: Context): LeavingOut {
  const { vertexCount } = graph;
  const search = new BlossomSearch(graph, biddingStart(graph, -Infinity, context.memory), Infinity, context);
  const { kernel } = search;
  settleRoots(search, (vertexCount - 1) / 2);
  let root = 0;
  while (!kernel.isUnmatched(root)) root++;
  kernel.plant(root);
  search.advance(Infinity, Infinity);
  const loss = search.labels().map((label, vertex) => (kernel.isS(vertex) ? label : Infinity));
  kernel.release(spare);
  return { pairs: search.readSolution().pairs, loss };
}
