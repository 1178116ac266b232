import { invalid } from '../../../errors.ts';
import { quoted } from '../../../model/names.ts';
import { isAbsent } from '../cells.ts';
import type { Rows } from './rows.ts';

/** A row's capacity, or another count of partners, or NaN where it gives none. */
export function capacityAt(rows: Rows, column: number, noun = 'capacity'): number {
  const text = rows.text(column);
  if (isAbsent(text)) return Number.NaN;
  // A data frame writes a column of integers with a gap as 2.0.
  const digits = /^(\d+)([.,]0{1,2})?$/.exec(text)?.[1];
  if (digits !== undefined) return Number(digits);
  throw invalid(`${quoted(text)} in column ${column + 1} is no ${noun}: a whole number from 0.`, rows.place(column));
}
