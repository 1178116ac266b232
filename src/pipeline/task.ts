import type { Input, Reading } from '../formats/input.ts';
import type { EdgeRows } from '../formats/output/lists.ts';
import type { Stopwatch } from './stopwatch.ts';

/** A request that has been read. */
export interface Task {
  readonly input: Input;
  readonly reading: Reading;
  readonly watch: Stopwatch;
}

/** A checked answer, not yet written. */
export interface Outcome {
  /** Plain data and Streamed values. */
  readonly document: object;
  /** What the CSV form of the answer lists. */
  readonly table?: { readonly task: Task; readonly rows: EdgeRows };
}
