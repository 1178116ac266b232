// A parameter gives a column by its title or by its position. A number that can be a position is one.
import type { Query } from '../../../schemas/query.ts';
import { quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { isWholeNumber } from './cells.ts';
import type { Sample } from './sample.ts';
import type { Frame } from './weigh/frame.ts';

/** Each parameter that gives a column, with its value. */
function referencesOf(query: Query): [name: string, given: string][] {
  return (['source', 'target', 'weight', 'side', 'capacityColumn', 'ignore'] as const).flatMap((name) => {
    const given = query[name];
    if (given === undefined) return [];
    return (name === 'ignore' ? given.split(',') : [given]).map((one): [string, string] => [name, one.trim()]);
  });
}

export function isPosition(given: string, width: number): boolean {
  return isWholeNumber(given) && Number(given) >= 1 && Number(given) <= width;
}

/** Whether a parameter can only mean a title, so that the table must have a header. */
export function namesTitle(query: Query, { rows, width }: Sample): boolean {
  return referencesOf(query).some(
    ([, given]) => !isWholeNumber(given) || (!isPosition(given, width) && rows[0].cells.includes(given)),
  );
}

/** A column's position, with zeros before it if it would else be the title of another column. */
export function positionOf({ titles }: Frame, column: number): string {
  let position = `${column + 1}`;
  while (titles[column] !== position && titles.includes(position)) position = `0${position}`;
  return position;
}

/** A sentence on the first parameter whose position is also the title of another column, or nothing. */
export function doubtOfPosition(frame: Frame, query: Query): string {
  const { titles, sample } = frame;
  for (const [name, given] of referencesOf(query)) {
    const [column, titled] = [Number(given) - 1, titles.indexOf(given)];
    if (!isPosition(given, sample.width) || titled < 0 || titles[column] === given) continue;
    const [position, other] = [column, titled].map((one) => `${name}=${positionOf(frame, one)}`);
    return `${name}=${given} was read as a position, which ${position} says beyond doubt. For the column titled ${quoted(given)}, pass ${other}.`;
  }
  return '';
}

export function warnOfNumberTitles(frame: Frame, reading: Reading): void {
  const doubt = doubtOfPosition(frame, reading.query);
  if (doubt !== '') reading.warn('column-by-position', doubt);
}
