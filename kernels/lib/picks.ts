// A pricing pass finds, for each vertex, a few edges of least reduced cost: its picks.
//
// A vertex's edges are dealt into classes by the index of their other end, and each class keeps its least value. The
// low 32 bits of a value are replaced by a mark that identifies its edge, so one minimum finds both the value and the
// edge, with no branch. A NaN cell never wins. Arguments of type usize are addresses.

export function marked(values: v128, marks: v128): v128 {
  return v128.shuffle<i32>(values, marks, 4, 1, 6, 3);
}

export function reduced(weights: v128, factors: v128, tails: v128, heads: v128): v128 {
  return f64x2.add(f64x2.mul(weights, factors), f64x2.sub(tails, heads));
}

export function keepLeast(slot: usize, value: v128): void {
  v128.store64_lane(slot, f64x2.pmin(v128.load64_zero(slot), value), 0);
}
