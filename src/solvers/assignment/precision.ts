import { largestMagnitude, type WeightRange } from '../../model/weight-range.ts';

/** Sums of a few integers of this size are exact. */
const LARGEST_EXACT_LABEL = 2 ** 50;
/**
 * If labels are at most this many times the mean gain, their rounding errors add up to far less than the promised gap.
 */
const LARGEST_LABEL_RATIO = 2 ** 18;

/**
 * Whether labels as large as `peak` stay exact, or precise enough beside `meanGain`, the mean magnitude of a pair's
 * gain.
 */
export function isPreciseAt(peak: number, meanGain: number, range: WeightRange, vertexCount: number): boolean {
  if (range.isIntegral && peak <= LARGEST_EXACT_LABEL) return true;
  if (range.isIntegral && vertexCount * largestMagnitude(range) <= 2 ** 51) return false;
  return peak <= LARGEST_LABEL_RATIO * meanGain;
}
