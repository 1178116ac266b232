import type { DenseMatrix } from '../../../model/graph.ts';
import type { Id } from '../../../model/id-pool.ts';

/** A name in the file, and where it stands. */
export interface Caption {
  readonly name: Id;
  readonly line: number;
  readonly column: number;
}

/** The numbers of a table as they stand, totals included. */
export interface Grid {
  /** It may have spare rows. */
  readonly matrix: DenseMatrix;
  readonly lineOfRow: readonly number[];
  readonly rowCaptions: readonly Caption[] | undefined;
  readonly columnCaptions: readonly Caption[] | undefined;
  readonly rowCapacity: readonly number[] | undefined;
}
