import { SIEVE } from '../../../generated/kernels.ts';
import { BLOCK_POINTS } from '../../../kernels/constants.ts';
import { PointBlocks } from '../../model/point-blocks.ts';
import { NO_CALIPERS } from '../../model/point-restrictions.ts';
import type { ExportsOf } from '../../runtime/kernel.ts';
import { uncleared } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { PointTree } from './tree.ts';

/** The kernels that compare two leaves, with the arrays that they read. */
export class Sieve {
  readonly label: Float64Array;
  readonly radius: Float64Array;
  /** After `sift`: the weights of the block, and the cells of it that passed. */
  readonly weights: Float64Array;
  readonly found: Int32Array;
  private readonly tree: PointTree;
  private readonly caliperCount: number;
  private readonly blocks: PointBlocks;
  private readonly kernel: ExportsOf<typeof SIEVE>;

  constructor(tree: PointTree, memory: Memory) {
    const { vertexCount } = tree.cloud;
    const { widths, values } = tree.cloud.restrictions ?? NO_CALIPERS;
    const ownBytes = 16 * vertexCount + values.byteLength + widths.byteLength + 8 * BLOCK_POINTS ** 2;
    this.blocks = new PointBlocks(tree.cloud, memory, ownBytes);
    const arrays = memory.layOut({
      block: this.blocks.weights,
      label: uncleared(Float64Array, vertexCount),
      radius: uncleared(Float64Array, vertexCount),
      values: uncleared(Float64Array, values.length),
      widths,
      found: uncleared(Int32Array, BLOCK_POINTS ** 2),
    });
    for (let caliper = 0; caliper < widths.length; caliper++) {
      for (let place = 0; place < vertexCount; place++)
        arrays.values[caliper * vertexCount + place] = values[place * widths.length + caliper];
    }
    this.caliperCount = widths.length;
    this.label = arrays.label;
    this.radius = arrays.radius;
    this.weights = arrays.block;
    this.found = arrays.found;
    this.tree = tree;
    this.kernel = memory.bind(SIEVE, arrays, true);
  }

  /** Returns how many cells passed. */
  sift(a: number, b: number, factor: number, shared: number, isMutual: boolean): number {
    const { start, end, cloud } = this.tree;
    this.blocks.weigh(start[a], end[a] - start[a], start[b], end[b] - start[b]);
    return this.kernel.sift(
      start[a],
      end[a] - start[a],
      start[b],
      end[b] - start[b],
      factor,
      shared,
      isMutual,
      this.caliperCount,
      cloud.vertexCount,
    );
  }
}
