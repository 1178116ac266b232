import { JsonWriter } from '../src/formats/output/json-writer.ts';
import type { Instance } from './family.ts';

/** The JSON request of an instance. Written as bytes, since the largest are too long for a string. */
export function requestBody(instance: Instance, options: Record<string, unknown>): Buffer {
  const isMatrix = 'cells' in instance;
  const columns = isMatrix ? [] : [instance.source, instance.target, ...(instance.weight ? [instance.weight] : [])];
  const [rowCount, width] = isMatrix ? [instance.rows, instance.columns] : [instance.source.length, columns.length];
  const out = new JsonWriter(Buffer.allocUnsafe(8 * rowCount * width));
  out.ascii(JSON.stringify({ ...options, [isMatrix ? 'matrix' : 'edges']: [] }).slice(0, -2));
  for (let row = 0; row < rowCount; row++) {
    out.ascii(row > 0 ? ',[' : '[');
    for (let column = 0; column < width; column++) {
      const value = isMatrix ? instance.cells[row * width + column] : columns[column][row];
      if (column > 0) out.ascii(',');
      if (Number.isNaN(value)) out.ascii('null');
      else out.number(value);
    }
    out.ascii(']');
  }
  out.ascii(']}');
  return out.finish();
}

/** The same as an .npy file of the narrowest type that holds it, with a query that asks for a compact answer. */
export function leanRequest(
  route: string,
  instance: Instance,
  options: Record<string, unknown>,
): { path: string; body: Buffer } {
  const isMatrix = 'cells' in instance;
  const columns = isMatrix ? [] : [instance.source, instance.target, ...(instance.weight ? [instance.weight] : [])];
  const [rowCount, width] = isMatrix ? [instance.rows, instance.columns] : [instance.source.length, columns.length];
  const never = options.objective === 'min' ? Infinity : -Infinity;
  const values = isMatrix
    ? instance.cells.map((cell) => (Number.isNaN(cell) ? never : cell))
    : new Float64Array(rowCount * width).map((_, at) => columns[at % width][Math.floor(at / width)]);
  const data = values.every((value) => (value | 0) === value) ? new Int32Array(values) : values;
  const header = `{'descr': '${data === values ? '<f8' : '<i4'}', 'fortran_order': False, 'shape': (${rowCount}, ${width}), }`;
  const query = new URLSearchParams({ compact: 'true', layout: isMatrix ? 'matrix' : 'edges' });
  for (const [name, value] of Object.entries(options)) {
    if (typeof value !== 'object') query.set(name, String(value));
    else if (!Array.isArray(value))
      for (const [side, room] of Object.entries(value ?? {})) query.set(`${name}.${side}`, room);
  }
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, 'latin1');
  return { path: `${route}?${query}`, body: Buffer.concat([start, Buffer.from(data.buffer)]) };
}
