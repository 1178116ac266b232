import { MatchproofError } from '../../errors.ts';
import { DELIMITERS, type Delimiter, RowScanner, SPACE } from './row-scanner.ts';

/** Comments and a title may stand before the first delimiter. */
const SEARCHED_BYTES = 2 ** 20;
const SAMPLE_BYTES = 2 ** 12;
const FEWEST_SAMPLE_ROWS = 12;

/** The commonest width, the later one on a tie, and how many rows have it. */
export function usualWidth(widths: readonly number[]): { width: number; rowCount: number } {
  const tally = new Map<number, number>();
  let usual = { width: 0, rowCount: 0 };
  for (const width of widths) {
    const rowCount = (tally.get(width) ?? 0) + 1;
    tally.set(width, rowCount);
    if (rowCount >= usual.rowCount) usual = { width, rowCount };
  }
  return usual;
}

/** The delimiter that Excel's first line names, or else the one that cuts the most rows to one width. */
export function detectDelimiter(bytes: Buffer, skippedLines: number, hasComments: boolean): Delimiter {
  const stated = /^"?sep=(.)"?[\r\n]/i.exec(bytes.toString('latin1', 0, 10))?.[1];
  let best: Delimiter = 'comma';
  let bestCut = { rowCount: 0, cutsFirstRow: true };
  for (const name of Object.keys(DELIMITERS) as Delimiter[]) {
    if (DELIMITERS[name] === stated) return name;
    const scanner = new RowScanner(bytes, name, skippedLines);
    scanner.hasComments = hasComments;
    if (!bytes.subarray(scanner.at, scanner.at + SEARCHED_BYTES).includes(DELIMITERS[name])) continue;
    const cut = regularity(scanner, name, name === 'blank' && bestCut.rowCount > 0);
    // A delimiter that the header lacks parts the items of one cell, if another cuts the header and every row alike.
    const isOuter = name !== 'blank' && !bestCut.cutsFirstRow && cut.isHeaded && cut.rowCount > bestCut.rowCount;
    // A later candidate must be clearly better: a title or a ragged row is no reason to split names at blanks.
    if (isOuter || cut.rowCount > 1.5 * bestCut.rowCount) [best, bestCut] = [name, cut];
  }
  return best;
}

/** `isLastResort` leaves out the rows in which another delimiter stands between words. */
function regularity(
  scanner: RowScanner,
  name: Delimiter,
  isLastResort: boolean,
): { rowCount: number; cutsFirstRow: boolean; isHeaded: boolean } {
  const widths: number[] = [];
  const end = scanner.at + SAMPLE_BYTES;
  let [firstWidth, isProse] = [0, false];
  try {
    for (let rows = 0; (rows < FEWEST_SAMPLE_ROWS || scanner.at < end) && scanner.next(); rows++) {
      const { bytes, starts, at, count } = scanner;
      // A title may have one comma, with a blank after it.
      if (rows === 0) [firstWidth, isProse] = [count, count === 2 && bytes[starts[1] - 1] === SPACE];
      // A semicolon or a tab may only end a row of commas.
      if (count === 1 || (count === 2 && scanner.isEmpty(1) && name !== 'comma')) continue;
      if (isLastResort && /[a-z][,;|] ?[a-z]/i.test(bytes.toString('latin1', starts[0], Math.min(at, starts[0] + 200))))
        continue;
      widths.push(count);
    }
  } catch (error) {
    // The rows above a bad one still count, so that it is reported as it stands.
    if (!(error instanceof MatchproofError)) throw error;
  }
  const { width, rowCount } = usualWidth(widths);
  return { rowCount, cutsFirstRow: firstWidth > 1, isHeaded: firstWidth === width && !isProse };
}
