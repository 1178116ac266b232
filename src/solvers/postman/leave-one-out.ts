import type { WeightedGraph } from '../../model/graph.ts';
import type { Pairs } from '../../model/solution.ts';
import type { Progress } from '../../runtime/context.ts';
import { S } from '../blossom/search/labels.ts';
import { advance, settleRoots } from '../blossom/search/schedule.ts';
import { BlossomSearch } from '../blossom/search/search.ts';
import { readSolution } from '../blossom/search/solution.ts';
import { biddingStart } from '../blossom/start/bidding.ts';

export interface LeavingOut {
  /** The best matching of all vertices but the spare. */
  readonly pairs: Pairs;
  /** By vertex, up to a constant: minus the gain of the best matching of all the others, or +∞ if there is none. */
  readonly loss: Float64Array;
}

/**
 * For a graph that has a perfect matching once `spare` is taken out. The search runs until one tree is left, and lets
 * that grow as far as it can. Then each S-vertex can be left out along tight edges, at the price of its label.
 */
export function solveLeavingOut(graph: WeightedGraph, spare: number, progress: Progress): LeavingOut {
  const { vertexCount } = graph;
  const search = new BlossomSearch(graph, biddingStart(graph, -Infinity), Infinity, progress);
  const { labels, forest } = search;
  settleRoots(search, (vertexCount - 1) / 2);
  let root = 0;
  while (!search.isUnmatched(root)) root++;
  forest.plant(root);
  advance(search, Infinity, Infinity);
  const loss = labels.toArray().map((label, vertex) => (labels.rate[labels.leader[vertex]] === S ? label : Infinity));
  forest.release(spare);
  return { pairs: readSolution(labels, search.blossoms).pairs, loss };
}
