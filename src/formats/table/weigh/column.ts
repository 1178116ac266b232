import { isAbsent, isWord, likelyValue, tickOf } from '../cells.ts';
import { withoutUnit } from '../units.ts';

/** What the sampled cells of one column are like. */
export class Column {
  readonly cells: readonly string[];
  /** NaN where a cell is no finite number. */
  readonly values: readonly number[];
  /** The cells that are no weight. A word that `values=` explains is not among them. */
  readonly words: readonly string[];
  readonly filledCount: number;
  readonly tally: ReadonlyMap<string, number>;
  private finite: number[] | undefined;

  constructor(cells: readonly string[], wordValues: ReadonlyMap<string, number>) {
    this.cells = cells;
    this.values = cells.map(likelyValue);
    const others = cells.filter((_, row) => Number.isNaN(this.values[row]));
    this.words = others.filter((cell) => isWord(cell) && !wordValues.has(cell.toLowerCase()));
    this.filledCount = cells.length - others.filter(isAbsent).length;
    this.tally = tallyOf(cells);
  }

  /** Its finite numbers, with those that ticks and cells with a unit stand for. */
  get numbers(): readonly number[] {
    this.finite ??= this.values
      .concat(this.words.map((word) => tickOf(word) ?? likelyValue(withoutUnit(word))))
      .filter(Number.isFinite);
    return this.finite;
  }

  get hasEmpty(): boolean {
    return this.tally.has('');
  }

  /** Mostly, so that one stray word is reported as such and changes no layout. */
  get holdsWords(): boolean {
    return 2 * this.words.length >= Math.max(this.filledCount, 1);
  }

  get holdsIntegers(): boolean {
    return this.values.every(Number.isInteger);
  }

  get holdsOnlyZeroOrOne(): boolean {
    return this.words.length === 0 && this.values.every((value) => value === 0 || value === 1 || Number.isNaN(value));
  }

  /** Whether it can name the rows. */
  get isDistinct(): boolean {
    return this.tally.size === this.cells.length && !this.hasEmpty;
  }

  /** The chance that two of its cells are equal. */
  get repeatChance(): number {
    return equalPairs(this.tally) / Math.max(pairCount(this.cells.length), 1);
  }
}

export function tallyOf<Item>(items: readonly Item[]): Map<Item, number> {
  const tally = new Map<Item, number>();
  for (const item of items) tally.set(item, (tally.get(item) ?? 0) + 1);
  return tally;
}

export function pairCount(count: number): number {
  return (count * (count - 1)) / 2;
}

export function equalPairs(tally: ReadonlyMap<unknown, number>): number {
  return sum([...tally.values()].map(pairCount));
}

/** The share of the items that pass the test, or 0 if there are none. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(items.length, 1);
}

export function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}
