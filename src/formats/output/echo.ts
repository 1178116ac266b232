import { verticesWhere } from '../../model/decomposition.ts';
import type { EdgeList } from '../../model/edge-list.ts';
import type { VertexNames } from '../../model/names.ts';
import type { Input } from '../input.ts';
import type { JsonWriter, Streamed } from './json-writer.ts';
import { bySide, type Lists } from './lists.ts';

/** The graph that was read, as the fields of a JSON request. */
export function echoOf({ names, data }: Input, lists: Lists): object {
  const sides = bySide(names, (from, to) => lists.ids(verticesWhere(from, to, () => true)));
  const ids = names.isBipartite ? (sides as object) : { vertices: sides };
  if ('cells' in data)
    return { ...ids, matrix: (out: JsonWriter) => writeRows(out, data.cells, data.leftCount, data.rightCount) };
  if ('coordinates' in data) {
    const { coordinates, dimension, own } = data;
    const rows =
      (from: number, to: number): Streamed =>
      (out) =>
        writeRows(out, coordinates.subarray(from * dimension), to - from, dimension);
    return {
      ...ids,
      points: bySide(names, rows),
      ...(own?.rounding === 'nearest' && { metric: own.metric, round: true }),
    };
  }
  return { ...ids, edges: (out: JsonWriter) => writeTuples(out, data, names) };
}

function writeRows(out: JsonWriter, cells: Float64Array, rowCount: number, width: number): void {
  out.ascii('[');
  for (let row = 0; row < rowCount; row++) {
    out.ascii(row > 0 ? ',[' : '[');
    for (let column = 0; column < width; column++) {
      const cell = cells[row * width + column];
      if (column > 0) out.ascii(',');
      if (Number.isNaN(cell)) out.ascii('null');
      else out.number(cell);
    }
    out.ascii(']');
  }
  out.ascii(']');
}

function writeTuples(out: JsonWriter, { source, target, weight }: EdgeList, names: VertexNames): void {
  out.ascii('[');
  for (let edge = 0; edge < source.length; edge++) {
    out.ascii(edge > 0 ? ',[' : '[');
    out.id(names, source[edge]);
    out.ascii(',');
    out.id(names, target[edge]);
    if (weight !== null) {
      out.ascii(',');
      out.number(weight[edge]);
    }
    out.ascii(']');
  }
  out.ascii(']');
}
