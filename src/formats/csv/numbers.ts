import { invalid } from '../../errors.ts';
import { quoted } from '../../graph/names.ts';
import type { Reading } from '../input.ts';
import type { Delimiter, Row } from './rows.ts';

type Mark = 'point' | 'comma';

const WHOLE = /^[+-]?\d+$/;
const PLAIN_FRACTION = /^-?\d+\.\d+$/;
const ABSENT = /^(|-|–|—|NA|N\/A|#N\/A|null)$/i;
const INFINITE = /^[+-]?(inf|infinity|∞)$/i;
/** Digits may be grouped in threes by the other mark, a blank or an apostrophe. */
const SPELLING: Record<Mark, RegExp> = {
  point: /^[+-]?((\d+|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  comma: /^[+-]?((\d+|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};
const LONGEST_NUMBER = 2000;

function withPlainMinus(cell: string): string {
  return cell.startsWith('−') ? `-${cell.slice(1)}` : cell;
}

function valueUnder(mark: Mark, text: string): number {
  if (text.length > LONGEST_NUMBER) return Number.NaN;
  if (mark === 'point' && PLAIN_FRACTION.test(text)) return Number(text);
  if (!SPELLING[mark].test(text)) return Number.NaN;
  return Number(mark === 'point' ? text.replace(/[,\s'’]/g, '') : text.replace(/[.\s'’]/g, '').replace(',', '.'));
}

export function isWholeNumber(cell: string): boolean {
  return WHOLE.test(cell);
}

export function isAbsent(cell: string): boolean {
  return ABSENT.test(cell);
}

/** Whether a cell is meant as a number, under either decimal mark. NaN is, though it is refused when read. */
export function isNumber(cell: string): boolean {
  const text = withPlainMinus(cell);
  if (WHOLE.test(text) || INFINITE.test(text) || /^(nan|true|false)$/i.test(text)) return true;
  return text.length <= LONGEST_NUMBER && (SPELLING.point.test(text) || SPELLING.comma.test(text));
}

/** Reads a table's weights. The first cell that can be read only one way fixes the decimal mark for them all. */
export class CellReader {
  private mark: Mark | undefined;
  private readonly delimiter: Delimiter;
  private readonly reading: Reading;

  /** `sample` is weights from further down, which may settle the mark of those above. */
  constructor(delimiter: Delimiter, reading: Reading, sample: readonly string[]) {
    this.delimiter = delimiter;
    this.reading = reading;
    this.mark = reading.query.decimal;
    for (let index = 0; index < sample.length && this.mark === undefined; index++) {
      if (!WHOLE.test(sample[index])) this.mark = onlyMark(withPlainMinus(sample[index]));
    }
  }

  /** A finite weight, or NaN for a forbidden pair. */
  read({ cells, line }: Row, column: number): number {
    const text = withPlainMinus(cells[column] ?? '');
    const value = WHOLE.test(text) ? Number(text) : this.readFraction(text, line, column);
    if (Number.isFinite(value)) this.reading.rounded.noteText(text, value);
    if (Number.isFinite(value) || ABSENT.test(text)) return value;
    const place = { line, column: column + 1 };
    if (INFINITE.test(text)) {
      this.reading.checkInfinity(text.startsWith('-') ? -1 : 1, place);
      return Number.NaN;
    }
    if (!this.reading.isWeighted && /^(true|false)$/i.test(text)) return text.length === 4 ? 1 : 0;
    const advice =
      onlyMark(text) === undefined || !Number.isNaN(value)
        ? 'An empty cell, NA or - forbids a pair. If this cell is a name, pass header=true, rowNames=true or weight=.'
        : `The table's decimal mark is the ${this.mark}: use it throughout, or pass decimal=.`;
    throw invalid(`${quoted(text)} in column ${column + 1} is not a finite number. ${advice}`, place);
  }

  private readFraction(text: string, line: number, column: number): number {
    this.mark ??= onlyMark(text);
    if (this.mark !== undefined) return valueUnder(this.mark, text);
    const [byPoint, byComma] = [valueUnder('point', text), valueUnder('comma', text)];
    if (Object.is(byPoint, byComma)) return byPoint;
    // "1.234" or "1,234": only the mark that goes with the delimiter is taken on trust.
    const isSemicolon = this.delimiter === 'semicolon';
    if (isSemicolon !== text.includes(',')) {
      throw invalid(`${quoted(text)} may be ${byPoint} or ${byComma}. Pass decimal=point or decimal=comma.`, {
        line,
        column: column + 1,
      });
    }
    if (isSemicolon) {
      this.reading.warn(
        'decimal-guessed',
        `${quoted(text)} was read as ${byComma}. For ${byPoint}, pass decimal=point.`,
      );
    }
    this.mark = isSemicolon ? 'comma' : 'point';
    return isSemicolon ? byComma : byPoint;
  }
}

function onlyMark(text: string): Mark | undefined {
  const fits = (['point', 'comma'] as const).filter((mark) => !Number.isNaN(valueUnder(mark, text)));
  return fits.length === 1 ? fits[0] : undefined;
}
