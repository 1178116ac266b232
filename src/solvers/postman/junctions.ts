import { type Ends, type Incidence, incidenceOf } from '../../model/incidence.ts';
import { forestTJoin } from './forest-join.ts';

/**
 * A vertex of degree k gives k(k − 1) / 2 edges of the line graph, so a vertex of a higher degree than this is split.
 */
const MOST_STREETS = 4;

/**
 * The graph, prepared for building its line graph. Vertices and edges keep their numbers. Added ones come after them,
 * and added edges have length 0. Each edge points from source to target, so that exactly the odd vertices T have an odd
 * in-degree. So reversing a set of edges makes every in-degree even exactly if that set is a T-join.
 */
export interface Junctions extends Ends {
  readonly length: Float64Array;
  readonly incidence: Incidence;
}

/** O(n + m). `anchor` is any vertex on an edge. */
export function layOutJunctions(
  ends: Ends,
  incidence: Incidence,
  length: Float64Array,
  isOdd: Uint8Array,
  anchor: number,
): Junctions {
  const split = splitBusyVertices(ends, incidence, anchor);
  const junctions = { ...split, length: new Float64Array(split.source.length), incidence: incidenceOf(split) };
  junctions.length.set(length);
  orient(junctions, isOdd);
  return junctions;
}

/**
 * Replaces each vertex of high degree by a balanced tree, and makes each loop a dead end, which no T-join uses. If the
 * number of edges would be odd, no orientation would fit, so a dead end is added at `anchor`.
 */
function splitBusyVertices(ends: Ends, { first, edgeAt }: Incidence, anchor: number): Ends {
  const source = Array.from(ends.source);
  const target = Array.from(ends.target);
  let { vertexCount } = ends;
  for (let vertex = 0; vertex < ends.vertexCount; vertex++) {
    if (first[vertex + 1] - first[vertex] <= MOST_STREETS) continue;
    const waiting = Array.from(edgeAt.subarray(first[vertex], first[vertex + 1]));
    for (let next = 0; waiting.length - next > MOST_STREETS; vertexCount++) {
      for (const end = next + MOST_STREETS - 1; next < end; next++) {
        const edge = waiting[next];
        (source[edge] === vertex ? source : target)[edge] = vertexCount;
      }
      waiting.push(source.length);
      source.push(vertexCount);
      target.push(vertex);
    }
  }
  for (let edge = 0; edge < source.length; edge++) if (source[edge] === target[edge]) target[edge] = vertexCount++;
  if (source.length % 2 === 1) {
    source.push(anchor);
    target.push(vertexCount++);
  }
  return { vertexCount, source: Int32Array.from(source), target: Int32Array.from(target) };
}

function orient(junctions: Junctions, isOdd: Uint8Array): void {
  const { source, target } = junctions;
  const isWrong = new Uint8Array(junctions.vertexCount);
  isWrong.set(isOdd);
  for (let edge = 0; edge < target.length; edge++) isWrong[target[edge]] ^= 1;
  const isTurned = forestTJoin(junctions, junctions.incidence, isWrong, null);
  for (let edge = 0; edge < target.length; edge++) {
    if (isTurned[edge]) [source[edge], target[edge]] = [target[edge], source[edge]];
  }
}
