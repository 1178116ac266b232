import { invalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import type { Input, Reading } from '../input.ts';
import { PointRows } from '../point-rows.ts';
import { type NpyFile, numbersOf } from './array.ts';

/** A row for each point, which is known by its number. */
export function readPointArray(file: NpyFile, reading: Reading): Input {
  const [rowCount, width] = file.shape;
  const { side } = reading.query;
  const sideColumn = side === undefined ? NONE : Number(side) - 1;
  if (side !== undefined && !(Number.isInteger(sideColumn) && sideColumn >= 0 && sideColumn < width)) {
    throw invalid(`An array's columns have no names, so side must be a position from 1 to ${width}.`);
  }
  const rows = new PointRows(reading);
  reading.budget.admitVertices(rowCount);
  const values = numbersOf(file, reading);
  const [rowStep, columnStep] = file.isByColumns ? [1, rowCount] : [width, 1];
  const point = new Float64Array(rowCount === 0 ? 0 : width - Number(sideColumn !== NONE));
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0, axis = 0; column < width; column++) {
      const value = values[row * rowStep + column * columnStep];
      if (!Number.isFinite(value))
        throw invalid(`Cell [${row}, ${column}] is ${value}, but a point needs finite numbers.`);
      if (column !== sideColumn) point[axis++] = value;
    }
    rows.add(row, values[row * rowStep + Math.max(0, sideColumn) * columnStep], point, Number.NaN);
  }
  return rows.finish();
}
