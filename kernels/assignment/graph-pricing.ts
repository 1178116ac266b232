import { SCATTER } from '../constants';
import { Floats, unset } from '../lib/arrays';
import { firstArc, head } from '../lib/graph';
import { keepLeast, marked, reduced, storeClasses } from '../lib/picks';

export { firstArc, head } from '../lib/graph';

export let weight = unset<Floats>();
export let potential = unset<Floats>();
export let least = unset<Floats>();

/** Like `priceMatrix`, for the arcs of a graph's left vertices, two at a time. */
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
  const step = i32x4.splat(2 * SCATTER);
  for (; row < end; row++) {
    const own = v128.load64_splat(potentials + 8 * row);
    const ofRow = picks + 8 * row * rowClasses;
    const ofColumns = picks + 8 * (rows * (rowClasses - 1) + (row & (columnClasses - 1)) * columns);
    const last = firstArc[row + 1];
    let arc = firstArc[row];
    let marks = i32x4.mul(i32x4.add(i32x4.splat(arc), i32x4(0, 0, 1, 0)), i32x4.splat(SCATTER));
    let a = f64x2.splat(Infinity);
    let b = a;
    let c = a;
    let d = a;
    for (; arc < last; arc += 2, marks = i32x4.add(marks, step)) {
      const hasSecond = arc + 1 < last;
      const first = (<usize>heads[arc]) << 3;
      const second = (<usize>heads[arc + i32(hasSecond)]) << 3;
      const ofHeads = v128.load64_lane(potentials + second, v128.load64_zero(potentials + first), 1);
      const at = weights + ((<usize>arc) << 3);
      const arcWeights = hasSecond ? v128.load(at) : v128.load64_lane(at, f64x2.splat(NaN), 0);
      const values = marked(reduced(arcWeights, factors, own, ofHeads), marks);
      keepLeast(ofColumns + first, values);
      keepLeast(ofColumns + second, f64x2.shuffle(values, values, 1, 1));
      const leastSoFar = f64x2.pmin(a, values);
      a = b;
      b = c;
      c = d;
      d = leastSoFar;
    }
    storeClasses(ofRow, rowClasses, a, b, c, d);
  }
}
