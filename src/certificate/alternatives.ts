import type { Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';

export function areSamePairs(first: Pairs, second: Pairs): boolean {
  return (
    first.source.length === second.source.length &&
    first.source.every((vertex, pair) => vertex === second.source[pair] && first.target[pair] === second.target[pair])
  );
}

/** Throws BrokenRule if two lists of sorted pairs are the same. The first is the answer, and the rest its alternatives. */
export function checkDistinct(matchings: readonly Pairs[]): void {
  const byDigest = new Map<number, number[]>();
  matchings.forEach((pairs, rank) => {
    let digest = 0;
    for (let pair = 0; pair < pairs.source.length; pair++)
      digest =
        (Math.imul(Math.imul(digest ^ pairs.source[pair], 0x9e3779b1) ^ pairs.target[pair], 0x85ebca6b) + pair) | 0;
    const alike = byDigest.get(digest) ?? [];
    const twin = alike.find((other) => areSamePairs(pairs, matchings[other]));
    if (twin !== undefined)
      throw new BrokenRule(
        `alternatives/${rank - 1} repeats ${twin === 0 ? 'the matching' : `alternatives/${twin - 1}`}`,
      );
    byDigest.set(digest, [...alike, rank]);
  });
}
