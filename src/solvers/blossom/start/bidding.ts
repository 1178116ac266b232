import { BIDS } from '../../../../generated/kernels.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { measureValues } from '../../../model/weight-range.ts';
import { uncleared } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';
import { plainLabels, type Start } from './start.ts';

/** A round is idle if it retires less than this share of the bidders. Few may be, so there are O(n) bids in all. */
const LEAST_PROGRESS = 1 / 32;
const MOST_IDLE_ROUNDS = 3;

export function biddingStart(graph: WeightedGraph, floor: number, memory: Memory): Start {
  return bidFrom(graph, plainLabels(graph, floor), floor, memory);
}

/**
 * A start that matches most vertices with no heap and no tree. It takes over the labels, which must cover every edge.
 *
 * An unmatched vertex lowers its label until an edge is tight, and takes that neighbor. If the neighbor was taken
 * already, the two labels move apart until a second edge is tight, which sends the displaced vertex elsewhere in the
 * next round. This is the augmenting row reduction of assignment solvers, on one set of labels.
 */
export function bidFrom(graph: WeightedGraph, labels: Float64Array, floor: number, memory: Memory): Start {
  const { vertexCount, firstArc, head, weight } = graph;
  const { lowest, highest } = measureValues(labels);
  // With no limit, a vertex whose second edge costs 1e18 would bid that much, and swamp all precision.
  const lowestBid = Math.max(floor, 2 * lowest - highest);
  return memory.briefly(() => {
    const ofVertices = uncleared(Int32Array, vertexCount);
    const arrays = memory.layOut({ head, firstArc, weight, labels, mate: ofVertices, bidders: ofVertices });
    const { bidOnce } = memory.bind(BIDS, arrays);
    for (let vertex = 0; vertex < vertexCount; vertex++) arrays.bidders[vertex] = vertex;
    arrays.mate.fill(NONE);
    // Nobody is displaced in the first round, while most labels are still too high to tell which neighbor is second.
    let count = bidOnce(vertexCount, floor, Infinity);
    for (let idleRounds = 0; idleRounds < MOST_IDLE_ROUNDS && count > 0; ) {
      const before = count;
      count = bidOnce(count, floor, lowestBid);
      if (count > (1 - LEAST_PROGRESS) * before) idleRounds++;
    }
    labels.set(arrays.labels);
    return { labels, mate: arrays.mate.slice(), floor };
  });
}
