// Names cut to a width, and never so that two look alike.
import { widthOf } from './geometry.ts';

const MOST_KEPT = 60;

/** The longest cut that fits. `cut` is told how many letters to keep. */
function fitting(name: string, width: number, cut: (letters: string[], kept: number) => string): string {
  const letters = [...name];
  for (let kept = Math.min(letters.length - 1, MOST_KEPT); ; kept--) {
    const short = cut(letters, kept);
    if (kept <= 2 || widthOf(short) <= width) return short;
  }
}

function withoutMiddle(letters: string[], kept: number): string {
  return [...letters.slice(0, (kept + 1) >> 1), '…', ...letters.slice(letters.length - (kept >> 1))].join('');
}

/** Keeps the letters around position `at`. */
function around(letters: string[], kept: number, at: number): string {
  const start = Math.max(0, Math.min(at - (kept >> 1), letters.length - kept));
  return `${start > 0 ? '…' : ''}${letters.slice(start, start + kept).join('')}${start + kept < letters.length ? '…' : ''}`;
}

/** A name loses its middle. Names that then look alike keep the part where they differ, or failing that are numbered. */
export function shortNames(names: readonly string[], width: number): string[] {
  const long = [...new Set(names)].filter((name) => widthOf(name) > width);
  const short = new Map(long.map((name) => [name, fitting(name, width, withoutMiddle)]));
  const lookalikes = (): [name: string, twins: string[]][] =>
    long
      .map((name): [string, string[]] => [name, long.filter((other) => short.get(other) === short.get(name))])
      .filter(([, twins]) => twins.length > 1);
  for (const [name, twins] of lookalikes()) {
    const spelled = twins.map((twin) => [...twin]);
    const at = [...name, ''].findIndex((letter, place) => spelled.some((twin) => (twin[place] ?? '') !== letter));
    short.set(
      name,
      fitting(name, width, (letters, kept) => around(letters, kept, at)),
    );
  }
  for (const [name] of lookalikes()) {
    const number = ` #${names.indexOf(name) + 1}`;
    short.set(name, fitting(name, width - widthOf(number), withoutMiddle) + number);
  }
  return names.map((name) => short.get(name) ?? name);
}
