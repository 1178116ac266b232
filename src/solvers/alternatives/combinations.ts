/** A change to a matching that gives another, at a loss of 0 or more. Changes that share no vertex can be made together. */
export interface Exchange {
  readonly loss: number;
  readonly vertices: readonly number[];
}

/** An exchange, and the others that go with it. The empty combination has neither. */
interface Combination<Kind> {
  readonly loss: number;
  readonly last: Kind | null;
  readonly rest: Combination<Kind> | null;
}

/**
 * The `count` sets of disjoint exchanges with the least loss below a limit, the empty set included. Removing an
 * exchange from a listed set gives another listed set. So a new exchange need only be joined to the listed sets.
 */
export class Combinations<Kind extends Exchange> {
  /** The loss from which a combination is of no use. */
  cutoff: number;
  /** In the order of their losses. */
  private readonly best: Combination<Kind>[] = [{ loss: 0, last: null, rest: null }];
  private readonly count: number;
  /** By vertex: 0, except while an exchange is added. */
  private readonly isUsed: Uint8Array;

  constructor(count: number, limit: number, isUsed: Uint8Array) {
    this.count = count;
    this.cutoff = count > 1 ? limit : 0;
    this.isUsed = isUsed;
  }

  size(): number {
    return this.best.length;
  }

  /** O(count), and the vertices of the combinations that it may join. */
  add(exchange: Kind): void {
    const { best, isUsed } = this;
    const joined: Combination<Kind>[] = [];
    for (const vertex of exchange.vertices) isUsed[vertex] = 1;
    for (let at = 0; at < best.length && best[at].loss + exchange.loss < this.cutoff; at++) {
      if (this.isDisjoint(best[at]))
        joined.push({ loss: best[at].loss + exchange.loss, last: exchange, rest: best[at] });
    }
    for (const vertex of exchange.vertices) isUsed[vertex] = 0;
    // The two sorted lists are merged in place, from the back.
    let old = best.length - 1;
    for (const combination of joined) best.push(combination);
    for (let next = joined.length - 1; next >= 0; )
      best[old + next + 1] = best[old].loss > joined[next].loss ? best[old--] : joined[next--];
    if (best.length < this.count) return;
    best.length = this.count;
    this.cutoff = best[this.count - 1].loss;
  }

  /** The exchanges of each combination, best first. */
  list(): Kind[][] {
    return this.best.map((combination) => {
      const exchanges: Kind[] = [];
      for (let at = combination; at.last !== null && at.rest !== null; at = at.rest) exchanges.push(at.last);
      return exchanges;
    });
  }

  private isDisjoint(combination: Combination<Kind>): boolean {
    for (let at = combination; at.last !== null && at.rest !== null; at = at.rest)
      for (const vertex of at.last.vertices) if (this.isUsed[vertex] === 1) return false;
    return true;
  }
}
