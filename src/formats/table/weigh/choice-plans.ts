// The way in which a frame may be ranked choices: a row for each person, then what they want most, next, and so on.
import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Reading } from '../../input.ts';
import { isAbsent, tickOf } from '../cells.ts';
import { choiceRank, isCapacityName, isIdName, isIndexName, isRuleName, isTimeName } from '../column-names.ts';
import { type ChoicePlan, capacityAdvice, describeColumn, type Note } from '../plan.ts';
import { listHeaderSurprise } from './captions.ts';
import { equalPairs, pairCount, sum, tallyOf } from './column.ts';
import type { Frame } from './frame.ts';
import { BITS, surpriseOfNone } from './scale.ts';

const MOST_UNTOLD_CHOICES = 20;

export function choicePlans(frame: Frame, reading: Reading): ChoicePlan[] {
  const { query, isBipartite } = reading;
  const { source, chosen } = frame;
  const { separator } = query;
  const isAsked = query.layout === 'choices' || separator !== undefined;
  const open = (isAsked ? frame.allColumns : frame.examined).filter(
    (column) => !frame.aside.has(column) && column !== source,
  );
  const titled = titledChoices(frame, chosen ?? open);
  const known = chosen?.map((column, at) => ({ column, rank: at + 1 })) ?? titled;
  const knownColumns = new Set(known.map(({ column }) => column));
  const rest = open.filter((column) => !knownColumns.has(column));
  const isNumbered = query.rowNames === false;
  const names = source !== NONE || isNumbered ? source : namesColumn(frame, rest, known.length > 0);
  const choices =
    known.length > 0
      ? known
      : rest.filter((c) => c > names || query.source).map((column, at) => ({ column, rank: at + 1 }));
  const columns = choices.map(({ column }) => column);
  const skipped = chosen ? [] : rest.filter((column) => column !== names && (titled.length > 0 || column < columns[0]));
  const plan = { layout: 'choices', frame, names, choices, separator, ignored: frame.leftOut(names, skipped) } as const;
  if ((names === NONE && !isNumbered) || choices.length === 0) {
    const refusal = invalid('choices need a column of names, and at least one more.', frame.place);
    return isAsked || titled.length > 1 ? [{ ...plan, surprise: BITS.slight, notes: [], refusal }] : [];
  }
  const isTold = titled.some(({ column }) => !choiceRank(frame.title(column))?.isWeak);
  if (!isAsked && !isTold && (!isBipartite || choices.length < 2 || choices.length > MOST_UNTOLD_CHOICES)) return [];
  const ofHeader =
    titledChoices(frame.headed, open).length > 0
      ? -BITS.decisive
      : listHeaderSurprise(frame, [...(isNumbered ? [] : [names]), ...columns.slice(0, 8)], []);
  const ofChoices = choiceSurprise(frame, names, columns.slice(0, 64), isTold);
  if (!isAsked && ofChoices >= BITS.decisive) return [];
  const surprise = frame.surprise + frame.headerShare(ofHeader) + ofChoices;
  const notes = skipped.slice(0, 64).flatMap((column) => skipNotes(frame, column));
  if (!isAsked && !isTold) {
    const message =
      'The columns were read as ranked choices, the first choice first. If their words are scores, pass values=.';
    notes.push({ code: 'layout-guessed', message });
  }
  if (
    reading.isWeighted &&
    query.objective !== 'min' &&
    query.ranks === undefined &&
    (query.objective !== undefined || !isBipartite)
  ) {
    const message = 'A pair weighs its rank, so the most weight goes with the last choices.';
    notes.push({
      code: 'ranks-maximised',
      message,
      advice: { condition: 'For first choices', parameters: { objective: 'min' } },
    });
  }
  return [{ ...plan, surprise, notes }];
}

function titledChoices(frame: Frame, columns: readonly number[]): { column: number; rank: number }[] {
  const choices = columns.flatMap((column) => {
    const found = choiceRank(frame.title(column));
    return found === null ? [] : [{ column, rank: found.rank }];
  });
  const shift = choices.some(({ rank }) => rank === 0) ? 1 : 0;
  return choices.map(({ column, rank }) => ({ column, rank: rank + shift })).sort((a, b) => a.rank - b.rank);
}

/** The first column, but for a form's time and a data frame's index. */
function namesColumn(frame: Frame, columns: readonly number[], areChoicesKnown: boolean): number {
  const timeless = columns.filter((column) => !isTimeName(frame.title(column)));
  const [first = columns[0] ?? NONE, ...later] = timeless;
  const isName = (column: number): boolean => isIdName(frame.title(column)) && frame.column(column).isDistinct;
  const isIndex = frame.header !== null && isIndexName(frame.title(first)) && !frame.column(first).holdsWords;
  if (!isIndex) return (areChoicesKnown && !frame.column(first).isDistinct ? later.find(isName) : first) ?? first;
  const fitting = later.slice(0, areChoicesKnown ? 64 : 1);
  return fitting.find(isName) ?? (areChoicesKnown && frame.title(first) === '' ? later[0] : first) ?? first;
}

/** People choose from one list, and choose nothing twice. */
function choiceSurprise(frame: Frame, names: number, indexes: readonly number[], isTold: boolean): number {
  const columns = indexes.map((column) => frame.column(column));
  const rows = frame.body.map(({ cells }) =>
    indexes.map((column) => cells[column] ?? '').filter((cell) => !isAbsent(cell)),
  );
  const offered = tallyOf(rows.flat());
  const repeatShare = rows.filter((row) => new Set(row).size < row.length).length / Math.max(rows.length, 1);
  const areWords = columns.some((column) => column.holdsWords);
  const areIds = areWords || columns.every(({ values }) => values.every((value) => !(value < 0) && !(value % 1)));
  const isRanking = !areWords && [...offered.keys()].every((cell) => Number(cell) <= columns.length);
  if (!areIds || [...offered.keys()].every((cell) => tickOf(cell) !== undefined)) return BITS.decisive;
  if (isTold && areWords) return -BITS.decisive - BITS.fault;
  if (isTold) return repeatShare > 0.25 ? BITS.slight : isRanking ? -BITS.slight - 1 : -BITS.decisive;
  if (repeatShare > 0 || !frame.column(names).isDistinct) return BITS.decisive;
  if (areWords) {
    const isShared = columns.slice(1).some(({ words }) => words.some((word) => columns[0].tally.has(word)));
    return isShared && columns.every((column) => column.holdsWords || column.filledCount === 0) ? 2 : BITS.decisive;
  }
  // Numbers that no header calls choices are a matrix. They can raise a doubt, and no more.
  const repeatChance = equalPairs(offered) / Math.max(pairCount(sum([...offered.values()])), 1);
  const evidence = surpriseOfNone(repeatChance * sum(rows.map((row) => pairCount(row.length))));
  return isRanking || evidence < BITS.slight ? BITS.decisive : Math.max(14 - evidence, 4.5);
}

function skipNotes(frame: Frame, column: number): Note[] {
  const title = frame.title(column);
  if (isTimeName(title) || isIndexName(title)) return [];
  const message = `The column ${describeColumn(frame, column)} holds no choice, and was not used.`;
  if (!isCapacityName(title)) return [{ code: isRuleName(title) ? 'column-unused' : 'column-skipped', message }];
  return [{ code: 'column-unused', message, advice: capacityAdvice(frame, column) }];
}
