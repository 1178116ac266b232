// Text that is written four bytes at a time. Each function may write a few bytes past where it says that it ends.

export const FRAGMENT_BYTES = 12;

/** The text of 0000 to 9999, each as one little-endian word. */
const FOUR_DIGITS = new Int32Array(10_000).fill(0x30303030);
for (let value = 1; value < 10_000; value++) {
  FOUR_DIGITS[value] = (FOUR_DIGITS[(value / 10) | 0] >> 8) | ((0x30 + (value % 10)) << 24);
}

/** Up to twelve ASCII characters as three words: text that is written many times goes faster so. */
export interface Fragment {
  readonly text: string;
  readonly first: number;
  readonly second: number;
  readonly third: number;
  readonly length: number;
}

export function fragmentOf(text: string): Fragment {
  const bytes = Buffer.from(text.padEnd(FRAGMENT_BYTES));
  return {
    text,
    first: bytes.readInt32LE(0),
    second: bytes.readInt32LE(4),
    third: bytes.readInt32LE(8),
    length: text.length,
  };
}

export function writeFragment(view: DataView, at: number, { first, second, third, length }: Fragment): number {
  view.setInt32(at, first, true);
  view.setInt32(at + 4, second, true);
  view.setInt32(at + 8, third, true);
  return at + length;
}

/** Four digits a store, from a table. The first group is shifted past its leading zeros. Returns where they end. */
export function writeDigits(view: DataView, start: number, value: number): number {
  const upper = (value / 10_000) | 0;
  const top = (upper / 10_000) | 0;
  const group = FOUR_DIGITS[top > 0 ? top : upper > 0 ? upper : value];
  const significant = (group ^ 0x30303030) | (1 << 24);
  const zeros = (31 - Math.clz32(significant & -significant)) >> 3;
  view.setInt32(start, group >> (8 * zeros), true);
  let at = start + 4 - zeros;
  if (top > 0) {
    view.setInt32(at, FOUR_DIGITS[upper - 10_000 * top], true);
    at += 4;
  }
  if (upper === 0) return at;
  view.setInt32(at, FOUR_DIGITS[value - 10_000 * upper], true);
  return at + 4;
}
