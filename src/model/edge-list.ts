import { checkpoint } from '../runtime/checkpoint.ts';
import { type Blank, uncleared } from '../runtime/layout.ts';

export const WINDOW_EDGES = 4096;

/** Edges as they were given, loops and parallel ones included. Vertices are numbered as in SparseGraph. */
export interface EdgeList {
  readonly vertexCount: number;
  readonly leftCount: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array | null;
}

/** An edge list lies outside the kernels' memory, so a kernel gets copies of its edges, a window at a time. */
export function edgeWindowFor({ source, weight }: EdgeList): {
  source: Blank<Int32Array>;
  target: Blank<Int32Array>;
  edgeWeight: Blank<Float64Array>;
} {
  const length = Math.min(source.length, WINDOW_EDGES);
  const ends = uncleared(Int32Array, length);
  return { source: ends, target: ends, edgeWeight: uncleared(Float64Array, weight === null ? 0 : length) };
}

/**
 * Visits the windows from the last to the first. `visit` gets the number of edges in the window, and the index of the
 * first.
 */
export function forEachEdgeWindow(
  { source, target, weight }: EdgeList,
  window: { source: Int32Array; target: Int32Array; edgeWeight: Float64Array },
  visit: (count: number, start: number) => void,
): void {
  for (let end = source.length; end > 0; end -= WINDOW_EDGES) {
    const start = Math.max(0, end - WINDOW_EDGES);
    checkpoint(end - start);
    window.source.set(source.subarray(start, end));
    window.target.set(target.subarray(start, end));
    if (weight !== null) window.edgeWeight.set(weight.subarray(start, end));
    visit(end - start, start);
  }
}
