// Numbers and lists as a reader sees them.

/** To 15 digits, which drops the noise of binary fractions. A long fraction is rounded further, and then says so. */
export function shown(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  // Plain digits would pad such a double with zeros, which makes it another integer.
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  const exact = Number(value.toPrecision(15));
  if (Number(exact.toFixed(6)) === exact || Number(exact.toPrecision(10)) === exact) return String(exact);
  return `≈${Number(Math.abs(value) >= 1e4 ? value.toFixed(2) : value.toPrecision(6))}`;
}

export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export const MOST_LISTED = 8;

/** Such as "a, b and c". A long list ends with how many more there are. */
export function listed(names: readonly (string | number)[], most = MOST_LISTED): string {
  const some = names.slice(0, names.length === most + 1 ? undefined : most).map(String);
  if (names.length > some.length) some.push(`${names.length - some.length} more`);
  return new Intl.ListFormat('en-GB').format(some);
}

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

export function ordinal(rank: number): string {
  return `${rank}${ENDINGS[ORDINALS.select(rank)] ?? 'th'}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
