import type { WeightedGraph } from '../../model/graph.ts';
import type { Context } from '../../runtime/context.ts';
import type { DenseGains, WeightedGoal } from '../contract.ts';
import { type BidScale, measureBidScale } from './auction/bid-scale.ts';
import { DenseTable } from './costs/dense-table.ts';
import { SparseTable } from './costs/sparse-table.ts';
import { matchGreedily } from './start/greedy.ts';
import { Workspace } from './workspace.ts';

/** A workspace that holds a greedy matching, and what its conflicts showed. */
interface GreedyStart {
  readonly space: Workspace;
  readonly scale: BidScale;
}

/** One assignment problem, with what its strategies share. That is made only when the first of them needs it. */
export class AssignmentTask {
  readonly gains: DenseGains | WeightedGraph;
  readonly goal: WeightedGoal;
  readonly context: Context;
  private made: GreedyStart | null = null;

  constructor(gains: DenseGains | WeightedGraph, goal: WeightedGoal, context: Context) {
    this.gains = gains;
    this.goal = goal;
    this.context = context;
  }

  get start(): GreedyStart {
    return this.made ?? this.begin(false);
  }

  /** Starts again. With `isLeftOuter` the left side bids, even if it is the larger. */
  begin(isLeftOuter: boolean): GreedyStart {
    const { gains, goal, context } = this;
    const table = this.made?.space.table ?? ('matrix' in gains ? new DenseTable(gains) : new SparseTable(gains));
    const { leftCount } = 'matrix' in gains ? gains.matrix : gains;
    const space = new Workspace(table, leftCount, goal, isLeftOuter, context.progress);
    matchGreedily(space);
    this.made = { space, scale: measureBidScale(space) };
    return this.made;
  }
}
