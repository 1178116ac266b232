import type { Proof } from '../model/solution.ts';
import type { Obstruction } from './maximum.ts';

export type Infeasibility =
  /** With capacities the proof is labels; without, an obstruction, unless the graph has a perfect matching. */
  | { kind: 'size'; maximumSize: number; obstruction: Obstruction | null; sizeProof: Proof | null }
  /** No edge can cover these. */
  | { kind: 'isolated'; vertices: Int32Array }
  /** No path joins these two. */
  | { kind: 'disconnected'; vertices: Int32Array };

/** A problem has no solution, for a reason that has been checked. */
export class Infeasible extends Error {
  readonly reason: Infeasibility;

  constructor(reason: Infeasibility) {
    super(`Infeasible: ${reason.kind}`);
    this.reason = reason;
  }
}
