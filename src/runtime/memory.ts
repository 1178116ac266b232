import type { Arrays, Kernel, Values } from './kernel.ts';
import type { Laid, Layout } from './layout.ts';
import { LARGEST_REGION_BYTES, paddedBytes, Region } from './region.ts';

const ARENA_BYTES = 96 * 2 ** 20;
/** A longer array goes on the heap: its solve dwarfs the cost of allocating it, and its memory should be freed. */
const LONGEST_IN_ARENA_BYTES = 12 * 2 ** 20;
const SMALLEST_SPARE_BYTES = 2 ** 20;
const LARGEST_SPARE_BYTES = 64 * 2 ** 20;

/** Gives arrays of zeros. */
export interface Allocator {
  int32s(length: number): Int32Array;
  float64s(length: number): Float64Array;
}

export const HEAP: Allocator = {
  int32s: (length) => new Int32Array(length),
  float64s: (length) => new Float64Array(length),
};

/**
 * The memory that one thread reuses from call to call: an arena of arrays, and the region of the last matrix or list.
 * Faulting in fresh pages can take a fifth of a large, easy solve, and making buffers can take most of a tiny one.
 */
export class Memory implements Allocator {
  private readonly arenaBytes: number;
  private arena: Region | undefined;
  private spare: Region | undefined;
  /** The region that the current call has taken. It becomes the spare when the call ends. */
  private taken: Region | undefined;
  private readonly regionOfBuffer = new WeakMap<ArrayBufferLike, Region>();
  /** Calls can nest, because a getter in a caller's request may itself make a call. */
  private openCalls = 0;

  constructor(arenaBytes = ARENA_BYTES) {
    this.arenaBytes = arenaBytes;
  }

  get hasTakenRegion(): boolean {
    return this.taken !== undefined && this.taken !== this.spare;
  }

  /**
   * Runs the synchronous work of one call, which must keep no array from this memory afterwards. Outside `during`,
   * nothing is reused.
   */
  during<Result>(work: () => Result): Result {
    if (this.openCalls++ === 0) this.arena?.reset();
    try {
      return work();
    } finally {
      if (--this.openCalls === 0) this.spare ??= this.taken;
    }
  }

  /**
   * Runs one of many steps of a call. What the step takes from the arena is freed afterwards, so it must keep none of
   * it.
   */
  briefly<Result>(work: () => Result): Result {
    const freeBytes = this.arena?.freeBytes;
    const result = work();
    this.arena?.reset(freeBytes);
    return result;
  }

  int32s(length: number): Int32Array {
    return this.arenaForOne(4 * length)?.cut(Int32Array, length, true) ?? new Int32Array(length);
  }

  float64s(length: number): Float64Array {
    return this.arenaForOne(8 * length)?.cut(Float64Array, length, true) ?? new Float64Array(length);
  }

  /**
   * Puts the arrays in one region, because a kernel sees only one. That is the first array's region if it has room, or
   * else the arena, or else a new region with `spareBytes` more. An array that lies elsewhere is copied, so results
   * must be read from the arrays that are returned.
   */
  layOut<Wanted extends Layout>(layout: Wanted, spareBytes = 0): Laid<Wanted> {
    const region = this.chooseRegion(Object.values(layout), spareBytes);
    const laid: Record<string, Values> = {};
    for (const name in layout) laid[name] = place(layout[name], region);
    return laid as Laid<Wanted>;
  }

  /** As Region.bind, for arrays from `layOut`. */
  bind<Needs extends Arrays, Exports>(kernel: Kernel<Needs, Exports>, arrays: NoInfer<Needs>, isOwn = false): Exports {
    const region = this.regionOfBuffer.get(arrays[kernel.arrays[0]]?.buffer);
    if (!region) throw new Error(`The arrays of ${kernel.path} have not been laid out.`);
    return region.bind(kernel, arrays, isOwn);
  }

  /** The arena if it has room, or else a new region. */
  regionWithRoom(byteCount: number): Region {
    return this.arenaWithRoom(byteCount) ?? this.newRegion(byteCount);
  }

  /** An empty region for one user alone. */
  takeRegion(byteCount: number): Region {
    const { spare } = this;
    if (this.openCalls === 0) return new Region(byteCount);
    this.spare = undefined;
    this.taken = undefined;
    spare?.reset();
    const region = spare && spare.byteLength >= byteCount ? spare : new Region(byteCount);
    if (region.byteLength <= LARGEST_SPARE_BYTES) this.taken = region;
    return region;
  }

  /**
   * Like `takeRegion`, but undefined if the region would be too small to pay off, or too large to keep for the next
   * call.
   */
  takeReusableRegion(byteCount: number): Region | undefined {
    return byteCount >= SMALLEST_SPARE_BYTES && byteCount <= LARGEST_SPARE_BYTES
      ? this.takeRegion(byteCount)
      : undefined;
  }

  private arenaForOne(byteCount: number): Region | undefined {
    return byteCount <= LONGEST_IN_ARENA_BYTES ? this.arenaWithRoom(byteCount) : undefined;
  }

  private arenaWithRoom(byteCount: number): Region | undefined {
    if (this.openCalls === 0) return undefined;
    this.arena ??= this.newRegion(this.arenaBytes);
    return byteCount <= this.arena.freeBytes ? this.arena : undefined;
  }

  private chooseRegion(items: readonly Layout[string][], spareBytes: number): Region {
    const bytesOutside = (region?: Region): number =>
      items.reduce((sum, item) => (region && liesIn(region, item) ? sum : sum + paddedBytes(item.byteLength)), 0);
    const home = 'kind' in items[0] ? undefined : this.regionOfBuffer.get(items[0].buffer);
    if (home && bytesOutside(home) <= home.freeBytes) return home;
    const allBytes = bytesOutside();
    const withSpare = Math.max(allBytes, Math.min(allBytes + spareBytes, LARGEST_REGION_BYTES));
    return this.regionWithRoom(withSpare);
  }

  private newRegion(byteCount: number): Region {
    const region = new Region(byteCount);
    this.regionOfBuffer.set(region.buffer, region);
    return region;
  }
}

function liesIn(region: Region, item: Layout[string]): boolean {
  return 'buffer' in item && item.buffer === region.buffer;
}

function place(item: Layout[string], region: Region): Values {
  if ('kind' in item) return region.cut(item.kind, item.length, item.isCleared);
  return liesIn(region, item) ? item : region.copyOf(item);
}
