// A parameter gives columns by title, position or range. A number that can be a position is one, and any other title is a title.
import type { Query } from '../../../schemas/query.ts';
import { invalid, type Place } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { unknownName } from '../suggest.ts';
import { isWholeNumber } from './cells.ts';
import { folded } from './column-names.ts';
import type { Row } from './row-scanner.ts';
import type { Sample } from './sample.ts';

/** What a `Frame` knows of its columns' names. */
interface TitledColumns {
  readonly sample: Sample;
  readonly header: Row | null;
  readonly titles: readonly string[];
  readonly place: Place;
  title(column: number): string;
  partsOf(column: number): readonly number[];
}

const LIST_PARAMETERS = ['source', 'target', 'ignore', 'columns', 'exact'] as const;
const SINGLE_PARAMETERS = ['weight', 'side', 'capacityColumn'] as const;
type ListParameter = (typeof LIST_PARAMETERS)[number];

/** The column and the width of each `caliper.NAME=`. */
export function caliperParameters(query: Query): [given: string, width: number][] {
  const prefix = 'caliper.';
  const named = Object.entries(query).filter(([name]) => name.startsWith(prefix));
  return named.map(([name, width]) => [name.slice(prefix.length), width as number]);
}

/** Each parameter that gives columns, with each item of its value. */
function referencesOf(query: Query, titles: readonly string[]): [name: string, given: string][] {
  return [...LIST_PARAMETERS, ...SINGLE_PARAMETERS].flatMap((name) => {
    const given = query[name];
    if (given === undefined) return [];
    const isList = LIST_PARAMETERS.includes(name as ListParameter) && titledColumn(titles, given, name) === NONE;
    return (isList ? given.split(',') : [given]).map((one): [string, string] => [name, one.trim()]);
  });
}

function isPosition(given: string, width: number): boolean {
  return isWholeNumber(given) && Number(given) >= 1 && Number(given) <= width;
}

/** The columns of a range such as 7-12, which may run backwards. Undefined if the text is no range within the table. */
function rangeOf(given: string, width: number): number[] | undefined {
  const ends = given.split('-');
  if (ends.length !== 2 || !ends.every((end) => isPosition(end.trim(), width))) return undefined;
  const [first, last] = ends.map(Number);
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => first - 1 + at * Math.sign(last - first));
}

/** Case and punctuation do not count, unless the parameter has always taken that punctuation for a list or a range. */
function titledColumn(titles: readonly string[], given: string, parameter = ''): number {
  const isExact =
    ((parameter === 'ignore' || parameter === 'exact') && given.includes(',')) ||
    (parameter === 'columns' && /,|^\d+-\d+$/.test(given));
  if (isExact || titles.includes(given)) return titles.indexOf(given);
  const plain = folded(given);
  return plain === '' ? NONE : titles.findIndex((title) => folded(title) === plain);
}

export function findColumn({ titles, sample, header, place }: TitledColumns, given: string): number {
  const column = isPosition(given, sample.width) ? Number(given) - 1 : titledColumn(titles, given);
  if (column !== NONE) return column;
  const isNumber = /^[\d\s-]+$/.test(given);
  throw invalid(
    header && !(isNumber && given.includes('-'))
      ? unknownName('column', given, titles)
      : `there is no column ${quoted(given)} among the ${sample.width}.`,
    place,
  );
}

/** The columns that a parameter lists, each once and in its order. */
export function findColumns(frame: TitledColumns, query: Query, name: ListParameter): number[] {
  if (query[name] === undefined) return [];
  const { titles, sample } = frame;
  const found = new Set<number>();
  for (const item of new Set(referencesOf({ [name]: query[name] }, titles).map(([, given]) => given))) {
    const range = titledColumn(titles, item, name) === NONE ? rangeOf(item, sample.width) : undefined;
    for (const column of range ?? [findColumn(frame, item)]) found.add(column);
  }
  return [...found];
}

/** Whether a parameter can only mean a title, so that the table must have a header. */
export function namesTitle(query: Query, { rows: [{ cells }], width }: Sample): boolean {
  const references = [
    ...referencesOf(query, cells).map(([, given]) => given),
    ...caliperParameters(query).map(([given]) => given),
  ];
  return references.some((given) =>
    /^\+?\d+(-\d+)?$/.test(given) ? !isPosition(given, width) && cells.includes(given) : true,
  );
}

/** A column's position, with zeros before it if it would else be the title of another column. */
export function positionOf({ titles }: TitledColumns, column: number): string {
  let position = `${column + 1}`;
  while (titles[column] !== position && titles.includes(position)) position = `0${position}`;
  return position;
}

/** A column as a parameter names it: by its title where that is short and plain, and else by its position. */
function singleReference(frame: TitledColumns, column: number): string {
  const title = frame.title(column);
  const isPlain =
    /^[a-z][\w-]{0,30}$/i.test(title) && frame.titles.filter((t) => folded(t) === folded(title)).length === 1;
  return isPlain ? title : positionOf(frame, column);
}

/** The same, with all the parts of an id that is made of several columns. */
export function columnReference(frame: TitledColumns, column: number): string {
  return frame
    .partsOf(column)
    .map((part) => singleReference(frame, part))
    .join();
}

/** Columns as `columns=` names them. Three or more in a row are a range. */
export function columnsReference(frame: TitledColumns, columns: readonly number[]): string {
  const items: string[] = [];
  for (let start = 0, end = 1; start < columns.length; start = end++) {
    while (columns[end] === columns[end - 1] + 1) end++;
    const range = `${columns[start] + 1}-${columns[end - 1] + 1}`;
    if (end - start > 2) items.push(frame.titles.includes(range) ? `0${range}` : range);
    else items.push(...columns.slice(start, end).map((column) => singleReference(frame, column)));
  }
  return items.join();
}

/** A sentence on the first parameter that is both a title and a position, a range or a list. Empty if there is none. */
export function doubtOfPosition(frame: TitledColumns, { query, suggestions }: Reading): string {
  const { titles, sample } = frame;
  const all = referencesOf(query, titles);
  for (const [at, [name, given]] of all.entries()) {
    const offer = (meant: string): string => {
      const items = all.flatMap(([other, item], place) => (other !== name ? [] : place === at ? meant : item));
      suggestions.offer({ [name]: items.join() });
      return `${name}=${items.join()}`;
    };
    const [column, titled] = [Number(given) - 1, titles.indexOf(given)];
    if (isPosition(given, sample.width)) {
      if (titled < 0 || titles[column] === given) continue;
      return `${name}=${given} was read as a position, which ${name}=${positionOf(frame, column)} says beyond doubt. For the column titled ${quoted(given)}, pass ${offer(positionOf(frame, titled))}.`;
    }
    if (!/[,-]/.test(given) || !LIST_PARAMETERS.includes(name as ListParameter)) continue;
    const placeOf = (item: string): number =>
      isPosition(item, sample.width) ? Number(item) - 1 : titledColumn(titles, item);
    const several = rangeOf(given, sample.width) ?? given.split(',').map((item) => placeOf(item.trim()));
    if (several.length < 2 || several.includes(NONE) || titledColumn(titles, given, name) === NONE) continue;
    const positions = several.map((one) => `0${positionOf(frame, one)}`).join();
    return `${name}=${given} was read as one column's title. For ${several.length} columns, pass ${offer(positions)}.`;
  }
  return '';
}

export function warnOfNumberTitles(frame: TitledColumns, reading: Reading): void {
  const doubt = doubtOfPosition(frame, reading);
  if (doubt !== '') reading.warn('column-by-position', doubt);
}
