// Columns that draw on one stock of words. Options recur across the columns and not within a row; grades recur in both.
import { isAbsent, isWord, itemsOf, SEPARATORS, type Separator } from '../cells.ts';
import { follows, isAversionName } from '../column-names.ts';
import { quantityOf, SECONDS } from '../units.ts';
import { shareOf, tallyOf } from '../weigh/column.ts';
import { SHARES, SIZES } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';
import { likelyNames } from '../weigh/names.ts';
import { isGrade, isScore } from './word-scale.ts';

/** Columns that belong together by their content. */
export interface Block {
  readonly kind: 'choices' | 'grades' | 'numbers';
  readonly columns: readonly number[];
  /** Where the choices are listed in the cells of one column. */
  readonly separator?: Separator;
  /** Whether the content is enough for a suggestion, but not for a reading. */
  readonly isFaint?: boolean;
  /** How many cells of a row it explains, by which blocks are ranked. */
  readonly size: number;
}

/** The key that all known grades share, so that a column of only "yes" joins one of only "no". */
const ANY_GRADE = '\n';

/** By row, the filled cells of these columns. */
export function cellsOf({ body, wordValues }: Frame, columns: readonly number[]): string[][] {
  const isFilled = (cell: string): boolean =>
    !isAbsent(cell) && !(wordValues.size > 0 && Number.isNaN(wordValues.get(cell.toLowerCase())));
  return body.map(({ cells }) => columns.map((column) => cells[column] ?? '').filter(isFilled));
}

/** Of the rows with two cells or more, the share that has one of them twice. */
export function repeatShare(rows: readonly (readonly string[])[]): number {
  return shareOf(
    rows.filter((row) => row.length > 1),
    (row) => new Set(row).size < row.length,
  );
}

/** The largest first. */
export function wordBlocks(frame: Frame, columns: readonly number[]): Block[] {
  if (columns.length > SIZES.widestSheet) return [];
  const isAmount = (word: string): boolean => (quantityOf(word)?.unit ?? SECONDS) !== SECONDS;
  const worded = columns.filter((column) => {
    const { holdsWords, words } = frame.column(column);
    return (holdsWords || words.some(isScore)) && !words.every(isAmount);
  });
  const shared = sharingGroups(frame, worded).flatMap(
    (group) => blockOf(frame, withNeighbours(frame, group, worded)) ?? [],
  );
  const listed = worded.flatMap((column) => listBlock(frame, column) ?? []);
  return [...listed, ...shared].sort(
    (a, b) => Number(a.isFaint ?? false) - Number(b.isFaint ?? false) || b.size - a.size,
  );
}

/** Groups of two columns or more. A column joins each earlier group that has a fair share of its words. */
function sharingGroups(frame: Frame, columns: readonly number[]): number[][] {
  const groupOf = new Map<number, number[]>();
  const firstColumn = new Map<string, number>();
  for (const column of columns) {
    const { words, tally } = frame.column(column);
    const keys = tally.size <= SIZES.mostGrades && words.every(isGrade) ? [...words, ANY_GRADE] : words;
    const hits = new Map<number[], number>();
    for (const key of keys) {
      const group = groupOf.get(firstColumn.get(key) ?? -1);
      if (group) hits.set(group, (hits.get(group) ?? 0) + (key === ANY_GRADE ? words.length : 1));
    }
    const joined = [...hits].filter(([, count]) => count >= SHARES.sharedWords * words.length).map(([group]) => group);
    const [group = [], ...others] = joined;
    for (const member of [...others.flat(), column]) {
      group.push(member);
      groupOf.set(member, group);
    }
    for (const key of keys) if (!firstColumn.has(key)) firstColumn.set(key, column);
  }
  return [...new Set(groupOf.values())].filter((group) => group.length > 1).map((group) => group.sort((a, b) => a - b));
}

/** In a few rows, a column of options may share none by chance. Its title or its place then tells that it belongs. */
function withNeighbours(frame: Frame, group: readonly number[], worded: readonly number[]): number[] {
  const members = new Set(group);
  const last = group[group.length - 1];
  const isInSeries = (column: number, member: number): boolean =>
    /\d/.test(frame.title(member)) && follows(frame.title(member), frame.title(column));
  for (const column of worded) {
    const { tally, filledCount, hasEmpty } = frame.column(column);
    const isVaried = tally.size > SHARES.most * filledCount && (hasEmpty || filledCount <= SIZES.peers);
    const belongs = isInSeries(column, column - 1) || (frame.header === null && (column < last || isVaried));
    if (belongs && members.has(column - 1)) members.add(column);
  }
  const before = group[0] - 1;
  const endsRow = before > 0 && frame.body.some(({ cells }) => cells.length === before + 1);
  if (worded.includes(before) && (endsRow || isInSeries(before, group[0]))) members.add(before);
  return [...members].sort((a, b) => a - b);
}

function blockOf(frame: Frame, group: readonly number[]): Block | undefined {
  const rows = cellsOf(frame, group);
  const words = [...new Set(rows.flat())];
  // Options may sound like grades, as "Good Food" does. But rows of grades repeat one. A first row may be their titles.
  const below = frame.header === null ? rows.slice(1) : rows;
  const mayBeOptions =
    below.length > SIZES.fewestRows &&
    group.length > 2 &&
    !below.flat().every(isGrade) &&
    !words.some(isScore) &&
    repeatShare(rows) === 0;
  const areGrades =
    (shareOf(rows.flat(), isGrade) > SHARES.most && !mayBeOptions) || words.filter(isWord).every(isScore);
  if (!areGrades) {
    // Where people choose each other, their own names are among the words.
    const namesItself = frame.column(group[0]).isDistinct && likelyNames(frame, group).length === 0;
    const wanted = group
      .slice(Number(namesItself && group.length > 2))
      .filter((one) => !isAversionName(frame.title(one)));
    const columns = leadingChoices(frame, wanted, words.length);
    if (columns.length > 1) return { kind: 'choices', columns, size: columns.length };
    if (holdsTurnedChoices(frame, group)) return undefined;
  }
  if (words.length > (areGrades ? SIZES.mostRanks : Math.min(SIZES.mostGrades, SHARES.most * rows.flat().length)))
    return undefined;
  const columns = longestRun(frame, group);
  return { kind: 'grades', columns, size: columns.length };
}

/** Whether each person has a column of choices: rows repeat a word, and columns, which grades would fill alike, do not. */
export function holdsTurnedChoices(frame: Frame, columns: readonly number[]): boolean {
  const lines = columns.map((column) => frame.column(column).words);
  return (
    frame.body.length > 1 &&
    columns.length > Math.max(frame.body.length, SIZES.fewestRows) &&
    shareOf(lines.flat(), isGrade) < SHARES.most &&
    repeatShare(lines) === 0 &&
    repeatShare(cellsOf(frame, columns).map((row) => row.filter(isWord))) > SHARES.most
  );
}

/** A grid's columns stand together, unlike another question with the same answers. An option that nobody marked is part of it. */
function longestRun(frame: Frame, group: readonly number[]): readonly number[] {
  const members = new Set(group);
  const runs: number[][] = [[]];
  for (let column = group[0]; column <= group[group.length - 1]; column++) {
    if (members.has(column) || frame.column(column).filledCount === 0) runs[runs.length - 1].push(column);
    else runs.push([]);
  }
  const [longest] = runs.toSorted((a, b) => b.length - a.length);
  return longest.length > SHARES.most * group.length ? longest : runs.flat();
}

/** The columns if few rows repeat an option. Where a second question about the same options follows, those before it. */
function leadingChoices(frame: Frame, columns: readonly number[], optionCount: number): readonly number[] {
  if (repeatShare(cellsOf(frame, columns)) <= SHARES.repeatingRows) return columns;
  let count = 1;
  while (
    count < Math.min(optionCount, SIZES.mostRanks) &&
    repeatShare(cellsOf(frame, columns.slice(0, count + 1))) === 0
  )
    count++;
  return count > 2 ? columns.slice(0, count) : [];
}

/** A cell lists choices if an item that leads one list comes later in another. The parts of "Roe, Ana" do not. */
function listBlock(frame: Frame, column: number): Block | undefined {
  const { words } = frame.column(column);
  for (const separator of Object.keys(SEPARATORS) as Separator[]) {
    if (!words.some((word) => SEPARATORS[separator].test(word))) continue;
    const lists = words.map((word) => itemsOf(word, separator));
    const items = lists.flat();
    const later = new Set(lists.flatMap((list) => list.slice(1)));
    // Prose has blanks too, so they plainly part only numbers and codes.
    const areCodes = items.every((item) => /^\p{L}{0,3}\d+$/u.test(item));
    const isProse = separator === 'blank' && !areCodes;
    const isStock = new Set(items).size <= SHARES.most * items.length && repeatShare(lists) <= SHARES.repeatingRows;
    const recurs = isStock && shareOf(lists, (list) => later.has(list[0])) >= SHARES.sharedWords;
    // Too few rows show no stock, but long lists speak for themselves.
    const areLong = frame.body.length < SIZES.fewestRows && lists.every((list) => list.length > SIZES.fewestRows);
    const isClear = !isProse && (recurs || areLong);
    if (!isClear && !(areCodes && lists.every((list) => list.length > 2)) && !mayBeLists(lists, isProse)) continue;
    const size = Math.max(...lists.map((list) => list.length));
    return { kind: 'choices', columns: [column], separator, size, isFaint: !isClear };
  }
  return undefined;
}

/**
 * Whether the parts of cells may be lists, as tick boxes give them in one fixed order: they differ in length or in order,
 * and most items are in several. Words between blanks must also stand alone somewhere, as those of "Room 2 East" do not.
 */
export function mayBeLists(lists: readonly (readonly string[])[], isProse: boolean): boolean {
  const distinct = [...new Map(lists.map((list) => [list.join('\n'), list])).values()];
  const tally = tallyOf(distinct.flat());
  const isShared = (item: string): boolean => (tally.get(item) ?? 0) > 1;
  if (isProse && !distinct.some((list) => list.length === 1 && isShared(list[0]))) return false;
  const heads = new Set(distinct.map(([head]) => head));
  const differ =
    new Set(distinct.map(({ length }) => length)).size > 1 ||
    distinct.some((list) => list.slice(1).some((item) => heads.has(item) && /\p{L}/u.test(item)));
  return differ && repeatShare(distinct) === 0 && shareOf(distinct.flat(), isShared) > SHARES.most;
}
