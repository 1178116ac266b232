// A worksheet as a table, with what CSV cannot say of it.
import type { Budget } from '../../runtime/budget.ts';
import { CsvWriter } from '../table/csv-writer.ts';
import type { TableText } from '../table/sample.ts';
import { type SheetCell, type SheetFacts, uncalculatedFormula } from '../table/sheet-facts.ts';
import { type CellValues, StringRuns } from './cell-values.ts';
import { type CellRows, fillMerges, type Merge } from './merges.ts';
import { type Attributes, damagedWorkbook, isTrue, unescaped, walkXml, type XmlVisitor } from './xml.ts';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;
const BYTES_PER_CELL = 48;

/** Row and column, from 0, of a reference such as B7. */
function placeOf(reference: string): [number, number] {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (letters === undefined) throw damagedWorkbook();
  return [Number(digits) - 1, [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1];
}

function isHidden(hidden: string | undefined, size: string | undefined): boolean {
  return isTrue(hidden) || (size !== undefined && Number.parseFloat(size) === 0);
}

/** The CSV has a row for each row of the sheet, and leaves out the empty columns at the left. */
export function sheetAsTable(xml: Buffer, values: CellValues, awaitsCalculation: boolean, budget: Budget): TableText {
  const reader = new SheetReader(values, awaitsCalculation, budget);
  walkXml(xml, reader);
  const { rows, errors, zeroFormulas, emptyFormula, hasResults, hiddenColumns } = reader;
  if (emptyFormula && !hasResults) throw uncalculatedFormula(emptyFormula);
  fillMerges(rows, reader.merges, (row, column, cell) => reader.put(row, column, cell));
  let [margin, width] = [MOST_COLUMNS, 0];
  for (const cells of rows) {
    if (cells === undefined) continue;
    margin = Math.min(margin, cells.findIndex(Boolean));
    width = Math.max(width, cells.length);
  }
  const out = new CsvWriter(budget);
  for (const cells of rows) out.row(cells?.slice(margin) ?? [], cells ? width - margin : 2);
  const hiddenRows = reader.hiddenRows.filter((row) => rows[row] !== undefined);
  const lastRow = rows.length - 1;
  const sheet: SheetFacts = { margin, lastRow, errors, zeroFormulas, hasResults, hiddenRows, hiddenColumns };
  return { bytes: out.finish(), delimiter: 'comma', sheet };
}

class SheetReader implements XmlVisitor {
  readonly rows: CellRows = [];
  readonly merges: Merge[] = [];
  readonly errors: SheetCell[] = [];
  readonly hiddenRows: number[] = [];
  readonly hiddenColumns = new Uint8Array(MOST_COLUMNS);
  /** These three are of the formulas in a workbook that awaits calculation, where 0 or empty text may be a placeholder. */
  readonly zeroFormulas: SheetCell[] = [];
  emptyFormula: SheetCell | undefined;
  hasResults = false;
  private readonly values: CellValues;
  private readonly awaitsCalculation: boolean;
  private readonly budget: Budget;
  private readonly runs = new StringRuns();
  private row = -1;
  private column = -1;
  private attributes: Attributes = {};
  private stored: string | undefined;
  private hasFormula = false;

  constructor(values: CellValues, awaitsCalculation: boolean, budget: Budget) {
    this.values = values;
    this.awaitsCalculation = awaitsCalculation;
    this.budget = budget;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      if (attributes.r === undefined) this.column++;
      else [this.row, this.column] = placeOf(attributes.r);
      this.attributes = attributes;
      this.stored = undefined;
      this.hasFormula = false;
    } else if (name === 'row') {
      this.row = attributes.r === undefined ? this.row + 1 : Number(attributes.r) - 1;
      this.column = -1;
      if (isHidden(attributes.hidden, attributes.ht)) this.keep(this.hiddenRows, this.row);
    } else if (name === 'col') {
      if (isHidden(attributes.hidden, attributes.width))
        this.hiddenColumns.fill(1, Number(attributes.min) - 1, Number(attributes.max));
    } else if (name === 'mergeCell') {
      const [first, last = first] = (attributes.ref ?? '').split(':').map(placeOf);
      this.keep(this.merges, { top: first[0], left: first[1], bottom: last[0], right: last[1] });
    } else this.runs.open(name);
  }

  close(name: string, text: string): void {
    if (name === 'v') this.stored = this.attributes.t === 'str' ? unescaped(text) : text;
    else if (name === 'c') this.closeCell();
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'is') this.stored = this.runs.take();
    else this.runs.close(name, text);
  }

  put(row: number, column: number, cell: string): void {
    if (!(Number.isInteger(row) && row >= 0 && row < MOST_ROWS && column < MOST_COLUMNS)) throw damagedWorkbook();
    this.rows[row] ??= [];
    const cells = this.rows[row];
    this.budget.admitBytes(BYTES_PER_CELL + 8 * Math.max(column - cells.length, 0));
    cells[column] = cell;
  }

  private closeCell(): void {
    const { row, column, stored } = this;
    const { t: type, s: style } = this.attributes;
    if (this.hasFormula) this.noteFormula({ row, column, text: stored ?? '' });
    const cell = this.values.cellOf(stored ?? '', type, style);
    if (cell === '') return;
    this.put(row, column, cell);
    if (type === 'e') this.keep(this.errors, { row, column, text: stored ?? '' });
  }

  private noteFormula(cell: SheetCell): void {
    const { t: type = 'n' } = this.attributes;
    if (this.stored === undefined || (cell.text === '' && type !== 'str')) throw uncalculatedFormula(cell);
    if (!this.awaitsCalculation) return;
    if (cell.text === '') this.emptyFormula ??= cell;
    else if (type === 'n' && Number(cell.text) === 0) this.keep(this.zeroFormulas, cell);
    else this.hasResults = true;
  }

  private keep<Item>(list: Item[], item: Item): void {
    this.budget.admitBytes(BYTES_PER_CELL);
    list.push(item);
  }
}
