import type { EdgeRows } from '../formats/output/lists.ts';
import type { EdgeList } from '../model/edge-list.ts';
import { firstEdges } from '../model/first-edges.ts';
import { NONE } from '../model/graph.ts';
import type { Pairs } from '../model/solution.ts';
import type { Memory } from '../runtime/memory.ts';
import type { Question } from './question.ts';

/**
 * Turns sorted pairs into the request's own edges. Each pair gets the first edge of its weight that joins its ends, and
 * has its ends in that edge's order. Without `pairWeight` every pair weighs 1. O(m).
 */
export function edgeRows(
  { input: { data, indexOfEdge }, context: { memory } }: Question,
  pairs: Pairs,
  pairWeight?: Float64Array,
): EdgeRows {
  const weight = pairWeight ?? new Float64Array(pairs.source.length).fill(1);
  if (!('source' in data)) return { source: pairs.source, target: pairs.target, weight, edge: null };
  const edge = firstEdges(data, pairs, weight, memory);
  const { source, target } = data.leftCount === NONE ? inOrderOfEdges(data, pairs, edge, memory) : pairs;
  return { source, target, weight, edge: indexOfEdge === undefined ? edge : edge.map((at) => indexOfEdge[at]) };
}

function inOrderOfEdges(edges: EdgeList, pairs: Pairs, edgeOfPair: Int32Array, memory: Memory): Pairs {
  const source = memory.int32s(edgeOfPair.length);
  const target = memory.int32s(edgeOfPair.length);
  for (let pair = 0; pair < edgeOfPair.length; pair++) {
    source[pair] = edges.source[edgeOfPair[pair]];
    target[pair] = pairs.source[pair] + pairs.target[pair] - source[pair];
  }
  return { source, target };
}
