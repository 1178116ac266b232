import type { Input, Reading } from '../formats/input.ts';
import type { EdgeRows, Lists } from '../formats/output/lists.ts';
import type { Context } from '../runtime/context.ts';

/** A request that has been read. */
export interface Question {
  readonly input: Input;
  readonly reading: Reading;
  readonly context: Context;
}

/** Plain data, and lists that a `Lists` has made. No member is undefined. */
export type Document = Record<string, unknown>;

/** A checked answer, not yet written. */
export interface Answer {
  readonly document: Document;
  /** What the CSV form of the answer lists. */
  readonly table?: {
    readonly question: Question;
    readonly rows: EdgeRows;
    readonly alternatives?: readonly EdgeRows[] | undefined;
  };
}

/** A question, with the form in which the lists of its answer are wanted. */
export interface Answering extends Question {
  readonly lists: Lists;
}
