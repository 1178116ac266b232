import type { Query } from '../../../schemas/query.ts';
import { verticesWhere } from '../../model/decomposition.ts';
import type { VertexNames } from '../../model/names.ts';
import type { Pairs } from '../../model/solution.ts';
import type { Input } from '../input.ts';
import type { JsonWriter, Streamed } from './json-writer.ts';
import { bySide, type Lists } from './lists.ts';

/** The graph that was read, as the fields of a JSON request, with the options that the body itself gives or needs. */
export function echoOf(input: Input, query: Query, lists: Lists): object {
  const { names, data, options, objective, rowCapacity, forbidden } = input;
  const measure = 'coordinates' in data && (data.own ?? { ...query, ...options });
  return {
    ...graphOf(input, lists),
    ...(measure && {
      metric: measure.metric,
      round: measure.round,
      calipers: options?.calipers?.concat(data.calipers ?? []) ?? data.calipers,
    }),
    objective,
    forbidden: forbidden && ((out: JsonWriter) => writeTuples(out, forbidden, null, names)),
    capacity:
      rowCapacity &&
      bySide(
        names,
        (from, to) =>
          capacitiesOf(rowCapacity.slice(from, to), from, names, query) ??
          (input.echoesRules && options?.capacity?.[from === 0 ? 'left' : 'right']),
      ),
    ...(input.echoesRules && rulesOf(input)),
  };
}

function rulesOf({ names, options = {}, required, rowCapacity }: Input): object {
  const { capacity, minimum, unmatchedCost, groups } = options;
  return {
    ...(!rowCapacity && { capacity }),
    minimum,
    unmatchedCost,
    groups,
    required: required && ((out: JsonWriter) => writeTuples(out, required, null, names)),
  };
}

/** A side's capacities by id, or undefined if the table has none for that side. `first` is its first vertex. */
function capacitiesOf(given: readonly number[], first: number, names: VertexNames, query: Query): Streamed | undefined {
  if (given.every(Number.isNaN)) return undefined;
  const side = first < names.leftCount ? 'left' : 'right';
  return (out) => {
    for (const [place, capacity] of given.entries()) {
      const id = String(names.idOf(first + place));
      const ofRow = Number.isNaN(capacity) ? (query[`capacity.${side}`] ?? 1) : capacity;
      out.ascii(place > 0 ? ',' : '{');
      out.value(id);
      out.ascii(':');
      out.value(
        (query as Record<string, unknown>)[`capacity.${side}.${id}`] ?? Math.min(ofRow, Number.MAX_SAFE_INTEGER),
      );
    }
    out.ascii('}');
  };
}

function graphOf({ names, data }: Input, lists: Lists): object {
  const sides = bySide(names, (from, to) => lists.ids(verticesWhere(from, to, () => true)));
  const ids = names.isBipartite ? (sides as object) : { vertices: sides };
  if ('cells' in data)
    return { ...ids, matrix: (out: JsonWriter) => writeRows(out, data.cells, data.leftCount, data.rightCount) };
  if ('coordinates' in data) {
    const { coordinates, dimension } = data;
    const rows =
      (from: number, to: number): Streamed =>
      (out) =>
        writeRows(out, coordinates.subarray(from * dimension), to - from, dimension);
    return { ...ids, points: bySide(names, rows) };
  }
  return { ...ids, edges: (out: JsonWriter) => writeTuples(out, data, data.weight, names) };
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

function writeTuples(
  out: JsonWriter,
  { source, target }: Pairs,
  weight: Float64Array | null,
  names: VertexNames,
): void {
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
