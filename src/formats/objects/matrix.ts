import { allocateMatrix } from '../../model/dense-matrix.ts';
import type { DenseMatrix } from '../../model/graph.ts';
import type { Id } from '../../model/id-pool.ts';
import type { RoundedIntegers } from '../../model/rounded-integers.ts';
import type { Reading } from '../input.ts';
import { type KeyedMatrix, NEEDED, unevenRow } from '../request.ts';
import { pointerTo } from '../validate.ts';
import { noteUnusedData } from './edges.ts';
import { asId, asWeight, entriesOf, isList, isRecord, unexpected, unwrapped } from './values.ts';

/** Rows that are arrays or typed arrays. */
export function copyMatrix(rows: ArrayLike<unknown>, pointer: string, reading: Reading): DenseMatrix {
  const { budget, memory, rounded } = reading;
  const listAt = (row: number): unknown => (Array.isArray(rows[row]) ? rows[row] : unwrapped(rows[row]));
  const first = listAt(0);
  const columns = isList(first) ? first.length : 0;
  budget.admitMatrix(rows.length, columns);
  const matrix = allocateMatrix(rows.length, columns, memory);
  const { cells } = matrix;
  for (let row = 0; row < rows.length; row++) {
    const list = listAt(row);
    if (!isList(list)) throw unexpected(list, `${pointer}/${row}`, NEEDED.row);
    const start = row * columns;
    const isPlain = list.length === columns && (Array.isArray(list) ? copyArray : copyTyped)(list, cells, start);
    if (!isPlain) copyAnyRow(list, cells.subarray(start, start + columns), `${pointer}/${row}`, rounded);
    if (list.length !== columns) throw unevenRow(pointer, row, list.length, columns);
  }
  return matrix;
}

/** The hot loop. Returns whether every item was a finite number: 0 × NaN or ∞ is NaN. */
function copyArray(list: ArrayLike<unknown>, cells: Float64Array, start: number): boolean {
  for (let column = 0, { length } = list; column < length; column++) {
    const cell = list[column];
    if (typeof cell !== 'number' || cell * 0 !== 0) return false;
    cells[start + column] = cell;
  }
  return true;
}

/** Apart from copyArray, whose loop would slow down for good once it had met a typed array. */
function copyTyped(list: ArrayLike<unknown>, cells: Float64Array, start: number): boolean {
  if (typeof list[0] !== 'number') return false;
  cells.set(list as ArrayLike<number>, start);
  for (let at = start, end = start + list.length; at < end; at++) if (cells[at] * 0 !== 0) return false;
  return true;
}

/** Items past the end of `cells` are checked, and dropped. */
function copyAnyRow(list: ArrayLike<unknown>, cells: Float64Array, pointer: string, rounded: RoundedIntegers): void {
  for (let column = 0; column < list.length; column++) {
    const item = list[column];
    const cell = item === null ? Number.NaN : asWeight(item, rounded);
    if (Number.isNaN(cell) && unwrapped(item) !== null) throw unexpected(item, `${pointer}/${column}`, NEEDED.cell);
    if (column < cells.length) cells[column] = cell;
  }
}

/** A record of records, or a Map of Maps, in which a missing key forbids the pair. A Map's keys keep their type. */
export function copyKeyedMatrix(rows: [unknown, unknown][], pointer: string, reading: Reading): KeyedMatrix {
  const rowPlaces = new Map<Id, number>();
  const columnPlaces = reading.isBipartite ? new Map<Id, number>() : rowPlaces;
  const placeOf = (places: Map<Id, number>, key: unknown, at: string): number => {
    const id = asId(key);
    if (id === undefined) throw unexpected(key, at, 'keyed by ids');
    if (!places.has(id)) places.set(id, places.size);
    return places.get(id) as number;
  };
  const read = rows.map(([key, members]) => {
    const row = placeOf(rowPlaces, key, pointer);
    const rowPointer = pointerTo(pointer, `${asId(key)}`);
    const entries = entriesOf(unwrapped(members));
    if (entries === null) throw unexpected(members, rowPointer, 'an object');
    return { row, rowPointer, entries, columns: entries.map(([id]) => placeOf(columnPlaces, id, rowPointer)) };
  });
  reading.budget.admitMatrix(rowPlaces.size, columnPlaces.size);
  const matrix = allocateMatrix(rowPlaces.size, columnPlaces.size, reading.memory);
  matrix.cells.fill(Number.NaN);
  for (const { row, rowPointer, entries, columns } of read) {
    for (const [at, [key, given]] of entries.entries()) {
      const item = unwrapped(given);
      if (item === null) continue;
      if (isRecord(item)) noteUnusedData(item, reading, rowPointer, `${asId(key)}`);
      const cell =
        isRecord(item) && !reading.isWeighted ? 1 : asWeight(isRecord(item) ? item.weight : item, reading.rounded);
      if (Number.isNaN(cell)) throw unexpected(item, pointerTo(rowPointer, `${asId(key)}`), NEEDED.cell);
      matrix.cells[row * columnPlaces.size + columns[at]] = cell;
    }
  }
  return { matrix, ids: [[...rowPlaces.keys()], [...columnPlaces.keys()]] };
}
