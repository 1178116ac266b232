import type { Region } from '../runtime/region.ts';
import { type PointCloud, weightOfPair } from './points.ts';

export { NONE } from '../../kernels/constants.ts';

/**
 * A simple undirected graph (no loops, no parallel edges) as adjacency arrays.
 * Each edge appears as two arcs; vertex v owns arcs firstArc[v] to firstArc[v + 1] − 1.
 */
export interface SparseGraph {
  readonly kind: 'sparse';
  readonly vertexCount: number;
  /** In a bipartite graph the vertices below this number are the left side. NONE in a general graph. */
  readonly leftCount: number;
  readonly firstArc: Int32Array;
  /** The vertex that each arc leads to. */
  readonly head: Int32Array;
  /** The finite weight of each arc, or null where only the number of pairs matters. */
  readonly weight: Float64Array | null;
}

export interface WeightedGraph extends SparseGraph {
  readonly weight: Float64Array;
}

/** A bipartite graph as a table: row r is vertex r, and column c is vertex leftCount + c. */
export interface DenseMatrix {
  readonly kind: 'dense';
  readonly vertexCount: number;
  readonly leftCount: number;
  readonly rightCount: number;
  /** Row by row. NaN is a forbidden pair, and every other cell is finite. */
  readonly cells: Float64Array;
  /** Where the SIMD kernels find `cells`. */
  readonly region: Region;
  readonly address: number;
  /** The address of scratch space, 96 bytes a vertex. Any user may overwrite it. */
  readonly scratch: number;
}

export type ListedGraph = SparseGraph | DenseMatrix;
export type Graph = ListedGraph | PointCloud;

/** In a matrix or a cloud, forbidden pairs count too. */
export function degreeOf(graph: Graph, vertex: number): number {
  if (graph.kind === 'sparse') return graph.firstArc[vertex + 1] - graph.firstArc[vertex];
  if (graph.leftCount < 0) return graph.vertexCount - 1;
  return vertex < graph.leftCount ? graph.vertexCount - graph.leftCount : graph.leftCount;
}

/** NaN for a forbidden pair. In a matrix, u must be the row. */
export function weightBetween(graph: DenseMatrix | PointCloud, u: number, v: number): number {
  return graph.kind === 'dense' ? graph.cells[u * graph.rightCount + v - graph.leftCount] : weightOfPair(graph, u, v);
}
