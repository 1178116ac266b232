// A table of points. It is read so only on request, which leaves little to weigh: the header, and the names.

import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import { quoted } from '../../../model/names.ts';
import { formatQuery } from '../../format-query.ts';
import type { Input, Reading } from '../../input.ts';
import type { PointList } from '../../point-buffer.ts';
import { PointRows } from '../../point-rows.ts';
import { isWholeNumber, isWord, likelyValue } from '../cells.ts';
import { folded, isIdName, isIndexName } from '../column-names.ts';
import { columnReference, findColumns, namesTitle, warnOfNumberTitles } from '../column-references.ts';
import { describeColumn } from '../plan.ts';
import { type TableText, takeSample } from '../sample.ts';
import { checkUsedCells } from '../used-cells.ts';
import { Frame } from '../weigh/frame.ts';
import { CaliperColumns } from './calipers.ts';
import { capacityAt } from './capacities.ts';
import { idAt } from './ids.ts';
import { Rows } from './rows.ts';
import { WeightReader } from './weights.ts';

const GLOBE_TITLES = [/lat(itude)?(deg)?$/, /(lon|lng|long|longitude)(deg)?$/];
const LISTED_COLUMNS = 8;
const MOST_STRAY_COLUMNS = 40;

export function readPointTable(text: TableText, reading: Reading): Input {
  const { query, settled } = reading;
  const unused = (['target', 'weight', 'totals', 'sides', 'separator', 'ranks', 'unlisted'] as const).find(
    (name) => name in query,
  );
  if (unused) throw invalid(`The query parameter ${unused} means nothing for points. Drop it.`);
  if (query.caliper !== undefined) throw invalid('Say which column the caliper is for, as in caliper.age=5.');
  const points = new PointRows(reading);
  const frame = chooseFrame(text, reading);
  const side = frame.find(query.side);
  const exact = findColumns(frame, query, 'exact');
  const { names, axes, ignored } = chooseColumns(frame, [side, ...exact], reading);
  const calipers = new CaliperColumns(frame, exact, reading);
  const numeric = [...new Set([...axes, ...calipers.numeric])];
  checkUsedCells(frame, { ids: [...frame.partsOf(names), side, ...exact], numbers: numeric }, reading);
  warnOfNumberTitles(frame, reading);
  const rows = new Rows(frame);
  const numbers = new WeightReader(rows, frame, numeric, reading);
  const point = new Float64Array(axes.length);
  const { hasNumberIds = false } = text;
  const filled = (column: number): string => {
    const cell = column < rows.width ? rows.text(column) : '';
    if (cell !== '') return cell;
    throw invalid(`column ${describeColumn(frame, column)} is empty. Every point needs it.`, rows.place(column));
  };
  const read = (column: number, at: number, noun: string): number => {
    point[at] = Number.NaN;
    try {
      if (column < rows.width) numbers.read(column, point, at);
    } catch (error) {
      // Only a doubt about the decimal mark is worth the words that a weight gets.
      if (!Number.isNaN(likelyValue(rows.text(column)))) throw error;
      // The reader may have stored the digits that start a cell such as 12abc.
      point[at] = Number.NaN;
    }
    if (Number.isFinite(point[at])) return point[at];
    throw invalid(`${quoted(filled(column))} is no ${noun}.`, rows.place(column));
  };
  // The point has been copied by then, so its first coordinate is free.
  const readCaliper = (column: number): number => read(column, 0, 'number, which a caliper needs');
  for (let row = 0; rows.next(); row++) {
    for (let axis = 0; axis < axes.length; axis++) read(axes[axis], axis, 'coordinate');
    const id = names === NONE ? row : (rows.joinedText(names) || filled(names)) && idAt(rows, names, hasNumberIds);
    const capacity = frame.capacityColumn === NONE ? Number.NaN : capacityAt(rows, frame.capacityColumn);
    const ownSide = points.add(id, side === NONE ? '' : filled(side), point, capacity, rows.place(Math.max(0, side)));
    calipers.addRow(ownSide, filled, readCaliper);
  }
  const input = points.finish();
  const listed = axes
    .slice(0, LISTED_COLUMNS)
    .map((column) => describeColumn(frame, column))
    .join(', ');
  const ofNames = names === NONE ? 'no names' : `names in column ${describeColumn(frame, names)}`;
  reading.summary += `, with ${frame.header ? 'a' : 'no'} header, ${ofNames} and coordinates in ${listed}${axes.length > LISTED_COLUMNS ? ', …' : ''}`;
  Object.assign(settled, {
    layout: 'points',
    header: frame.header !== null,
    skipRows: frame.skippedLines,
    rowNames: names !== NONE,
  });
  if (names > 0 || (names === 0 && (frame.chosen || frame.joined.size > 0)))
    settled.source = columnReference(frame, names);
  if (ignored.length > 0) settled.ignore = ignored.map((column) => columnReference(frame, column)).join();
  settled.delimiter = text.delimiter ? undefined : frame.sample.delimiter;
  const titles = frame.header ? axes.map((column) => frame.title(column)) : undefined;
  return { ...input, data: { ...(input.data as PointList), titles, calipers: calipers.finish(frame) } };
}

/** A header has a word or a gap above a number, or is pandas' 0, 1, 2, … above fractions. */
function chooseFrame(text: TableText, reading: Reading): Frame {
  const { header } = reading.query;
  const sample = takeSample(text, reading);
  const headed = new Frame(sample, 0, 0, reading);
  const { top, body } = headed;
  const namesColumn = namesTitle(reading.query, sample);
  const isTitled = top.some((cell, column) => (cell === '' || isWord(cell)) && !isWord(body[0]?.cells[column] ?? ''));
  const isCounting = top.length > 1 && top.every((cell, column) => cell === `${column}`) && body.length > 0;
  const isGuessed = header === undefined && !namesColumn && !isTitled && isCounting;
  const hasHeader =
    header ?? (namesColumn || isTitled || (isCounting && body.some(({ cells }) => !cells.every(isWholeNumber))));
  if (isGuessed) reading.suggestions.offer({ header: !hasHeader });
  if (isGuessed)
    reading.warn(
      'header-guessed',
      `The first row counts from 0, and was read as ${hasHeader ? 'a header' : 'a point'}. If it is not, pass header=${!hasHeader}.`,
    );
  return hasHeader ? headed : new Frame(sample, 0, 0, reading, headed);
}

/** `taken` is the column of sides, or NONE, and then the exact ones. */
function chooseColumns(
  frame: Frame,
  taken: readonly number[],
  reading: Reading,
): { names: number; axes: number[]; ignored: number[] } {
  const { source, rowNames, metric } = reading.query;
  const ignored = [...frame.ignoredByCaller];
  const chosen = frame.chosen?.filter((column) => !taken.includes(column));
  const free = frame.allColumns.filter(
    (column) => !taken.includes(column) && !frame.aside.has(column) && !chosen?.includes(column),
  );
  const isName = (column: number): boolean => isText(frame, column) || isTitledId(frame, column);
  // A data frame's index, before the column that has the names.
  const isIndex = frame.header !== null && free.length > 0 && frame.title(free[0]) === '' && frame.source !== free[0];
  if (
    isIndex &&
    (source !== undefined ||
      free.slice(1).some((column) => isText(frame, column)) ||
      (free.length > 1 && isName(free[1])))
  )
    ignored.push(free.shift() as number);
  const guessed = rowNames
    ? free[0]
    : free.find(
        (column, at) =>
          rowNames === undefined && (at === 0 ? isName(column) : isText(frame, column) && isTitledId(frame, column)),
      );
  const names = source === undefined ? (guessed ?? NONE) : frame.source;
  const axes = chosen ?? free.filter((column) => column !== names);
  const globe = GLOBE_TITLES.map((pattern) => axes.find((column) => pattern.test(folded(frame.title(column)))) ?? NONE);
  if (!globe.includes(NONE) && metric === 'haversine')
    return { names, axes: globe, ignored: [...ignored, ...axes.filter((column) => !globe.includes(column))] };
  if (!globe.includes(NONE) && metric === undefined) reading.suggestions.offer({ metric: 'haversine' });
  if (!globe.includes(NONE) && metric === undefined)
    reading.warn(
      'metric-assumed',
      'Latitude and longitude were measured as if on a plane. For metres, pass metric=haversine.',
    );
  const without = (columns: readonly number[]): string => {
    const ignore = [...frame.ignoredByCaller, ...columns].map((column) => columnReference(frame, column)).join();
    reading.suggestions.offer({ ignore });
    return formatQuery({ ignore });
  };
  const asStrata = (columns: readonly number[]): string => {
    const exact = [...taken.slice(1), ...columns].map((column) => columnReference(frame, column)).join();
    reading.suggestions.offer({ exact });
    return ` To pair only rows that agree there, pass ${formatQuery({ exact })}.`;
  };
  const strays = axes.filter((column) => isText(frame, column)).slice(0, MOST_STRAY_COLUMNS);
  if (strays.length > 0) {
    const listed = strays.map((column) => describeColumn(frame, column)).join(', ');
    const fault =
      strays.length > 1
        ? `columns ${listed} have words, so they are no coordinates. Leave them`
        : `column ${listed} has words, so it is no coordinate. Leave it`;
    throw invalid(`${fault} out with ${without(strays)}.${asStrata(strays)}`, frame.place);
  }
  const mayCount = rowNames === undefined && names === NONE && axes.length > 1;
  const doubtful = (chosen ? [] : axes).find(
    (column, at) => isTitledId(frame, column) || (mayCount && at === 0 && countsRows(frame, column)),
  );
  if (doubtful !== undefined)
    reading.warn(
      'layout-guessed',
      `Column ${describeColumn(frame, doubtful)} looks like ids, but was read as a coordinate. If it is none, pass ${without([doubtful])}.`,
    );
  return { names, axes, ignored };
}

/** One word among numbers is a fault in a coordinate, not a name. */
function isText({ body, wordValues }: Frame, column: number): boolean {
  const words = body.filter(({ cells }) => isWord(cells[column] ?? '') && !wordValues.has(cells[column].toLowerCase()));
  return 2 * words.length > body.length;
}

function isTitledId(frame: Frame, column: number): boolean {
  const title = frame.title(column);
  const isKey = frame.sample.text.keyTitles?.includes(title) ?? false;
  return frame.header !== null && (isKey || isIndexName(title) || isIdName(title));
}

function countsRows({ body }: Frame, column: number): boolean {
  const first = Number(body[0]?.cells[column]);
  return (
    body.length > 2 &&
    (first === 0 || first === 1) &&
    body.every(({ cells }, row) => cells[column] === `${first + row}`)
  );
}
