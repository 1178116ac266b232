import { invalid } from '../../errors.ts';
import type { Budget } from '../../runtime/budget.ts';
import { CsvWriter } from '../table/csv-writer.ts';
import { type CellValues, StringRuns } from './cell-values.ts';
import { type Attributes, damagedWorkbook, walkXml } from './xml.ts';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;
const BYTES_PER_CELL = 48;

type Rows = (string[] | undefined)[];

/** Row and column, from 0, of a reference such as B7. */
function placeOf(reference: string): [number, number] {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (letters === undefined) throw damagedWorkbook();
  return [Number(digits) - 1, [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1];
}

/** A line for each row of the sheet, so that a message's line is the sheet's row. */
export function sheetAsCsv(xml: Buffer, values: CellValues, budget: Budget): Buffer {
  const rows = readCells(xml, values, budget);
  let [margin, width] = [MOST_COLUMNS, 0];
  for (const cells of rows) {
    if (cells === undefined) continue;
    margin = Math.min(margin, cells.findIndex(Boolean));
    width = Math.max(width, cells.length);
  }
  const out = new CsvWriter(budget);
  for (const cells of rows) out.row(cells?.slice(margin) ?? [], cells ? width - margin : 2);
  return out.finish();
}

function readCells(xml: Buffer, values: CellValues, budget: Budget): Rows {
  const rows: Rows = [];
  const runs = new StringRuns();
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let stored: string | undefined;
  let hasFormula = false;
  let mergedCount = 0;
  const put = (at: number, text: string): void => {
    if (!(at >= 0 && at < MOST_ROWS && column < MOST_COLUMNS)) throw damagedWorkbook();
    rows[at] ??= [];
    budget.admitBytes(BYTES_PER_CELL + 8 * Math.max(column - rows[at].length, 0));
    rows[at][column] = text;
  };
  walkXml(xml, {
    open: (name, attributes) => {
      if (name === 'c') {
        [row, column] = attributes.r === undefined ? [row, column + 1] : placeOf(attributes.r);
        [cell, stored, hasFormula] = [attributes, undefined, false];
      } else if (name === 'row') [row, column] = [attributes.r === undefined ? row + 1 : Number(attributes.r) - 1, -1];
      else if (name === 'mergeCell') {
        // A name that spans rows, as pandas writes a repeated index, stands for each of them.
        const [first, last = first] = (attributes.ref ?? '').split(':').map(placeOf);
        column = first[1];
        const text = last[1] === column ? rows[first[0]]?.[column] : undefined;
        for (let at = first[0] + 1; text !== undefined && at <= Math.min(last[0], rows.length - 1); at++) {
          if (++mergedCount > 4 * MOST_ROWS) throw damagedWorkbook();
          if (rows[at] !== undefined) put(at, text);
        }
      } else runs.open(name);
    },
    close: (name, text) => {
      if (name === 'v') stored = text;
      else if (name === 'f') hasFormula = true;
      else if (name === 'is') stored = runs.take();
      else if (name !== 'c') runs.close(name, text);
      else if (hasFormula && !stored && (stored === undefined || cell.t !== 'str')) {
        const detail = `the formula in ${cell.r ?? `column ${column + 1}`} has no saved value. Open the workbook in a spreadsheet program, and save it.`;
        throw invalid(detail, { line: row + 1, column: column + 1 });
      } else {
        const value = values.cellOf(stored ?? '', cell.t, cell.s);
        if (value !== '') put(row, value);
      }
    },
  });
  return rows;
}
