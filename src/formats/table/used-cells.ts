// A faulty or hidden cell of a workbook's sheet matters only if the reading uses it.
import { quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { isAbsent } from './cells.ts';
import {
  columnLetters,
  invalidCell,
  RECALCULATE,
  referenceOf,
  rowOfLine,
  type SheetCell,
  uncalculatedFormula,
} from './sheet-facts.ts';
import type { Frame } from './weigh/frame.ts';

const MOST_LISTED = 10;

/** The table's columns that a reading uses, by what their cells are. NONE may be among them. */
export interface UsedColumns {
  readonly ids: readonly number[];
  readonly numbers: readonly number[];
  /** Their cells are ids, or absent. */
  readonly choices?: readonly number[];
  /** Those whose titles are ids. */
  readonly captions?: readonly number[];
  readonly skipsLastRow?: boolean;
}

/** Refuses an error value as an id and a placeholder as anything, and warns of hidden rows and columns. */
export function checkUsedCells(frame: Frame, used: UsedColumns, reading: Reading): void {
  const { text, margin } = frame.sample;
  const { sheet } = text;
  if (sheet === undefined) return;
  const inSheet = (columns: readonly number[] = []): Set<number> =>
    new Set(columns.filter((column) => column >= 0).map((column) => sheet.margin + margin + column));
  const [ids, choices, captions] = [used.ids, used.choices, used.captions].map(inSheet);
  const all = inSheet([...used.ids, ...used.numbers, ...(used.choices ?? []), frame.capacityColumn]);
  const topRow = rowOfLine(text, (frame.header ?? frame.body[0]).line);
  const isData = (row: number): boolean =>
    row >= topRow + Number(frame.header !== null) && !(used.skipsLastRow && row === sheet.lastRow);
  const isCaption = ({ row, column }: SheetCell): boolean =>
    frame.header !== null && row === topRow && captions.has(column);

  const isId = ({ column, text }: SheetCell): boolean => ids.has(column) || (choices.has(column) && !isAbsent(text));
  const error = sheet.errors.find((cell) => isCaption(cell) || (isData(cell.row) && isId(cell)));
  if (error) throw invalidCell(`${quoted(error.text)} is an error value, and names no vertex. Mend the cell.`, error);

  // Error values pass for words, so a column of weights that is full of them may have been passed over.
  const ignored = inSheet(frame.ignoredByCaller);
  const unused = sheet.errors.find(({ row, column }) => isData(row) && !all.has(column) && !ignored.has(column));
  if (unused && reading.isWeighted && reading.query.weight === undefined) {
    const message = `Cell ${referenceOf(unused)} has the error value ${quoted(unused.text)}, and its column was not used.`;
    reading.warn('error-unused', message);
  }

  const zero = sheet.zeroFormulas.find((cell) => isCaption(cell) || (isData(cell.row) && all.has(cell.column)));
  if (zero && !sheet.hasResults) throw uncalculatedFormula(zero);
  if (zero) {
    const message = `The formula in ${referenceOf(zero)} was read as its saved 0, but may never have been calculated.`;
    reading.warn('formula-zero', `${message} ${RECALCULATE}`);
  }

  const rows = sheet.hiddenRows.filter(isData).map((row) => `${row + 1}`);
  const columns = [...all].filter((column) => sheet.hiddenColumns[column]).sort((a, b) => a - b);
  const hidden = [listed('row', rows), listed('column', columns.map(columnLetters))].filter(Boolean).join(' and ');
  if (hidden === '') return;
  const advice = 'To leave them out, copy the visible cells to a sheet of their own.';
  reading.warn('hidden-cells', `The hidden cells of ${hidden} were read like the others. ${advice}`);
}

function listed(noun: string, names: readonly string[]): string {
  if (names.length === 0) return '';
  const more = names.length > MOST_LISTED ? `, … (${names.length} in all)` : '';
  return `${noun}${names.length > 1 ? 's' : ''} ${names.slice(0, MOST_LISTED).join(', ')}${more}`;
}
