// The digests of a graph for src/certificate/snapshot.ts, four words at a time.
import { Floats, Ints, unset } from '../lib/arrays';
import { mixed } from '../lib/mixing';

/**
 * A window of edges. For a window of arcs, `target` has the heads. Each array's length is rounded up to a multiple of
 * four.
 */
export let source = unset<Ints>();
export let target = unset<Ints>();
export let edgeWeight = unset<Floats>();

function fourAt(values: Ints, index: i32): v128 {
  return v128.load(changetype<usize>(values) + (index << 2));
}

function digestOfWeights(index: i32): v128 {
  const first = v128.load(changetype<usize>(edgeWeight) + (index << 3));
  const second = v128.load(changetype<usize>(edgeWeight) + (index << 3), 16);
  const ofLowWords = inline.always(mixed(i32x4.splat(1), i32x4.shuffle(first, second, 0, 2, 4, 6)));
  return inline.always(mixed(ofLowWords, i32x4.shuffle(first, second, 1, 3, 5, 7)));
}

function digestOfHeads(heads: v128, ofWeights: v128): v128 {
  return inline.always(mixed(inline.always(mixed(i32x4.splat(-1), heads)), ofWeights));
}

/** As `factorOf` in snapshot.ts. */
function factorsOf(tails: v128): v128 {
  return v128.or(inline.always(mixed(tails, i32x4.splat(0x85ebca6b))), i32x4.splat(1));
}

/** Writes to `source` the prefix sums of the heads' digests, each with its own arc, starting from `before`. */
export function sumHeads(count: i32, isWeighted: bool, before: i32): void {
  const zeros = i32x4.splat(0);
  let carried = i32x4.splat(before);
  for (let arc = 0; arc < count; arc += 4) {
    let ofWeights = zeros;
    if (isWeighted) ofWeights = inline.always(digestOfWeights(arc));
    let sums = inline.always(digestOfHeads(fourAt(target, arc), ofWeights));
    sums = i32x4.add(sums, i64x2.shl(sums, 32));
    sums = i32x4.add(i32x4.add(sums, i32x4.shuffle(zeros, sums, 0, 0, 5, 5)), carried);
    v128.store(changetype<usize>(source) + (arc << 2), sums);
    carried = i32x4.shuffle(sums, sums, 3, 3, 3, 3);
  }
}

/** The sum, over both arcs of each edge that is no loop, of the tail's factor times the head's digest. */
export function digestEdges(count: i32, isWeighted: bool): i32 {
  for (let edge = count; (edge & 3) !== 0; edge++) source[edge] = target[edge] = 0;
  let sums = i32x4.splat(0);
  for (let edge = 0; edge < count; edge += 4) {
    const u = fourAt(source, edge);
    const v = fourAt(target, edge);
    let ofWeights = i32x4.splat(0);
    if (isWeighted) ofWeights = inline.always(digestOfWeights(edge));
    const forward = i32x4.mul(inline.always(factorsOf(u)), inline.always(digestOfHeads(v, ofWeights)));
    const backward = i32x4.mul(inline.always(factorsOf(v)), inline.always(digestOfHeads(u, ofWeights)));
    sums = i32x4.add(sums, v128.andnot(i32x4.add(forward, backward), i32x4.eq(u, v)));
  }
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}
