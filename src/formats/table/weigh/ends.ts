// Whether two columns behave as the ends of edges do, or as weights.
import { NONE } from '../../../model/graph.ts';
import { tickOf } from '../cells.ts';
import { isIndexName, isTimeName, isWeightName } from '../column-names.ts';
import { type Column, equalPairs, pairCount, sum, tallyOf } from './column.ts';
import type { Frame } from './frame.ts';
import { rowCaptionSurprise } from './row-captions.ts';
import { BITS, surpriseOfFaults, surpriseOfNone } from './scale.ts';

export function endsSurprise(frame: Frame, source: number, target: number, weight: number): number {
  const ends = [frame.column(source), frame.column(target)];
  const gaps = sum(ends.map(({ tally }) => tally.get('') ?? 0));
  const ofKinds = sum(ends.map((column) => kindSurprise(column, frame.sample.width)));
  const ofTitles = titleSurprise(frame, source, target, weight) + titleSurprise(frame, target, source, weight);
  const ofIndex = ends[0].holdsWords || source > 0 ? 0 : Math.min(Math.max(-rowCaptionSurprise(frame, source), 0), 2);
  const evidence = pairEvidence(ends) + Math.max(...ends.map(groupingEvidence));
  const mayBeMatrix = frame.examined.every((column) => column <= source || !frame.column(column).holdsWords);
  const ofWeight = weight === NONE || !mayBeMatrix ? 0 : contrastEvidence(ends, frame.column(weight));
  return surpriseOfFaults(gaps) + ofKinds + ofTitles + ofIndex - evidence - ofWeight;
}

/** Ids are seldom fractions, negative, missing, or all a yes or a no. */
function kindSurprise(column: Column, width: number): number {
  const { cells, values, words, holdsWords, filledCount } = column;
  if (holdsWords) {
    const ticks = words.filter((word) => tickOf(word) !== undefined);
    if (2 * ticks.length <= words.length) return 0;
    return ticks.some((word) => word.length > 1) ? 12 : BITS.slight * Number(width > 2 && column.tally.size === 1);
  }
  if (values.some((value) => Number.isFinite(value) && !Number.isInteger(value))) return 14;
  if (values.some((value) => value < 0)) return BITS.doubt;
  if (filledCount < cells.length || values.filter(Number.isNaN).length > words.length) return BITS.doubt;
  if (column.holdsOnlyZeroOrOne && cells.length > 1) return 1.5;
  return cells.every((cell) => /^\d+$/.test(cell)) || words.length > 0 ? 0 : 2;
}

function titleSurprise(frame: Frame, end: number, otherEnd: number, weight: number): number {
  const title = frame.title(end);
  if (frame.header === null) return 0;
  if (isTimeName(title)) return 12;
  if (title !== '') return isIndexName(title) && frame.column(end).isDistinct ? BITS.slight + 1 : 0;
  if (frame.title(otherEnd) === '') return 0;
  // An untitled first column is an index, unless the frame was melted: then its ids repeat.
  const isMelted = frame.column(otherEnd).holdsWords || isWeightName(frame.title(weight));
  return isMelted && !frame.column(end).isDistinct ? 0 : 12;
}

/** A list has each pair once, where two columns of weights would repeat one by chance. */
function pairEvidence([first, second]: readonly Column[]): number {
  const expected = pairCount(first.cells.length) * first.repeatChance * second.repeatChance;
  const seen = equalPairs(tallyOf(first.cells.map((cell, row) => `${cell}\n${second.cells[row]}`)));
  if (seen === 0) return Math.min(surpriseOfNone(expected), 14);
  if (4 * seen <= expected) return Math.min(expected, 8);
  return second.holdsWords ? 0 : -4;
}

/** A list often has the edges of one vertex together. */
function groupingEvidence({ cells, repeatChance }: Column): number {
  const together = cells.filter((cell, row) => cell === cells[row + 1]).length;
  const expected = repeatChance * cells.length;
  return Math.min(Math.max(1.5 * (together - expected - 2 * Math.sqrt(expected)), 0), 8);
}

/** The columns of a matrix are alike. A list's weights differ from its ids in kind or in size. */
function contrastEvidence(ends: readonly Column[], weight: Column): number {
  const numeric = ends.filter((column) => !column.holdsWords);
  if (numeric.length === 0 || !numeric.every((column) => column.holdsIntegers)) return 0;
  const fractionCount = weight.values.filter((value) => Number.isFinite(value) && !Number.isInteger(value)).length;
  const [lowest, highest] = [Math.min, Math.max].map((pick) => pick(...weight.values.filter(Number.isFinite)));
  const isApart = ({ values }: Column): boolean =>
    values.every((id) => id < lowest) || values.every((id) => id > highest);
  const ofSize = numeric.some(isApart) ? Math.min(weight.cells.length - 1, BITS.slight) : 0;
  return Math.min(2 * fractionCount, 12) + ofSize;
}
