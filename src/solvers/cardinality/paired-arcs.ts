import { NONE, type SparseGraph } from '../../model/graph.ts';
import type { Pairs } from '../../model/solution.ts';

/** For each arc from a left vertex, 1 if it is one of the pairs. O(n + m). */
export function markPairedArcs({ vertexCount, leftCount, firstArc, head }: SparseGraph, pairs: Pairs): Uint8Array {
  const firstPair = new Int32Array(leftCount).fill(NONE);
  const nextPair = new Int32Array(pairs.source.length);
  for (let pair = 0; pair < nextPair.length; pair++) {
    nextPair[pair] = firstPair[pairs.source[pair]];
    firstPair[pairs.source[pair]] = pair;
  }
  const isPaired = new Uint8Array(firstArc[leftCount]);
  const latestPartner = new Int32Array(vertexCount).fill(NONE);
  for (let left = 0; left < leftCount; left++) {
    for (let pair = firstPair[left]; pair !== NONE; pair = nextPair[pair]) latestPartner[pairs.target[pair]] = left;
    for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) {
      if (latestPartner[head[arc]] === left) isPaired[arc] = 1;
    }
  }
  return isPaired;
}

/** The edges whose arc from the left is marked with `wanted`, in the order of the arcs. O(n + m). */
export function pairsOfArcs({ leftCount, firstArc, head }: SparseGraph, mark: Uint8Array, wanted: number): Pairs {
  let size = 0;
  for (let arc = 0; arc < mark.length; arc++) size += +(mark[arc] === wanted);
  const source = new Int32Array(size);
  const target = new Int32Array(size);
  for (let left = 0, pair = 0; left < leftCount; left++) {
    for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) {
      if (mark[arc] !== wanted) continue;
      source[pair] = left;
      target[pair++] = head[arc];
    }
  }
  return { source, target };
}
