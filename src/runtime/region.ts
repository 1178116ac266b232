import { MatchproofError } from '../errors.ts';
import { type Arrays, instantiate, type Kernel, type Values } from './kernel.ts';

const PAGE_BYTES = 65_536;
/** Addresses have 32 bits. The last page is left out, so that the end of an array is an address too. */
export const LARGEST_REGION_BYTES = 2 ** 32 - PAGE_BYTES;
/** Up to this length, a loop clears an array faster than a call of `fill`. */
const SHORT_BYTES = 512;

export interface ArrayKind<Kind extends Values> {
  new (buffer: ArrayBuffer, start: number, length: number): Kind;
  readonly BYTES_PER_ELEMENT: number;
}

/** The bytes that an array takes in a region, where each array starts on a 16-byte boundary. */
export function paddedBytes(byteCount: number): number {
  return 16 * Math.ceil(byteCount / 16);
}

/**
 * A WebAssembly memory from which arrays are cut, one after another, so that kernels can work on them. It never
 * grows, as that would detach them. Pages that are never written cost nothing.
 */
export class Region {
  readonly buffer: ArrayBuffer;
  readonly byteLength: number;
  /** The whole region as doubles, for reading a number that a kernel has left at an address. */
  readonly doubles: Float64Array;
  private readonly memory: WebAssembly.Memory;
  private readonly instances = new Map<Kernel, WebAssembly.Exports>();
  private usedBytes = 0;
  /** The bytes from this offset on have never been handed out, and are still zero. */
  private dirtyBytes = 0;

  constructor(byteCount: number) {
    if (byteCount > LARGEST_REGION_BYTES) {
      throw new MatchproofError('too-large', 'The graph needs over 4 GiB in one piece. No setting raises that limit.');
    }
    const pages = Math.ceil(byteCount / PAGE_BYTES);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = this.memory.buffer;
    this.byteLength = pages * PAGE_BYTES;
    this.doubles = new Float64Array(this.buffer);
  }

  get freeBytes(): number {
    return this.byteLength - this.usedBytes;
  }

  /**
   * Points the kernel at `arrays`, which must include all of its arrays and lie in this region. The instance is shared,
   * so each caller must finish with it before the next begins. `isOwn` makes a private instance, which costs more than
   * a small solve.
   */
  bind<Needs extends Arrays, Exports>(kernel: Kernel<Needs, Exports>, arrays: NoInfer<Needs>, isOwn = false): Exports {
    let instance = isOwn ? undefined : this.instances.get(kernel);
    if (!instance) {
      instance = instantiate(kernel, this.memory);
      if (!isOwn) this.instances.set(kernel, instance);
    }
    for (const name of kernel.arrays) {
      if (arrays[name]?.buffer !== this.buffer) throw new Error(`${kernel.path} has no array ${name} in its memory.`);
      (instance[name] as WebAssembly.Global).value = arrays[name].byteOffset;
    }
    return instance as Exports;
  }

  /** Returns the address of `byteCount` bytes, which are not cleared. The caller must have checked that they fit. */
  reserve(byteCount: number): number {
    const start = this.usedBytes;
    this.usedBytes += paddedBytes(byteCount);
    if (this.usedBytes > this.dirtyBytes) this.dirtyBytes = this.usedBytes;
    return start;
  }

  /** Like `reserve`, but returns an array. It is all zeros if `isCleared`. */
  cut<Kind extends Values>(kind: ArrayKind<Kind>, length: number, isCleared: boolean): Kind {
    const { dirtyBytes } = this;
    const byteCount = length * kind.BYTES_PER_ELEMENT;
    const start = this.reserve(byteCount);
    const values = new kind(this.buffer, start, length);
    if (isCleared && byteCount <= SHORT_BYTES) {
      for (let at = start / 8, end = this.usedBytes / 8; at < end; at++) this.doubles[at] = 0;
    } else if (isCleared) values.fill(0, 0, Math.max(0, dirtyBytes - start) / kind.BYTES_PER_ELEMENT);
    return values;
  }

  copyOf<Kind extends Values>(values: Kind): Kind {
    const copy = this.cut(values.constructor as ArrayKind<Kind>, values.length, false);
    copy.set(values);
    return copy;
  }

  /** Frees the latest arrays, until `freeBytes` are free. None of those arrays may be used again. */
  reset(freeBytes = this.byteLength): void {
    this.usedBytes = this.byteLength - freeBytes;
  }
}
