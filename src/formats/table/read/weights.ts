import { invalid, MatchproofError } from '../../../errors.ts';
import { IdPool, QUOTE } from '../../../model/id-pool.ts';
import { quoted } from '../../../model/names.ts';
import { FIRST_UNSAFE_INTEGER } from '../../../model/rounded-integers.ts';
import { readDecimal, viewOf } from '../../decimal.ts';
import type { Input, Reading } from '../../input.ts';
import {
  type DecimalMark,
  isAbsent,
  isInfinite,
  isWholeNumber,
  isWord,
  onlyMark,
  tickOf,
  valueUnder,
  withPlainMinus,
} from '../cells.ts';
import { COMMA, NO_SHORT_NUMBER, POINT } from '../row-scanner.ts';
import { nounOf, quantityOf, SECONDS, withoutUnit } from '../units.ts';
import type { Frame } from '../weigh/frame.ts';
import { POWERS_OF_TEN } from './plain-edges.ts';
import { parseRanks, weightOfRank } from './ranks.ts';
import { Rows } from './rows.ts';

const MOST_KEPT_WORDS = 256;
const SCRATCH_BYTES = 40;

/** What a table was read as, with the unit that its weights were written in, if any. */
export type TableInput = Input & { readonly unit?: string | undefined };

/** A word where a weight belongs. The cause may lie elsewhere, as in a header that was taken for data. */
export class WordAsWeight extends MatchproofError {
  readonly word: string;
  readonly place: { line: number; column: number };

  constructor(detail: string, word: string, place: { line: number; column: number }) {
    super('invalid-request', `Line ${place.line}: ${detail}`, place);
    this.word = word;
    this.place = place;
  }
}

/**
 * Reads a table's weights. The first cell that can be read only one way fixes the decimal mark for them all. A number
 * that a workbook or JSON stores as such is no text: it has no quotes here, and is neither evidence nor subject to the mark.
 */
export class WeightReader {
  unit: string | undefined;
  /** The mark's byte, once the scanner's short numbers can be taken as they are. */
  markByte = -1;
  private mark: DecimalMark | undefined;
  private hasStoredFraction = false;
  private readonly storesNumbers: boolean;
  private readonly rows: Rows;
  private readonly reading: Reading;
  private readonly isSemicolonTable: boolean;
  private readonly wordValues: ReadonlyMap<string, number>;
  private readonly ranks: readonly number[] | undefined;
  /** False if a parameter gives a number or an empty cell another meaning, or the weights have a unit. */
  private takesNumbersAsWritten: boolean;
  private readonly keptWords = new IdPool();
  private readonly valueOfWord: number[] = [];
  private readonly scratch: { bytes: Buffer; view: DataView };

  constructor(rows: Rows, frame: Frame, columns: readonly number[], reading: Reading) {
    const bytes = Buffer.alloc(SCRATCH_BYTES + 1);
    this.scratch = { bytes, view: viewOf(bytes) };
    this.rows = rows;
    this.reading = reading;
    this.isSemicolonTable = frame.sample.delimiter === 'semicolon';
    this.wordValues = frame.wordValues;
    this.ranks = parseRanks(reading.query.ranks);
    this.takesNumbersAsWritten =
      (this.ranks ?? reading.query.unlisted) === undefined && [...this.wordValues.keys()].every(isWord);
    this.mark = reading.query.decimal;
    const { sheet, hasNumberIds = false } = frame.sample.text;
    this.storesNumbers = sheet !== undefined || hasNumberIds;
    // A weight further down may settle the mark of those above. The sample does not say which cells had quotes.
    const sampled = this.storesNumbers && this.mark === undefined ? new Rows(frame) : undefined;
    for (const { cells } of frame.writtenBody) {
      sampled?.next();
      for (let at = 0; at < columns.length && this.mark === undefined; at++) {
        const cell = cells[columns[at]] ?? '';
        const mark =
          isWholeNumber(cell) || cell.includes(':') ? undefined : onlyMark(withPlainMinus(withoutUnit(cell)));
        if (mark !== undefined && sampled && this.isStored(sampled, columns[at])) this.hasStoredFraction = true;
        else this.mark = mark;
      }
    }
  }

  /** For `read.parameters`. */
  get settledMark(): DecimalMark | undefined {
    return this.mark ?? (this.hasStoredFraction ? 'point' : undefined);
  }

  /**
   * Puts a finite weight, or NaN for a forbidden pair, into out[index]. The row must reach the column.
   * What `out` holds before the index are the table's earlier weights.
   */
  read(column: number, out: Float64Array, index: number): void {
    const { scanner, margin } = this.rows;
    const form = scanner.forms[margin + column];
    if (form === 0 && this.takesNumbersAsWritten) out[index] = scanner.digits[margin + column];
    else if (form !== NO_SHORT_NUMBER && (form & 0xff) === this.markByte) {
      // Both are exact, so the one rounding is the right one.
      out[index] = scanner.digits[margin + column] / POWERS_OF_TEN[form >> 8];
    } else this.readAny(column, out, index);
  }

  /** Reads each of the columns but the one at `skipped`, from out[first] on. */
  readRow(columns: readonly number[], skipped: number, out: Float64Array, first: number): void {
    for (let at = 0; at < columns.length; at++) if (at !== skipped) this.read(columns[at], out, first + at);
  }

  private readAny(column: number, out: Float64Array, index: number): void {
    const { scanner, margin } = this.rows;
    const start = scanner.starts[margin + column];
    const end = scanner.ends[margin + column];
    if (start === end && this.takesNumbersAsWritten) out[index] = Number.NaN;
    else if (!this.readPlainDecimal(column, start, end, out, index)) {
      const hadUnit = this.unit !== undefined;
      out[index] = this.readKept(column, start, end);
      if (!hadUnit && this.unit !== undefined) this.startUnit(column, out.subarray(0, index));
    }
    if (this.mark !== undefined && this.takesNumbersAsWritten) this.markByte = this.mark === 'point' ? POINT : COMMA;
  }

  private isStored({ scanner, margin }: Rows, column: number): boolean {
    return this.storesNumbers && !scanner.isQuoted(margin + column);
  }

  /** Plain numbers are read with no test for a unit, so the first weight that has one looks back, and ends that. */
  private startUnit(column: number, earlier: Float64Array): void {
    const unitless = new Set([0, Number.NaN, this.reading.query.unlisted, ...this.wordValues.values()]);
    if (!earlier.every((weight) => unitless.has(weight))) throw this.mixedUnits(column, this.unit, undefined);
    this.takesNumbersAsWritten = false;
    this.markByte = -1;
  }

  private mixedUnits(column: number, unit: string | undefined, earlier: string | undefined): MatchproofError {
    const [here, before] = [unit, earlier].map(nounOf);
    const detail = `${quoted(this.rows.text(column))} is ${here}, but an earlier weight is ${before}. Write them all one way.`;
    return invalid(detail, this.rows.place(column));
  }

  private readPlainDecimal(column: number, start: number, end: number, out: Float64Array, index: number): boolean {
    const { scanner } = this.rows;
    if (!this.takesNumbersAsWritten) return false;
    if (this.mark === 'point' || this.isStored(this.rows, column)) {
      if (readDecimal(scanner, start, out, index, false) !== end) return false;
      if (this.mark === undefined) this.hasStoredFraction ||= !Number.isInteger(out[index]);
      return Math.abs(out[index]) < FIRST_UNSAFE_INTEGER;
    }
    if (end - start > SCRATCH_BYTES) return false;
    const { bytes } = this.scratch;
    for (let at = start; at < end; at++) {
      const byte = scanner.bytes[at];
      if (byte === POINT || (byte === COMMA && this.mark === undefined)) return false;
      bytes[at - start] = byte === COMMA ? POINT : byte;
    }
    bytes[end - start] = 0;
    return (
      readDecimal(this.scratch, 0, out, index, false) === end - start && Math.abs(out[index]) < FIRST_UNSAFE_INTEGER
    );
  }

  /** A table has few words, such as NA or yes, and each many times. */
  private readKept(column: number, start: number, end: number): number {
    const { bytes } = this.rows.scanner;
    const isFull = this.valueOfWord.length === MOST_KEPT_WORDS;
    // Under the decimal comma, a stored 1.125 is not the text 1.125.
    if (
      isFull ||
      bytes[start] === QUOTE ||
      end - start > 15 ||
      (this.mark !== 'point' && this.isStored(this.rows, column))
    )
      return this.readText(column);
    const word = ~this.keptWords.keyOfToken(bytes, start, end);
    if (word === this.valueOfWord.length) this.valueOfWord.push(this.readText(column));
    return this.valueOfWord[word];
  }

  private readText(column: number): number {
    const { ranks, rows } = this;
    const { unlisted, zeros } = this.reading.query;
    const cell = rows.text(column);
    if (cell === '' && unlisted !== undefined) return unlisted;
    const value = this.valueOf(cell, column);
    if (ranks === undefined || Number.isNaN(value)) return value;
    return value === 0 && zeros === 'forbid' ? Number.NaN : weightOfRank(ranks, value, rows.place(column));
  }

  private valueOf(cell: string, column: number): number {
    const { reading } = this;
    const given = this.wordValues.get(cell.toLowerCase());
    if (given !== undefined) return given;
    const text = withPlainMinus(cell);
    const quantity = reading.query.layout === 'points' ? undefined : quantityOf(text);
    if (quantity !== undefined) {
      this.unit ??= quantity.unit;
      if (quantity.unit !== this.unit) throw this.mixedUnits(column, quantity.unit, this.unit);
      if (quantity.unit === SECONDS) return Number(quantity.number);
    }
    const number = quantity?.number ?? text;
    const value = isWholeNumber(number) ? Number(number) : this.readFraction(number, column);
    // Zero is the same in any unit.
    if (this.unit !== quantity?.unit && Math.abs(value) > 0) throw this.mixedUnits(column, undefined, this.unit);
    if (Number.isFinite(value)) reading.rounded.noteText(number, value);
    if (Number.isFinite(value) || isAbsent(text)) return value;
    if (isInfinite(text)) {
      reading.checkInfinity(text.startsWith('-') ? -1 : 1, this.rows.place(column));
      return Number.NaN;
    }
    const tick = reading.isWeighted ? undefined : tickOf(text);
    if (tick === undefined) throw this.notANumber(number, column, Number.isNaN(value));
    return tick;
  }

  private notANumber(text: string, column: number, isMisspelled: boolean): MatchproofError {
    const place = this.rows.place(column);
    const start = `${quoted(text)} in column ${column + 1} is not a finite number.`;
    if (isMisspelled && onlyMark(text) !== undefined)
      return invalid(`${start} The table's decimal mark is the ${this.mark}: use it throughout.`, place);
    const detail = `${start} An empty cell, NA or - forbids a pair.`;
    return isMisspelled ? new WordAsWeight(detail, this.rows.text(column), place) : invalid(detail, place);
  }

  private readFraction(text: string, column: number): number {
    const { suggestions } = this.reading;
    if (this.isStored(this.rows, column)) return valueUnder('point', text);
    this.mark ??= onlyMark(text);
    if (this.mark !== undefined) return valueUnder(this.mark, text);
    const [byPoint, byComma] = [valueUnder('point', text), valueUnder('comma', text)];
    if (Object.is(byPoint, byComma)) return byPoint;
    // "1.234" or "1,234": only the mark that goes with the delimiter, or with a workbook's numbers, is taken on trust.
    const { isSemicolonTable } = this;
    const isAgainstDelimiter = isSemicolonTable !== text.includes(',');
    if (isAgainstDelimiter && !this.hasStoredFraction) {
      const detail = `${quoted(text)} may be ${byPoint} or ${byComma}. Pass decimal=point or decimal=comma.`;
      for (const decimal of ['point', 'comma'] as const) suggestions.offer({ decimal });
      throw invalid(detail, this.rows.place(column));
    }
    if (isSemicolonTable || isAgainstDelimiter) {
      const [taken, other, mark] = isSemicolonTable
        ? ([byComma, byPoint, 'point'] as const)
        : ([byPoint, byComma, 'comma'] as const);
      suggestions.offer({ decimal: mark });
      this.reading.warn('decimal-guessed', `${quoted(text)} was read as ${taken}. For ${other}, pass decimal=${mark}.`);
    }
    this.mark = isSemicolonTable ? 'comma' : 'point';
    return isSemicolonTable ? byComma : byPoint;
  }
}
