// Whether a reading that succeeded makes sense of the whole table.
import { NONE } from '../../../model/graph.ts';
import { counted, quoted } from '../../../model/names.ts';
import type { Input, Reading } from '../../input.ts';
import { itemsOf } from '../cells.ts';
import {
  isAttributeName,
  isAversionName,
  isCapacityName,
  isIdName,
  isOrdinalName,
  isPeriodName,
  isRuleName,
  isTotalName,
} from '../column-names.ts';
import { columnReference } from '../column-references.ts';
import { evidenceOfChoices, evidenceOfTurnedChoices, ranksTitles } from '../content/number-blocks.ts';
import { isRanking, oddColumns } from '../content/odd-columns.ts';
import { cellsOf, mayBeLists } from '../content/word-blocks.ts';
import {
  type ChoicePlan,
  describeColumn,
  describeColumns,
  type EdgePlan,
  type MatrixPlan,
  matrixColumns,
  type Note,
  type Plan,
} from '../plan.ts';
import { DELIMITERS, type Delimiter, type Row } from '../row-scanner.ts';
import { BITS, SHARES, SIZES } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';
import { holdsTimestamps, nameOneThing, nameParts } from '../weigh/names.ts';
import { listColumns } from './list-columns.ts';

const LIST_MARKS = [',', ';', '|', '/', '>', '+', '&', '\n', ' '];

/** A sentence for each thing that is odd about the reading. What the caller has said is not doubted. */
export function doubtsOn(plan: Plan, input: Input, reading: Reading): string[] {
  const { frame } = plan;
  const { query } = reading;
  const doubts: string[] = [];
  const { titles, rows } = frame.sample;
  if (titles.length > Math.max(rows.length, 1)) doubts.push(`It skips most of the rows: ${titles.length} at the top.`);
  const ids = plan.layout === 'edges' ? [plan.source, plan.target] : [plan.names];
  const timed = ids.find(
    (column) => ![NONE, frame.source, frame.target].includes(column) && holdsTimestamps(frame, column),
  );
  if (timed !== undefined) doubts.push(`It matches the timestamps in column ${describeColumn(frame, timed)}.`);
  const { left } = input.names;
  const last = left.keys.length > 1 && plan.layout !== 'matrix' ? `${input.names.idOf(left.keys.length - 1)}` : '';
  if (/total|sum/i.test(last) && isTotalName(last))
    doubts.push(`It takes ${quoted(last)} for a vertex. If that row is a total, delete it.`);
  const first = plan.layout === 'matrix' && frame.body.length > 1 ? (frame.body[0].cells[plan.names] ?? '') : '';
  if (isCapacityName(first) || isTotalName(first))
    doubts.push(
      `It takes the row ${quoted(first)} for weights. If it holds limits, delete it, and give them as capacities.`,
    );
  if (plan.layout === 'choices') doubts.push(...weightedItemDoubts(plan));
  if ((query.layout !== undefined && query.header !== undefined) || frame.chosen) return doubts;
  if (plan.layout === 'choices') doubts.push(...choiceDoubts(plan));
  if (plan.layout === 'edges' && frame.target === NONE) doubts.push(...listDoubts(plan));
  const isProperty = (column: number): boolean =>
    isAttributeName(frame.title(column)) || isRuleName(frame.title(column));
  const paired =
    plan.layout === 'matrix'
      ? withoutTotals(plan).slice(0, SIZES.mostRanks)
      : plan.layout === 'edges' && frame.target === NONE
        ? [plan.target]
        : [];
  if (paired.length > 0 && paired.every(isProperty))
    doubts.push(`It matches by ${describeColumns(frame, paired)}, which may only describe each row.`);
  if (plan.layout === 'matrix' && reading.isBipartite) doubts.push(...matrixDoubts(plan, reading));
  const usedCount = frame.sample.width - plan.ignored.length;
  if (plan.layout === 'matrix' && usedCount < SHARES.most * frame.sample.width && query.ignore === undefined)
    doubts.push(`It uses only ${usedCount} of the ${frame.sample.width} columns.`);
  return doubts;
}

function choiceDoubts(plan: ChoicePlan): string[] {
  const { frame, names } = plan;
  if (repeatsRank(plan)) return ['Several columns have the same rank, as if they answered different questions.'];
  const columns = plan.choices.slice(0, SIZES.mostRanks).map(({ column }) => column);
  const options = new Set(cellsOf(frame, columns).flat());
  const joined = names === NONE ? [] : frame.column(names).cells.filter((name) => options.has(name.split(/: ?/)[1]));
  if (joined.length > SHARES.sharedWords * frame.body.length)
    return [`Names such as ${quoted(joined[0])} end in a choice. Put the table's delimiter in place of the colon.`];
  return aversionDoubts(frame, columns);
}

/** In "art:3;judo:0.5" each option has its weight. In "Mon 9:00;Mon 9:30" the number is part of the option. */
function weightedItemDoubts({ frame, choices, separator }: ChoicePlan): string[] {
  if (separator === undefined) return [];
  const items = frame.column(choices[0].column).words.flatMap((cell) => itemsOf(cell, separator));
  const isWeighted = (item: string): boolean => /[:=] ?-?[\d.,]{1,20}$/.test(item) && !/\b\d\d?:\d\d$/.test(item);
  return items.length > 0 && items.every(isWeighted)
    ? [`It takes ${quoted(items[0])} for an option. If the number is a weight, give each pair a row instead.`]
    : [];
}

function aversionDoubts(frame: Frame, columns: readonly number[]): string[] {
  const averse = columns.filter((column) => isAversionName(frame.title(column)));
  return averse.length > 0
    ? [`It allows the pairs in ${describeColumns(frame, averse)}, which may be those to avoid.`]
    : [];
}

/** A row for each name, with a second end that is made of recurring parts, has a list in that cell. */
export function listDoubts({ frame, source, target }: EdgePlan): string[] {
  if (source === NONE || target === NONE) return [];
  if (nameOneThing(frame, source, target) && frame.sample.width > 3)
    return [`The ${describeColumns(frame, [source, target])} seem to name one thing.`];
  const { words } = frame.column(target);
  const partsAt = (mark: string): string[][] =>
    words.map((word) => word.split(mark).flatMap((item) => item.trim() || []));
  const mark = frame.column(source).isDistinct
    ? LIST_MARKS.find((one) => mayBeLists(partsAt(one), one === ' '))
    : undefined;
  if (mark === undefined) return aversionDoubts(frame, [target]);
  const remedy = /[,;| ]/.test(mark) ? '' : ' Put semicolons between them.';
  return [
    `The cells of ${describeColumns(frame, [target])} seem to list several options, parted by ${quoted(mark)}.${remedy}`,
  ];
}

export function repeatsRank({ choices }: ChoicePlan): boolean {
  return new Set(choices.map(({ rank }) => rank)).size < choices.length;
}

/** A list that repeats its pairs, where a further column tells them apart, has a target of two parts, such as day and shift. */
export function partNotes(plan: Plan, { isBipartite }: Reading): Note[] {
  const { frame } = plan;
  if (plan.layout !== 'edges' || !isBipartite || frame.target !== NONE || frame.sample.width < 3) return [];
  if (nameOneThing(frame, plan.source, plan.target)) return [];
  const ends = [plan.source, plan.target];
  const distinctShare = (columns: readonly number[]): number =>
    new Set(frame.body.map(({ cells }) => columns.map((column) => cells[column]).join('\n'))).size / frame.body.length;
  const isId = (column: number): boolean =>
    frame.column(column).holdsWords || isIdName(frame.title(column)) || isPeriodName(frame.title(column));
  const parts = nameParts(frame, [...ends, plan.weight]).filter(
    (column) => isId(column) && !frame.column(column).isDistinct,
  );
  const part =
    parts.length > 0 && distinctShare(ends) <= SHARES.nearlyAll
      ? parts.find((column) => distinctShare([...ends, column]) === 1)
      : undefined;
  if (part === undefined) return [];
  const [source, ...target] = [plan.source, ...[plan.target, part].sort((a, b) => a - b)].map((column) =>
    columnReference(frame, column),
  );
  // A suggestion stands alone, so it also heeds a column that says no to some rows.
  const ofNoes = plan.notes.find(({ advice }) => advice?.parameters.zeros)?.advice?.parameters;
  const message = `The column ${describeColumn(frame, part)} was not used, though it tells apart the rows of one pair.`;
  return [
    {
      code: 'column-unused',
      message,
      advice: {
        condition: 'If it is part of the second end',
        parameters: { source, target: target.join(), ...ofNoes },
      },
    },
  ];
}

/** A total has warnings of its own. */
export function withoutTotals(plan: MatrixPlan): number[] {
  return matrixColumns(plan).filter((column, at, all) => at < all.length - 1 || !isTotalName(plan.frame.title(column)));
}

function matrixDoubts(plan: MatrixPlan, { query, isWeighted }: Reading): string[] {
  const { frame } = plan;
  const columns = withoutTotals(plan);
  const odd = oddColumns(frame, columns);
  if (odd.length > 0) return [`The ${describeColumns(frame, odd)} ${odd.length > 1 ? 'are' : 'is'} unlike the others.`];
  if (query.layout !== undefined || columns.length > SIZES.mostRanks) return [];
  const isLong = frame.rowCount > SIZES.magnitude * columns.length;
  if (isLong && plan.names === NONE && listColumns(frame, isWeighted, BITS.fault).length > 0)
    return [`It takes some ${counted(frame.rowCount, 'row')} with repeating ids for a matrix.`];
  if (
    columns.length > 1 &&
    columns.every((column) => isOrdinalName(frame.title(column))) &&
    evidenceOfChoices(frame, columns) > 0
  )
    return ['Its titles are places in an order, as if the numbers were choices.'];
  const mayBeChoices = frame.rowCount !== columns.length || isRanking(frame, columns);
  if (mayBeChoices && !ranksTitles(frame, columns) && evidenceOfChoices(frame, columns) >= BITS.doubt)
    return ['Rows do not repeat a number, as if the numbers were choices in their order.'];
  if (evidenceOfTurnedChoices(frame, columns) >= BITS.strong)
    return ['Columns do not repeat a number. If each holds the choices of one person, give each person a row instead.'];
  return [];
}

/** The other delimiter in names such as "ana,3", if it may part a name from a list that the table's delimiter has cut up. */
export function delimiterInNames(plan: Plan, { query }: Reading): Delimiter | undefined {
  const { frame } = plan;
  if (query.delimiter !== undefined || frame.sample.text.delimiter !== undefined || frame.body.length < 2)
    return undefined;
  return (['comma', 'semicolon', 'pipe'] as const).find((name) => {
    const partsOf = ({ cells }: Row): string[] => cells[0].split(DELIMITERS[name]);
    if (!frame.body.every((row) => partsOf(row).length === 2 && /\p{L}/u.test(partsOf(row)[0]))) return false;
    const later = new Set(frame.body.flatMap(({ cells }) => cells.slice(1, SIZES.mostRanks)));
    return frame.body.some((row) => later.has(partsOf(row)[1].trim()));
  });
}
