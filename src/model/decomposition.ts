import { BARRIER, CORE, MISSABLE } from '../../kernels/constants.ts';
import { type Allocator, HEAP } from '../runtime/memory.ts';

export { BARRIER, CORE, MISSABLE };

/** By the names that an answer's `structure` gives them. */
export const PART_OF_LIST = { missable: MISSABLE, barrier: BARRIER, core: CORE };

const NO_VERTICES = new Int32Array(0);

/** The vertices from `from` up to `to` that pass the test. */
export function verticesWhere(
  from: number,
  to: number,
  test: (vertex: number) => boolean,
  memory: Allocator = HEAP,
): Int32Array {
  let vertex = from;
  while (vertex < to && !test(vertex)) vertex++;
  if (vertex === to) return NO_VERTICES;
  const vertices = memory.int32s(to - vertex);
  let count = 0;
  for (; vertex < to; vertex++) if (test(vertex)) vertices[count++] = vertex;
  return vertices.subarray(0, count);
}

/** The same for the test that a vertex has this value, with neither a call nor a branch for each. */
export function verticesWithValue(
  from: number,
  to: number,
  values: ArrayLike<number>,
  wanted: number,
  memory: Allocator,
): Int32Array {
  let vertex = from;
  while (vertex < to && values[vertex] !== wanted) vertex++;
  if (vertex === to) return NO_VERTICES;
  const vertices = memory.int32s(to - vertex);
  let count = 0;
  for (; vertex < to; vertex++) {
    vertices[count] = vertex;
    count += Number(values[vertex] === wanted);
  }
  return vertices.subarray(0, count);
}
