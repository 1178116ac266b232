// Makes the vertices of a graph those that its side tables declare.
import { invalid } from '../../errors.ts';
import { allocateMatrix } from '../../model/dense-matrix.ts';
import type { EdgeList } from '../../model/edge-list.ts';
import { type DenseMatrix, NONE } from '../../model/graph.ts';
import { type Id, IdPool } from '../../model/id-pool.ts';
import { counted, Names, quoted, VertexNames } from '../../model/names.ts';
import type { Pairs } from '../../model/solution.ts';
import { checkpoint } from '../../runtime/checkpoint.ts';
import type { Input, Reading } from '../input.ts';
import { nearestName } from '../suggest.ts';
import { withUnlisted } from '../table/read/ranks.ts';

/**
 * The input with exactly these ids on one side; on a general route that is side 0. The vertices of the main file keep
 * their order, and the others follow. Ids are compared as text, since a table does not tell 7 from "7".
 */
export function declare(input: Input, side: number, ids: readonly string[], reading: Reading): Input {
  const { names, data } = input;
  const space = side === 0 ? names.left : names.right;
  const isDeclared = new Uint8Array(space.keys.length);
  const added = ids.filter((id) => {
    checkpoint(1);
    const vertex = space.vertexOfText(id);
    if (vertex !== NONE) isDeclared[vertex - space.first] = 1;
    return vertex === NONE;
  });
  const missing = isDeclared.indexOf(0);
  if (missing !== NONE) {
    const isUnnamed = !('source' in data) && space.keys.every((key, place) => key === place);
    if (!isUnnamed) throw undeclared(names, side, space.first + missing, ids, added);
    if (ids.length !== space.keys.length)
      throw invalid(
        `It has ${counted(ids.length, 'id')}, but the main file has ${space.keys.length} vertices to name with them, in order.`,
      );
    const pool = new IdPool(reading.budget);
    return {
      ...input,
      names: withSide(
        names,
        side,
        pool,
        Int32Array.from(ids, (id) => pool.keyOf(id)),
      ),
    };
  }
  if (added.length === 0) return input;
  if ('coordinates' in data)
    throw invalid(`${quoted(added[0])} has no point in the main file. Add one, or drop its row.`);
  reading.budget.admitVertices(names.vertexCount + added.length);
  const hasNumberIds = space.keys.length > 0 && typeof names.idOf(space.first) === 'number';
  const idOf = (text: string): Id => (hasNumberIds && /^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text);
  const keys = new Int32Array(space.keys.length + added.length);
  keys.set(space.keys);
  keys.set(
    added.map((text) => space.pool.keyOf(idOf(text))),
    space.keys.length,
  );
  return withNewVertices(input, withSide(names, side, space.pool, keys), reading);
}

function undeclared(
  names: VertexNames,
  side: number,
  vertex: number,
  ids: readonly string[],
  added: readonly string[],
): Error {
  const other = side === 0 ? 'right' : 'left';
  const id = String(names.idOf(vertex));
  const meant = nearestName(id, added);
  let advice =
    meant === undefined ? 'Add one: every vertex needs it.' : `If ${quoted(meant)} is meant, spell the two alike.`;
  if (meant?.normalize('NFKC') === id.normalize('NFKC'))
    advice += ' They look alike, but store a letter or a blank in different ways.';
  if (
    names.isBipartite &&
    2 * ids.filter((id) => names[other].vertexOfText(id) !== NONE).length > 2 * ids.length - added.length
  )
    advice = `Its ids are those of the ${other} side, so send it as the part "${other}".`;
  return invalid(`It has no row for the ${names.describe(vertex)} of the main file. ${advice}`);
}

function withSide(
  { left, right, isBipartite }: VertexNames,
  side: number,
  pool: IdPool,
  keys: Int32Array,
): VertexNames {
  if (side === 1) return new VertexNames(left, new Names(pool, keys, right.first));
  const first = new Names(pool, keys, 0);
  return new VertexNames(first, isBipartite ? new Names(right.pool, right.keys, keys.length) : first);
}

/** New left vertices move those of the right side up. */
function withNewVertices(input: Input, names: VertexNames, reading: Reading): Input {
  const shift = names.right.first - input.names.right.first;
  const { data, rowCapacity, initial, required, forbidden } = input;
  for (const pairs of ['source' in data ? data : undefined, initial, required, forbidden]) shiftTargets(pairs, shift);
  const grown = { ...input, names, rowCapacity: rowCapacity && withGap(rowCapacity, input.names.leftCount, shift) };
  if ('cells' in data) return { ...grown, data: paddedMatrix(data, names, reading) };
  const edges = { ...(data as EdgeList), vertexCount: names.vertexCount, leftCount: names.leftCount };
  return withUnlisted({ ...grown, data: edges }, reading);
}

function shiftTargets(pairs: Pairs | undefined, shift: number): void {
  if (pairs !== undefined) for (let pair = 0; pair < pairs.target.length; pair++) pairs.target[pair] += shift;
}

function withGap(figures: readonly number[], at: number, length: number): number[] {
  return figures.slice(0, at).concat(Array(length).fill(Number.NaN), figures.slice(at));
}

function paddedMatrix(
  matrix: DenseMatrix,
  { left, right }: VertexNames,
  { budget, memory, query }: Reading,
): DenseMatrix {
  const width = right.keys.length;
  budget.admitBytes(matrix.cells.byteLength);
  budget.admitMatrix(left.keys.length, width);
  const padded = allocateMatrix(left.keys.length, width, memory);
  padded.cells.fill(query.unlisted ?? Number.NaN);
  for (let row = 0; row < matrix.leftCount; row++)
    padded.cells.set(matrix.cells.subarray(row * matrix.rightCount, (row + 1) * matrix.rightCount), row * width);
  return padded;
}
