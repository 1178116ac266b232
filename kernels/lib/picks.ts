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

/** The four vectors hold the least values of eight classes. They are merged into 1, 2, 4 or 8 classes at `out`. */
export function storeClasses(out: usize, classes: i32, a: v128, b: v128, c: v128, d: v128): void {
  if (classes === 8) {
    v128.store(out, c, 32);
    v128.store(out, d, 48);
  } else {
    a = f64x2.pmin(a, c);
    b = f64x2.pmin(b, d);
  }
  if (classes >= 4) v128.store(out, b, 16);
  else a = f64x2.pmin(a, b);
  if (classes >= 2) v128.store(out, a);
  else v128.store64_lane(out, f64x2.pmin(a, f64x2.shuffle(a, a, 1, 0)), 0);
}
