import { largestMagnitude, type WeightRange } from '../../model/weight-range.ts';

/** Sums of a few integers of this size are exact. */
const LARGEST_EXACT_LABEL = 2 ** 50;
/** Rounding errors of labels this many times the mean gain still add up to far less than the promised gap. */
const LARGEST_LABEL_RATIO = 2 ** 18;

/** Whether labels of up to `peak` keep their arithmetic exact, or near enough beside the mean magnitude of a pair. */
export function isPreciseAt(peak: number, meanGain: number, range: WeightRange, vertexCount: number): boolean {
  if (range.isIntegral && peak <= LARGEST_EXACT_LABEL) return true;
  if (range.isIntegral && vertexCount * largestMagnitude(range) <= 2 ** 51) return false;
  return peak <= LARGEST_LABEL_RATIO * meanGain;
}
