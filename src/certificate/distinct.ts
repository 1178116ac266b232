// Telling matchings apart. Their pairs must be sorted.
import type { Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';

/** Numbers matchings in the order in which they come. A look-up takes O(pairs). */
export class MatchingIndex {
  private readonly byDigest = new Map<number, { pairs: Pairs; number: number }[]>();
  private count = 0;

  /** Adds the matching if it is new. Otherwise returns the number that it was given before. */
  add(pairs: Pairs): number | undefined {
    const { source, target } = pairs;
    let digest = 0;
    for (let pair = 0; pair < source.length; pair++)
      digest = (Math.imul(Math.imul(digest ^ source[pair], 0x9e3779b1) ^ target[pair], 0x85ebca6b) + pair) | 0;
    const alike = this.byDigest.get(digest) ?? [];
    const twin = alike.find((other) => areSamePairs(pairs, other.pairs));
    if (twin === undefined) this.byDigest.set(digest, [...alike, { pairs, number: this.count++ }]);
    return twin?.number;
  }
}

function areSamePairs(first: Pairs, second: Pairs): boolean {
  return (
    first.source.length === second.source.length &&
    first.source.every((vertex, pair) => vertex === second.source[pair] && first.target[pair] === second.target[pair])
  );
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
