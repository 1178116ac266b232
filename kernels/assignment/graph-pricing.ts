import { SCATTER } from '../constants';
import { Floats, unset } from '../lib/arrays';
import { firstArc, head } from '../lib/graph';
import { keepLeast, marked, reduced } from '../lib/picks';

export { firstArc, head } from '../lib/graph';

export let weight = unset<Floats>();
export let potential = unset<Floats>();
export let least = unset<Floats>();

/** Like `priceMatrix`, for the arcs of a graph's left vertices. Every entry of `least` must start at +∞. */
export function priceGraph(
  rows: i32,
  columns: i32,
  row: i32,
  end: i32,
  factor: f64,
  rowClasses: i32,
  columnClasses: i32,
): void {
  const heads = head;
  const weights = changetype<usize>(weight);
  const potentials = changetype<usize>(potential);
  const picks = changetype<usize>(least);
  const factors = f64x2.splat(factor);
  const step = i32x4.splat(SCATTER);
  for (; row < end; row++) {
    const own = v128.load64_zero(potentials + 8 * row);
    const ofRow = picks + 8 * row * rowClasses;
    const ofColumns = picks + 8 * (rows * (rowClasses - 1) + (row & (columnClasses - 1)) * columns);
    let arc = firstArc[row];
    let marks = i32x4.splat(arc * SCATTER);
    for (const last = firstArc[row + 1]; arc < last; arc++, marks = i32x4.add(marks, step)) {
      const at = (<usize>heads[arc]) << 3;
      const arcWeight = v128.load64_zero(weights + ((<usize>arc) << 3));
      const value = marked(reduced(arcWeight, factors, own, v128.load64_zero(potentials + at)), marks);
      keepLeast(ofRow + ((arc & (rowClasses - 1)) << 3), value);
      keepLeast(ofColumns + at, value);
    }
  }
}
