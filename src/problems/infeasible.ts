import type { CheckedDeficit } from '../certificate/minimums.ts';
import type { Proof } from '../model/solution.ts';
import type { Obstruction } from './maximum.ts';

export type Infeasibility =
  /** There is no obstruction with capacities, or if the graph has a perfect matching. */
  | { kind: 'size'; maximumSize: number; obstruction: Obstruction | null; sizeProof: Proof }
  | ({ kind: 'minimum' } & CheckedDeficit)
  /** More pairs are required than asked for. */
  | { kind: 'required' }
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
