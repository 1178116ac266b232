// The way in which a frame may be ranked choices: a row for each person, then what they want most, next, and so on.
import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Reading } from '../../input.ts';
import { isAbsent, isWord, itemsOf, type Separator, tickOf } from '../cells.ts';
import { choiceRank, isCapacityName, isIdName, isIndexName, isRuleName } from '../column-names.ts';
import { evidenceOfChoices } from '../content/number-blocks.ts';
import { type Block, cellsOf, repeatShare, wordBlocks } from '../content/word-blocks.ts';
import { isGrade } from '../content/word-scale.ts';
import { type ChoicePlan, capacityAdvice, describeColumns, type Note } from '../plan.ts';
import { hasUnit } from '../units.ts';
import { listHeaderSurprise } from './captions.ts';
import { shareOf } from './column.ts';
import { BITS, EVIDENCE, SHARES, SIZES, upTo } from './evidence.ts';
import type { Frame } from './frame.ts';
import { holdsTimestamps, likelyNames } from './names.ts';

const CHOICES = EVIDENCE.choices;

type Choices = ChoicePlan['choices'];

/** The choices are the columns that the caller names, or their titles, or their content; or else all after the names. */
export function choicePlans(frame: Frame, reading: Reading): ChoicePlan[] {
  const { query } = reading;
  const { source, chosen } = frame;
  const isAsked = query.layout === 'choices' || query.separator !== undefined;
  const isSettled = chosen !== undefined || (query.layout !== undefined && query.header !== undefined);
  const mayBeWide = isAsked || frame.examined.filter((column) => frame.column(column).holdsWords).length > 2;
  const open = (mayBeWide ? frame.allColumns : frame.examined).filter(
    (column) => !frame.aside.has(column) && column !== source,
  );
  const titled = titledChoices(frame, chosen ?? open);
  const titledAbove = frame.header ? titled : titledChoices(frame.headed, open);
  // Titles settle the choices, but for a column beside them whose own title may be misspelt.
  const next = (titled.at(-1)?.column ?? NONE) + 1;
  const isOpen = titledAbove.length === 0 || (titled.length > 0 && (titled[0].rank > 1 || open.includes(next)));
  const block =
    isSettled || !isOpen
      ? undefined
      : wordBlocks(frame, open).find(
          ({ kind, isFaint }, at) =>
            kind === 'choices' && (isAsked || !isFaint) && (at === 0 || isAsked || titled.length > 0),
        );
  const known = chosen
    ? inOrder(chosen)
    : titled.length > 0
      ? withUntitled(titled, block, open)
      : inOrder(block?.columns ?? []);
  const knownColumns = new Set(known.map(({ column }) => column));
  const rest = open.filter((column) => !knownColumns.has(column));
  const isNumbered = query.rowNames === false;
  const names = source !== NONE || isNumbered ? source : namesColumn(frame, rest, [...knownColumns]);
  const choices = known.length > 0 ? known : inOrder(rest.filter((column) => column > names || source !== NONE));
  const columns = choices.map(({ column }) => column);
  const skipped = chosen ? [] : rest.filter((column) => column !== names && (known.length > 0 || column < columns[0]));
  const separator =
    query.separator ?? (columns.length === 1 && columns[0] === block?.columns[0] ? block.separator : undefined);
  const plan = { layout: 'choices', frame, names, choices, separator, ignored: frame.leftOut(names, skipped) } as const;
  if ((names === NONE && !isNumbered) || choices.length === 0) {
    const refusal = invalid('choices need a column of names, and at least one more.', frame.place);
    return isAsked || titled.length > 1 ? [{ ...plan, surprise: BITS.slight, notes: [], refusal }] : [];
  }
  const sampled = columns.slice(0, SIZES.mostRanks);
  const isTold =
    titled.some(({ column }) => !choiceRank(frame.title(column))?.isWeak) ||
    (titled.length > 1 && holdsOptions(frame, sampled));
  const ofChoices = isTold
    ? titledSurprise(frame, sampled)
    : contentSurprise(plan, sampled, skipped, block !== undefined, reading);
  if (!isAsked && ofChoices >= BITS.decisive) return [];
  const ofHeader = titledAbove.length > 0 ? CHOICES.titledHeader : headerSurprise(frame, names, sampled, separator);
  const notes = [...skipNotes(frame, skipped.slice(0, SIZES.mostRanks)), ...goalNotes(reading)];
  if (!isAsked && !isTold) {
    const message =
      'The columns were read as ranked choices, the first choice first. If their words are scores, pass values=.';
    notes.push({ code: 'layout-guessed', message });
  }
  return [{ ...plan, surprise: frame.surprise + frame.headerShare(ofHeader) + ofChoices, notes }];
}

function inOrder(columns: readonly number[]): Choices {
  return columns.map((column, at) => ({ column, rank: at + 1 }));
}

function titledChoices(frame: Frame, columns: readonly number[]): Choices {
  const choices = columns.flatMap((column) => {
    const found = choiceRank(frame.title(column));
    return found === null ? [] : [{ column, rank: found.rank }];
  });
  const shift = choices.some(({ rank }) => rank === 0) ? 1 : 0;
  return choices.map(({ column, rank }) => ({ column, rank: rank + shift })).sort((a, b) => a.rank - b.rank);
}

/** A column whose title is misspelt is a choice too, if it stands where a rank is missing, or goes on with the same options. */
function withUntitled(titled: Choices, block: Block | undefined, open: readonly number[]): Choices {
  const offset = titled[0].column - titled[0].rank;
  if (titled.some(({ column, rank }) => column - rank !== offset)) return titled;
  const [first, last] = [titled[0].column, titled[titled.length - 1].column];
  const shares = (column: number): boolean => block?.columns.includes(first) === true && block.columns.includes(column);
  const isMissing = (column: number): boolean =>
    column > offset && (column < first ? shares(column) : column <= last || (column === last + 1 && shares(column)));
  return open.filter(isMissing).map((column) => ({ column, rank: column - offset }));
}

/** The first column, but for a form's time and a data frame's index. One that repeats gives way to ids that do not. */
function namesColumn(frame: Frame, columns: readonly number[], choices: readonly number[]): number {
  const timeless = columns.filter((column) => !holdsTimestamps(frame, column));
  const [first = columns[0] ?? NONE, ...later] = timeless;
  if (first === NONE) return NONE;
  const isName = (column: number): boolean => isIdName(frame.title(column)) && frame.column(column).isDistinct;
  const isIndex = frame.header !== null && isIndexName(frame.title(first)) && !frame.column(first).holdsWords;
  if (choices.length === 0) return isIndex && later.length > 0 && isName(later[0]) ? later[0] : first;
  if (isIndex) return later.find(isName) ?? (frame.title(first) === '' ? later[0] : first) ?? first;
  if (frame.column(first).isDistinct) return first;
  return later.find(isName) ?? (isIdName(frame.title(first)) ? first : (likelyNames(frame, choices)[0] ?? first));
}

/** A header has no option in it, and no gap. */
function headerSurprise(
  frame: Frame,
  names: number,
  columns: readonly number[],
  separator: Separator | undefined,
): number {
  const { headed } = frame;
  const itemsIn = (cells: readonly string[]): string[] =>
    cells.flatMap((cell) => (separator ? itemsOf(cell, separator) : cell));
  const options = new Set(itemsIn(cellsOf(headed, columns).flat()));
  const top = columns.map((column) => frame.sample.rows[0].cells[column] ?? '');
  const areWords = columns.some((column) => headed.column(column).holdsWords);
  const isShort =
    !headed.lacksCorner &&
    headed.top[0] !== '' &&
    top.some((cell, at) => isAbsent(cell) && headed.column(columns[at]).filledCount > 0);
  // A first row that starts with an option, where no other row does, lists what there is to choose.
  const isOption = (name: string): boolean => options.has(name);
  if (
    areWords &&
    names !== NONE &&
    isOption(frame.sample.rows[0].cells[names]) &&
    !headed.column(names).cells.some(isOption)
  )
    return CHOICES.novelHeader;
  if (areWords && (isShort || itemsIn(top).some((cell) => options.has(cell)))) return CHOICES.optionInHeader;
  const ofList = listHeaderSurprise(
    frame,
    [names, ...columns.slice(0, SIZES.peers)].filter((column) => column !== NONE),
    [],
  );
  // Where options recur, a row without any is no row of choices.
  return areWords && options.size <= SHARES.nearlyAll * itemsIn(cellsOf(headed, columns).flat()).length
    ? Math.min(ofList, CHOICES.novelHeader)
    : ofList;
}

/** Under titles such as "Rank 1" or "Option 1", words are choices unless they are grades, amounts, or repeated in a row. */
function holdsOptions(frame: Frame, columns: readonly number[]): boolean {
  const rows = cellsOf(frame, columns);
  const isOption = (cell: string): boolean =>
    isWord(cell) && !isGrade(cell) && !hasUnit(cell) && !frame.wordValues.has(cell.toLowerCase());
  return shareOf(rows.flat(), isOption) > SHARES.most && repeatShare(rows) <= SHARES.repeatingRows;
}

function holdsRanks(frame: Frame, columns: readonly number[]): boolean {
  return cellsOf(frame, columns).every((row) => row.every((cell) => Number(cell) <= columns.length));
}

/** Titles such as "2nd choice" decide, unless the cells are weights or ticks. */
function titledSurprise(frame: Frame, columns: readonly number[]): number {
  const isTicked = (column: number): boolean =>
    frame.column(column).cells.every((cell) => isAbsent(cell) || tickOf(cell) !== undefined);
  if (columns.every(isTicked)) return BITS.decisive;
  if (columns.some((column) => frame.column(column).holdsWords)) return CHOICES.titledWords;
  if (columns.some((column) => frame.column(column).values.some((value) => value < 0 || value % 1)))
    return BITS.decisive;
  const rows = cellsOf(frame, columns);
  // A 0 may fill up a row that has no further choice.
  if (repeatShare(rows.map((row) => row.filter((cell) => cell !== '0'))) > SHARES.repeatingRows)
    return CHOICES.titledWithRepeats;
  return holdsRanks(frame, columns) ? CHOICES.titledRanking : CHOICES.titledNumbers;
}

/** People choose from one list, choose nothing twice, and have a row each. */
function contentSurprise(
  { frame, names, separator }: Pick<ChoicePlan, 'frame' | 'names' | 'separator'>,
  columns: readonly number[],
  skipped: readonly number[],
  isBlock: boolean,
  { isBipartite, isWeighted }: Reading,
): number {
  const hasRowEach = names === NONE || frame.column(names).tally.size >= SHARES.nearlyAll * frame.body.length;
  if (!hasRowEach || !(isBipartite || (isBlock && columns.length > 2))) return BITS.decisive;
  const areWords = columns.some((column) => frame.column(column).holdsWords);
  if (isBlock || (areWords && frame.chosen && wordBlocks(frame, columns)[0]?.kind === 'choices')) {
    const ofSkipped = upTo(CHOICES.mostForSkippedColumns, CHOICES.eachSkippedColumn * skipped.length);
    const numberCount = skipped.filter(
      (column) => !frame.column(column).holdsWords && frame.column(column).filledCount > 0,
    ).length;
    if (!separator && numberCount > columns.length) return CHOICES.sharedWords + ofSkipped + CHOICES.skipsMostlyNumbers;
    if (separator) return CHOICES.listedInCells + ofSkipped;
    const hasWeight = isWeighted && skipped.some((column) => column > columns[1] && !frame.column(column).holdsWords);
    return CHOICES.sharedWords + ofSkipped + (columns.length === 2 && hasWeight ? CHOICES.skipsLikelyWeight : 0);
  }
  if (areWords || columns.length > SIZES.mostUntitledChoices || names === NONE || !frame.column(names).isDistinct)
    return BITS.decisive;
  const evidence = evidenceOfChoices(frame, columns);
  if (evidence < BITS.slight || holdsRanks(frame, columns)) return BITS.decisive;
  return Math.max(CHOICES.numbers - evidence, CHOICES.leastForNumbers);
}

function goalNotes({ isWeighted, isBipartite, query: { objective, ranks } }: Reading): Note[] {
  if (!isWeighted || objective === 'min' || ranks !== undefined || (objective === undefined && isBipartite)) return [];
  const message = 'A pair weighs its rank, so the most weight goes with the last choices.';
  return [
    { code: 'ranks-maximised', message, advice: { condition: 'For first choices', parameters: { objective: 'min' } } },
  ];
}

function skipNotes(frame: Frame, skipped: readonly number[]): Note[] {
  const telling = skipped.filter(
    (column) =>
      !holdsTimestamps(frame, column) &&
      !(frame.header !== null && isIndexName(frame.title(column))) &&
      frame.column(column).filledCount > 0,
  );
  const messageOn = (columns: readonly number[]): string =>
    `The ${describeColumns(frame, columns)} ${columns.length > 1 ? 'hold no choice, and were' : 'holds no choice, and was'} not used.`;
  const rules = telling.filter((column) => isRuleName(frame.title(column)));
  const others = telling.filter((column) => !rules.includes(column));
  const notes = rules.map(
    (column): Note => ({
      code: 'column-unused',
      message: messageOn([column]),
      ...(isCapacityName(frame.title(column)) && { advice: capacityAdvice(frame, column) }),
    }),
  );
  return others.length > 0 ? [{ code: 'column-skipped', message: messageOn(others) }, ...notes] : notes;
}
