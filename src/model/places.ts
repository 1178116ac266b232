import { NONE } from '../../kernels/constants.ts';

/** By vertex: its index in `vertices`, or NONE. */
export function placesIn(vertices: Int32Array, vertexCount: number): Int32Array {
  const place = new Int32Array(vertexCount).fill(NONE);
  for (let at = 0; at < vertices.length; at++) place[vertices[at]] = at;
  return place;
}
