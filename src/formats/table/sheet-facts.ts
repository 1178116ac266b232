// What a workbook's sheet says beyond its values.
import { invalid, type MatchproofError } from '../../errors.ts';
import { RowScanner } from './row-scanner.ts';

export const RECALCULATE = 'Open the workbook in a spreadsheet program, recalculate it, and save it.';

/** Rows and columns are the sheet's own, and count from 0. */
export interface SheetCell {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

export interface SheetFacts {
  /** How many empty columns the text leaves out at the left. */
  readonly margin: number;
  readonly lastRow: number;
  /** The cells that hold an error value, such as #REF!. */
  readonly errors: readonly SheetCell[];
  /** The formulas saved as 0 by a writer that left them to be calculated. */
  readonly zeroFormulas: readonly SheetCell[];
  /** Whether that writer saved another result for some formula, so that a 0 may be a result too. */
  readonly hasResults: boolean;
  /** Those with data. */
  readonly hiddenRows: readonly number[];
  /** 1 for each hidden column. */
  readonly hiddenColumns: Uint8Array;
}

/** The part of a `TableText` that locates a cell in its sheet. */
interface SheetText {
  readonly bytes: Buffer;
  readonly sheet?: SheetFacts;
}

export function columnLetters(column: number): string {
  let letters = '';
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1)
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  return letters;
}

export function referenceOf({ row, column }: Omit<SheetCell, 'text'>): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function invalidCell(detail: string, cell: Omit<SheetCell, 'text'>): MatchproofError {
  const error = invalid(`Cell ${referenceOf(cell)}: ${detail}`);
  Object.assign(error.problem, { line: cell.row + 1, column: cell.column + 1 });
  return error;
}

export function uncalculatedFormula(cell: SheetCell): MatchproofError {
  return invalidCell(`the formula has never been calculated. ${RECALCULATE}`, cell);
}

/** A cell may hold line ends, so a row can take several lines of the text. */
export function rowOfLine({ bytes }: SheetText, line: number): number {
  const scanner = new RowScanner(bytes, 'comma');
  let row = 0;
  while (scanner.next() && scanner.line < line) row++;
  return row;
}

/** An error at a line of a sheet's text, as one at the sheet's cell. Its column counts from the text's `margin`. */
export function atSheetCell(error: MatchproofError, text: SheetText, margin: number): MatchproofError {
  const { detail, line, column } = error.problem;
  const start = `Line ${line}: `;
  if (text.sheet === undefined || !detail.startsWith(start)) return error;
  const cell = { row: rowOfLine(text, Number(line)), column: text.sheet.margin + margin + Number(column) - 1 };
  return invalidCell(detail.slice(start.length), cell);
}
