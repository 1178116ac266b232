import type { Budget } from '../../runtime/budget.ts';
import { textCell } from '../table/csv-writer.ts';
import { type DateSystem, isoTimeText, kindsOfStyles, type TimeKind, timeText } from './dates.ts';
import { damagedWorkbook, isTrue, unescaped, walkXml } from './xml.ts';

const BYTES_PER_STRING = 64;

/** Gathers the text of one string, which may come in runs and with a phonetic reading that is no part of it. */
export class StringRuns {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    else if (name === 't' && !this.isPhonetic) this.text += unescaped(text);
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

/** Turns what a sheet stores into the cells of a table. */
export class CellValues {
  private readonly strings: string[] = [];
  private readonly kindOfStyle: readonly (TimeKind | undefined)[];
  private readonly system: DateSystem;

  constructor(sharedStrings: Buffer | undefined, styles: Buffer | undefined, system: DateSystem, budget: Budget) {
    this.system = system;
    this.kindOfStyle = kindsOfStyles(styles);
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
  }

  /** `type` and `style` are the cell's attributes t and s. An empty result is an empty cell. */
  cellOf(stored: string, type: string | undefined, style: string | undefined): string {
    if (stored.trim() === '') return '';
    if (type === 'd') return textCell(isoTimeText(stored.trim()));
    if (type === 'b') return isTrue(stored) ? 'TRUE' : 'FALSE';
    if (type !== undefined && type !== 'n') {
      const text = type === 's' ? this.strings[Number(stored)] : stored;
      if (text === undefined) throw damagedWorkbook();
      return text.trim() === '' ? '' : textCell(text);
    }
    const value = Number(stored);
    if (!Number.isFinite(value)) return textCell(stored);
    const kind = this.kindOfStyle[Number(style ?? 0)];
    const time = kind && timeText(value, kind, this.system);
    if (time) return time;
    // One number has one spelling, since it may be an id.
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER || !/^-?\d+$/.test(stored) ? `${value}` : stored;
  }
}
