/** Edges as they were given, loops and parallel ones included. Vertices are numbered as in SparseGraph. */
export interface EdgeList {
  readonly vertexCount: number;
  readonly leftCount: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array | null;
}
