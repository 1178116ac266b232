import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { measureValues } from '../../../model/weight-range.ts';
import { plainLabels, type Start } from './start.ts';

/** A round is idle if it retires less than this share of the bidders. Few may be, so there are O(n) bids in all. */
const LEAST_PROGRESS = 1 / 32;
const MOST_IDLE_ROUNDS = 3;

export function biddingStart(graph: WeightedGraph, floor: number): Start {
  return bidFrom(graph, plainLabels(graph, floor), floor);
}

/**
 * A start that matches most vertices with no heap and no tree. It takes over the labels, which must cover every edge.
 *
 * An unmatched vertex lowers its label until an edge is tight, and takes that neighbor. If the neighbor was taken
 * already, the two labels move apart until a second edge is tight, which sends the displaced vertex elsewhere in the
 * next round. This is the augmenting row reduction of assignment solvers, on one set of labels.
 */
export function bidFrom(graph: WeightedGraph, labels: Float64Array, floor: number): Start {
  const { vertexCount } = graph;
  const { lowest, highest } = measureValues(labels);
  // With no limit, a vertex whose second edge costs 1e18 would bid that much, and swamp all precision.
  const lowestBid = Math.max(floor, 2 * lowest - highest);
  const bidders = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) bidders[vertex] = vertex;
  const start = { labels, mate: new Int32Array(vertexCount).fill(NONE), floor };
  // Nobody is displaced in the first round, while most labels are still too high to tell which neighbor is second.
  let count = bidOnce(graph, start, bidders, Infinity);
  for (let idleRounds = 0; idleRounds < MOST_IDLE_ROUNDS && count > 0; ) {
    const before = count;
    count = bidOnce(graph, start, bidders.subarray(0, count), lowestBid);
    if (count > (1 - LEAST_PROGRESS) * before) idleRounds++;
  }
  return start;
}

/** Lets each bidder bid, puts those who need another turn at the front of the list, and returns their number. */
function bidOnce(graph: WeightedGraph, { labels, mate, floor }: Start, bidders: Int32Array, lowestBid: number): number {
  const { firstArc, head, weight } = graph;
  let waiting = 0;
  for (let index = 0; index < bidders.length; index++) {
    const vertex = bidders[index];
    if (mate[vertex] !== NONE) continue;
    let partner = NONE;
    let label = floor;
    let secondLabel = floor;
    for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
      const needed = weight[arc] - labels[head[arc]];
      if (needed <= secondLabel && needed < label) continue;
      if (needed > label || (needed === label && partner !== NONE && mate[partner] !== NONE)) partner = head[arc];
      secondLabel = Math.min(label, needed);
      label = Math.max(label, needed);
    }
    labels[vertex] = label;
    if (partner === NONE) continue;
    const displaced = mate[partner];
    if (displaced !== NONE) {
      if (label <= lowestBid) {
        bidders[waiting++] = vertex;
        continue;
      }
      labels[vertex] = Math.max(secondLabel, lowestBid);
      labels[partner] += label - labels[vertex];
      mate[displaced] = NONE;
      bidders[waiting++] = displaced;
    }
    mate[vertex] = partner;
    mate[partner] = vertex;
  }
  return waiting;
}
