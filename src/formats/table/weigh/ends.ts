// Whether two columns behave as the ends of edges do, or as weights.
import { NONE } from '../../../model/graph.ts';
import { tickOf } from '../cells.ts';
import { isIndexName, isTimeName, isWeightName } from '../column-names.ts';
import { type Column, equalPairs, pairCount, sum, tallyOf } from './column.ts';
import { EVIDENCE, SHARES, surpriseOfFaults, surpriseOfNone, upTo } from './evidence.ts';
import type { Frame } from './frame.ts';
import { rowCaptionSurprise } from './row-captions.ts';

const ENDS = EVIDENCE.ends;

export function endsSurprise(frame: Frame, source: number, target: number, weight: number): number {
  const ends = [frame.column(source), frame.column(target)];
  const gaps = sum(ends.map(({ tally }) => tally.get('') ?? 0));
  const ofKinds = sum(ends.map((column) => kindSurprise(column, frame.sample.width)));
  const ofTitles = titleSurprise(frame, source, target, weight) + titleSurprise(frame, target, source, weight);
  const ofIndex = ends[0].holdsWords || source > 0 ? 0 : upTo(ENDS.mostLikeIndex, -rowCaptionSurprise(frame, source));
  const mayBeMatrix = frame.examined.every((column) => column <= source || !frame.column(column).holdsWords);
  const ofWeight = weight === NONE || !mayBeMatrix ? 0 : contrastSurprise(ends, frame.column(weight));
  return surpriseOfFaults(gaps) + ofKinds + ofTitles + ofIndex + pairSurprise(ends) + ofWeight;
}

/** A list has each pair once, and often has the edges of one vertex together. */
export function pairSurprise(ends: readonly Column[]): number {
  return repeatSurprise(ends) + Math.min(...ends.map(groupingSurprise));
}

/** Ids are seldom fractions, negative, missing, or all a yes or a no. */
function kindSurprise(column: Column, width: number): number {
  const { cells, values, words, holdsWords, filledCount } = column;
  if (holdsWords) {
    const ticks = words.filter((word) => tickOf(word) !== undefined);
    if (ticks.length <= SHARES.most * words.length) return 0;
    if (ticks.some((word) => word.length > 1)) return ENDS.tickWords;
    return width > 2 && column.tally.size === 1 ? ENDS.oneTickLetter : 0;
  }
  if (values.some((value) => Number.isFinite(value) && !Number.isInteger(value))) return ENDS.fractions;
  if (values.some((value) => value < 0)) return ENDS.negatives;
  if (filledCount < cells.length || values.filter(Number.isNaN).length > words.length) return ENDS.gaps;
  if (column.holdsOnlyZeroOrOne && cells.length > 1) return ENDS.onlyZeroOrOne;
  return cells.every((cell) => /^\d+$/.test(cell)) || words.length > 0 ? 0 : ENDS.oddlySpelled;
}

function titleSurprise(frame: Frame, end: number, otherEnd: number, weight: number): number {
  const title = frame.title(end);
  if (frame.header === null) return 0;
  if (isTimeName(title)) return ENDS.timeTitle;
  if (title !== '') return isIndexName(title) && frame.column(end).isDistinct ? ENDS.indexTitle : 0;
  if (frame.title(otherEnd) === '') return 0;
  // An untitled first column is an index, unless the frame was melted: then its ids repeat.
  const isMelted = frame.column(otherEnd).holdsWords || isWeightName(frame.title(weight));
  return isMelted && !frame.column(end).isDistinct ? 0 : ENDS.untitled;
}

/** Two columns of weights would repeat a pair by chance. */
function repeatSurprise([first, second]: readonly Column[]): number {
  const expected = pairCount(first.cells.length) * first.repeatChance * second.repeatChance;
  const seen = equalPairs(tallyOf(first.cells.map((cell, row) => `${cell}\n${second.cells[row]}`)));
  if (seen === 0) return upTo(ENDS.mostForNoRepeatedPair, -surpriseOfNone(expected));
  if (seen <= (1 - SHARES.nearlyAll) * expected) return upTo(ENDS.mostForFewRepeatedPairs, -expected);
  return second.holdsWords ? 0 : ENDS.repeatedPairs;
}

/** It counts the rows like the one before them, beyond two standard deviations of what chance gives. */
function groupingSurprise({ cells, repeatChance }: Column): number {
  const together = cells.filter((cell, row) => cell === cells[row + 1]).length;
  const expected = repeatChance * cells.length;
  return upTo(ENDS.mostForGrouping, ENDS.eachGroupedRow * (together - expected - 2 * Math.sqrt(expected)));
}

/** The columns of a matrix are alike. A list's weights differ from its ids in kind or in size. */
function contrastSurprise(ends: readonly Column[], weight: Column): number {
  const numeric = ends.filter((column) => !column.holdsWords);
  if (numeric.length === 0 || !numeric.every((column) => column.holdsIntegers)) return 0;
  const fractionCount = weight.values.filter((value) => Number.isFinite(value) && !Number.isInteger(value)).length;
  const [lowest, highest] = [Math.min, Math.max].map((pick) => pick(...weight.values.filter(Number.isFinite)));
  const isApart = ({ values }: Column): boolean =>
    values.every((id) => id < lowest) || values.every((id) => id > highest);
  const ofSize = numeric.some(isApart) ? Math.max(1 - weight.cells.length, ENDS.mostForWeightsApart) : 0;
  return upTo(ENDS.mostForFractionalWeights, ENDS.eachFractionalWeight * fractionCount) + ofSize;
}
