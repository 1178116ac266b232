// Weights that are written with a unit. All the weights of a table have the same one.
import { withPlainMinus } from './cells.ts';

export interface Unit {
  /** As `read.summary` says it, after "in". */
  readonly name: string;
  /** What a cell with this unit is, as an error says it. */
  readonly noun: string;
  /** The cell's number in this unit, or NaN if the cell does not have the unit. */
  readonly amountOf: (text: string) => number;
}

const DURATION = /^([+-]?)(?:(\d{1,9}):([0-5]\d)|(\d{1,9})):([0-5]\d)(?:[.,](\d{1,20}))?$/;

/** 26:00:00 or 1:02.3. With one colon it is minutes and seconds. */
function secondsOf(text: string): number {
  const found = DURATION.exec(text);
  if (found === null) return Number.NaN;
  const [, sign, hours = '0', minutesOfHour, minutes = minutesOfHour, seconds, fraction = '0'] = found;
  // Read as one decimal, it is rounded once.
  return Number(`${sign}${3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)}.${fraction}`);
}

const UNITS: readonly Unit[] = [{ name: 'seconds', noun: 'a duration', amountOf: secondsOf }];

export function quantityOf(cell: string): { unit: Unit; amount: number } | undefined {
  const text = withPlainMinus(cell);
  for (const unit of UNITS) {
    const amount = unit.amountOf(text);
    if (!Number.isNaN(amount)) return { unit, amount };
  }
  return undefined;
}

export function hasUnit(cell: string): boolean {
  return quantityOf(cell) !== undefined;
}

/** The cell as it would be written without its unit. */
export function withoutUnit(cell: string): string {
  return `${quantityOf(cell)?.amount ?? cell}`;
}
