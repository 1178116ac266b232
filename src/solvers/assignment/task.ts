import type { WeightedGraph } from '../../model/graph.ts';
import type { Context } from '../../runtime/context.ts';
import { localOrder } from '../blossom/local-order.ts';
import type { DenseGains, WeightedGoal } from '../contract.ts';
import { type BidScale, measureBidScale } from './auction/bid-scale.ts';
import { DenseTable } from './costs/dense-table.ts';
import type { GainTable } from './costs/gain-table.ts';
import { SparseTable } from './costs/sparse-table.ts';
import { matchGreedily } from './start/greedy.ts';
import { Workspace } from './workspace.ts';

/** Above this mean degree, shortlists pay more. */
const LARGEST_MEAN_DEGREE = 64;
const FEWEST_FOR_MAP = 4000;

/** A workspace that holds a greedy matching, and what its conflicts showed. */
export interface GreedyStart {
  readonly space: Workspace;
  readonly scale: BidScale;
}

/** One assignment problem, with what its strategies share. That is made only when the first of them needs it. */
export class AssignmentTask {
  readonly gains: DenseGains | WeightedGraph;
  readonly goal: WeightedGoal;
  readonly context: Context;
  readonly leftCount: number;
  private madeTable: GainTable | null = null;
  private made: GreedyStart | null = null;
  private madeOrder: Int32Array | null | undefined;

  constructor(gains: DenseGains | WeightedGraph, goal: WeightedGoal, context: Context) {
    this.gains = gains;
    this.goal = goal;
    this.context = context;
    this.leftCount = ('matrix' in gains ? gains.matrix : gains).leftCount;
  }

  get table(): GainTable {
    this.madeTable ??= 'matrix' in this.gains ? new DenseTable(this.gains) : new SparseTable(this.gains);
    return this.madeTable;
  }

  /** Whether it is a graph with few arcs and one partner each, and the labels may be any that prove the answer. */
  get isPlainGraph(): boolean {
    const { gains, goal } = this;
    if ('matrix' in gains || goal.capacity !== null || goal.wantsSmallLabels) return false;
    return gains.head.length <= LARGEST_MEAN_DEGREE * gains.vertexCount;
  }

  /** For a graph: an order that puts neighbors near each other, if there is one. */
  get order(): Int32Array | null {
    if (this.madeOrder === undefined) this.madeOrder = localOrder(this.gains as WeightedGraph);
    return this.madeOrder;
  }

  /** Whether the graph is like a map, where paths are long. In a small one, any order passes for local. */
  get isMap(): boolean {
    return (this.gains as WeightedGraph).vertexCount >= FEWEST_FOR_MAP && this.order !== null;
  }

  get start(): GreedyStart {
    return this.made ?? this.begin(false);
  }

  /** Starts again. With `isLeftOuter` the left side bids, even if it is the larger. */
  begin(isLeftOuter: boolean): GreedyStart {
    const { table, leftCount, goal, context } = this;
    const space = new Workspace(table, leftCount, goal, isLeftOuter, context.progress);
    matchGreedily(space);
    this.made = { space, scale: measureBidScale(space) };
    return this.made;
  }
}
