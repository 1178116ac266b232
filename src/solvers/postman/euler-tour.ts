import type { Ends, Incidence } from '../../model/incidence.ts';

/**
 * A walk from `start` that takes each edge once, and each repeated edge twice. Counting the repeats, every degree must
 * be even, except at the two ends of an open walk. Hierholzer's algorithm, O(n + m).
 */
export function eulerTour(
  { source, target }: Ends,
  { first, edgeAt }: Incidence,
  isRepeated: Uint8Array,
  start: number,
): Int32Array {
  const usesLeft = isRepeated.map((repeats) => 1 + repeats);
  const cursor = first.slice();
  // One array serves twice: the current trail grows from its front, and backtracking writes the finished walk from its
  // back.
  const walk = new Int32Array(usesLeft.reduce((sum, uses) => sum + uses, 0));
  for (let vertex = start, trailEnd = 0, finished = walk.length; finished > 0; ) {
    while (cursor[vertex] < first[vertex + 1] && usesLeft[edgeAt[cursor[vertex]]] === 0) cursor[vertex]++;
    const isStuck = cursor[vertex] === first[vertex + 1];
    const edge = isStuck ? walk[--trailEnd] : edgeAt[cursor[vertex]];
    if (isStuck) {
      walk[--finished] = edge;
    } else {
      walk[trailEnd++] = edge;
      usesLeft[edge]--;
    }
    vertex = source[edge] + target[edge] - vertex;
  }
  return walk;
}
