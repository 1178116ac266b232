import { isWord } from '../cells.ts';
import { follows, isIdName, isIndexName, isTimeName } from '../column-names.ts';
import { numericCaptionSurprise } from './captions.ts';
import { BITS, EVIDENCE, SIZES } from './evidence.ts';
import type { Frame } from './frame.ts';

const { tellingTitle, titleInSeries } = EVIDENCE.captions;

/** The surprise of a column of numbers as an index or as row names, against its being data like those after it. */
export function rowCaptionSurprise(frame: Frame, column: number): number {
  const lineOf = (index: number): number[] => frame.column(index).values.slice(0, SIZES.comparedCells);
  if (!frame.column(column).isDistinct) return BITS.decisive;
  const later = frame.examined.filter((other) => other > column);
  const peers = later.filter((other) => !frame.column(other).holdsWords);
  const ofValues = numericCaptionSurprise(lineOf(column), peers.slice(0, SIZES.peers).map(lineOf));
  if (frame.header === null) return ofValues;
  const ofTitle = titleSurprise(
    frame.title(column),
    later.map((other) => frame.title(other)),
  );
  // A telling title outweighs whatever the numbers say.
  return ofTitle < 0 ? Math.min(ofValues + ofTitle, -1) : ofValues + ofTitle;
}

/** A title tells of captions if it says so, or if it alone stands outside the series of the others. */
function titleSurprise(title: string, [second = '', third = '', ...rest]: readonly string[]): number {
  if (follows(title, second)) return isWord(title) ? titleInSeries : 0;
  if (isIdName(second) && isIdName(third) && !isIndexName(title)) return 0;
  if (isIndexName(title) || isIdName(title) || isTimeName(title) || /\//.test(title)) return tellingTitle;
  const isSeries = third !== '' && follows(second, third) && (rest.length === 0 || follows(third, rest[0]));
  return isWord(title) && (isSeries || (second !== '' && !isWord(second))) ? tellingTitle : 0;
}
