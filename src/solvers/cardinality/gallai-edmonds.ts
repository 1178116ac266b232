import { COMPONENTS, GALLAI_EDMONDS } from '../../../generated/kernels.ts';
import { BATCH_SIZE, GATHERED_ARCS } from '../../../kernels/constants.ts';
import { NONE, type SparseGraph } from '../../model/graph.ts';
import { uncleared, zeros } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { Components } from '../contract.ts';
import type { EdmondsSearch } from './edmonds/search.ts';

/**
 * The Gallai–Edmonds parts, once `forest` has made the matching maximum. Alternating paths from the unmatched vertices
 * reach the missable vertices in an even number of steps, and the barrier only in an odd number. O(n + m).
 *
 * Paths that can meet no blossom, as in a bipartite graph or from a stranded vertex, get a much cheaper search.
 */
export function findParts(
  graph: SparseGraph,
  isStranded: Uint8Array,
  forest: EdmondsSearch,
  memory: Memory,
): Uint8Array {
  const { vertexCount, firstArc, head } = graph;
  const isGeneral = graph.leftCount === NONE;
  const arrays = memory.layOut({
    head,
    firstArc,
    mate: forest.mate,
    isRoot: isStranded,
    part: zeros(Uint8Array, vertexCount),
    gathered: uncleared(Int32Array, BATCH_SIZE * GATHERED_ARCS),
    queue: uncleared(Int32Array, vertexCount + 1),
  });
  memory.bind(GALLAI_EDMONDS, arrays).markReached(vertexCount, isGeneral);
  if (isGeneral) forest.markParts(arrays.part);
  return arrays.part;
}

/** The connected components of more than one missable vertex. O(n + m). */
export function missableComponents(
  { vertexCount, firstArc, head }: SparseGraph,
  part: Uint8Array,
  memory: Memory,
): Components {
  const arrays = memory.layOut({
    head,
    firstArc,
    part: uncleared(Uint8Array, vertexCount),
    setOfVertex: uncleared(Int32Array, vertexCount),
    queue: uncleared(Int32Array, vertexCount + 1),
  });
  arrays.part.set(part);
  const setOfVertex = arrays.setOfVertex.fill(NONE);
  return {
    setOfVertex,
    setCount: memory.bind(COMPONENTS, arrays).numberComponents(vertexCount),
  };
}
