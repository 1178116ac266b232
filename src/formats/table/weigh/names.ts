// Which column names the rows, once it is known which hold the weights or the choices.
import { isTimestamp } from '../cells.ts';
import { isIdName, isTimeName } from '../column-names.ts';
import { shareOf } from './column.ts';
import { SHARES } from './evidence.ts';
import type { Frame } from './frame.ts';

/** Whether the column says when a form was sent. */
export function holdsTimestamps(frame: Frame, column: number): boolean {
  return isTimeName(frame.title(column)) || shareOf(frame.column(column).cells, isTimestamp) > SHARES.most;
}

/** The other columns that could be a name or a part of one. */
export function nameParts(frame: Frame, used: readonly number[]): number[] {
  const taken = new Set(used);
  const isWhole = (value: number): boolean => Number.isNaN(value) || Number.isInteger(value);
  return frame.examined.filter((column) => {
    const { hasEmpty, values } = frame.column(column);
    return !taken.has(column) && !hasEmpty && values.every(isWhole) && !holdsTimestamps(frame, column);
  });
}

/** Those of them that have a different cell in each row. Ids by their title come first, then words, then numbers. */
export function likelyNames(frame: Frame, used: readonly number[]): number[] {
  const isTitled = (column: number): number => Number(isIdName(frame.title(column)));
  const isWorded = (column: number): number =>
    Number(frame.column(column).words.some((word) => /[^\d.:/-]/.test(word)));
  return nameParts(frame, used)
    .filter((column) => frame.column(column).isDistinct)
    .sort((a, b) => isTitled(b) - isTitled(a) || isWorded(b) - isWorded(a));
}
