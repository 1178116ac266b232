/**
 * The value at index `rank` if the first `length` values were sorted from the largest down. It reorders them. Expected
 * O(length).
 */
export function selectDescending(values: Float64Array, length: number, rank: number): number {
  if (rank === 1) return secondLargest(values, length);
  let low = 0;
  let high = length;
  // A fixed pseudo-random sequence picks the pivots, so that no ordinary pattern is a bad case.
  for (let seed = length; ; ) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    const pivot = values[low + ((seed >>> 1) % (high - low))];
    // Both passes swap every value, so that no branch depends on the data.
    let above = low;
    for (let at = low; at < high; at++) {
      const value = values[at];
      values[at] = values[above];
      values[above] = value;
      above += Number(value > pivot);
    }
    if (rank < above) {
      high = above;
      continue;
    }
    low = above;
    for (let at = above; at < high; at++) {
      const value = values[at];
      values[at] = values[low];
      values[low] = value;
      low += Number(value >= pivot);
    }
    if (rank < low) return pivot;
  }
}

function secondLargest(values: Float64Array, length: number): number {
  let best = Number.NEGATIVE_INFINITY;
  let second = best;
  for (let at = 0; at < length; at++) {
    if (values[at] <= second) continue;
    second = Math.min(best, values[at]);
    best = Math.max(best, values[at]);
  }
  return second;
}
