// Runs of columns of numbers, which are weights or the numbers of options.
import { isCapacityName, isIdName, isOrdinalName, isTimeName, isTotalName } from '../column-names.ts';
import { hasUnit, quantityOf } from '../units.ts';
import { isCounting } from '../weigh/captions.ts';
import { equalPairs, pairCount, sum, tallyOf } from '../weigh/column.ts';
import { BITS, SHARES, SIZES, surpriseOfNone } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';
import { isRanking, oddColumns } from './odd-columns.ts';
import { type Block, cellsOf } from './word-blocks.ts';

/** The bits of evidence that numbers are choices: rows of weights from so few values would repeat one by chance. */
export function evidenceOfChoices(frame: Frame, columns: readonly number[]): number {
  return evidenceOfNoRepeats(cellsOf(frame, columns));
}

/** The same, had each person a column. Numbers up to the count of rows would be ranks, and are rightly weights. */
export function evidenceOfTurnedChoices(frame: Frame, columns: readonly number[]): number {
  const areRanks = columns.every((column) => frame.column(column).numbers.every((value) => value <= frame.rowCount));
  if (areRanks || frame.rowCount >= columns.length || frame.rowCount > frame.body.length) return 0;
  return evidenceOfNoRepeats(columns.map((column) => cellsOf(frame, [column]).flat()));
}

function evidenceOfNoRepeats(rows: readonly (readonly string[])[]): number {
  const offered = tallyOf(rows.flat());
  if (![...offered.keys()].every((cell) => /^\d+(\.0)?$/.test(cell))) return 0;
  const repeatChance = equalPairs(offered) / Math.max(pairCount(sum([...offered.values()])), 1);
  // A few people slip, or fill up their row with one option.
  const clean = rows.filter((row) => new Set(row).size === row.length);
  const expected = repeatChance * sum(clean.map((row) => pairCount(row.length)));
  return surpriseOfNone(Math.max(expected - SIZES.magnitude * (rows.length - clean.length), 0));
}

/** Whether the rows are ranks under the options' own names, and not under numbers or "Option 1", "Option 2". */
export function ranksTitles(frame: Frame, columns: readonly number[]): boolean {
  const isPlace = (column: number, at: number): boolean =>
    frame.title(column) === '' || [at, at + 1].includes(Number(/\d+/.exec(frame.title(column))?.[0]));
  return !columns.every(isPlace) && isRanking(frame, columns);
}

/** Each run of two columns or more that have one unit, without its odd columns. The largest comes first. */
export function numberBlocks(frame: Frame, columns: readonly number[]): Block[] {
  const runs: number[][] = [];
  let unitOfRun: string | undefined;
  for (const column of columns) {
    const { words, filledCount, isDistinct } = frame.column(column);
    // One word among numbers marks the pairs that are not possible.
    const holdsWords =
      frame.column(column).holdsWords && (words.length === filledCount || new Set(words).size > 1 || hasUnit(words[0]));
    const title = frame.title(column);
    const isOther =
      [isTimeName, isCapacityName, isTotalName].some((test) => test(title)) || (isDistinct && isIdName(title));
    const unit = isOther ? undefined : holdsWords ? quantityOf(words[0])?.unit : filledCount === 0 ? unitOfRun : '';
    if (unit !== undefined && unit !== unitOfRun) runs.push([]);
    if (unit !== undefined) runs.at(-1)?.push(column);
    unitOfRun = unit;
  }
  return runs.flatMap((run) => blocksOf(frame, run)).sort((a, b) => b.size - a.size);
}

function blocksOf(frame: Frame, run: readonly number[]): Block[] {
  const odd = oddColumns(frame, run);
  const last = run.findLast((column) => frame.column(column).numbers.length > 0) ?? 0;
  const { values, isDistinct } = frame.column(0);
  const isIndex = (column: number): boolean => column === 0 && values.length > SIZES.fewestRows && isCounting(values);
  const columns = run.filter((column) => !odd.includes(column) && column <= last && !isIndex(column));
  if (columns.length < 2) return [];
  // A run whose columns differ explains less.
  const size = columns.length - SHARES.most * odd.length;
  const weights: Block = { kind: 'numbers', columns, size };
  const options = columns.filter((column) => column > 0 || !isDistinct);
  const choices: Block = { kind: 'choices', columns: options, size };
  if (options.every((column) => isOrdinalName(frame.title(column)))) return [choices, weights];
  if (evidenceOfChoices(frame, options) < BITS.slight || ranksTitles(frame, columns)) return [weights];
  return isRanking(frame, columns) ? [weights, choices] : [choices, weights];
}
