import type { OddSets } from './solution.ts';

/** A walk over every edge, with the packing of odd cuts that proves it the shortest. */
export interface PostmanRound {
  /** Where the walk begins and where it ends. Both NONE if there are no edges. */
  readonly start: number;
  readonly end: number;
  /** Edge indices, in the order walked. */
  readonly walk: Int32Array;
  /**
   * Nested vertex sets. Each holds an odd number of edge ends and walk ends together, so every such walk repeats an
   * edge that leaves it. A set need have no vertices besides those of the sets inside it.
   */
  readonly cuts: OddSets;
}
