/** A double or a BigInt, as a whole multiple of 2^-1074. */
export function exact(value) {
  let shift = 1074n;
  let scaled = value;
  for (; typeof scaled === 'number' && !Number.isInteger(scaled); scaled *= 2) shift--;
  return BigInt(scaled) << shift;
}

export const exactSum = (values) => values.reduce((sum, value) => sum + exact(value), 0n);

/** JSON in which a BigInt is written digit for digit, and a large double with an exponent, so that neither is changed. */
export function faithfulJson(value) {
  const spelt = (item) =>
    typeof item === 'bigint'
      ? `<${item}>`
      : Math.abs(item) >= 2 ** 53 && item.toExponential
        ? `<${item.toExponential()}>`
        : item;
  return JSON.stringify(value, (_, item) => spelt(item)).replace(/"<([^"]+)>"/g, '$1');
}
