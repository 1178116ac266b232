import { invalid, MatchproofError } from '../../../errors.ts';
import { allocateMatrix } from '../../../model/dense-matrix.ts';
import { type DenseMatrix, NONE } from '../../../model/graph.ts';
import { type Id, IdPool } from '../../../model/id-pool.ts';
import { Names, quoted, VertexNames } from '../../../model/names.ts';
import type { Reading } from '../../input.ts';
import { checkSquare, makeSymmetric } from '../../symmetry.ts';
import { likelyValue } from '../cells.ts';
import { type MatrixPlan, matrixColumns, type Note } from '../plan.ts';
import { withoutUnit } from '../units.ts';
import { capacityAt } from './capacities.ts';
import type { Caption, Grid } from './grid.ts';
import { idAt } from './ids.ts';
import type { Rows } from './rows.ts';
import { findTotals } from './totals.ts';
import { type TableInput, WeightReader } from './weights.ts';

/** Other columns may name the rows better. */
export class RepeatedName extends MatchproofError {}

export function readMatrix(rows: Rows, plan: MatrixPlan, reading: Reading, notes: Note[]): TableInput {
  const columns = matrixColumns(plan);
  const weights = new WeightReader(rows, plan.frame, columns, reading);
  const grid = readGrid(rows, plan, columns, weights, reading);
  if (rows.gapLine !== 0 && plan.names === NONE) {
    const message = `Line ${rows.gapLine} has only empty cells, and is no row. To keep it as a row, fill it with NA.`;
    notes.push({ code: 'empty-row-skipped', message });
  }
  const totals = findTotals(grid, reading, notes);
  const [height, width] = [grid.lineOfRow.length - Number(totals.row), columns.length - Number(totals.column)];
  if (columns.length === 0 && height > 0)
    throw invalid('the rows have no cell besides their names, so there is nothing to match.', {
      line: grid.lineOfRow[0],
      column: 1,
    });
  if (!reading.isBipartite) checkSquare(height, width, { line: grid.lineOfRow[0] ?? 1, column: 1 });
  const matrix = resized(grid.matrix, height, width, reading);
  if (!reading.isBipartite) for (let row = 0; row < height; row++) matrix.cells[row * width + row] = 0;
  const names = nameVertices(matrix, grid.rowCaptions?.slice(0, height), grid.columnCaptions?.slice(0, width), reading);
  if (!reading.isBipartite) {
    makeSymmetric(matrix, names, reading, (row, column) => ({
      line: grid.lineOfRow[row],
      column: columns[column] + 1,
    }));
  }
  return { names, data: matrix, rowCapacity: grid.rowCapacity?.slice(0, height), unit: weights.unit };
}

function readGrid(
  rows: Rows,
  { frame, names }: MatrixPlan,
  columns: readonly number[],
  weights: WeightReader,
  reading: Reading,
): Grid {
  const { header, capacityColumn, sample } = frame;
  const { bytes, hasNumberIds = false } = sample.text;
  const { budget, isBipartite } = reading;
  const width = columns.length;
  const diagonalCells: number[] = [];
  const lineOfRow: number[] = [];
  const rowCaptions: Caption[] | undefined = names === NONE ? undefined : [];
  const rowCapacity: number[] | undefined = capacityColumn === NONE ? undefined : [];
  const checkWidth = (count: number, line: number): void => {
    if (count !== sample.width)
      throw invalid(`the row has ${count} cells, but the table has ${sample.width}.`, { line, column: 1 });
  };
  let columnCaptions: Caption[] | undefined;
  if (header !== null) {
    const { line } = header;
    checkWidth(header.cells.length, line);
    rows.seekHeader();
    const nameOf = (column: number): Id =>
      hasNumberIds && !frame.lacksCorner ? idAt(rows, column, true) : header.cells[column];
    columnCaptions = columns.map((column) => ({ name: nameOf(column), line, column: column + 1 }));
  }
  // Nearly always the count of rows, so that the cells are written where they stay.
  const lineCount = Math.min(rows.scanner.countRest(), Math.ceil(bytes.length / sample.width));
  const mostRows = Math.floor(budget.limits.maxEdges / Math.max(width, 1));
  budget.admitMatrix(Math.min(lineCount, mostRows), width);
  let matrix = allocateMatrix(Math.min(lineCount, mostRows), width, reading.memory);
  for (let row = 0; rows.next(); row++) {
    const { line } = rows.scanner;
    checkWidth(rows.width, line);
    if (row === matrix.leftCount) {
      budget.admitMatrix(row + 1, width);
      matrix = resized(matrix, Math.min(2 * row + 1, mostRows), width, reading);
    }
    const { cells } = matrix;
    // A general graph's diagonal may hold anything, but it counts in a total, so it is filled in at the end.
    const diagonal = isBipartite || row >= width ? NONE : row;
    if (diagonal !== NONE) {
      cells[row * width + row] = 0;
      diagonalCells.push(likelyValue(withoutUnit(rows.text(columns[row]))));
    }
    weights.readRow(columns, diagonal, cells, row * width);
    lineOfRow.push(line);
    rowCaptions?.push({ name: idAt(rows, names, hasNumberIds), line, column: names + 1 });
    rowCapacity?.push(capacityAt(rows, capacityColumn));
  }
  budget.admitMatrix(lineOfRow.length, width);
  for (const [row, cell] of diagonalCells.entries()) matrix.cells[row * width + row] = cell;
  reading.settled.decimal = weights.settledMark;
  return { matrix, lineOfRow, rowCaptions, columnCaptions, rowCapacity };
}

function resized(old: DenseMatrix, height: number, width: number, { budget, memory }: Reading): DenseMatrix {
  if (old.leftCount === height && old.rightCount === width) return old;
  budget.admitBytes(8 * height * width);
  const matrix = allocateMatrix(height, width, memory);
  for (let row = 0; row < Math.min(height, old.leftCount); row++) {
    matrix.cells.set(old.cells.subarray(row * old.rightCount, row * old.rightCount + width), row * width);
  }
  return matrix;
}

function nameVertices(
  matrix: DenseMatrix,
  rows: Caption[] | undefined,
  columns: Caption[] | undefined,
  reading: Reading,
): VertexNames {
  const { leftCount, rightCount } = matrix;
  if (reading.isBipartite)
    return new VertexNames(nameSide(rows, leftCount, 0), nameSide(columns, rightCount, leftCount));
  const differing =
    rows?.findIndex(({ name }, at) => columns !== undefined && !isSameName(name, columns[at].name, at)) ?? NONE;
  if (rows && columns && differing !== NONE) {
    const { name, line } = rows[differing];
    throw invalid(
      `row ${quoted(name)} stands against column ${quoted(columns[differing].name)}. A general graph needs the same names in the same order; for two sides, use /assignment or /bipartite/max.`,
      { line, column: 1 },
    );
  }
  // A data frame numbers the rows that have no names.
  const isNumbered =
    columns !== undefined && rows?.every(({ name }, at) => `${name}` === `${at}` && columns[at].name !== `${at}`);
  return new VertexNames(nameSide(isNumbered ? columns : (rows ?? columns), leftCount, 0));
}

/** R calls column 1 V1 and column 2019 X2019, and a data frame numbers rows or columns that have no names. */
function isSameName(row: Id, column: Id, place: number): boolean {
  const [rowText, columnText] = [`${row}`, `${column}`];
  const isOnlyPlace = (name: string, other: string): boolean =>
    (name === `${place}` || name === `${place + 1}`) && !/^\d+$/.test(other);
  return (
    [rowText, `V${rowText}`, `X${rowText}`, `V${place + 1}`].includes(columnText) ||
    isOnlyPlace(rowText, columnText) ||
    isOnlyPlace(columnText, rowText)
  );
}

function nameSide(captions: Caption[] | undefined, count: number, first: number): Names {
  if (captions === undefined) return Names.counting(0, count, first);
  const pool = new IdPool();
  const names = new Names(
    pool,
    Int32Array.from(captions, ({ name }) => pool.keyOf(name)),
    first,
  );
  const missing = captions.findIndex(({ name }) => name === '');
  const faulty = missing === NONE ? names.index.firstRepeat : missing;
  if (faulty === NONE) return names;
  const { name, line, column } = captions[faulty];
  const fault = name === '' ? 'a name is missing' : `the name ${quoted(name)} is used twice`;
  throw new RepeatedName('invalid-request', `Line ${line}: ${fault}. A matrix needs distinct names.`, { line, column });
}
