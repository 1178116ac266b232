import { MatchproofError } from '../errors.ts';

export const PAGE_BYTES = 65_536;
/** Addresses have 32 bits. The last page is left out, so that the end of an array is an address too. */
export const LARGEST_REGION_BYTES = 2 ** 32 - PAGE_BYTES;

export type Values = Uint8Array | Int32Array | Float64Array;

export interface ArrayKind<Kind extends Values> {
  new (buffer: ArrayBuffer, start: number, length: number): Kind;
  readonly BYTES_PER_ELEMENT: number;
}

const regionOfBuffer = new WeakMap<ArrayBufferLike, Region>();

/** What an array takes in a region, where each starts on a vector's boundary. */
export function paddedBytes(byteCount: number): number {
  return 16 * Math.ceil(byteCount / 16);
}

/**
 * A WebAssembly memory from which arrays are cut, one after another, so that kernels can work on them. It never
 * grows, as that would detach them. Pages that are never written cost nothing.
 */
export class Region {
  readonly memory: WebAssembly.Memory;
  private readonly buffer: ArrayBuffer;
  private usedBytes = 0;
  /** What lies past this has never been handed out, and is still zero. */
  private dirtyBytes = 0;

  constructor(byteCount: number) {
    if (byteCount > LARGEST_REGION_BYTES) {
      throw new MatchproofError('too-large', 'The graph needs over 4 GiB in one piece. No setting raises that limit.');
    }
    const pages = Math.ceil(byteCount / PAGE_BYTES);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = this.memory.buffer;
    regionOfBuffer.set(this.buffer, this);
  }

  static holding(values: Values): Region | undefined {
    return regionOfBuffer.get(values.buffer);
  }

  get freeBytes(): number {
    return this.buffer.byteLength - this.usedBytes;
  }

  /** The caller has seen to it that the array fits. Unless it is cleared, it holds what an earlier call left there. */
  cut<Kind extends Values>(kind: ArrayKind<Kind>, length: number, isCleared: boolean): Kind {
    const start = this.usedBytes;
    const values = new kind(this.buffer, start, length);
    if (isCleared) values.fill(0, 0, Math.max(0, this.dirtyBytes - start) / kind.BYTES_PER_ELEMENT);
    this.usedBytes += paddedBytes(values.byteLength);
    this.dirtyBytes = Math.max(this.dirtyBytes, this.usedBytes);
    return values;
  }

  /** No array that was cut before may be used again. */
  reset(): void {
    this.usedBytes = 0;
  }
}
