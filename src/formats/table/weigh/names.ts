// Which column names the rows, once it is known which hold the weights or the choices.
import { isIdName, isTimeName } from '../column-names.ts';
import type { Frame } from './frame.ts';

/** The other columns that have a different cell in each row, the likeliest first. */
export function likelyNames(frame: Frame, used: readonly number[]): number[] {
  const taken = new Set(used);
  const fitness = (column: number): number =>
    2 * Number(frame.column(column).holdsWords) + Number(isIdName(frame.title(column)));
  return frame.examined
    .filter((column) => !taken.has(column) && frame.column(column).isDistinct && !isTimeName(frame.title(column)))
    .sort((a, b) => fitness(b) - fitness(a));
}
