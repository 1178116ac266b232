import { fieldsOf, REQUEST_NAMES, type RequestOptions } from '../../../schemas/requests.ts';
import { invalid } from '../../errors.ts';
import { allocateMatrix } from '../../model/dense-matrix.ts';
import { type DenseMatrix, NONE } from '../../model/graph.ts';
import { Names, quoted, VertexNames } from '../../model/names.ts';
import type { Pairs } from '../../model/solution.ts';
import type { EdgeBuffer } from '../edge-buffer.ts';
import type { Input, Reading } from '../input.ts';
import { numberVertices, type Pools, poolsFor, refuseClash } from '../numbering.ts';
import { checkSquare, makeSymmetric } from '../symmetry.ts';
import { validateComponent } from '../validate.ts';
import { EdgeListReader } from './edges.ts';
import { readIdList } from './ids.ts';
import { type KeyedMatrix, readKeyedMatrix } from './keyed-matrix.ts';
import { readMatrix } from './matrix.ts';
import { parseValue, readMembers } from './members.ts';
import { OPEN_LIST, OPEN_OBJECT, type Scanner } from './scanner.ts';

/** The fields that hold lists. Each goes straight to typed arrays, and Ajv sees an empty list in its place. */
interface Lists {
  edges?: EdgeBuffer;
  initialMatching?: EdgeBuffer;
  matrix?: DenseMatrix;
  left?: Int32Array;
  right?: Int32Array;
  vertices?: Int32Array;
}

const LIST_FIELDS = ['edges', 'initialMatching', 'matrix', 'left', 'right', 'vertices'];

/** Reads the request at the cursor. `base` is its JSON Pointer in the body. */
export function readJsonRequest(scanner: Scanner, reading: Reading, base: string): Input {
  const { route, budget } = reading;
  const pools = poolsFor(reading);
  const lists: Lists = {};
  const rest: Record<string, unknown> = {};
  let keyed: KeyedMatrix | undefined;
  readMembers(scanner, base, Object.keys(fieldsOf(route)), (key) => {
    const pointer = `${base}/${key}`;
    if (scanner.takeWord('null')) return;
    if (key === 'matrix' && scanner.peek() === OPEN_OBJECT) {
      keyed = readKeyedMatrix(scanner, pointer, reading);
      rest[key] = [];
      return;
    }
    if (!LIST_FIELDS.includes(key) || !scanner.take(OPEN_LIST)) {
      rest[key] = parseValue(scanner, pointer, budget);
      return;
    }
    rest[key] = [];
    if (key === 'matrix') lists.matrix = readMatrix(scanner, pointer, reading);
    else if (key === 'edges' || key === 'initialMatching') {
      lists[key] = new EdgeListReader(scanner, pointer, pools, reading).read();
    } else lists[key as 'left'] = readIdList(scanner, pointer, pools[key === 'right' ? 1 : 0], budget);
  });
  if (typeof rest.capacity === 'object' && !Array.isArray(rest.capacity)) {
    rest.capacity = Object.fromEntries(Object.entries(rest.capacity as object).filter(([, side]) => side !== null));
  }
  validateComponent(REQUEST_NAMES[route], rest, base);
  if (keyed !== undefined) addKeyedMatrix(keyed, lists, pools, base);
  return assemble(lists, rest, pools, reading, base);
}

function addKeyedMatrix({ matrix, ids }: KeyedMatrix, lists: Lists, pools: Pools, base: string): void {
  const declared = (['left', 'right', 'vertices'] as const).find((field) => lists[field] !== undefined);
  if (declared !== undefined) {
    throw invalid(`The keys of "matrix" are the ids, so "${declared}" must be left out.`, {
      pointer: `${base}/${declared}`,
    });
  }
  const [left, right] = ids.map((side, end) => Int32Array.from(side, (id) => pools[end].keyOf(id)));
  Object.assign(lists, pools[0] === pools[1] ? { matrix, vertices: left } : { matrix, left, right });
}

function assemble(lists: Lists, options: RequestOptions, pools: Pools, reading: Reading, base: string): Input {
  const { edges, matrix, initialMatching } = lists;
  let names: VertexNames;
  let data: Input['data'];
  if (edges && !matrix) {
    names = numberVertices(pools, [lists.left ?? lists.vertices, lists.right], edges.ends(), reading.budget);
    checkDeclared(names, lists, base);
    renumber(edges, names, `${base}/edges`, 'is not among the declared vertices');
    data = edges.finish(names);
  } else if (matrix && !edges) {
    // An empty matrix has no row to tell its width.
    data = matrix.leftCount === 0 && lists.right ? allocateMatrix(0, lists.right.length) : matrix;
    names = nameMatrix(data, lists, pools, reading, base);
  } else throw invalid('Give exactly one of "edges" and "matrix".', { pointer: base });
  const initial = initialMatching && renumber(initialMatching, names, `${base}/initialMatching`, 'is not in the graph');
  return { names, data, pointer: base, options, initial, ignoredWeights: edges?.ignoredWeights };
}

function nameMatrix(matrix: DenseMatrix, lists: Lists, pools: Pools, reading: Reading, base: string): VertexNames {
  const { leftCount: rows, rightCount: columns } = matrix;
  const nameSide = (field: 'left' | 'right' | 'vertices', count: number, what: string): Names => {
    const [pool, first] = field === 'right' ? [pools[1], rows] : [pools[0], 0];
    const keys = lists[field];
    if (keys === undefined) return Names.counting(0, count, first, pool);
    if (keys.length === count) return new Names(pool, keys, first);
    throw invalid(`"${field}" has ${keys.length} ids, but the matrix has ${count} ${what}.`, {
      pointer: `${base}/${field}`,
    });
  };
  if (!reading.isBipartite) checkSquare(rows, columns, { pointer: `${base}/matrix` });
  const names = reading.isBipartite
    ? new VertexNames(nameSide('left', rows, 'rows'), nameSide('right', columns, 'columns'))
    : new VertexNames(nameSide('vertices', rows, 'rows'));
  checkDeclared(names, lists, base);
  if (!reading.isBipartite) {
    makeSymmetric(matrix, names, reading, (row, column) => ({ pointer: `${base}/matrix/${row}/${column}` }));
  }
  return names;
}

/** Refuses an id that is declared twice, or used both as a number and as a string. */
function checkDeclared(names: VertexNames, lists: Lists, base: string): void {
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
    const id = space.pool.idOf(keys[unknown]);
    const twin = space.vertexOfText(String(id));
    const advice =
      twin === NONE ? '' : ` There it is ${quoted(names.idOf(twin))}: a number and a string are different ids.`;
    throw invalid(`${pointer}/${unknown} names ${quoted(id)}, which ${complaint}.${advice}`, {
      pointer: `${pointer}/${unknown}`,
    });
  }
  return ends;
}
