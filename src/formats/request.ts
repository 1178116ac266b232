// The rules of a request's fields, whether they came as JSON or as objects.

import { FIELDS_OF_ROUTE } from '../../generated/fields.ts';
import type { RequestOptions } from '../../schemas/requests.ts';
import { invalid, type MatchproofError } from '../errors.ts';
import { allocateMatrix } from '../model/dense-matrix.ts';
import { type DenseMatrix, NONE } from '../model/graph.ts';
import type { Id } from '../model/id-pool.ts';
import { counted, Names, quoted, VertexNames } from '../model/names.ts';
import type { Pairs } from '../model/solution.ts';
import type { EdgeBuffer } from './edge-buffer.ts';
import type { Input, Reading } from './input.ts';
import { numberVertices, type Pools, refuseClash } from './numbering.ts';
import { PointBuffer, type PointList } from './point-buffer.ts';
import { unknownName } from './suggest.ts';
import { checkSquare, makeSymmetric } from './symmetry.ts';
import { pointerTo, validate } from './validate.ts';

/** What each kind of value must be, to follow "must be" in a refusal. */
export const NEEDED = {
  id: 'an id: a string or a safe integer',
  row: 'a row: a list of numbers',
  cell: 'a finite number, or null for a forbidden pair',
  point: 'a point: a list of numbers',
  coordinate: 'a finite number',
  twoLists: 'two lists of points: {"left": […], "right": […]}',
  weight: 'a finite number (leave an edge out to forbid it)',
  edge: ([a, b]: readonly string[], isWeighted: boolean): string =>
    `an edge: ${isWeighted ? `[a, b, weight] or {${a}, ${b}, weight}` : `[a, b], [a, b, weight] or {${a}, ${b}}`}`,
  object: (known: readonly string[]): string => `an object with fields such as "${known[0]}"`,
} as const;

/** A matrix that came as an object of objects. */
export interface KeyedMatrix {
  readonly matrix: DenseMatrix;
  /** Of the rows, and of the columns. */
  readonly ids: readonly (readonly Id[])[];
}

/** The fields that hold lists. Each goes straight to typed arrays, and the validator sees an empty list in its place. */
export interface ListFields {
  edges?: EdgeBuffer;
  initialMatching?: EdgeBuffer;
  required?: EdgeBuffer;
  forbidden?: EdgeBuffer;
  matrix?: DenseMatrix;
  keyed?: KeyedMatrix;
  points?: readonly (PointBuffer | undefined)[];
  left?: Int32Array;
  right?: Int32Array;
  vertices?: Int32Array;
}

const LOAD_FIELDS = ['capacity', 'minimum', 'unmatchedCost', 'loadCost'];
export const SIDES = ['left', 'right'];
const EDGE_FIELDS = ['edges', 'initialMatching', 'required', 'forbidden'] as const;
export const LIST_FIELDS = [...EDGE_FIELDS, 'matrix', 'left', 'right', 'vertices'];

export function isEdgeField(key: string): key is (typeof EDGE_FIELDS)[number] {
  return (EDGE_FIELDS as readonly string[]).includes(key);
}

export function fieldsOf({ route }: Reading): readonly string[] {
  return FIELDS_OF_ROUTE[route];
}

export function edgeFieldsOf({ isBipartite }: Reading): readonly string[] {
  return isBipartite ? ['left', 'right', 'weight'] : ['source', 'target', 'weight'];
}

export function unknownField(key: string, known: readonly string[], base: string): MatchproofError {
  const advice = key === 'timeLimitMs' || key === 'certificate' ? ` ${key} is a query parameter.` : '';
  return invalid(unknownName('field', key, known) + advice, { pointer: pointerTo(base, key.slice(0, 200)) });
}

export function unevenRow(pointer: string, row: number, count: number, columns: number): MatchproofError {
  return invalid(`Row ${row} has ${count} cells, but row 0 has ${columns}. Fill a gap with null.`, {
    pointer: `${pointer}/${row}`,
  });
}

/** A side that is null is not set, and is taken out. */
export function validateOptions(rest: Record<string, unknown>, reading: Reading, base: string): void {
  for (const field of LOAD_FIELDS) if (field in rest) rest[field] = withoutUnset(rest[field], 0);
  if (Array.isArray(rest.groups)) rest.groups = rest.groups.map((group) => withoutUnset(group, 1));
  validate(reading.route, rest, base);
}

/** `rest` is the other fields, as plain data. `base` is the request's JSON Pointer. */
export function assembleRequest(
  lists: ListFields,
  rest: Record<string, unknown>,
  pools: Pools,
  reading: Reading,
  base: string,
): Input {
  validateOptions(rest, reading, base);
  if (lists.keyed !== undefined) addKeyedMatrix(lists.keyed, lists, pools, base);
  reading.unusedKeys.warn(reading);
  return assemble(lists, rest, pools, reading, base);
}

/** A copy of an object without the members that are not set, down to so many levels inside it. */
function withoutUnset(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const members = Object.entries(value).filter(([, member]) => member !== null);
  return Object.fromEntries(
    members.map(([name, member]) => [name, depth > 0 ? withoutUnset(member, depth - 1) : member]),
  );
}

function addKeyedMatrix({ matrix, ids }: KeyedMatrix, lists: ListFields, pools: Pools, base: string): void {
  const declared = (['left', 'right', 'vertices'] as const).find((field) => lists[field] !== undefined);
  if (declared !== undefined) {
    throw invalid(`The keys of "matrix" are the ids, so "${declared}" must be left out.`, {
      pointer: `${base}/${declared}`,
    });
  }
  const [left, right] = ids.map((side, end) => Int32Array.from(side, (id) => pools[end].keyOf(id)));
  Object.assign(lists, pools[0] === pools[1] ? { matrix, vertices: left } : { matrix, left, right });
}

function assemble(lists: ListFields, options: RequestOptions, pools: Pools, reading: Reading, base: string): Input {
  const { edges, matrix, points, initialMatching } = lists;
  if (Number(!edges) + Number(!matrix) + Number(!points) !== 2) {
    const last = fieldsOf(reading).includes('points') ? ', "matrix" and "points"' : ' and "matrix"';
    throw invalid(`Give exactly one of "edges"${last}.`, { pointer: base });
  }
  let names: VertexNames;
  let data: Input['data'];
  if (edges) {
    names = numberVertices(pools, [lists.left ?? lists.vertices, lists.right], edges.ends(), reading);
    checkDeclared(names, lists, base);
    renumber(edges, names, `${base}/edges`, 'is not among the declared vertices');
    data = edges.finish(names);
  } else if (matrix) {
    // An empty matrix has no row to tell its width.
    data = matrix.leftCount === 0 && lists.right ? allocateMatrix(0, lists.right.length, reading.memory) : matrix;
    names = nameMatrix(data, lists, pools, reading, base);
  } else {
    data = joinSides(points ?? [], `${base}/points`);
    const { vertexCount, leftCount } = data;
    const counts = [leftCount === NONE ? vertexCount : leftCount, vertexCount - leftCount];
    names = nameSides(counts, (count) => `there are ${count} points`, lists, pools, reading, base);
  }
  const initial = initialMatching && renumber(initialMatching, names, `${base}/initialMatching`, 'is not in the graph');
  const required = lists.required && renumber(lists.required, names, `${base}/required`, 'is not in the graph');
  const forbidden = lists.forbidden && renumberForbidden(lists.forbidden, lists, names, reading, `${base}/forbidden`);
  return { names, data, pointer: base, options, initial, required, forbidden, ignoredWeights: edges?.ignoredWeights };
}

function joinSides(sides: readonly (PointBuffer | undefined)[], pointer: string): PointList {
  const missing = SIDES[sides.indexOf(undefined)];
  if (missing)
    throw invalid(`${pointer} needs its "${missing}", a list of points.`, { pointer: `${pointer}/${missing}` });
  const [left, right] = sides as PointBuffer[];
  if (right && left.count > 0 && right.count > 0 && left.dimension !== right.dimension) {
    throw invalid(
      `${pointer}/right/0 has ${counted(right.dimension, 'coordinate')}, but the left points have ${left.dimension}.`,
      { pointer: `${pointer}/right/0` },
    );
  }
  return PointBuffer.join(sides as PointBuffer[]);
}

function nameMatrix(matrix: DenseMatrix, lists: ListFields, pools: Pools, reading: Reading, base: string): VertexNames {
  const { leftCount: rows, rightCount: columns } = matrix;
  if (!reading.isBipartite) checkSquare(rows, columns, { pointer: `${base}/matrix` });
  const describe = (count: number, side: number): string =>
    `the matrix has ${count} ${side === 0 ? 'rows' : 'columns'}`;
  const names = nameSides([rows, columns], describe, lists, pools, reading, base);
  if (!reading.isBipartite) {
    makeSymmetric(matrix, names, reading, (row, column) => ({ pointer: `${base}/matrix/${row}/${column}` }));
  }
  return names;
}

/** Names so many vertices a side by the ids that are declared, or else by their positions. */
function nameSides(
  counts: readonly number[],
  describe: (count: number, side: number) => string,
  lists: ListFields,
  pools: Pools,
  reading: Reading,
  base: string,
): VertexNames {
  const nameSide = (field: 'left' | 'right' | 'vertices', side: number): Names => {
    const [count, first, keys] = [counts[side], side * counts[0], lists[field]];
    if (keys === undefined) return Names.counting(0, count, first, pools[side], reading.memory);
    if (keys.length === count) return new Names(pools[side], keys, first);
    throw invalid(`"${field}" has ${keys.length} ids, but ${describe(count, side)}.`, { pointer: `${base}/${field}` });
  };
  const names = reading.isBipartite
    ? new VertexNames(nameSide('left', 0), nameSide('right', 1))
    : new VertexNames(nameSide('vertices', 0));
  checkDeclared(names, lists, base);
  return names;
}

/** Refuses an id that is declared twice, or used both as a number and as a string. */
function checkDeclared(names: VertexNames, lists: ListFields, base: string): void {
  for (const field of names.isBipartite ? (['left', 'right'] as const) : (['vertices'] as const)) {
    const space = field === 'right' ? names.right : names.left;
    const repeat = lists[field] ? space.index.firstRepeat : NONE;
    if (repeat !== NONE) {
      throw invalid(`"${field}" lists ${quoted(names.idOf(space.first + repeat))} twice. Ids must be distinct.`, {
        pointer: `${base}/${field}/${repeat}`,
      });
    }
    refuseClash(space, { pointer: `${base}/${lists[field] ? field : 'edges'}` });
  }
}

/** Turns the keys of the ends into vertices, in place. */
function renumber(edges: EdgeBuffer, names: VertexNames, pointer: string, complaint: string): Pairs {
  const ends = edges.ends();
  for (const [space, keys] of [
    [names.left, ends.source],
    [names.right, ends.target],
  ] as const) {
    const unknown = space.renumber(keys);
    if (unknown === NONE) continue;
    const at = `${pointer}/${unknown}`;
    throw invalid(unknownId(at, keys[unknown], space, names, complaint), { pointer: at });
  }
  return ends;
}

/** Where only the edges tell the vertices, an unknown id may be a vertex that has none today. Its pairs are dropped. */
function renumberForbidden(
  pairs: EdgeBuffer,
  lists: ListFields,
  names: VertexNames,
  reading: Reading,
  pointer: string,
): Pairs {
  const ends = pairs.ends();
  const [source, target] = (['left', 'right'] as const).map((side) => {
    const space = names[side];
    const keys = side === 'left' ? ends.source : ends.target;
    const places = keys.map((key) => space.index.placeOf(key));
    const unknown = places.indexOf(NONE);
    if (unknown !== NONE) {
      const at = `${pointer}/${unknown}`;
      const message = unknownId(at, keys[unknown], space, names, 'is not in the graph');
      if (!lists.edges || (lists[side] ?? lists.vertices)) throw invalid(message, { pointer: at });
      reading.warn('forbidden-unknown', `${message} Such pairs forbid nothing.`);
    }
    return places;
  });
  const isKnown = (_: number, pair: number): boolean => source[pair] !== NONE && target[pair] !== NONE;
  return { source: source.filter(isKnown), target: target.filter(isKnown).map((place) => names.right.first + place) };
}

function unknownId(pointer: string, key: number, space: Names, names: VertexNames, complaint: string): string {
  const id = space.pool.idOf(key);
  const twin = space.vertexOfText(String(id));
  const advice =
    twin === NONE ? '' : ` There it is ${quoted(names.idOf(twin))}: a number and a string are different ids.`;
  return `${pointer} names ${quoted(id)}, which ${complaint}.${advice}`;
}
