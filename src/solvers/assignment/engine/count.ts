// The most pairs under amounts or groups, which the cardinality solvers do not take: a maximum flow in the same network.
import { BARRIER, MISSABLE, verticesWhere } from '../../../model/decomposition.ts';
import type { Deficit } from '../../../model/demands.ts';
import { type ListedGraph, NONE } from '../../../model/graph.ts';
import { sortedPairs } from '../../../model/pair-index.ts';
import { NO_ODD_SETS, type Pairs, roomAmong, sizeOf } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import type { MaximumMatching, WeightedGoal } from '../../contract.ts';
import { type ArcVisitor, MaxFlow } from '../../flow/max-flow.ts';
import { groupLabelsOf } from './labels.ts';
import { groupNodeOf, type Transport, transportOfGoal, vertexAt } from './transport.ts';

/** A few edges for each pair often fill a side. They are tried first if they are a small share of all. */
const SAMPLE = { edgesAPair: 3, share: 0.3 } as const;

type LoadBounds = Pick<WeightedGoal, 'capacity' | 'minimum' | 'hasAmounts' | 'groups'>;

/** A node other than a terminal, with the node that joins it to its terminal, and the bounds of the arc between. */
type NodeVisitor = (node: number, feeder: number, isLeft: boolean, least: number, most: number) => void;

/**
 * Returns a largest matching within all the bounds, with a smallest cover as its barrier. If no matching of at most
 * `size` pairs meets the lower bounds, it returns the bounds at fault.
 */
export function largestByFlow(
  graph: ListedGraph,
  { capacity, minimum, hasAmounts, groups }: LoadBounds,
  size: number | null,
  context: Context,
): MaximumMatching | Deficit {
  const range = { lowest: 0, highest: 0, isIntegral: true, hasForbidden: true };
  const goal = { capacity, minimum, hasAmounts, groups, size: size ?? Number.POSITIVE_INFINITY, range, maximum: null };
  const budget = context.budget.fork();
  const transport = transportOfGoal({ graph: graph as Transport['graph'], sign: 1, offset: 0 }, goal, budget);
  const { vertexCount, leftCount } = graph;
  const rooms = [roomAmong(capacity, 0, leftCount), roomAmong(capacity, leftCount, vertexCount)];
  const solve = (edgesARow: number): MaximumMatching | Deficit =>
    context.memory.briefly(() => largestIn(transport, capacity, edgesARow, { ...context, budget: budget.fork() }));
  context.strategy = 'max-flow';
  const sampledEdges = SAMPLE.edgesAPair * (vertexCount + (hasAmounts ? 0 : Math.min(...rooms)));
  if (sampledEdges < SAMPLE.share * transport.edgeCount) {
    const found = solve(sampledEdges / leftCount);
    const filled = 'side' in found ? NONE : rooms.indexOf(sizeOf(found.pairs));
    if (filled !== NONE) {
      const { start, end } = transport.sides[filled];
      return coveredBy(
        transport,
        (found as MaximumMatching).pairs,
        new Float64Array(transport.nodeCount).fill(1, start, end),
      );
    }
  }
  return solve(Number.POSITIVE_INFINITY);
}

/** Searches only about `edgesARow` of each left vertex's edges. */
function largestIn(
  transport: Transport,
  capacity: LoadBounds['capacity'],
  edgesARow: number,
  context: Context,
): MaximumMatching | Deficit {
  const [source, sink] = transport.sides.map(({ terminal }) => terminal);
  const forEachArc = (visit: ArcVisitor): void => {
    visit(sink, source, 0, transport.size as number);
    forEachNode(transport, capacity, (node, feeder, isLeft, least, most) =>
      isLeft ? visit(feeder, node, least, most) : visit(node, feeder, least, most),
    );
    forEachEdge(transport, edgesARow, visit);
  };
  const flow = new MaxFlow(transport.nodeCount, forEachArc, context);
  const backArc = flow.firstArc[sink];
  if (!flow.balance()) {
    const withinSize = deficitOf(transport, flow);
    // If the lower bounds fail at every size, they are the fault to report, and the size is not.
    flow.room[backArc] = Number.POSITIVE_INFINITY;
    return flow.balance() ? withinSize : deficitOf(transport, flow);
  }
  flow.room[backArc] = flow.room[flow.twin[backArc]] = 0;
  flow.surplus[source] = Number.POSITIVE_INFINITY;
  flow.surplus[sink] = Number.NEGATIVE_INFINITY;
  flow.balance();
  return coveredBy(transport, pairsOf(transport, flow), labelsOfCut(transport, flow.reached(-1)));
}

function coveredBy(transport: Transport, pairs: Pairs, ofNode: Float64Array): MaximumMatching {
  const labels = ofNode.slice(0, transport.graph.vertexCount);
  return {
    pairs,
    part: Uint8Array.from(labels, (label) => (label > 0 ? BARRIER : MISSABLE)),
    sizeProof: { labels, oddSets: NO_ODD_SETS, pairLabel: 0, groups: groupLabelsOf(transport, ofNode) },
  };
}

/** Takes the capacities as the request gave them. A capacity that was cut to the degree must not appear in a proof. */
function forEachNode(transport: Transport, capacity: LoadBounds['capacity'], visit: NodeVisitor): void {
  const { graph, sides, least, groups, groupOrigin, outlets, outletOrigin } = transport;
  groups?.list.forEach(({ total, isLeft }, group) => {
    if (total) visit(groupOrigin + group, sides[isLeft ? 0 : 1].terminal, isLeft, total.least, total.most);
  });
  for (const { start, end, terminal, sign } of sides) {
    for (let vertex = start; vertex < end; vertex++) {
      const group = groupNodeOf(transport, vertex);
      visit(vertex, group === NONE ? terminal : group, sign > 0, least[vertex], capacity?.[vertex] ?? 1);
    }
  }
  for (let outlet = 1; outlets && outlet < outlets.end; outlet++) {
    const owner = outlets.owner[outlet];
    visit(outletOrigin + outlet, owner, owner < graph.leftCount, outlets.least[outlet], outlets.most[outlet]);
  }
}

function forEachEdge(
  { graph, outlets, outletOrigin, hasAmounts }: Transport,
  edgesARow: number,
  visit: ArcVisitor,
): void {
  const { leftCount } = graph;
  const [ofLeft, ofRight] = outlets?.ofEdge ?? [null, null];
  const [head, cells] = graph.kind === 'dense' ? [null, graph.cells] : [graph.head, null];
  const most = hasAmounts ? Number.POSITIVE_INFINITY : 1;
  for (let u = 0, first = 0, end = 0; u < leftCount; u++, first = end) {
    end = graph.kind === 'dense' ? first + graph.rightCount : graph.firstArc[u + 1];
    const stride = Math.max(1, (end - first) / edgesARow);
    // Each row starts at a place that follows no pattern of the input's.
    for (let at = first + Math.floor(stride * ((u * Math.SQRT2) % 1)); at < end; at += stride) {
      const edge = Math.floor(at);
      if (cells !== null && Number.isNaN(cells[edge])) continue;
      const v = head === null ? leftCount + edge - first : head[edge];
      visit(
        ofLeft?.[edge] ? outletOrigin + ofLeft[edge] : u,
        ofRight?.[edge] ? outletOrigin + ofRight[edge] : v,
        0,
        most,
      );
    }
  }
}

/** By node. An arc that crosses the cut has the label 1 if it is held at its upper bound, and −1 at a lower one. */
function labelsOfCut(transport: Transport, isBeyond: Float64Array): Float64Array {
  const labels = new Float64Array(transport.nodeCount);
  forEachNode(transport, null, (node, feeder, isLeft, least) => {
    const label = isLeft ? isBeyond[node] - isBeyond[feeder] : isBeyond[feeder] - isBeyond[node];
    if (label > 0 || least > 0) labels[node] = label;
  });
  return labels;
}

/**
 * Finds a cut whose lower bounds exceed its capacity (Hoffman). Of the two extreme cuts, the one without the terminals
 * holds only vertices at fault.
 */
function deficitOf(transport: Transport, flow: MaxFlow): Deficit {
  const { graph, sides } = transport;
  const nearDeficits = flow.reached(-1);
  const isBeyond = nearDeficits[sides[0].terminal] === 0 ? nearDeficits : flow.reached(1).map((own) => 1 - own);
  const labels = labelsOfCut(transport, isBeyond);
  const [source, sink] = sides.map(({ terminal }) => isBeyond[terminal]);
  return {
    side: source > sink ? null : source === 1 ? 'left' : 'right',
    vertices: verticesWhere(0, graph.vertexCount, (vertex) => labels[vertex] < 0),
    full: verticesWhere(0, graph.vertexCount, (vertex) => labels[vertex] > 0),
    groups: groupLabelsOf(transport, labels),
  };
}

function pairsOf(transport: Transport, { firstArc, head, room }: MaxFlow): Pairs {
  const { vertexCount, leftCount } = transport.graph;
  const [source, target, amount]: number[][] = [[], [], []];
  for (let node = 0; node < transport.nodeCount; node++) {
    const v = vertexAt(transport, node);
    // At the right end of an edge, the room of its twin is its flow.
    for (let arc = firstArc[node], end = firstArc[node + 1]; v >= leftCount && v < vertexCount && arc < end; arc++) {
      if (room[arc] === 0 || vertexAt(transport, head[arc]) >= leftCount) continue;
      source.push(vertexAt(transport, head[arc]));
      target.push(v);
      amount.push(room[arc]);
    }
  }
  const ends = { source: Int32Array.from(source), target: Int32Array.from(target) };
  return sortedPairs(transport.hasAmounts ? { ...ends, amount: Float64Array.from(amount) } : ends, vertexCount);
}
