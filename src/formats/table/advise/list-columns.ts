// The columns of an edge list among others, by their content: the ids of each end recur, and no pair does.
import { joinedId } from '../cells.ts';
import { isIdName, isPreferenceName, isWeightName } from '../column-names.ts';
import { isGrade } from '../content/word-scale.ts';
import { hasUnit } from '../units.ts';
import { Column, shareOf } from '../weigh/column.ts';
import { pairSurprise } from '../weigh/ends.ts';
import { BITS, SHARES, SIZES } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';
import { nameOneThing, nameParts, wholeName } from '../weigh/names.ts';

const MOST_WEIGHTS = 2;

/** The source, the target and any weight of the likeliest lists, if their pairs give that many bits of evidence. */
export function listColumns(frame: Frame, isWeighted: boolean, leastEvidence: number = BITS.slight): number[][] {
  if (frame.sample.width > SIZES.widestList) return [];
  const holdsGrades = (column: number): boolean =>
    shareOf(frame.column(column).cells, isGrade) > SHARES.most && frame.column(column).holdsWords;
  const isNamedWeight = (column: number): boolean =>
    isWeightName(frame.title(column)) || (isPreferenceName(frame.title(column)) && !frame.column(column).holdsWords);
  const ids = nameParts(frame, []).filter((column) => {
    const { tally, isDistinct } = frame.column(column);
    return tally.size > 1 && !isDistinct && !isNamedWeight(column) && !holdsGrades(column);
  });
  const wholeIds = new Map(
    ids.map((column) => {
      const parts = wholeName(frame, column);
      const cells = frame.body.map((row) => joinedId(parts.map((part) => row.cells[part])));
      return [column, parts.length > 1 ? new Column(cells, frame.wordValues) : frame.column(column)];
    }),
  );
  const idsIn = (column: number): Column => wholeIds.get(column) ?? frame.column(column);
  const isUnique = (ends: readonly number[]): boolean =>
    new Set(frame.body.map((_, row) => ends.map((end) => idsIn(end).cells[row]).join('\n'))).size === frame.body.length;
  // A rank, too, is different in each of a person's rows, but it has fewer values than the options have.
  const variety = (ends: readonly number[]): number =>
    ends.reduce(
      (product, end) =>
        product *
        frame.column(end).tally.size *
        (frame.column(end).holdsWords || isIdName(frame.title(end)) ? SIZES.magnitude : 1),
      1,
    );
  const [ends] = ids
    .flatMap((source) => ids.filter((target) => target > source).map((target) => [source, target]))
    .filter(
      (pair) =>
        !nameOneThing(frame, pair[0], pair[1]) && isUnique(pair) && -pairSurprise(pair.map(idsIn)) >= leastEvidence,
    )
    .sort((a, b) => variety(b) - variety(a));
  if (ends === undefined) return [];
  const others = frame.examined.filter((column) => !ends.includes(column));
  if (!isWeighted) return [[...ends, ...others.filter(holdsGrades).slice(0, 1)]];
  const isMeasure = (column: number): boolean => {
    const { words, tally } = frame.column(column);
    return tally.size > 1 && !isIdName(frame.title(column)) && (words.every(hasUnit) || holdsGrades(column));
  };
  const isNamed = (column: number): number => Number(isNamedWeight(column));
  const variesInRow = (column: number): number => Number(isUnique([ends[0], column]));
  const isLater = (column: number): number => Number(column > ends[1]);
  return others
    .filter(isMeasure)
    .sort((a, b) => isNamed(b) - isNamed(a) || isLater(b) - isLater(a) || variesInRow(b) - variesInRow(a))
    .slice(0, MOST_WEIGHTS)
    .map((weight) => [...ends, weight]);
}
