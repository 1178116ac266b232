// The usual row of a long list, read in one pass without cutting it into cells first.
import { NONE } from '../../../model/graph.ts';
import { QUOTE } from '../../../model/id-pool.ts';
import type { EdgeBuffer } from '../../edge-buffer.ts';
import { LINE_FEED, RETURN, ZERO } from '../row-scanner.ts';

export const POWERS_OF_TEN = Float64Array.from({ length: 9 }, (_, exponent) => 10 ** exponent);

export class PlainEdges {
  private readonly bytes: Buffer;
  private readonly delimiter: number;
  private readonly width: number;
  private readonly source: number;
  private readonly target: number;
  private readonly weight: number;
  private readonly largestId: number;

  constructor(
    bytes: Buffer,
    delimiter: number,
    width: number,
    [source, target, weight]: readonly number[],
    largestId: number,
  ) {
    this.bytes = bytes;
    this.delimiter = delimiter;
    this.width = width;
    this.source = source;
    this.target = target;
    this.weight = weight;
    this.largestId = largestId;
  }

  /**
   * Reads rows of nothing but short numbers without signs, from `start` until the list has `until` edges. Ends are
   * left as numbers. It stops before a row of any other kind, and returns where that starts.
   */
  read(start: number, mark: number, edges: EdgeBuffer, until: number): number {
    const { bytes, delimiter, width, source, target, weight, largestId } = this;
    let rowStart = start;
    while (edges.count < until && rowStart < bytes.length) {
      let at = rowStart;
      let byte = 0;
      for (let cell = 0; cell < width; cell++) {
        const isQuoted = bytes[at] === QUOTE;
        const first = isQuoted ? ++at : at;
        let value = 0;
        for (byte = bytes[at]; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at])
          value = (Math.imul(value, 10) + byte - ZERO) | 0;
        const wholeEnd = at;
        if (cell === weight && byte === mark && mark !== delimiter) {
          for (byte = bytes[++at]; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at])
            value = (Math.imul(value, 10) + byte - ZERO) | 0;
        }
        if (wholeEnd === first || at - first > 9) return rowStart;
        if (cell === source || cell === target) {
          if (value > largestId || (bytes[first] === ZERO && at - first > 1)) return rowStart;
          (cell === source ? edges.source : edges.target)[edges.count] = value;
        } else if (cell === weight && edges.weight !== null) {
          edges.weight[edges.count] = at === wholeEnd ? value : value / POWERS_OF_TEN[at - wholeEnd - 1];
        }
        if (isQuoted) byte = byte === QUOTE ? bytes[++at] : NONE;
        if (cell < width - 1 && byte !== delimiter) return rowStart;
        at++;
      }
      if (byte === RETURN && at < bytes.length && bytes[at] === LINE_FEED) at++;
      else if (byte !== LINE_FEED) return rowStart;
      rowStart = at;
      edges.advance();
    }
    return rowStart;
  }
}
