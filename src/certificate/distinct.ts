// Telling matchings apart. Their pairs must be sorted.
import type { Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';

interface Entry {
  readonly pairs: Pairs;
  readonly number: number;
  /** The entry before it with the same digest. */
  readonly next: Entry | undefined;
}

/** Numbers matchings in the order in which they come. A look-up takes O(pairs). */
export class MatchingIndex {
  private readonly byDigest = new Map<number, Entry>();
  private count = 0;

  /** Adds the matching if it is new. Otherwise returns the number that it was given before. */
  add(pairs: Pairs): number | undefined {
    const digest = digestOf(pairs);
    const next = this.byDigest.get(digest);
    for (let entry = next; entry !== undefined; entry = entry.next)
      if (areSamePairs(pairs, entry.pairs)) return entry.number;
    this.byDigest.set(digest, { pairs, number: this.count++, next });
    return undefined;
  }
}

/** A sum, so that no step waits for the one before. It has 30 bits, which V8 stores without allocating. */
function digestOf({ source, target }: Pairs): number {
  let digest = 0;
  for (let pair = 0; pair < source.length; pair++) {
    const mixed = Math.imul(Math.imul(source[pair], 0x9e3779b1) + target[pair] + 1, 0x85ebca6b);
    digest = (digest + (mixed ^ (mixed >>> 15))) | 0;
  }
  return digest >> 2;
}

export function areSamePairs(first: Pairs, second: Pairs): boolean {
  if (first.source.length !== second.source.length) return false;
  for (let pair = 0; pair < first.source.length; pair++)
    if (first.target[pair] !== second.target[pair] || first.source[pair] !== second.source[pair]) return false;
  return true;
}

/** Throws BrokenRule if two of the matchings are the same. The first is the answer, and the rest its alternatives. */
export function checkDistinct(matchings: readonly Pairs[]): void {
  const index = new MatchingIndex();
  matchings.forEach((pairs, rank) => {
    const twin = index.add(pairs);
    if (twin === undefined) return;
    throw new BrokenRule(
      `alternatives/${rank - 1} repeats ${twin === 0 ? 'the matching' : `alternatives/${twin - 1}`}`,
    );
  });
}
