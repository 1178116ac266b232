import { SCALAR_OPTIONS, VERTEX_PARAMETER } from '../../schemas/options.ts';
import type { Capacity, RequestOptions } from '../../schemas/requests.ts';
import { invalid } from '../errors.ts';
import type { Lists } from '../formats/output/lists.ts';
import { pointerTo } from '../formats/validate.ts';
import { NONE } from '../model/graph.ts';
import { quoted, type VertexNames } from '../model/names.ts';
import type { Cardinality } from '../model/problem.ts';
import type { Task } from './task.ts';

/** No vertex has this many edges, so a larger capacity means the same. */
const UNLIMITED = 2 ** 31 - 1;

function refuseDisagreement(name: string, inBody: unknown, inQuery: unknown, pointer: string): void {
  if (inBody === undefined || inQuery === undefined || String(inBody) === String(inQuery)) return;
  throw invalid(`The body and the query give different values of ${name}. Give it in one place.`, { pointer });
}

function isEmpty(query: object): boolean {
  for (const _ in query) return false;
  return true;
}

/** The body's options together with the query's. */
export function mergedOptions({ input, reading: { query } }: Task): RequestOptions {
  const body = input.options ?? {};
  if (isEmpty(query)) return body;
  const merged: Record<string, unknown> = {};
  for (const name of SCALAR_OPTIONS) {
    refuseDisagreement(name, body[name], query[name], `${input.pointer}/${name}`);
    merged[name] = body[name] ?? query[name];
  }
  const [left, right] = (['left', 'right'] as const).map((side) => {
    const inQuery = query[`capacity.${side}`];
    refuseDisagreement(`capacity.${side}`, body.capacity?.[side], inQuery, `${input.pointer}/capacity/${side}`);
    return body.capacity?.[side] ?? inQuery;
  });
  if (body.capacity !== undefined || left !== undefined || right !== undefined) merged.capacity = { left, right };
  return merged;
}

export function chooseSign({ objective }: RequestOptions, { input, reading }: Task): 1 | -1 {
  if (objective === undefined && reading.route === '/assignment') {
    throw invalid(
      'Say which way to optimise: "objective": "min" for costs or "max" for scores, in the body or as ?objective=min.',
      { pointer: `${input.pointer ?? ''}/objective` },
    );
  }
  return objective === 'min' ? -1 : 1;
}

export function chooseCardinality(options: RequestOptions, { input, reading }: Task): Cardinality {
  const { cardinality, threshold, pairs, objective } = options;
  const base = input.pointer ?? '';
  if (pairs !== undefined && (cardinality ?? threshold) !== undefined) {
    throw invalid('"pairs" fixes the size, so it excludes "cardinality" and "threshold". Give one of them.', {
      pointer: `${base}/pairs`,
    });
  }
  if (threshold !== undefined && cardinality !== undefined && cardinality !== 'any') {
    throw invalid(`"threshold" leaves the size free, so "cardinality" must be "any" or left out.`, {
      pointer: `${base}/cardinality`,
    });
  }
  if (pairs !== undefined) return 'exact';
  if (!reading.isWeighted || threshold !== undefined) return 'any';
  return cardinality ?? (reading.isBipartite || objective === 'min' ? 'maximum' : 'any');
}

/** Null if every vertex takes one partner. A vertex's own figure, in a column or a parameter, goes over its side's. */
export function capacityOfVertices({ capacity }: RequestOptions, { input, reading }: Task): Int32Array | null {
  const { names, pointer = '', rowCapacity = [] } = input;
  if (capacity === undefined && input.rowCapacity === undefined && isEmpty(reading.query)) return null;
  const ofVertices = Object.entries(reading.query).filter(([name]) => VERTEX_PARAMETER.test(name));
  if (capacity === undefined && input.rowCapacity === undefined && ofVertices.length === 0) return null;
  const room = capacityOfSides(capacity ?? {}, names, pointer);
  for (const [vertex, count] of rowCapacity.entries())
    if (!Number.isNaN(count)) room[vertex] = Math.min(count, UNLIMITED);
  for (const [name, count] of ofVertices) {
    const [, , side, id] = VERTEX_PARAMETER.exec(name) as string[];
    const vertex = names[side as 'left' | 'right'].vertexOfText(id);
    if (vertex === NONE)
      throw invalid(`The query parameter ${quoted(name)} names ${quoted(id)}, which is no ${side} vertex.`);
    const inBody = capacity?.[side as 'left' | 'right'];
    if (typeof inBody === 'object' && Object.hasOwn(inBody, id)) {
      refuseDisagreement(quoted(name), inBody[id], count, pointerTo(`${pointer}/capacity/${side}`, id));
    }
    room[vertex] = Math.min(count as number, UNLIMITED);
  }
  return room;
}

function capacityOfSides(capacity: Capacity, names: VertexNames, base: string): Int32Array {
  const room = new Int32Array(names.vertexCount).fill(1);
  for (const side of ['left', 'right'] as const) {
    const given = capacity[side] ?? 1;
    const space = names[side];
    if (typeof given === 'number') {
      room.fill(Math.min(given, UNLIMITED), space.first, space.first + space.keys.length);
      continue;
    }
    for (const [id, count] of Object.entries(given)) {
      const vertex = space.vertexOfText(id);
      if (vertex === NONE) {
        throw invalid(
          `"capacity" names ${quoted(id)}, which is no ${side} vertex. Declare it in "${side}", or drop it.`,
          {
            pointer: pointerTo(`${base}/capacity/${side}`, id),
          },
        );
      }
      room[vertex] = Math.min(count, UNLIMITED);
    }
  }
  return room;
}

/** The vertex where a walk starts or ends, or NONE if the request does not say. */
export function chooseTerminal(
  name: 'start' | 'end',
  { input: { options, names, pointer }, reading: { query } }: Task,
): number {
  refuseDisagreement(name, options?.[name], query[name], `${pointer}/${name}`);
  const id = options?.[name] ?? query[name];
  if (id === undefined) return NONE;
  const vertex = options?.[name] === undefined ? names.left.vertexOfText(String(id)) : names.left.vertexOf(id);
  if (vertex !== NONE) return vertex;
  throw invalid(`"${name}" names ${quoted(id)}, which is not in the graph.`, { pointer: `${pointer ?? ''}/${name}` });
}

/** The lists of the answer: by rows, or in the compact form, which has no weights on the `/max` routes. */
export function chooseLists(
  { input: { names, options }, reading: { query, route } }: Task,
  Rows: new (names: VertexNames) => Lists,
  Columns: new (names: VertexNames, hasWeights: boolean) => Lists,
): Lists {
  return (options?.compact ?? query.compact) ? new Columns(names, !route.endsWith('/max')) : new Rows(names);
}
