import { SEPARATIONS } from '../../generated/kernels.ts';
import { BLOCK_POINTS } from '../../kernels/constants.ts';
import type { ExportsOf } from '../runtime/kernel.ts';
import { uncleared } from '../runtime/layout.ts';
import type { Memory } from '../runtime/memory.ts';
import { type PointCloud, weightAt } from './points.ts';

/** A copy of a cloud, from which a kernel weighs blocks of pairs. */
export class PointBlocks {
  /**
   * After `weigh`: the block's weights, in rows of BLOCK_POINTS. `maxDistance` and the restrictions are not applied.
   */
  readonly weights: Float64Array;
  private readonly cloud: PointCloud;
  private readonly stride: number;
  private readonly kernel: ExportsOf<typeof SEPARATIONS>;

  constructor(cloud: PointCloud, memory: Memory, spareBytes = 0) {
    const { vertexCount, dimension, coordinates } = cloud;
    // The stride is an odd number of cache lines, so that the axes do not evict each other from the cache.
    const stride = 8 * ((Math.ceil(vertexCount / 8) + 1) | 1);
    const arrays = memory.layOut(
      {
        axes: uncleared(Float64Array, stride * dimension),
        block: uncleared(Float64Array, BLOCK_POINTS * BLOCK_POINTS),
      },
      spareBytes,
    );
    const { axes } = arrays;
    for (let axis = 0; axis < dimension; axis++) {
      for (let vertex = 0; vertex < vertexCount; vertex++)
        axes[axis * stride + vertex] = coordinates[vertex * dimension + axis];
    }
    this.weights = arrays.block;
    this.cloud = cloud;
    this.stride = stride;
    this.kernel = memory.bind(SEPARATIONS, arrays, true);
  }

  weigh(firstRow: number, rowCount: number, firstColumn: number, columnCount: number): void {
    const { cloud, weights } = this;
    const { metric, rounding, dimension } = cloud;
    const isPlain = rounding === 'none' && (metric === 'euclidean' || metric === 'squared' || metric === 'manhattan');
    const takesRoot = isPlain && metric === 'euclidean';
    this.kernel.measure(
      firstRow,
      rowCount,
      firstColumn,
      columnCount,
      dimension,
      this.stride,
      metric !== 'manhattan',
      takesRoot,
    );
    for (let row = 0; row < rowCount && !isPlain; row++) {
      for (let at = row * BLOCK_POINTS, end = at + columnCount; at < end; at++)
        weights[at] = weightAt(cloud, weights[at]);
    }
  }
}
