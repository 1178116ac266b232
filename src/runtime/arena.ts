// Memory that one call after another reuses. Faulting in fresh pages can take a fifth of a large, easy solve.
import { Region } from './region.ts';

const ARENA_BYTES = 96 * 2 ** 20;
/** Shorter arrays are cheap anyway; longer ones belong to solves that dwarf their cost, and should be freed. */
const SHORTEST_BYTES = 2 ** 17;
const LONGEST_BYTES = 12 * 2 ** 20;

let arena: Region | undefined;
let isOpen = false;

/** Runs synchronous work, which must keep no array from the arena past its end. */
export function withArena<Result>(work: () => Result): Result {
  arena?.reset();
  isOpen = true;
  try {
    return work();
  } finally {
    isOpen = false;
  }
}

/** Undefined outside `withArena`, or if so much does not fit. */
export function arenaWithRoom(byteCount: number): Region | undefined {
  if (!isOpen) return undefined;
  arena ??= new Region(ARENA_BYTES);
  return byteCount <= arena.freeBytes ? arena : undefined;
}

/** Zeros, as from `new Int32Array`. */
export function int32s(length: number): Int32Array {
  const byteCount = 4 * length;
  const region = byteCount < SHORTEST_BYTES || byteCount > LONGEST_BYTES ? undefined : arenaWithRoom(byteCount);
  return region?.cut(Int32Array, length, true) ?? new Int32Array(length);
}
