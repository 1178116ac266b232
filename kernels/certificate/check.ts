// The checker's pass over a matrix row: the vector form of `isSurelyCovered` in src/certificate/excess.ts.

function doubtful(cells: usize, labels: usize, sign: v128, floor: v128): v128 {
  const gain = f64x2.mul(v128.load(cells), sign);
  const label = v128.load(labels);
  const rest = f64x2.sub(gain, label);
  const rounded = v128.or(f64x2.ne(f64x2.add(rest, label), gain), f64x2.ne(f64x2.sub(gain, rest), label));
  return v128.or(f64x2.gt(rest, floor), v128.and(f64x2.eq(rest, floor), rounded));
}

// Steps over blocks of four cells that are surely covered or forbidden, and returns the column where it stops.
export function skipCovered(row: usize, labels: usize, from: i32, count: i32, sign: f64, floor: f64): i32 {
  const signs = f64x2.splat(sign);
  const floors = f64x2.splat(floor);
  let column = from;
  for (; column + 4 <= count; column += 4) {
    const at = (<usize>column) << 3;
    const first = doubtful(row + at, labels + at, signs, floors);
    if (v128.any_true(v128.or(first, doubtful(row + at + 16, labels + at + 16, signs, floors)))) break;
  }
  return column;
}

function mixed(digest: v128, at: usize): v128 {
  const product = i32x4.mul(v128.xor(digest, v128.load(at)), i32x4.splat(0x9e3779b1));
  return v128.xor(product, i32x4.shr_u(product, 15));
}

// Digests the first blocks of 64 bytes into one block at `out`, for src/certificate/seal.ts. Four chains hide the
// latency of a product.
export function digestBlocks(blockCount: usize, out: usize): void {
  let a = i32x4.splat(1);
  let b = a;
  let c = a;
  let d = a;
  for (let at: usize = 0, end = blockCount << 6; at < end; at += 64) {
    a = mixed(a, at);
    b = mixed(b, at + 16);
    c = mixed(c, at + 32);
    d = mixed(d, at + 48);
  }
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
}
