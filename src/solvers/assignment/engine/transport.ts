// An assignment problem in the terms of a flow. A source feeds the left vertices, the edges lead from left to right,
// and the right vertices feed a sink. An arc back from the sink fixes the size. With any size, the two are one node.
//
// Rules add to this. Penalties are the costs of a vertex's arcs to its terminal, one arc for each step. The members of a
// group with a `total` reach their terminal through a node of the group. outlets.ts has the nodes for `each`.
import { type DenseMatrix, degreeOf, NONE, type WeightedGraph } from '../../../model/graph.ts';
import { type Groups, type Penalties, rangeOfPenalties } from '../../../model/rules.ts';
import { roomAmong } from '../../../model/solution.ts';
import { largestMagnitude } from '../../../model/weight-range.ts';
import type { Budget } from '../../../runtime/budget.ts';
import type { WeightedGoal } from '../../contract.ts';
import type { Gains } from '../../gains.ts';
import { findOutlets, type Outlets } from './outlets.ts';

export interface Bounds {
  /** By vertex: its fewest and its most partners. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** Null for any. */
  readonly size: number | null;
  /** Whether a pair may be used many times. */
  readonly hasAmounts: boolean;
  /** More than any arc carries, so it stands in for a bound that is larger, or absent. */
  readonly ceiling: number;
  readonly penalties?: Penalties | undefined;
  /** Only the `total` bounds are read from here. The `each` bounds are in the outlets. */
  readonly groups?: Groups | undefined;
  readonly outlets?: Outlets | undefined;
}

export interface Prices {
  /** An edge costs this times its weight, which is 1 or −1. */
  readonly factor: number;
  /** A cost that is added to every pair. */
  readonly offset: number;
  readonly isIntegral: boolean;
  /** No arc costs more in magnitude. */
  readonly largestCost: number;
}

/** The vertices from `start` up to, but not including, `end`. */
export interface Side {
  readonly start: number;
  readonly end: number;
  readonly count: number;
  /** The sum of their capacities, and the largest of them. */
  readonly room: number;
  readonly largest: number;
  /** Whether the size takes all of that room. */
  readonly isFilled: boolean;
  /** The source or the sink. */
  readonly terminal: number;
  /** A vertex's label is this times the amount by which its potential exceeds its floor's. */
  readonly sign: 1 | -1;
}

/** The nodes are the vertices, then the terminals, the groups and the outlets. */
export interface Transport extends Bounds, Prices {
  readonly graph: DenseMatrix | WeightedGraph;
  readonly sides: readonly [left: Side, right: Side];
  /** What to add to the number of a group, or of an outlet, to get its node. */
  readonly groupOrigin: number;
  readonly outletOrigin: number;
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The size, or a bound on it. */
  readonly mostPairs: number;
}

export function transportOfGoal(gains: Gains, goal: WeightedGoal, budget: Budget): Transport {
  const { capacity, minimum, size, range, penalties, groups } = goal;
  const { graph, sign, offset } = gains;
  const hasAmounts = goal.hasAmounts === true;
  const least = new Float64Array(graph.vertexCount);
  const most = new Float64Array(graph.vertexCount).fill(1);
  if (minimum) least.set(minimum);
  const ceiling =
    1 + Math.min(roomAmong(capacity, 0, graph.leftCount), roomAmong(capacity, graph.leftCount, most.length));
  // A capacity above the degree is never used up, so it can be lowered to any other value above the degree.
  for (let vertex = 0; capacity !== null && vertex < most.length; vertex++)
    most[vertex] = Math.min(capacity[vertex], hasAmounts ? ceiling : degreeOf(graph, vertex) + 1);
  const outlets = groups && findOutlets(graph, groups, hasAmounts ? ceiling : 1, budget);
  const ofPenalties = penalties && rangeOfPenalties(penalties);
  const largestCost =
    largestMagnitude(range) + Math.abs(offset) + (ofPenalties ? 2 * largestMagnitude(ofPenalties) : 0);
  return transportOf(
    graph,
    { least, most, size, hasAmounts, ceiling, penalties, groups, outlets },
    { factor: -sign, offset, isIntegral: range.isIntegral && (ofPenalties?.isIntegral ?? true), largestCost },
  );
}

export function transportOf(graph: Transport['graph'], bounds: Bounds, prices: Prices): Transport {
  const { vertexCount, leftCount } = graph;
  const { least, most, size, hasAmounts, ceiling, penalties, groups, outlets } = bounds;
  const { factor, offset, isIntegral, largestCost } = prices;
  const sideOf = (start: number, end: number, terminal: number, sign: 1 | -1): Side => {
    let [room, largest] = [0, 0];
    for (let vertex = start; vertex < end; vertex++) {
      room += most[vertex];
      largest = Math.max(largest, most[vertex]);
    }
    return { start, end, count: end - start, room, largest, isFilled: room === size, terminal, sign };
  };
  const sink = vertexCount + Number(size !== null);
  const sides = [sideOf(0, leftCount, vertexCount, 1), sideOf(leftCount, vertexCount, sink, -1)] as const;
  const edgeCount = graph.kind === 'dense' ? graph.cells.length : graph.firstArc[leftCount];
  const mostPairs = size ?? Math.min(sides[0].room, sides[1].room, hasAmounts ? Number.POSITIVE_INFINITY : edgeCount);
  const outletOrigin = sink + (groups?.list.length ?? 0);
  return {
    graph,
    least,
    most,
    size,
    hasAmounts,
    ceiling,
    penalties,
    groups,
    outlets,
    factor,
    offset,
    isIntegral,
    largestCost,
    sides,
    groupOrigin: sink + 1,
    outletOrigin,
    nodeCount: outletOrigin + (outlets?.end ?? 1),
    edgeCount,
    mostPairs,
  };
}

/** The potential at which a node of the side has the label 0. The offset is paid on the arcs from the source. */
export function floorOf({ offset }: Transport, { terminal, sign }: Side, potential: Float64Array): number {
  return potential[terminal] + (sign > 0 ? offset : 0);
}

/** The node of the group whose total counts the vertex, or NONE. */
export function groupNodeOf({ groups, groupOrigin }: Transport, vertex: number): number {
  return groups === undefined || groups.totalOf[vertex] === NONE ? NONE : groupOrigin + groups.totalOf[vertex];
}

/** The vertex at an end of an edge, which may be an outlet. */
export function vertexAt({ outlets, outletOrigin }: Transport, node: number): number {
  return outlets !== undefined && node > outletOrigin ? outlets.owner[node - outletOrigin] : node;
}

/** By how much the penalty of a vertex that has `load` partners rises with the next. */
export function marginalCostOf({ penalties, graph }: Transport, vertex: number, load: number): number {
  if (penalties === undefined) return 0;
  const steps = penalties.steps[vertex < graph.leftCount ? 0 : 1];
  return steps[Math.min(steps.length - 1, load + (penalties.stepsTaken?.[vertex] ?? 0))] - penalties.unmatched[vertex];
}

/** Of equal sides, the left counts as the larger. */
export function bySize([left, right]: Transport['sides']): [smaller: Side, larger: Side] {
  return right.count > left.count ? [left, right] : [right, left];
}
