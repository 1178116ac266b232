import type { SparseGraph } from '../../model/graph.ts';

/** A tile's part of every array stays in the cache while a tree grows through it. */
const TILE_SIZE = 512;
/** The frontier of a search across a map holds a few times √n vertices. In a random graph it soon holds far more. */
const WIDEST_FRONTIER = 32;

const UNSEEN = 0;
const ON_FRONTIER = 1;
const PLACED = 2;

/**
 * An order that puts neighbors near each other, or null as soon as it shows that the graph has none. O(m).
 * Each tile is a breadth-first search from a vertex that earlier tiles touch.
 */
export function localOrder({ vertexCount, firstArc, head }: SparseGraph): Int32Array | null {
  const order = new Int32Array(vertexCount);
  const frontier = new Int32Array(vertexCount);
  const state = new Uint8Array(vertexCount).fill(UNSEEN);
  let frontierStart = 0;
  let frontierEnd = 0;
  for (let placed = 0, nextUnseen = 0; placed < vertexCount; ) {
    if (frontierEnd - frontierStart > WIDEST_FRONTIER * Math.sqrt(vertexCount)) return null;
    const seed = frontierStart < frontierEnd ? frontier[frontierStart++] : nextUnseen++;
    if (state[seed] === PLACED) continue;
    const tileEnd = placed + TILE_SIZE;
    state[seed] = PLACED;
    order[placed++] = seed;
    for (let at = placed - 1; at < placed; at++) {
      for (let arc = firstArc[order[at]], end = firstArc[order[at] + 1]; arc < end; arc++) {
        const neighbor = head[arc];
        if (state[neighbor] === PLACED) continue;
        if (placed < tileEnd) {
          state[neighbor] = PLACED;
          order[placed++] = neighbor;
        } else if (state[neighbor] === UNSEEN) {
          state[neighbor] = ON_FRONTIER;
          frontier[frontierEnd++] = neighbor;
        }
      }
    }
  }
  return order;
}
