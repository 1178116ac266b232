import { ALTERNATING_PATHS } from '../../../../generated/kernels.ts';
import type { ExportsOf } from '../../../runtime/kernel.ts';
import { type Blank, uncleared, zeros } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';

type PathsKernel = ExportsOf<typeof ALTERNATING_PATHS>;
type PathTables = Record<'via' | 'across' | 'link' | 'pending' | 'turnedEven', Blank<Int32Array>> &
  Record<'rank' | 'passed', Blank<Uint8Array>>;

/** The arrays that the kernel needs besides the matching. `blossomRoom` is 0 in a bipartite graph, and otherwise n. */
export function pathTables(vertexCount: number, blossomRoom: number): PathTables {
  return {
    via: uncleared(Int32Array, vertexCount),
    across: uncleared(Int32Array, blossomRoom),
    link: zeros(Int32Array, blossomRoom),
    rank: zeros(Uint8Array, blossomRoom),
    passed: zeros(Uint8Array, blossomRoom),
    pending: uncleared(Int32Array, 2 * blossomRoom + 4),
    turnedEven: uncleared(Int32Array, blossomRoom >> 1),
  };
}

/** Lends Gabow's searches the code by which Edmonds's search shrinks blossoms and augments through them. */
export class AlternatingPaths {
  /** The matching that `augment` changes. The caller fills it first. */
  readonly mate: Int32Array;
  readonly grow: PathsKernel['grow'];
  readonly baseOf: PathsKernel['baseOf'];
  readonly augment: PathsKernel['augment'];
  private readonly kernel: PathsKernel;
  private readonly turnedEven: Int32Array;

  constructor(vertexCount: number, memory: Memory) {
    const arrays = memory.layOut({ mate: uncleared(Int32Array, vertexCount), ...pathTables(vertexCount, vertexCount) });
    this.mate = arrays.mate;
    this.turnedEven = arrays.turnedEven;
    this.kernel = memory.bind(ALTERNATING_PATHS, arrays, true);
    ({ grow: this.grow, baseOf: this.baseOf, augment: this.augment } = this.kernel);
  }

  /** Shrinks the blossom that the edge closes, if any, and pushes the vertices that become even onto `stack`. */
  shrink(first: number, second: number, stack: number[]): void {
    const count = this.kernel.shrink(first, second);
    for (let index = 0; index < count; index++) stack.push(this.turnedEven[index]);
  }
}
