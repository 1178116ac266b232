import type { Relabelling } from '../../model/contest.ts';
import type { Duals } from '../../model/solution.ts';

/** The best matching of a cell, as the edge at each vertex or NONE, with labels that prove it. */
export interface CellSolution {
  readonly edgeAt: Int32Array;
  readonly duals: Duals;
}

/** The best of a cell that lacks one pair. It is valid until the solver's next call. */
export interface Branch {
  /** Beyond the cell's own. */
  readonly extraLoss: number;
  /** Its matching, if that loss is within the room. */
  readonly edgeAt: Int32Array | null;
  readonly proof: Relabelling | Duals;
}

/** It works on the open cell, and always goes on from labels that cover that. */
export interface CellSolver {
  /** The cell's best lacks or adds the edge, unlike the parent's. NONE for the first cell. Null if it is empty. */
  solve(parent: CellSolution, edge: number, opened: Int32Array): CellSolution | null;
  /** Keeps many pairs of the last solution by one proof, if it can: those that cost `room` or more to lack. */
  keepAtOnce?(pairs: number[], room: number): void;
  /** Labels for the matchings that lack a pair of the last solution. They need prove no more than `room` of extra loss. */
  without(pair: number, room: number): Branch;
}
