import type { EdgeRows } from '../formats/output/lists.ts';
import type { EdgeList } from '../model/edge-list.ts';
import { NONE } from '../model/graph.ts';
import { PairIndex } from '../model/pair-index.ts';
import type { Pairs } from '../model/solution.ts';
import type { Memory } from '../runtime/memory.ts';
import type { Task } from './task.ts';

const SEVERAL = -2;

/**
 * Sorted pairs as the request wrote them: each with the first edge of that weight that joins its ends, and with
 * the ends in that edge's order. Without weights every pair weighs 1. O(m).
 */
export function edgeRows(
  { input: { data, indexOfEdge }, context: { memory } }: Task,
  pairs: Pairs,
  pairWeight?: Float64Array,
): EdgeRows {
  const weight = pairWeight ?? new Float64Array(pairs.source.length).fill(1);
  if (!('source' in data)) return { source: pairs.source, target: pairs.target, weight, edge: null };
  const edge = firstEdges(data, pairs, weight, memory);
  const { source, target } = data.leftCount === NONE ? inOrderOfEdges(data, pairs, edge, memory) : pairs;
  return { source, target, weight, edge: indexOfEdge === undefined ? edge : edge.map((at) => indexOfEdge[at]) };
}

function firstEdges(
  { vertexCount, source, target, weight }: EdgeList,
  pairs: Pairs,
  pairWeight: Float64Array,
  memory: Memory,
): Int32Array {
  const edgeOfPair = memory.int32s(pairWeight.length);
  const partners = partnersOf(pairs, vertexCount, memory);
  let index: PairIndex | undefined;
  // Backwards, so that the first is written last.
  for (let edge = source.length - 1; edge >= 0; edge--) {
    const partner = partners[2 * source[edge]];
    if (partner !== target[edge] && partner !== SEVERAL) continue;
    let pair = partners[2 * source[edge] + 1];
    if (partner === SEVERAL) {
      index ??= new PairIndex(pairs, vertexCount);
      pair = index.find(source[edge], target[edge]);
    }
    if (pair !== NONE && (weight === null || weight[edge] === pairWeight[pair])) edgeOfPair[pair] = edge;
  }
  return edgeOfPair;
}

/** For each vertex its partner, NONE or SEVERAL, and beside that its pair: one cache line answers for most edges. */
function partnersOf({ source, target }: Pairs, vertexCount: number, memory: Memory): Int32Array {
  const partners = memory.int32s(2 * vertexCount).fill(NONE);
  for (let pair = 0; pair < source.length; pair++) {
    const u = source[pair];
    const v = target[pair];
    partners[2 * u] = partners[2 * u] === NONE ? v : SEVERAL;
    partners[2 * v] = partners[2 * v] === NONE ? u : SEVERAL;
    partners[2 * u + 1] = pair;
    partners[2 * v + 1] = pair;
  }
  return partners;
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
