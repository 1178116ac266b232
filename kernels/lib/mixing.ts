/** It is one-to-one in each argument, lane by lane, so a change of a single word always changes the digest. */
export function mixed(digest: v128, words: v128): v128 {
  const product = i32x4.mul(v128.xor(digest, words), i32x4.splat(0x9e3779b1));
  return v128.xor(product, i32x4.shr_u(product, 15));
}
