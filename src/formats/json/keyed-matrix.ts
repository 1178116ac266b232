import { invalid } from '../../errors.ts';
import { allocateMatrix } from '../../model/dense-matrix.ts';
import type { Reading } from '../input.ts';
import { poolsFor } from '../numbering.ts';
import { type KeyedMatrix, NEEDED } from '../request.ts';
import { pointerTo } from '../validate.ts';
import { takeEdgeData } from './edge-data.ts';
import { keysOf } from './members.ts';
import { OPEN_OBJECT, type Scanner } from './scanner.ts';

/** Reads {"ana": {"day": 4}}, in which a missing key forbids the pair. */
export function readKeyedMatrix(scanner: Scanner, pointer: string, reading: Reading): KeyedMatrix {
  const { budget, rounded, isWeighted } = reading;
  const pools = poolsFor(reading);
  const start = scanner.at;
  for (const row of keysOf(scanner, pointer)) {
    pools[0].keyOf(row);
    for (const column of keysOf(scanner, pointerTo(pointer, row))) {
      pools[1].keyOf(column);
      scanner.skipValue();
    }
    budget.admitMatrix(pools[0].tokenCount, pools[1].tokenCount);
  }
  const [height, width] = pools.map((pool) => pool.tokenCount);
  const matrix = allocateMatrix(height, width, reading.memory);
  const { cells } = matrix;
  cells.fill(Number.NaN);
  const isRowRead = new Uint8Array(height);
  const lastRowOf = new Int32Array(width).fill(-1);
  const twice = (at: string): Error => invalid(`${at} is given twice. Give it once.`, { pointer: at });
  scanner.at = start;
  for (const rowId of keysOf(scanner, pointer)) {
    const row = ~pools[0].keyOf(rowId);
    const rowPointer = pointerTo(pointer, rowId);
    if (isRowRead[row]++) throw twice(rowPointer);
    for (const columnId of keysOf(scanner, rowPointer)) {
      const column = ~pools[1].keyOf(columnId);
      const cell = row * width + column;
      if (lastRowOf[column] === row) throw twice(pointerTo(rowPointer, columnId));
      lastRowOf[column] = row;
      const valueStart = scanner.at;
      const isData = scanner.peek() === OPEN_OBJECT;
      const isTaken = isData
        ? takeEdgeData(scanner, cells, cell, reading, rowPointer, columnId)
        : scanner.takeWord('null') || scanner.takeWeight(cells, cell, rounded);
      if (isData && !isWeighted) cells[cell] = 1;
      else if (!isTaken) throw scanner.unexpected(valueStart, pointerTo(rowPointer, columnId), NEEDED.cell);
    }
  }
  return { matrix, ids: pools.map((pool) => Array.from({ length: pool.tokenCount }, (_, place) => pool.idOf(~place))) };
}
