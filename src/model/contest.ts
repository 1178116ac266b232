// What the search for the next best matchings and its checker share.
import type { EdgeList } from './edge-list.ts';
import type { Incidence } from './incidence.ts';
import type { Duals } from './solution.ts';

/**
 * A matching's loss is the bound of these labels less its gain. Each matching that the problem allows falls short of
 * the problem's own bound by at least `unit` × its loss here, or else by `unit` × `reach`. One whose loss is less than
 * `reach` is allowed, with the required pairs added.
 */
export interface Contest {
  /** Their weights are the gains. */
  readonly edges: EdgeList & { readonly weight: Float64Array };
  readonly incidence: Incidence;
  readonly duals: Duals;
  /** Null where the labels alone see to the size. */
  readonly size: number | null;
  readonly reach: number;
  readonly unit: number;
}

/** What a cell says of an edge. */
export const [FREE, KEPT, BARRED] = [0, 1, 2];
/** The cell of all matchings. */
export const WHOLE = 0;

/** The present labels, but for those of the first `count` of `vertices`. */
export interface Relabelling {
  readonly labels: Float64Array;
  readonly vertices: Int32Array;
  readonly count: number;
}

/** A partition of a contest's matchings into cells, of which one is open. The search steers it, and the checker keeps it. */
export interface Cells {
  /** Each as the edge at each vertex, or NONE. */
  readonly listed: Int32Array[];
  /** Of the open cell, by edge. */
  readonly state: Uint8Array;
  /** By vertex: whether the open cell keeps an edge at it. */
  readonly isTaken: Uint8Array;
  /** Returns the edges that are open in it. They are valid until the next call. */
  open(cell: number): Int32Array;
  /** Whether a matching of the open cell may hold the edge, or not. */
  isOpen(edge: number): boolean;
  /** Takes these labels for the open cell, and returns the least loss that they prove. O(n + m). */
  relabel(duals: Duals): number;
  leastLossOf(cell: number): number;
  /** The least loss of those in the open cell that hold the edge. */
  lossWith(edge: number): number;
  /** And of those that lack it: by the present labels, by changes to them, or by others. */
  lossWithout(edge: number, proof?: Relabelling | Duals): number;
  /** The open cell keeps the edge from now on. Returns the cell of those that lack it. */
  keep(edge: number, proof?: Relabelling | Duals): number;
  /** The open cell bars the edge from now on. Returns the cell of those that hold it. */
  bar(edge: number): number;
  /** For when the open cell keeps all of the matching that was listed last: any other in it has one more edge. */
  setAsideListed(): void;
}
