// An assignment problem in the terms of a flow. A source feeds the left vertices, the edges lead from left to right,
// and the right vertices feed a sink. An arc back from the sink fixes the size. With any size, the two are one node.
import { type DenseMatrix, degreeOf, type WeightedGraph } from '../../../model/graph.ts';
import type { WeightedGoal } from '../../contract.ts';
import type { Gains } from '../../gains.ts';

export interface Bounds {
  /** By vertex: its fewest and its most partners. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** Null for any. */
  readonly size: number | null;
  /** Whether a pair may be used many times. It is then listed as often. */
  readonly hasAmounts: boolean;
}

export interface Prices {
  /** An edge costs this times its weight, which is 1 or −1. */
  readonly factor: number;
  /** What each pair costs besides. */
  readonly offset: number;
  readonly isIntegral: boolean;
  /** Neither an edge nor the offset costs more in magnitude. */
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

export interface Transport extends Bounds, Prices {
  readonly graph: DenseMatrix | WeightedGraph;
  readonly sides: readonly [left: Side, right: Side];
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The size, or a bound on it. */
  readonly mostPairs: number;
}

export function transportOfGoal(gains: Gains, goal: WeightedGoal): Transport {
  const { capacity, minimum, size, range } = goal;
  const { graph, sign, offset } = gains;
  const least = new Float64Array(graph.vertexCount);
  const most = new Float64Array(graph.vertexCount).fill(1);
  if (minimum) least.set(minimum);
  // A capacity above the degree is never used up, so it may be cut to one that is not either.
  for (let vertex = 0; capacity !== null && vertex < most.length; vertex++)
    most[vertex] = Math.min(capacity[vertex], degreeOf(graph, vertex) + 1);
  const largestCost = Math.max(0, -range.lowest, range.highest) + Math.abs(offset);
  return transportOf(
    graph,
    { least, most, size, hasAmounts: false },
    { factor: -sign, offset, isIntegral: range.isIntegral, largestCost },
  );
}

export function transportOf(
  graph: Transport['graph'],
  { least, most, size, hasAmounts }: Bounds,
  prices: Prices,
): Transport {
  const { vertexCount, leftCount } = graph;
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
  const nodeCount = sink + 1;
  return {
    graph,
    least,
    most,
    size,
    hasAmounts,
    factor,
    offset,
    isIntegral,
    largestCost,
    sides,
    nodeCount,
    edgeCount,
    mostPairs,
  };
}

/** The potential at which a vertex of the side has the label 0. The offset is paid on the arcs from the source. */
export function floorOf({ offset }: Transport, { terminal, sign }: Side, potential: Float64Array): number {
  return potential[terminal] + (sign > 0 ? offset : 0);
}

/** Of equal sides, the left counts as the larger. */
export function bySize([left, right]: Transport['sides']): [smaller: Side, larger: Side] {
  return right.count > left.count ? [left, right] : [right, left];
}
