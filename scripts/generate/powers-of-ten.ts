const WIDEST_EXPONENT = 250;

/** For src/formats/decimal.ts: 10^e is nearly POWER_HIGH + POWER_LOW at index e + WIDEST_EXPONENT, to about 106 bits. */
export function powersOfTenModule(): string {
  const high = new Float64Array(2 * WIDEST_EXPONENT + 1);
  const low = new Float64Array(high.length);
  for (let exponent = -WIDEST_EXPONENT; exponent <= WIDEST_EXPONENT; exponent++) {
    const shift = BigInt(exponent < 0 ? 130 + Math.ceil(-exponent * Math.log2(10)) : 0);
    const power = 10n ** BigInt(Math.abs(exponent));
    const shifted = exponent < 0 ? (1n << shift) / power : power;
    high[exponent + WIDEST_EXPONENT] = Number(shifted) / Number(1n << shift);
    low[exponent + WIDEST_EXPONENT] = Number(shifted - BigInt(Number(shifted))) / Number(1n << shift);
  }
  return `export const WIDEST_EXPONENT = ${WIDEST_EXPONENT};
export const POWER_HIGH = new Float64Array([${high}]);
export const POWER_LOW = new Float64Array([${low}]);`;
}
