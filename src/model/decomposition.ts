import { int32s } from '../runtime/arena.ts';

/** A vertex's part in the Gallai–Edmonds (bipartite: Dulmage–Mendelsohn) decomposition. */
export const CORE = 0;
/** Some maximum matching leaves this vertex with room. */
export const MISSABLE = 1;
/** Not missable, but an alternating path from a vertex with room reaches it. */
export const BARRIER = 2;

/** The vertices from `from` up to `to` that pass the test. */
export function verticesWhere(from: number, to: number, test: (vertex: number) => boolean): Int32Array {
  const vertices = int32s(to - from);
  let count = 0;
  for (let vertex = from; vertex < to; vertex++) if (test(vertex)) vertices[count++] = vertex;
  return vertices.subarray(0, count);
}
