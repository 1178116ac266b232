// How a caller says which arrays it wants side by side in one region. See Memory.layOut.

import type { Values } from './kernel.ts';
import type { ArrayKind } from './region.ts';

/** An array that is yet to be made. */
export interface Blank<Kind extends Values> {
  readonly kind: ArrayKind<Kind>;
  readonly length: number;
  readonly byteLength: number;
  readonly isCleared: boolean;
}

export type Layout = Readonly<Record<string, Values | Blank<Values>>>;
type Made<Item> = Item extends Blank<infer Kind> ? Kind : Item;
export type Laid<Wanted extends Layout> = { [Name in keyof Wanted]: Made<Wanted[Name]> };

export function zeros<Kind extends Values>(kind: ArrayKind<Kind>, length: number): Blank<Kind> {
  return { kind, length, byteLength: length * kind.BYTES_PER_ELEMENT, isCleared: true };
}

/** For an array that is written before it is read. Its pages are touched only as far as it is used. */
export function uncleared<Kind extends Values>(kind: ArrayKind<Kind>, length: number): Blank<Kind> {
  return { kind, length, byteLength: length * kind.BYTES_PER_ELEMENT, isCleared: false };
}
