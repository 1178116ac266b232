import { BARRIER, CORE, MISSABLE } from '../../kernels/constants.ts';
import { type Allocator, HEAP } from '../runtime/memory.ts';

export { BARRIER, CORE, MISSABLE };

/** Each part, by the name of its list in an answer's `structure`. */
export const PART_OF_LIST = { missable: MISSABLE, barrier: BARRIER, core: CORE };

const NO_VERTICES = new Int32Array(0);

/** The vertices from `from` to to − 1 that pass the test. */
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

/** Like `verticesWhere`, for the vertices whose value is `wanted`. It needs no call and no branch for each vertex. */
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
