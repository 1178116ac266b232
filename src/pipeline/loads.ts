// How many partners each vertex may have, and must.
import { VERTEX_PARAMETER } from '../../schemas/options.ts';
import type { Capacity, RequestOptions } from '../../schemas/requests.ts';
import { invalid } from '../errors.ts';
import { pointerTo } from '../formats/validate.ts';
import { NONE } from '../model/graph.ts';
import { quoted, type VertexNames } from '../model/names.ts';
import { isEmpty, refuseDisagreement } from './options.ts';
import type { Task } from './task.ts';

/** No vertex has this many edges, so a larger figure means the same. */
const UNLIMITED = 2 ** 31 - 1;
const BY_DEFAULT = { capacity: 1, minimum: 0 } as const;

type Field = keyof typeof BY_DEFAULT;

/** Null if every vertex takes one partner. */
export function capacityOfVertices({ capacity }: RequestOptions, task: Task): Int32Array | null {
  return figuresOf('capacity', capacity, task.input.rowCapacity, task);
}

/** Undefined if no vertex needs a partner. */
export function minimumOfVertices(
  { minimum }: RequestOptions,
  capacity: Int32Array | null,
  task: Task,
): Int32Array | undefined {
  const least = figuresOf('minimum', minimum, undefined, task);
  if (least === null || least.every((count) => count === 0)) return undefined;
  const vertex = least.findIndex((count, at) => count > (capacity?.[at] ?? 1));
  if (vertex === NONE) return least;
  const { names, pointer = '' } = task.input;
  const side = vertex < names.leftCount ? 'left' : 'right';
  throw invalid(
    `The minimum of ${names.describe(vertex)} is ${least[vertex]}, but its capacity is ${capacity?.[vertex] ?? 1}. Raise "capacity", or lower "minimum".`,
    { pointer: `${pointer}/minimum/${side}` },
  );
}

/** Null if none is given. A vertex's own figure, in a column or a parameter, goes over its side's. */
function figuresOf(
  field: Field,
  given: Capacity | undefined,
  ofRows: readonly number[] | undefined,
  { input, reading }: Task,
): Int32Array | null {
  if (given === undefined && ofRows === undefined && isEmpty(reading.query)) return null;
  const { names, pointer = '' } = input;
  const ofVertices = Object.entries(reading.query).filter(
    ([name]) => name.startsWith(field) && VERTEX_PARAMETER.test(name),
  );
  if (given === undefined && ofRows === undefined && ofVertices.length === 0) return null;
  const figures = figuresOfSides(field, given ?? {}, names, pointer);
  for (const [vertex, count] of ofRows?.entries() ?? [])
    if (!Number.isNaN(count)) figures[vertex] = Math.min(count, UNLIMITED);
  for (const [name, count] of ofVertices) {
    const [, , side, id] = VERTEX_PARAMETER.exec(name) as string[];
    const vertex = names[side as 'left' | 'right'].vertexOfText(id);
    if (vertex === NONE)
      throw invalid(`The query parameter ${quoted(name)} names ${quoted(id)}, which is no ${side} vertex.`);
    const inBody = given?.[side as 'left' | 'right'];
    if (typeof inBody === 'object' && Object.hasOwn(inBody, id)) {
      refuseDisagreement(quoted(name), inBody[id], count, pointerTo(`${pointer}/${field}/${side}`, id));
    }
    figures[vertex] = Math.min(count as number, UNLIMITED);
  }
  return figures;
}

function figuresOfSides(field: Field, sides: Capacity, names: VertexNames, base: string): Int32Array {
  const figures = new Int32Array(names.vertexCount).fill(BY_DEFAULT[field]);
  for (const side of ['left', 'right'] as const) {
    const given = sides[side] ?? BY_DEFAULT[field];
    const space = names[side];
    if (typeof given === 'number') {
      figures.fill(Math.min(given, UNLIMITED), space.first, space.first + space.keys.length);
      continue;
    }
    for (const [id, count] of Object.entries(given)) {
      const vertex = space.vertexOfText(id);
      if (vertex === NONE) {
        throw invalid(
          `"${field}" names ${quoted(id)}, which is no ${side} vertex. Declare it in "${side}", or drop it.`,
          {
            pointer: pointerTo(`${base}/${field}/${side}`, id),
          },
        );
      }
      figures[vertex] = Math.min(count, UNLIMITED);
    }
  }
  return figures;
}
