import { joinedId } from '../cells.ts';
import { RowScanner } from '../row-scanner.ts';
import { isEmptyRow, strayCell } from '../sample.ts';
import type { Frame } from '../weigh/frame.ts';

/** A cursor over a table's rows of data, to the end of the text. A column's cell is `margin` + its number. */
export class Rows {
  readonly scanner: RowScanner;
  readonly margin: number;
  /** The line of the first row of empty cells that has data below it, or 0. */
  gapLine = 0;
  private readonly frame: Frame;
  private readonly end: number;
  private readonly firstLine: number;
  /** A header's cell by which most rows are told from a repeat of it without making strings. */
  private readonly telltaleCell: number;
  private readonly telltale: Buffer;

  constructor(frame: Frame) {
    const { text, delimiter, margin, width } = frame.sample;
    const { header, body } = frame;
    this.frame = frame;
    this.scanner = new RowScanner(text.bytes, delimiter, frame.skippedLines, text.firstLine);
    this.scanner.hasComments = frame.sample.hasComments;
    this.margin = margin;
    this.end = margin + width;
    this.firstLine = header === null ? body[0].line : header.line + 1;
    const column = frame.titles.findIndex((title) => title !== '' && !title.includes('"'));
    this.telltaleCell = column < 0 ? column : margin + column;
    this.telltale = Buffer.from(frame.titles[column] ?? '');
  }

  /** Moves to the header, before any row has been read. */
  seekHeader(): void {
    while (this.scanner.next() && this.scanner.line < this.firstLine - 1);
  }

  next(): boolean {
    const { scanner } = this;
    let emptyLine = 0;
    while (scanner.next()) {
      if (scanner.line < this.firstLine) continue;
      if (isEmptyRow(scanner)) {
        emptyLine ||= scanner.line;
        continue;
      }
      if (this.margin > 0 || scanner.count > this.end) this.refuseStrayCells();
      if (this.mayRepeatHeader() && this.frame.repeatsHeader(scanner.texts().slice(this.margin))) continue;
      this.gapLine ||= emptyLine;
      return true;
    }
    return false;
  }

  /** How many of the table's columns this row reaches. */
  get width(): number {
    return Math.min(this.scanner.count, this.end) - this.margin;
  }

  text(column: number): string {
    return this.scanner.text(this.margin + column);
  }

  /** An id that is made of several columns, or undefined if the column stands for no such id. */
  joinedText(column: number): string | undefined {
    const parts = this.frame.joined.get(column);
    return parts && joinedId(parts.map((part) => this.text(part)));
  }

  place(column: number): { line: number; column: number } {
    return { line: this.scanner.line, column: column + 1 };
  }

  private mayRepeatHeader(): boolean {
    const { telltaleCell: cell, telltale: bytes } = this;
    if (cell < 0) return false;
    const { starts, ends, bytes: text } = this.scanner;
    if (ends[cell] - starts[cell] !== bytes.length) return false;
    for (let at = 0; at < bytes.length; at++) if (text[starts[cell] + at] !== bytes[at]) return false;
    return true;
  }

  private refuseStrayCells(): void {
    const { scanner, margin, end } = this;
    for (let cell = 0; cell < scanner.count; cell++) {
      if ((cell >= margin && cell < end) || scanner.isEmpty(cell)) continue;
      throw strayCell(this.frame.sample.text, scanner.text(cell), end - margin, {
        line: scanner.line,
        column: cell + 1,
      });
    }
  }
}
