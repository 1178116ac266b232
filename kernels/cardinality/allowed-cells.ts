/** Writes a bit for each cell of the rows, which is 1 unless the cell is NaN. Each row starts a new word of 32 bits. */
export function markAllowed(cells: usize, rows: i32, columns: i32, words: usize): void {
  const largest = f64x2.splat(f64.MAX_VALUE);
  for (let row = 0; row < rows; row++) {
    for (let left = columns; left > 0; left -= 32, words += 4) {
      const count = min(left, 32);
      let bits = 0;
      let bit = 0;
      for (; bit + 4 <= count; bit += 4, cells += 32) {
        const first = f64x2.le(v128.load(cells), largest);
        const second = f64x2.le(v128.load(cells, 16), largest);
        bits |= i32x4.bitmask(v128.shuffle<i32>(first, second, 0, 2, 4, 6)) << bit;
      }
      for (; bit < count; bit++, cells += 8) bits |= i32(load<f64>(cells) <= f64.MAX_VALUE) << bit;
      store<i32>(words, bits);
    }
  }
}
