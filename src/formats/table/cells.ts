// What the text of one cell can mean.
import type { Query } from '../../../schemas/query.ts';
import { invalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';

export type DecimalMark = 'point' | 'comma';
export type Separator = NonNullable<Query['separator']>;

export const SEPARATORS: Record<Separator, RegExp> = { semicolon: /;/, pipe: /\|/, comma: /,/, blank: /\s/ };

const WHOLE = /^[+-]?\d+$/;
const PLAIN_FRACTION = /^-?\d+\.\d+$/;
const ABSENT = /^(|-|–|—|NA|N\/A|#N\/A|<NA>|null)$/i;
const INFINITE = /^[+-]?(inf|infinity|∞)$/i;
/** Digits may be grouped in threes by the other mark, a blank or an apostrophe. */
const SPELLING: Record<DecimalMark, RegExp> = {
  point: /^[+-]?((\d+|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  comma: /^[+-]?((\d+|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};
const LONGEST_NUMBER = 2000;

/** The ways to tick a grid. One grid keeps to one of them. */
export const TICKS: readonly Readonly<Record<string, number>>[] = [
  { yes: 1, no: 0 },
  { true: 1, false: 0 },
  { y: 1, n: 0 },
  { x: 1 },
  { '✓': 1, '✔': 1, '✗': 0, '✘': 0 },
];

const VALUE_OF_TICK = new Map(TICKS.flatMap((ticks) => Object.entries(ticks)));

export function tickOf(cell: string): number | undefined {
  return VALUE_OF_TICK.get(cell.toLowerCase());
}

export function withPlainMinus(cell: string): string {
  return cell.startsWith('−') ? `-${cell.slice(1)}` : cell;
}

export function valueUnder(mark: DecimalMark, text: string): number {
  if (text.length > LONGEST_NUMBER) return Number.NaN;
  if (mark === 'point' && PLAIN_FRACTION.test(text)) return Number(text);
  if (!SPELLING[mark].test(text)) return Number.NaN;
  return Number(mark === 'point' ? text.replace(/[,\s'’]/g, '') : text.replace(/[.\s'’]/g, '').replace(',', '.'));
}

/** The decimal mark, if the text is a number under just one. */
export function onlyMark(text: string): DecimalMark | undefined {
  const fits = (['point', 'comma'] as const).filter((mark) => !Number.isNaN(valueUnder(mark, text)));
  return fits.length === 1 ? fits[0] : undefined;
}

/** No number does, and this is much faster than a pattern. */
function startsWithLetter(cell: string): boolean {
  const lower = cell.charCodeAt(0) | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

/** The value under whichever mark gives one, or NaN. It is evidence of the layout, and never a weight. */
export function likelyValue(cell: string): number {
  if (startsWithLetter(cell)) return Number.NaN;
  if (WHOLE.test(cell)) return Number(cell);
  const text = withPlainMinus(cell);
  const [first, second]: DecimalMark[] = text.includes(',') ? ['comma', 'point'] : ['point', 'comma'];
  const value = valueUnder(first, text);
  return Number.isNaN(value) ? valueUnder(second, text) : value;
}

export function isWholeNumber(cell: string): boolean {
  return WHOLE.test(cell);
}

export function isAbsent(cell: string): boolean {
  return ABSENT.test(cell);
}

/** A date with a time that is not on a whole five minutes, as a shift's or a meeting's would be. */
export function isTimestamp(cell: string): boolean {
  return /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4},?[ T]\d\d?:(\d[1-46-9]|\d\d:(?!00))/.test(cell);
}

export function isInfinite(cell: string): boolean {
  return INFINITE.test(cell);
}

/** Whether a cell is neither absent nor meant as a number. NaN is meant as one, though it is refused when read. */
export function isWord(cell: string): boolean {
  if (startsWithLetter(cell)) return !/^(na|n\/a|null|nan|inf|infinity)$/i.test(cell);
  if (!Number.isNaN(likelyValue(cell))) return false;
  return !isAbsent(cell) && !isInfinite(withPlainMinus(cell)) && !/^nan$/i.test(cell);
}

export function joinedId(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** The choices that one cell lists. Brackets around them all, and quotes around each, are a program's way to write a list. */
export function itemsOf(cell: string, separator: Separator): string[] {
  const isBracketed = cell.startsWith('[') && cell.endsWith(']');
  return (isBracketed ? cell.slice(1, -1) : cell)
    .split(SEPARATORS[separator])
    .map((item) => (isBracketed ? item.trim().replace(/^(['"])(.*)\1$/, '$2') : item.trim()))
    .filter((item) => !isAbsent(item));
}

/** The parameter `values`, by each word in lower case. NaN forbids the pair. A word may have commas before any colon. */
export function parseWordValues(given: string | undefined): ReadonlyMap<string, number> {
  const values = new Map<string, number>();
  for (const entry of given?.split(/(?<=:[^,:]{0,400}),/) ?? []) {
    const colon = entry.lastIndexOf(':');
    const word = entry.slice(0, colon).trim().toLowerCase();
    const number = entry.slice(colon + 1).trim();
    const value = valueUnder('point', number);
    if (colon < 0 || (number !== '' && !Number.isFinite(value)) || values.has(word)) {
      throw invalid(`values has ${quoted(entry)}, but takes each word once, with a number or nothing: Good:2,OK:1,No:`);
    }
    values.set(word, value);
  }
  return values;
}
