// The columns of a matrix are alike. One that is not holds something else: an id, an age, a count.
import { folded, follows, isAttributeName } from '../column-names.ts';
import { hasUnit } from '../units.ts';
import { shareOf } from '../weigh/column.ts';
import { SHARES, SIZES } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';
import { cellsOf, repeatShare } from './word-blocks.ts';

/** Whether each row ranks the columns: it has numbers up to their count, and few rows have one twice. */
export function isRanking(frame: Frame, columns: readonly number[]): boolean {
  const isRank = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= columns.length;
  return (
    columns.every((column) => frame.column(column).numbers.every(isRank)) &&
    repeatShare(cellsOf(frame, columns)) <= SHARES.repeatingRows
  );
}

/** Those of the columns that are unlike the others. It looks only near the two ends, where such columns are put. */
export function oddColumns(frame: Frame, columns: readonly number[]): number[] {
  if (columns.length < 3) return [];
  const middle = Math.max((columns.length - SIZES.peers) >> 1, 0);
  const core = columns.slice(middle, middle + SIZES.peers);
  const outsiders = outsideSeries(frame, columns);
  const nearEnds = columns.filter((_, at) => Math.min(at, columns.length - 1 - at) < SIZES.leadingColumns);
  const isAboutRow = (column: number): boolean =>
    isAttributeName(frame.title(column)) || frame.title(column).endsWith('?');
  return nearEnds.filter((column) => {
    if (outsiders.includes(column) || (isAboutRow(column) && shareOf(core, isAboutRow) < SHARES.nearlyAll)) return true;
    const peers = core.filter((peer) => peer !== column);
    if (differsInNumbers(frame, column, peers)) return true;
    if (column !== columns[0] && column !== columns.at(-1)) return false;
    return (
      differsInWords(frame, column, peers) || isNarrow(frame, column, peers) || spoilsRanking(frame, column, columns)
    );
  });
}

/** The few columns before and after a run of titles such as P1, P2, P3 or "Rank [art]", "Rank [judo]". */
function outsideSeries(frame: Frame, columns: readonly number[]): number[] {
  const stemOf = (column: number): string => /^(.{3,}?)(\[| - |: | [A-Z]$)/.exec(frame.title(column))?.[1] ?? '';
  const isNumbered = (column: number): boolean => /\d/.test(frame.title(column));
  const middle = columns[columns.length >> 1];
  const stem = stemOf(middle);
  const hasSeries = columns.some((column) => column !== middle && follows(frame.title(middle), frame.title(column)));
  if (stem === '' && !(hasSeries && isNumbered(middle))) return [];
  const isMember = (column: number): boolean => (stem === '' ? isNumbered(column) : stemOf(column) === stem);
  const [first, last] = [columns.findIndex(isMember), columns.findLastIndex(isMember)];
  const run = columns.slice(first, last + 1);
  const isSeries =
    run.every(isMember) &&
    run.length >= SIZES.fewestRows + Number(stem === '') &&
    run.length >= SHARES.most * columns.length;
  return isSeries ? columns.filter((_, at) => at < first || at > last) : [];
}

/** It answers another question, such as with yes and no beside a grid of other words. */
function differsInWords(frame: Frame, column: number, peers: readonly number[]): boolean {
  const wordsIn = (one: number): string[] =>
    frame.column(one).words.flatMap((word) => (hasUnit(word) ? [] : folded(word) || word));
  const words = wordsIn(column);
  const ofPeers = peers.flatMap(wordsIn);
  const stock = new Set(ofPeers);
  return new Set(words).size > 1 && ofPeers.length >= SIZES.cellsForEachGrade && !words.some((word) => stock.has(word));
}

/** It counts among ticks, leaves its peers' scale, is whole among fractions or a fraction among ranks, or is of another order of magnitude than most of its peers. */
function differsInNumbers(frame: Frame, column: number, peers: readonly number[]): boolean {
  const own = frame.column(column).numbers;
  const ofPeers = peers.map((peer) => frame.column(peer).numbers).filter((numbers) => numbers.length > 0);
  const all = ([] as number[]).concat(...ofPeers);
  if (own.length < SIZES.fewestRows || ofPeers.length < 2) return false;
  if (peers.every((peer) => frame.column(peer).holdsWords) && all.every((value) => value === 0 || value === 1))
    return !frame.column(column).holdsWords;
  const scale = new Set<number>();
  for (let at = 0; at < all.length && scale.size <= SIZES.mostGrades; at++) scale.add(all[at]);
  const isScale =
    scale.size > 1 && scale.size <= SIZES.mostGrades && all.length >= SIZES.cellsForEachGrade * scale.size;
  const offScale = own.filter((value) => !scale.has(value)).length;
  if (isScale && offScale > 2 && offScale >= SHARES.offScale * own.length) return true;
  const isRank = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= SIZES.mostRanks;
  if (!own.every(Number.isInteger))
    return (
      own.length > SIZES.fewestRows &&
      shareOf(own, Number.isInteger) < SHARES.wholeAmongFractions &&
      ofPeers.length > 2 &&
      all.every(isRank)
    );
  if (
    own.length > SIZES.fewestRows &&
    new Set(own).size > 1 &&
    shareOf(all, Number.isInteger) < SHARES.wholeAmongFractions
  )
    return true;
  const limit = Math.min(...own) / SIZES.magnitude;
  const isFarAbove = (numbers: readonly number[]): boolean =>
    limit > 1 && numbers.every((value) => Math.abs(value) < limit);
  return shareOf(ofPeers, isFarAbove) > SHARES.most;
}

/** It varies, as a year or a mark does, but within a sliver of the range of each of its peers. */
function isNarrow(frame: Frame, column: number, peers: readonly number[]): boolean {
  const rangeOf = (one: number): number =>
    Math.max(...frame.column(one).numbers) - Math.min(...frame.column(one).numbers);
  const range = frame.column(column).numbers.length < SIZES.cellsForEachGrade ? 0 : rangeOf(column);
  return range > 0 && peers.every((peer) => range <= SHARES.narrowRange * rangeOf(peer));
}

function spoilsRanking(frame: Frame, column: number, columns: readonly number[]): boolean {
  const others = columns.filter((other) => other !== column);
  if (Math.min(others.length, frame.body.length) <= SIZES.fewestRows || others.length > SIZES.mostRanks) return false;
  return (
    isRanking(frame, others) && !isRanking(frame, columns) && cellsOf(frame, others).every((row) => row.length > 1)
  );
}
