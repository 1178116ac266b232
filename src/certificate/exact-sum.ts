/**
 * A term of this size could overflow a sum of doubles, so it is summed as a BigInt. Every such double is an integer.
 */
const HUGE = 2 ** 960;

/** Exactly a + b − sum, where `sum` is the rounded a + b (Knuth's two-sum). NaN on overflow. */
export function roundingError(a: number, b: number, sum: number): number {
  const takenOfB = sum - a;
  return a - (sum - takenOfB) + (b - takenOfB);
}

/** A double that is at most a + b: the largest such, or the next below it. */
export function sumRoundedDown(a: number, b: number): number {
  const sum = a + b;
  if (!Number.isFinite(sum)) return Math.min(sum, Number.MAX_VALUE);
  return roundingError(a, b, sum) >= 0 ? sum : sum - Math.abs(sum) * Number.EPSILON;
}

export function sumRoundedUp(a: number, b: number): number {
  return -sumRoundedDown(-a, -b);
}

/**
 * Whether one subtraction shows that gain − label ≤ floor in exact arithmetic. Rounding is monotone, so a rounded
 * difference below `floor` proves it, and so does an equal difference that was not rounded. A gain of NaN, which marks
 * a forbidden pair, counts as covered.
 */
export function isSurelyCovered(gain: number, label: number, floor: number): boolean {
  const rest = gain - label;
  return !(rest >= floor) || (rest === floor && rest + label === gain && gain - rest === label);
}

/** A sum of finite doubles with no rounding and no overflow (Shewchuk's expansions). A few nanoseconds a term. */
export class ExactSum {
  /** The sum is `huge` plus the first `count` parts, which increase in magnitude and share no binary digit. */
  private readonly parts: number[] = [0.5];
  private count = 0;
  private huge = 0n;

  add(term: number): void {
    if (Math.abs(term) < HUGE) this.count = grow(this.parts, this.count, term);
    else this.huge += BigInt(term);
  }

  /**
   * Adds sign × each term. Most terms bypass the expansion: one double sums them, and a second sums the rounding errors
   * for as long as it can do so exactly.
   */
  addAll(terms: Float64Array, sign: number): void {
    let plain = 0;
    let errors = 0;
    for (let index = 0; index < terms.length; index++) {
      const term = sign * terms[index];
      const sum = plain + term;
      const error = roundingError(plain, term, sum);
      if (error === 0) plain = sum;
      else if (roundingError(errors, error, errors + error) === 0) {
        plain = sum;
        errors += error;
      } else this.add(term);
    }
    this.add(plain);
    this.add(errors);
  }

  /** Adds term × times, for a safe integer times ≥ 0. */
  addTimes(term: number, times: number): void {
    if (Math.abs(term) * times >= HUGE) {
      this.huge += BigInt(term) * BigInt(times);
      return;
    }
    for (let doubled = term, left = times; left > 0; doubled *= 2, left = Math.floor(left / 2)) {
      if (left % 2 === 1) this.add(doubled);
    }
  }

  /** The sum as a double, accurate to its last binary digit, or ±∞ if it overflows. */
  rounded(): number {
    return this.split()[0];
  }

  /** A double that is at least the sum, and equal to it if a double can be. */
  roundedUp(): number {
    const [value, error] = this.split();
    return error > 0 ? value + Math.abs(value) * Number.EPSILON : value;
  }

  /** Returns the rounded sum, and a number with the sign of (exact sum − rounded sum). */
  private split(): [number, number] {
    const parts = this.huge === 0n ? this.parts : this.parts.slice();
    let count = this.count;
    for (let rest = this.huge; rest !== 0n; ) {
      const piece = Number(rest);
      if (!Number.isFinite(piece)) return [piece, 0];
      count = grow(parts, count, piece);
      rest -= BigInt(piece);
    }
    let value = 0;
    let error = 0;
    while (count > 0 && error === 0) {
      const part = parts[--count];
      const sum = value + part;
      error = roundingError(value, part, sum);
      value = sum;
    }
    return [value, error];
  }
}

/** The sum of the terms, accurate to its last binary digit. */
export function exactTotal(terms: Float64Array): number {
  const total = new ExactSum();
  total.addAll(terms, 1);
  return total.rounded();
}

/** Adds a term to an expansion, and returns its new length. */
function grow(parts: number[], count: number, term: number): number {
  let kept = 0;
  let carry = term;
  for (let index = 0; index < count; index++) {
    const sum = carry + parts[index];
    const error = roundingError(carry, parts[index], sum);
    if (error !== 0) parts[kept++] = error;
    carry = sum;
  }
  if (carry !== 0) parts[kept++] = carry;
  return kept;
}
