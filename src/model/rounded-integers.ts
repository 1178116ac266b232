/** Every integer of a smaller magnitude is a double. */
export const FIRST_UNSAFE_INTEGER = 2 ** 53;

/**
 * A summary of the weights that were written as integers that no double equals. It keeps their range and their largest
 * error, but not their positions, so it stays valid however the edges are merged, mirrored or dropped.
 */
export class RoundedIntegers {
  count = 0;
  /** The first of them, as it was written. */
  example = 0n;
  private smallest = Number.POSITIVE_INFINITY;
  private largest = 0;
  private largestError = 0;

  /** Records the weight if `text` is an integer that was rounded to it. The weight must be finite. */
  noteText(text: string, weight: number): void {
    if (Math.abs(weight) < FIRST_UNSAFE_INTEGER) return;
    const digits = /^([+-]?\d+)(\.0*)?$/.exec(text)?.[1];
    if (digits !== undefined) this.note(weight, Number(BigInt(digits) - BigInt(weight)));
  }

  /** The weight was written as the integer weight + error. */
  note(weight: number, error: number): void {
    if (error === 0) return;
    if (this.count++ === 0) this.example = BigInt(weight) + BigInt(error);
    this.smallest = Math.min(this.smallest, Math.abs(weight));
    this.largest = Math.max(this.largest, Math.abs(weight));
    // An error too large to be exact may itself have been rounded down.
    const margin = Number.isSafeInteger(error) ? 1 : 1 + Number.EPSILON;
    this.largestError = Math.max(this.largestError, margin * Math.abs(error));
  }

  /** The most by which a weight of this value may differ from what was written. */
  errorOf(weight: number): number {
    const magnitude = Math.abs(weight);
    if (!(magnitude >= this.smallest && magnitude <= this.largest)) return 0;
    return Math.min(this.largestError, magnitude / FIRST_UNSAFE_INTEGER);
  }
}
