import type { Budget } from '../../runtime/budget.ts';
import { textCell } from '../table/csv-writer.ts';
import { damagedWorkbook, walkXml } from './xml.ts';

const BYTES_PER_STRING = 64;
/** Excel's own limit is 64,000. */
const MOST_STYLES = 2 ** 17;
const DAY_MS = 86_400_000;
const BUILT_IN_DATES = [14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47].map(String);

/** Gathers the text of one string, which may come in runs and with a phonetic reading that is no part of it. */
export class StringRuns {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    else if (name === 't' && !this.isPhonetic) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

/** Turns what a sheet stores into the cells of a table. */
export class CellValues {
  private readonly strings: string[] = [];
  private readonly isDateStyle: boolean[] = [];
  private readonly epoch: number;

  constructor(sharedStrings: Buffer | undefined, styles: Buffer | undefined, countsFrom1904: boolean, budget: Budget) {
    this.epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const runs = new StringRuns();
    walkXml(sharedStrings, {
      open: (name) => runs.open(name),
      close: (name, text) => {
        runs.close(name, text);
        if (name !== 'si') return;
        this.strings.push(runs.take());
        budget.admitBytes(BYTES_PER_STRING);
      },
    });
    const dateFormats = new Set(BUILT_IN_DATES);
    let isInCellStyles = false;
    walkXml(styles, {
      open: (name, { numFmtId = '0', formatCode = '' }) => {
        isInCellStyles ||= name === 'cellXfs';
        // Text in quotes, colours in brackets and escaped letters say nothing of the kind.
        const kinds = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
        if (name === 'numFmt' && /[dmyhs]/i.test(kinds) && !/[#?]|^0/.test(kinds)) dateFormats.add(numFmtId);
        if (name === 'xf' && isInCellStyles) this.isDateStyle.push(dateFormats.has(numFmtId));
        if (this.isDateStyle.length + dateFormats.size > MOST_STYLES) throw damagedWorkbook();
      },
      close: (name) => {
        if (name === 'cellXfs') isInCellStyles = false;
      },
    });
  }

  /** `type` and `style` are the cell's attributes t and s. An empty result is an empty cell. */
  cellOf(stored: string, type: string | undefined, style: string | undefined): string {
    if (stored === '') return '';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    if (type !== undefined && type !== 'n') {
      const text = type === 's' ? this.strings[Number(stored)] : stored;
      if (text === undefined) throw damagedWorkbook();
      return text.trim() === '' ? '' : textCell(text);
    }
    const value = Number(stored);
    if (!Number.isFinite(value)) return textCell(stored);
    if (this.isDateStyle[Number(style ?? 0)] && value >= 0 && value < 3e6) return this.dateOf(value);
    // One number has one spelling, since it may be an id.
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER || !/^-?\d+$/.test(stored) ? `${value}` : stored;
  }

  /** As ISO text: a date names a shift or a day, and is no weight. */
  private dateOf(days: number): string {
    const [date, time] = new Date(this.epoch + Math.round(days * DAY_MS * 1e-3) * 1e3)
      .toISOString()
      .slice(0, 19)
      .split('T');
    if (days < 1) return time;
    return time === '00:00:00' ? date : `${date} ${time}`;
  }
}
