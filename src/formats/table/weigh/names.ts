// Which column names the rows, once it is known which hold the weights or the choices.
import { isTimestamp } from '../cells.ts';
import { isIdName, isNamePart, isTimeName } from '../column-names.ts';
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

/** The column, with its neighbour if the two are a first and a last name. */
export function wholeName(frame: Frame, column: number): number[] {
  const isPart = (one: number): boolean => isNamePart(frame.title(one)) && frame.column(one).holdsWords;
  if (!isPart(column)) return [column];
  return isPart(column - 1) ? [column - 1, column] : isPart(column + 1) ? [column, column + 1] : [column];
}

/** Whether two columns name one thing: they are parts of a name, or their ids recur, and always together. */
export function nameOneThing(frame: Frame, first: number, second: number): boolean {
  if (wholeName(frame, first).includes(second)) return true;
  const { size } = frame.column(first).tally;
  if (size < 2 || size > SHARES.most * frame.body.length || size !== frame.column(second).tally.size) return false;
  return new Set(frame.body.map(({ cells }) => `${cells[first]}\n${cells[second]}`)).size === size;
}
