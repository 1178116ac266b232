// The pairs and the labels that an optimal flow stands for.
import { NO_ODD_SETS, type Pairs, type Solution } from '../../../model/solution.ts';
import type { HeldEdges, Simplex } from '../../flow/simplex.ts';
import type { EdgeTable } from './edge-table.ts';
import { floorOf, type Transport } from './transport.ts';

/** People read small answers, so there the labels are sums of the costs as given. That takes one more pass. */
const MOST_UNROUNDED_EDGES = 2 ** 14;

/** Also gives the table its weights back. */
export function readSolution(transport: Transport, simplex: Simplex, table: EdgeTable, ownGrain: number): Solution {
  const { graph, most, offset } = transport;
  const grain = transport.isIntegral || transport.edgeCount > MOST_UNROUNDED_EDGES ? ownGrain : 0;
  if (grain === 0) {
    simplex.settle(0);
    table.offer(simplex, 0, 0);
  }
  const load = new Int32Array(graph.vertexCount);
  const edges = simplex.takeEdges();
  const { count, edge, tail, head, cost, flow } = edges;
  for (let at = 0; at < count; at++) {
    table.takeBack(edge[at], cost[at]);
    load[tail[at]] += flow[at];
    load[head[at]] += flow[at];
  }
  const { labels, pairLabel } = labelsOf(transport, simplex.potential, load);
  // The labels may fall short of an edge by the tolerance, and of a pair by any amount. A full vertex can make that up
  // at no cost to the bound but the tolerance, unless the pair's two ends both take several partners.
  const rise = new Float64Array(labels.length);
  const canRise = (vertex: number, isPair: boolean): boolean =>
    isPair ? most[vertex] === 1 : load[vertex] === most[vertex];
  for (let at = 0; at < count; at++) {
    const shortfall = -cost[at] - (labels[tail[at]] + labels[head[at]] + pairLabel + offset);
    if (shortfall <= 0) continue;
    const vertex = canRise(tail[at], flow[at] > 0) ? tail[at] : head[at];
    if (canRise(vertex, flow[at] > 0))
      rise[vertex] = Math.max(rise[vertex], grain > 0 ? grain * Math.ceil(shortfall / grain) : shortfall);
  }
  for (let vertex = 0; vertex < labels.length; vertex++) labels[vertex] += rise[vertex];
  return { pairs: pairsOf(edges, load, graph.leftCount), duals: { labels, oddSets: NO_ODD_SETS, pairLabel } };
}

/** A side that is filled takes the pair label into its own. */
function labelsOf(
  transport: Transport,
  potential: Float64Array,
  load: Int32Array,
): { labels: Float64Array; pairLabel: number } {
  const { sides, least, most, offset, size } = transport;
  const [left, right] = sides;
  let [leftFloor, rightFloor] = sides.map((side) => floorOf(transport, side, potential));
  if (left.isFilled && right.isFilled && right.count > 0)
    rightFloor = potential.subarray(right.start, right.end).reduce((highest, own) => Math.max(highest, own));
  if (left.isFilled) leftFloor = rightFloor + offset;
  else if (right.isFilled) rightFloor = leftFloor - offset;
  const labels = new Float64Array(load.length);
  for (const { start, end, sign, isFilled } of sides) {
    for (let vertex = start; vertex < end; vertex++) {
      const label = sign > 0 ? potential[vertex] - leftFloor : rightFloor - potential[vertex];
      const isHeld = label > 0 ? load[vertex] === most[vertex] : least[vertex] > 0 && load[vertex] === least[vertex];
      if (isFilled || isHeld) labels[vertex] = label;
    }
  }
  const hasPairLabel = size !== null && !left.isFilled && !right.isFilled;
  return { labels, pairLabel: hasPairLabel ? leftFloor - offset - rightFloor : 0 };
}

/** Sorted by two counting passes, first by right vertex and then by left. An edge is listed once for each unit. */
function pairsOf({ count, tail, head, flow }: HeldEdges, load: Int32Array, leftCount: number): Pairs {
  const next = new Int32Array(load.length);
  let size = 0;
  for (let vertex = 0; vertex < load.length; vertex++) {
    if (vertex === leftCount) size = 0;
    next[vertex] = size;
    size += load[vertex];
  }
  const [byRight, source, target] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  for (let at = 0; at < count; at++) for (let use = 0; use < flow[at]; use++) byRight[next[head[at]]++] = at;
  for (let place = 0; place < size; place++) {
    const pair = next[tail[byRight[place]]]++;
    source[pair] = tail[byRight[place]];
    target[pair] = head[byRight[place]];
  }
  return { source, target };
}
