// The columns of a table of points that `exact=` and `caliper.NAME=` make calipers.
import type { Caliper, CaliperValue } from '../../../../schemas/calipers.ts';
import type { Reading } from '../../input.ts';
import { caliperParameters } from '../column-references.ts';
import { describeColumn } from '../plan.ts';
import type { Frame } from '../weigh/frame.ts';

/** A value as a short string in a growing list. */
const BYTES_PER_VALUE = 48;
const ROWS_A_STEP = 1024;

export class CaliperColumns {
  /** In the order of the query, which two tables share. An exact one has no width. */
  private readonly list: { column: number; width: number | undefined; sides: CaliperValue[][] }[];
  private readonly reading: Reading;
  private rowCount = 0;

  constructor(frame: Frame, exact: readonly number[], reading: Reading) {
    const named = caliperParameters(reading.query).map(([given, width]) => ({ column: frame.find(given), width }));
    this.list = [...exact.map((column) => ({ column, width: undefined })), ...named].map((own) => ({
      ...own,
      sides: [[], []],
    }));
    this.reading = reading;
  }

  /** The columns that must hold numbers. */
  get numeric(): number[] {
    return this.list.filter(({ width }) => width !== undefined).map(({ column }) => column);
  }

  addRow(side: number, textAt: (column: number) => string, numberAt: (column: number) => number): void {
    if (this.list.length === 0) return;
    if (this.rowCount++ % ROWS_A_STEP === 0)
      this.reading.budget.admitBytes(BYTES_PER_VALUE * ROWS_A_STEP * this.list.length);
    // A data frame may write 1 as 1.0.
    for (const { column, width, sides } of this.list)
      sides[side].push(width === undefined ? textAt(column).replace(/^(-?\d+)\.0+$/, '$1') : numberAt(column));
  }

  /** As in a request. Also adds them to the reading's summary. */
  finish(frame: Frame): Caliper[] | undefined {
    const { list, reading } = this;
    if (list.length === 0) return undefined;
    const rules = list.map(
      ({ column, width }) => `${describeColumn(frame, column)} ${width === undefined ? 'equal' : `within ${width}`}`,
    );
    reading.summary += `; a pair has ${rules.join(', ')}`;
    return list.map(({ width, sides: [left, right] }) => ({
      ...(reading.isBipartite ? { left, right } : { vertices: left }),
      ...(width !== undefined && { width }),
    }));
  }
}
