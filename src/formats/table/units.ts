// Weights that are written with a unit. All the weights of a table have the same one.
import { likelyValue, withPlainMinus } from './cells.ts';

export const SECONDS = 'seconds';

export interface Quantity {
  /** As `read.summary` says it, after "in": seconds, or a sign such as $ or %. */
  readonly unit: string;
  /** Seconds have a decimal point. Any other number is spelled as in the cell, with the table's decimal mark. */
  readonly number: string;
}

const DURATION = /^([+-]?)(?:(\d{1,9}):([0-5]\d)|(\d{1,9})):([0-5]\d)(?:[.,](\d{1,20}))?$/;
const CURRENCY = '[A-Z]{0,2}\\$|[¢£¥\\u20a0-\\u20c0]';
const SIGN_BEFORE = new RegExp(`^([+-]?)(${CURRENCY})\\s?(.{1,40})$`);
const SIGN_AFTER = new RegExp(`^([^%]{1,40}?)\\s?(${CURRENCY}|%)$`);

/** 26:00:00 or 1:02.3. With one colon it is minutes and seconds. */
function durationOf(text: string): Quantity | undefined {
  const found = DURATION.exec(text);
  if (found === null) return undefined;
  const [, sign, hours = '0', minutesOfHour, minutes = minutesOfHour, seconds, fraction = '0'] = found;
  // Read as one decimal, it is rounded once.
  const amount = Number(`${sign}${3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)}.${fraction}`);
  return { unit: SECONDS, number: `${amount}` };
}

export function quantityOf(cell: string): Quantity | undefined {
  if (!/[^\w.,+-]/.test(cell)) return undefined;
  const text = withPlainMinus(cell);
  const [before, after] = [SIGN_BEFORE.exec(text), SIGN_AFTER.exec(text)];
  const [unit, number] = before ? [before[2], before[1] + withPlainMinus(before[3])] : [after?.[2], after?.[1] ?? ''];
  return unit === undefined || Number.isNaN(likelyValue(number)) ? durationOf(text) : { unit, number };
}

/** What a cell with this unit is, as an error says it. */
export function nounOf(unit: string | undefined): string {
  if (unit === undefined) return 'a plain number';
  return unit === SECONDS ? 'a duration' : `in ${unit}`;
}

export function hasUnit(cell: string): boolean {
  return quantityOf(cell) !== undefined;
}

/** The cell as it would be written without its unit. */
export function withoutUnit(cell: string): string {
  return quantityOf(cell)?.number ?? cell;
}
