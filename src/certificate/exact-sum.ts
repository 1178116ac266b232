/** From here up a term could overflow a sum of doubles. Every such double is an integer. */
const HUGE = 2 ** 960;

/** What `sum`, the rounded a + b, leaves out: exactly a + b − sum (Knuth). NaN on overflow. */
export function roundingError(a: number, b: number, sum: number): number {
  const takenOfB = sum - a;
  return a - (sum - takenOfB) + (b - takenOfB);
}

/** The largest double that is at most a + b, or one just below that. */
export function sumRoundedDown(a: number, b: number): number {
  const sum = a + b;
  if (!Number.isFinite(sum)) return Math.min(sum, Number.MAX_VALUE);
  return roundingError(a, b, sum) >= 0 ? sum : sum - Math.abs(sum) * Number.EPSILON;
}

export function sumRoundedUp(a: number, b: number): number {
  return -sumRoundedDown(-a, -b);
}

/**
 * Whether gain − label ≤ floor in exact arithmetic, as far as one subtraction shows. Rounding is monotone, so a
 * result below the floor settles it, and so does an equal one that was not rounded. NaN, a forbidden pair, passes.
 */
export function isSurelyCovered(gain: number, label: number, floor: number): boolean {
  const rest = gain - label;
  return !(rest >= floor) || (rest === floor && rest + label === gain && gain - rest === label);
}

/** A sum of finite doubles with no rounding and no overflow (Shewchuk's expansions). A few nanoseconds a term. */
export class ExactSum {
  /** The first `count` rise in magnitude and share no binary digit; with `huge` they add up to the sum. */
  private readonly parts: number[] = [0.5];
  private count = 0;
  private huge = 0n;

  add(term: number): void {
    if (Math.abs(term) < HUGE) this.count = grow(this.parts, this.count, term);
    else this.huge += BigInt(term);
  }

  /** Adds sign × each term. Most skip the expansion: a plain sum takes them, and a second one takes its errors exactly. */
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

  /** The sum to the last binary digit, or ±∞ if it is beyond the doubles. */
  rounded(): number {
    return this.split()[0];
  }

  /** A double that is at least the sum, and equal to it if a double can be. */
  roundedUp(): number {
    const [value, error] = this.split();
    return error > 0 ? value + Math.abs(value) * Number.EPSILON : value;
  }

  /** The rounded sum, and a number with the sign of what it leaves out. */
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

/** The sum to the last binary digit. */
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
