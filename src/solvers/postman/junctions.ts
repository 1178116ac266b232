import { type Ends, type Incidence, incidenceOf } from '../../model/incidence.ts';
import { forestTJoin } from './forest-join.ts';

/** A junction of k streets costs k(k − 1) / 2 edges of the line graph, so busier ones are split. */
const MOST_STREETS = 4;

/**
 * The graph made ready for its line graph. Its vertices and edges keep their numbers, and those that are added come
 * after them, with length 0. Each edge points from source to target, so that an odd number of edges point at a vertex
 * exactly if it is one of the given odd ones. Turning a set of edges round makes all those numbers even exactly if the
 * set is a join of the odd vertices.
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
 * Replaces each vertex of high degree by a balanced tree, and makes each loop a dead end, which no join uses.
 * Adds a dead end at the anchor if the number of edges would be odd, as no orientation would fit then.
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
