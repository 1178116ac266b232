import { ALTERNATING_PATHS } from '../../../../generated/kernels.ts';
import type { ExportsOf } from '../../../runtime/kernel.ts';
import { type Blank, uncleared, zeros } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';

type PathsKernel = ExportsOf<typeof ALTERNATING_PATHS>;
type PathTables = Record<'via' | 'across' | 'link' | 'pending' | 'turnedEven', Blank<Int32Array>> &
  Record<'rank' | 'passed', Blank<Uint8Array>>;

/** What the paths need beside the matching. `blossomRoom` is 0 for a bipartite graph, and else the vertex count. */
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

/** The forest's way to shrink blossoms and augment through them, for the searches of the guard. */
export class AlternatingPaths {
  /** The matching that `augment` changes, for the caller to fill. */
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

  /** Pushes the vertices that the blossom, if there is one, makes even. */
  shrink(first: number, second: number, stack: number[]): void {
    const count = this.kernel.shrink(first, second);
    for (let index = 0; index < count; index++) stack.push(this.turnedEven[index]);
  }
}
