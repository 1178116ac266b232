// A kernel sees one memory, so all the arrays that it works on must lie there.
import { arenaWithRoom } from './arena.ts';
import { type ArrayKind, LARGEST_REGION_BYTES, paddedBytes, Region, type Values } from './region.ts';

/** An array that is yet to be made. */
export interface Blank<Kind extends Values> {
  readonly kind: ArrayKind<Kind>;
  readonly length: number;
  readonly byteLength: number;
  readonly isCleared: boolean;
}

type Plan = Readonly<Record<string, Values | Blank<Values>>>;
type Made<Item> = Item extends Blank<infer Kind> ? Kind : Item;
type Laid<Wanted extends Plan> = { [Name in keyof Wanted]: Made<Wanted[Name]> };

export function zeros<Kind extends Values>(kind: ArrayKind<Kind>, length: number): Blank<Kind> {
  return { kind, length, byteLength: length * kind.BYTES_PER_ELEMENT, isCleared: true };
}

/** For an array that is written before it is read. Its pages are touched only as far as it is used. */
export function uncleared<Kind extends Values>(kind: ArrayKind<Kind>, length: number): Blank<Kind> {
  return { kind, length, byteLength: length * kind.BYTES_PER_ELEMENT, isCleared: false };
}

/**
 * Puts the arrays in one region: that of the first if it has room, else the arena, else a new one with `spareBytes`
 * for later. An array that lies elsewhere is copied, so results must be read from the arrays that are returned.
 */
export function layOut<Wanted extends Plan>(plan: Wanted, spareBytes = 0): Laid<Wanted> {
  const region = chooseRegion(Object.values(plan), spareBytes);
  const laid: Record<string, Values> = {};
  for (const name in plan) laid[name] = place(plan[name], region);
  return laid as Laid<Wanted>;
}

function chooseRegion(items: readonly Plan[string][], spareBytes: number): Region {
  const bytesOutside = (region: Region | undefined): number =>
    items.reduce((sum, item) => (region && regionOf(item) === region ? sum : sum + paddedBytes(item.byteLength)), 0);
  const home = regionOf(items[0]);
  if (home && bytesOutside(home) <= home.freeBytes) return home;
  const allBytes = bytesOutside(undefined);
  const withSpare = Math.max(allBytes, Math.min(allBytes + spareBytes, LARGEST_REGION_BYTES));
  return arenaWithRoom(withSpare) ?? new Region(withSpare);
}

function regionOf(item: Plan[string]): Region | undefined {
  return 'kind' in item ? undefined : Region.holding(item);
}

function place(item: Plan[string], region: Region): Values {
  if ('kind' in item) return region.cut(item.kind, item.length, item.isCleared);
  if (Region.holding(item) === region) return item;
  const copy = region.cut(item.constructor as ArrayKind<Values>, item.length, false);
  copy.set(item);
  return copy;
}
