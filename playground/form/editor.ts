import type { Edit } from '../work.ts';

/** How a control changes the work. Each change withdraws the answer, and asks for a new one. */
export interface Editor {
  /** A keystroke. A run of them in one field is one step of the history, and is solved after a pause. */
  type(edit: Edit, field: Element): void;
  /** A menu or a box. The page stays where it is, so that the next one can be set. */
  set(edit: Edit): void;
  /** A button or a file. The answer comes into view. */
  press(edit: Edit | Promise<Edit>): void;
}
