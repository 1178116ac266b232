// The pairs and the labels that an optimal flow stands for.
import { NONE } from '../../../model/graph.ts';
import { NO_ODD_SETS, type Pairs, type Solution } from '../../../model/solution.ts';
import type { HeldEdges, Simplex } from '../../flow/simplex.ts';
import type { EdgeTable } from './edge-table.ts';
import { groupLabelsOf, labelsOf, type NodeLabels } from './labels.ts';
import { groupNodeOf, type Transport, vertexAt } from './transport.ts';

/** People read small answers, so there the labels are sums of the costs as given. That takes one more pass. */
const MOST_UNROUNDED_EDGES = 2 ** 14;

/** Also gives the table its weights back. */
export function readSolution(transport: Transport, simplex: Simplex, table: EdgeTable, ownGrain: number): Solution {
  const grain = transport.isIntegral || transport.edgeCount > MOST_UNROUNDED_EDGES ? ownGrain : 0;
  if (grain === 0) {
    simplex.settle(0);
    table.offer(simplex, 0, 0);
  }
  const edges = table.takeAllBack(simplex);
  const load = loadOfNodes(transport, edges);
  const found = labelsOf(transport, simplex.potential, table.outletNodes?.label, load);
  const labels = raisedToCover(transport, edges, load, found, grain);
  const groups = groupLabelsOf(transport, found.ofNode);
  return {
    pairs: pairsOf(transport, edges),
    duals: { labels, oddSets: NO_ODD_SETS, pairLabel: found.pairLabel, ...(groups && { groups }) },
  };
}

function loadOfNodes(transport: Transport, { count, tail, head, flow }: HeldEdges): Float64Array {
  const { graph, groups, nodeCount, outletOrigin } = transport;
  const load = new Float64Array(nodeCount);
  for (let at = 0; at < count; at++) {
    load[tail[at]] += flow[at];
    load[head[at]] += flow[at];
  }
  for (let node = outletOrigin + 1; node < nodeCount; node++) load[vertexAt(transport, node)] += load[node];
  for (let vertex = 0; groups && vertex < graph.vertexCount; vertex++)
    if (groups.totalOf[vertex] !== NONE) load[groupNodeOf(transport, vertex)] += load[vertex];
  return load;
}

/**
 * The labels may fall short of an edge by the tolerance, and of a matched edge by any amount. Raising the label of a
 * full vertex covers the shortfall, and widens the gap by no more than the tolerance. That fails where both ends of a
 * pair take several partners.
 */
function raisedToCover(
  transport: Transport,
  { count, tail, head, cost, flow }: HeldEdges,
  load: Float64Array,
  { ofNode, pairLabel }: NodeLabels,
  grain: number,
): Float64Array {
  const { graph, most, offset, groups } = transport;
  const coverAt = (node: number): number => {
    if (groups === undefined) return ofNode[node];
    const vertex = vertexAt(transport, node);
    const group = groupNodeOf(transport, vertex);
    return ofNode[node] + (vertex === node ? 0 : ofNode[vertex]) + (group === NONE ? 0 : ofNode[group]);
  };
  const canRise = (vertex: number, isPair: boolean): boolean =>
    isPair ? most[vertex] === 1 : load[vertex] === most[vertex];
  const rise = new Float64Array(graph.vertexCount);
  for (let at = 0; at < count; at++) {
    const shortfall = -cost[at] - (coverAt(tail[at]) + coverAt(head[at]) + pairLabel + offset);
    if (shortfall <= 0) continue;
    const left = vertexAt(transport, tail[at]);
    const vertex = canRise(left, flow[at] > 0) ? left : vertexAt(transport, head[at]);
    if (canRise(vertex, flow[at] > 0))
      rise[vertex] = Math.max(rise[vertex], grain > 0 ? grain * Math.ceil(shortfall / grain) : shortfall);
  }
  for (let vertex = 0; vertex < rise.length; vertex++) rise[vertex] += ofNode[vertex];
  return rise;
}

/** Sorted by two counting passes, first by right vertex and then by left. An edge with an amount may be held in pieces. */
function pairsOf(transport: Transport, { count, tail, head, flow }: HeldEdges): Pairs {
  const { vertexCount, leftCount } = transport.graph;
  const next = new Int32Array(vertexCount);
  for (let at = 0; at < count; at++) {
    if (flow[at] === 0) continue;
    tail[at] = vertexAt(transport, tail[at]);
    head[at] = vertexAt(transport, head[at]);
    next[tail[at]]++;
    next[head[at]]++;
  }
  let used = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (vertex === leftCount) used = 0;
    used += next[vertex];
    next[vertex] = used - next[vertex];
  }
  const [byRight, order] = [new Int32Array(used), new Int32Array(used)];
  for (let at = 0; at < count; at++) if (flow[at] > 0) byRight[next[head[at]]++] = at;
  for (let place = 0; place < used; place++) order[next[tail[byRight[place]]]++] = byRight[place];
  const [source, target] = [byRight, order];
  const amount = transport.hasAmounts ? new Float64Array(used) : null;
  let last = NONE;
  for (let place = 0; place < used; place++) {
    const at = order[place];
    if (last === NONE || source[last] !== tail[at] || target[last] !== head[at]) last++;
    source[last] = tail[at];
    target[last] = head[at];
    if (amount) amount[last] += flow[at];
  }
  if (amount === null) return { source, target };
  return { source: source.slice(0, last + 1), target: target.slice(0, last + 1), amount: amount.slice(0, last + 1) };
}
