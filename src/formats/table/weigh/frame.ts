// A sample with its top settled: which lines are skipped, and whether the next is a header.

import type { Place } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Reading } from '../../input.ts';
import { joinedId, likelyValue, parseWordValues } from '../cells.ts';
import { findColumn, findColumns, namesTitle } from '../column-references.ts';
import type { Row } from '../row-scanner.ts';
import type { Sample } from '../sample.ts';
import { countsRowsBelow } from '../titles.ts';
import { hasUnit, withoutUnit } from '../units.ts';
import { Column } from './column.ts';
import { EVIDENCE, SIZES } from './evidence.ts';

const LONGEST_TITLE = 200;

export class Frame {
  readonly sample: Sample;
  readonly isBipartite: boolean;
  readonly header: Row | null;
  /** The first row, whether or not it is the header. */
  readonly top: readonly string[];
  /** Whether that row is one cell short, as R writes a header. An empty corner has been put before it. */
  readonly lacksCorner: boolean;
  readonly body: readonly Row[];
  /** The same rows with their units, where the sample drops those. */
  readonly writtenBody: readonly Row[];
  readonly rowCount: number;
  readonly skippedLines: number;
  /** Of skipping a count line, or of keeping one. */
  readonly surprise: number;
  /** The frame that takes the first row for a header: this one, or its twin. */
  readonly headed: Frame;
  /** The columns that are evidence, without those that the caller has set aside. */
  readonly examined: readonly number[];
  readonly ignoredByCaller: readonly number[];
  /** The parameter `columns`, without the columns that have another role. */
  readonly chosen: readonly number[] | undefined;
  /** The columns that the parameters of these names give, or NONE. */
  readonly source: number;
  readonly target: number;
  readonly capacityColumn: number;
  /** The parts of each id that is made of several columns, by the part that stands for them all. */
  readonly joined = new Map<number, readonly number[]>();
  /** The columns that the caller has set aside, has given another role, or has made part of an id. */
  readonly aside: ReadonlySet<number>;
  readonly wordValues: ReadonlyMap<string, number>;
  private readonly columns = new Map<number, Column>();

  /** Given its `headed` twin, it has no header. */
  constructor(sample: Sample, skippedRows: number, surprise: number, { query, isBipartite }: Reading, headed?: Frame) {
    const { width, titles } = sample;
    const rows = sample.rows.slice(skippedRows);
    this.sample = sample;
    this.isBipartite = isBipartite;
    this.surprise = surprise;
    this.headed = headed ?? this;
    this.lacksCorner = rows[0].cells.length === width - 1;
    const top = this.lacksCorner && !headed ? ['', ...rows[0].cells] : rows[0].cells;
    this.header = headed ? null : { cells: top, line: rows[0].line };
    this.writtenBody = headed ? rows : rows.slice(1).filter(({ cells }) => !this.repeatsHeader(cells));
    this.top = sample.dropsUnits ? top.map(withoutUnit) : top;
    this.body = sample.dropsUnits
      ? this.writtenBody.map(({ cells, line }) => ({ cells: cells.map(withoutUnit), line }))
      : this.writtenBody;
    this.rowCount = sample.rowCount - (sample.rows.length - this.body.length);
    this.skippedLines = query.skipRows ?? (skippedRows + titles.length > 0 ? rows[0].line - 1 : 0);
    this.wordValues = parseWordValues(query.values);
    this.ignoredByCaller = findColumns(this, query, 'ignore');
    this.capacityColumn = this.find(query.capacityColumn);
    const ends = [findColumns(this, query, 'source'), findColumns(this, query, 'target')];
    // Two ids may share a part, as day,student and day,room do.
    [this.source, this.target] = ends.map((parts, end) => {
      const own = parts.find((part) => !ends[1 - end].includes(part)) ?? parts[0] ?? NONE;
      if (parts.length > 1) this.joined.set(own, parts);
      return own;
    });
    const otherParts = ends.flat().filter((part) => part !== this.source && part !== this.target);
    this.aside = new Set([...this.ignoredByCaller, this.capacityColumn, ...otherParts]);
    const chosen = findColumns(this, query, 'columns').filter((one) => !this.aside.has(one) && one !== this.source);
    this.chosen = query.columns === undefined ? undefined : chosen;
    const side = Array.from({ length: Math.min(width, SIZES.columnsAtEachSide) }, (_, column) => column);
    const sides = [...side, ...side.map((column) => width - side.length + column), ...chosen.slice(0, side.length)];
    this.examined = [...new Set(sides)].filter((column) => !this.aside.has(column)).sort((a, b) => a - b);
  }

  get titles(): readonly string[] {
    return this.header?.cells ?? [];
  }

  get place(): Place {
    return { line: (this.header ?? this.body[0]).line, column: 1 };
  }

  /** Cut short, as evidence. */
  title(column: number): string {
    return this.header?.cells[column]?.slice(0, LONGEST_TITLE) ?? '';
  }

  column(index: number): Column {
    let column = this.columns.get(index);
    if (column === undefined) {
      const parts = this.joined.get(index);
      column = new Column(
        this.body.map(({ cells }) => (parts ? joinedId(parts.map((part) => cells[part])) : (cells[index] ?? ''))),
        this.wordValues,
      );
      this.columns.set(index, column);
    }
    return column;
  }

  /** Whether the column's sampled weights have a unit: some do, and none is a plain number but 0. */
  holdsUnits(column: number): boolean {
    const cells = this.writtenBody.map((row) => row.cells[column] ?? '');
    return cells.some(hasUnit) && !cells.some((cell) => Math.abs(likelyValue(cell)) > 0);
  }

  /** Files joined end to end repeat their header. */
  repeatsHeader(cells: readonly string[]): boolean {
    const { titles } = this.headed;
    return titles.every((name, column) => name === cells[column]) && titles.some((name) => Number.isNaN(Number(name)));
  }

  /** The share of this frame in the odds of a header: whichever twin is likelier has none. */
  headerShare(surpriseOfHeader: number): number {
    return Math.max(this.header === null ? -surpriseOfHeader : surpriseOfHeader, 0);
  }

  /** The column that a parameter names, or NONE if it is not given. */
  find(given: string | undefined): number {
    return given === undefined ? NONE : findColumn(this, given);
  }

  /** The columns that play no part in a matrix or in choices, given those that a reading skips. */
  leftOut(names: number, skipped: readonly number[]): number[] {
    if (this.chosen === undefined) return [...this.ignoredByCaller, ...skipped].sort((a, b) => a - b);
    const used = new Set([...this.chosen, ...this.partsOf(names), this.capacityColumn]);
    return this.allColumns.filter((column) => !used.has(column));
  }

  get allColumns(): number[] {
    return Array.from({ length: this.sample.width }, (_, column) => column);
  }

  /** The columns of the id that this column stands for. Mostly that is the column itself. */
  partsOf(column: number): readonly number[] {
    return this.joined.get(column) ?? [column];
  }
}

/** The frames that the parameters allow. Those without a header come first, and so win a tie. */
export function framesOf(sample: Sample, reading: Reading): Frame[] {
  const { header, skipRows } = reading.query;
  const hasHeader = header ?? (namesTitle(reading.query, sample) || undefined);
  const twins = (skippedRows: number, surprise: number): Frame[] => {
    const headed = new Frame(sample, skippedRows, surprise, reading);
    return hasHeader ? [headed] : [new Frame(sample, skippedRows, surprise, reading, headed), headed];
  };
  const counted = skipRows === undefined && !hasHeader ? countLineSurprise(sample) : null;
  const frames = twins(0, Math.max(-(counted ?? 0), 0));
  if (counted !== null) frames.push(twins(1, Math.max(counted, 0))[0]);
  return frames.filter((frame) => hasHeader !== false || frame.header === null);
}

/** Of a first row "vertices edges" that is as wide as an edge. Null if its numbers do not fit the rows below. */
function countLineSurprise({ rows: [first, ...rest], rowCount, width }: Sample): number | null {
  if (width > 3 || rest.length === 0 || !countsRowsBelow(first, (count) => count === rowCount - 1)) return null;
  const [vertexCount, ...others] = first.cells.map(Number);
  const ids = rest.flatMap(({ cells }) => cells.slice(0, others.at(-1) === rowCount - 1 && width === 3 ? 1 : 2));
  if (!others.includes(rowCount - 1) || vertexCount < new Set(ids).size) return null;
  const { prior, eachDoublingOfRows, idsDoNotFit } = EVIDENCE.countLine;
  const highest = Math.max(...ids.map(Number));
  const fit = [highest, highest + 1, new Set(ids).size].includes(vertexCount) ? -Math.log2(vertexCount) : idsDoNotFit;
  return prior + eachDoublingOfRows * Math.log2(rowCount - 1) + fit;
}
