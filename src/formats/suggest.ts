import { closest, distance } from 'fastest-levenshtein';
import { quoted } from '../model/names.ts';

/** The known name that was probably meant, if one is near. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 60).toLowerCase();
  const lowered = known.slice(0, 1000).map((candidate) => candidate.slice(0, 60).toLowerCase());
  const nearest = closest(typed, lowered) ?? '';
  const isNear = distance(typed, nearest) <= Math.max(typed.length > 3 ? 2 : 1, typed.length / 3) && typed.length > 1;
  const isPart = (candidate: string): boolean =>
    Math.min(candidate.length, typed.length) > 2 && (candidate.includes(typed) || typed.includes(candidate));
  return known[isNear ? lowered.indexOf(nearest) : lowered.findIndex(isPart)];
}

/** The sentence that refuses an unknown name, and offers a known one that is near it. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const meant = nearestName(name, known);
  const offer = meant === undefined ? '' : ` Did you mean ${quoted(meant)}?`;
  const listed = known.slice(0, 40).map((candidate) => candidate.slice(0, 60));
  return `Unknown ${kind} ${quoted(name)}.${offer} Known here: ${listed.join(', ')}.`;
}
