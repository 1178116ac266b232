// A last row or column that only sums the others.
import type { Query } from '../../../../schemas/query.ts';
import { invalid } from '../../../errors.ts';
import type { Id } from '../../../model/id-pool.ts';
import { quoted } from '../../../model/names.ts';
import type { Reading } from '../../input.ts';
import { isCapacityName, isTotalName } from '../column-names.ts';
import type { Note } from '../plan.ts';
import type { Grid } from './grid.ts';

interface Totals {
  readonly row: boolean;
  readonly column: boolean;
}

function parameterOf({ row, column }: Totals): NonNullable<Query['totals']> {
  if (row) return column ? 'both' : 'row';
  return column ? 'column' : 'none';
}

/** A line is dropped if both its name and its numbers say that it is a total. One of the two gives a warning. */
export function findTotals(grid: Grid, reading: Reading, notes: Note[]): Totals {
  const { lineOfRow, rowCaptions, columnCaptions } = grid;
  const width = grid.matrix.rightCount;
  const height = lineOfRow.length;
  const given = reading.query.totals;
  if (given !== undefined) {
    const totals = { row: given === 'row' || given === 'both', column: given === 'column' || given === 'both' };
    if (height < Number(totals.row) || width < Number(totals.column))
      throw invalid('The matrix is too small to have totals.');
    return totals;
  }
  const row = judge(
    rowCaptions?.at(-1)?.name,
    grid.matrix.cells,
    { count: width, step: 1 },
    { count: height, step: width },
  );
  const column = judge(
    columnCaptions?.at(-1)?.name,
    grid.matrix.cells,
    { count: height, step: width },
    { count: width, step: 1 },
  );
  const dropped = { row: row.isCertain, column: column.isCertain };
  const suspected = { row: row.isSuspect, column: column.isSuspect };
  const describe = (totals: Totals): string =>
    [totals.row && `row${row.caption}`, totals.column && `column${column.caption}`]
      .filter(Boolean)
      .join(' and the last ');
  if (dropped.row || dropped.column) {
    const advice = { condition: 'To keep every row and column', parameters: { totals: 'none' } } as const;
    notes.push({ code: 'total-skipped', message: `Skipped as totals: the last ${describe(dropped)}.`, advice });
  }
  const kept = { row: suspected.row && !dropped.row, column: suspected.column && !dropped.column };
  if (kept.row || kept.column) {
    const advice = { condition: 'To skip it', parameters: { totals: parameterOf(suspected) } };
    notes.push({
      code: 'total-kept',
      message: `Read as weights, but like totals or limits: the last ${describe(kept)}.`,
      advice,
    });
  }
  if (suspected.row || suspected.column) reading.settled.totals = parameterOf(dropped);
  return dropped;
}

interface Direction {
  readonly count: number;
  readonly step: number;
}

/** Of the last of `across.count` lines, each of `along.count` cells. */
function judge(
  name: Id | undefined,
  cells: Float64Array,
  along: Direction,
  across: Direction,
): { isCertain: boolean; isSuspect: boolean; caption: string } {
  const isNamed = name !== undefined && (name === '' || isTotalName(`${name}`));
  const isLarge = along.count >= 4 && across.count >= 4;
  const addsUp =
    across.count >= 3 &&
    (isNamed || isLarge) &&
    (aggregates(cells, along, across, false) || (isNamed && aggregates(cells, along, across, true)));
  const isSuspect = across.count >= 2 && (addsUp || (isNamed && name !== '') || isCapacityName(`${name}`));
  return { isCertain: isNamed && addsUp, isSuspect, caption: name ? ` (${quoted(name)})` : '' };
}

/** Whether the last line is the sum or the mean of the others, to the digits that people show. */
function aggregates(cells: Float64Array, along: Direction, across: Direction, isMean: boolean): boolean {
  let hasWeight = false;
  for (let place = 0; place < along.count; place++) {
    let [total, count, hasFraction] = [0, 0, false];
    const stated = cells[place * along.step + (across.count - 1) * across.step];
    for (let line = 0; line < across.count - 1; line++) {
      const cell = cells[place * along.step + line * across.step];
      if (Number.isNaN(cell)) continue;
      total += cell;
      count++;
      hasFraction ||= !Number.isInteger(cell);
    }
    const expected = isMean ? total / count : total;
    const slack = isMean || hasFraction ? Math.min(0.006 * (isMean ? 2 : count), 1e-2 * Math.abs(expected)) : 0;
    // Where two totals meet, the cell may be empty, or the mean of all.
    const isExcused = count === 0 || (place === along.count - 1 && (isMean || Number.isNaN(stated)));
    if (!isExcused && !(Math.abs(stated - expected) <= slack + 1e-9 * Math.abs(expected))) return false;
    hasWeight ||= !isExcused && count > 1 && stated !== 0;
  }
  return hasWeight;
}
