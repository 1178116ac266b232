import { SIMD_SCANNER } from '../../../../generated/kernels.ts';
import { CLASS_COUNT, GROUP_COUNT } from '../../../../kernels/constants.ts';
import type { ExportsOf } from '../../../runtime/kernel.ts';
import type { DenseGains } from '../../contract.ts';

/** As many as share a cache line. */
const COLUMNS_GATHERED = 8;

/** Scans the rows and columns of a matrix with the SIMD kernel. Takes under 96 bytes of scratch space a vertex. */
export class SimdScanner {
  /** As in GainTable, but where the kernel can read them. */
  readonly label: Float64Array;
  readonly rate: Float64Array;
  /** What `listBest` found: positions in the row or column. */
  readonly indices: Int32Array;
  private readonly gains: DenseGains;
  private readonly kernel: ExportsOf<typeof SIMD_SCANNER>;
  private readonly maxima: Float64Array;
  private readonly prices: Float64Array;
  /** Copies of the columns from `firstGathered` up to `endGathered`, each laid out as a row. */
  private readonly gathered: Float64Array;
  private firstGathered = 0;
  private endGathered = 0;

  constructor(gains: DenseGains) {
    const { vertexCount, leftCount, region, scratch } = gains.matrix;
    let address = scratch;
    const reserve = (length: number): Float64Array => {
      const array = new Float64Array(region.buffer, address, length);
      address += 16 * Math.ceil(length / 2);
      return array;
    };
    this.gains = gains;
    this.kernel = region.bind(SIMD_SCANNER, {});
    this.maxima = reserve(CLASS_COUNT + GROUP_COUNT);
    this.label = reserve(vertexCount).fill(0);
    this.rate = reserve(vertexCount).fill(0);
    this.prices = reserve(vertexCount);
    this.gathered = reserve(COLUMNS_GATHERED * leftCount);
    this.indices = new Int32Array(region.buffer, address, vertexCount);
  }

  /** Finds about `count` of the vertex's arcs with the best values at that time, and returns how many. */
  listBest(vertex: number, count: number, time: number): number {
    const { kernel, maxima, indices } = this;
    const { matrix, sign, offset } = this.gains;
    const { leftCount, rightCount } = matrix;
    const isRow = vertex < leftCount;
    const place = isRow ? vertex : vertex - leftCount;
    const length = isRow ? rightCount : leftCount;
    const cells = isRow ? matrix.address + 8 * place * rightCount : this.gather(place);
    const skipped = isRow ? 8 * leftCount : 0;
    let prices = this.label.byteOffset + skipped;
    if (time !== 0) {
      kernel.advanceLabels(prices, this.rate.byteOffset + skipped, length, time, this.prices.byteOffset);
      prices = this.prices.byteOffset;
    }
    return kernel.listBest(
      cells,
      prices,
      length,
      sign,
      offset,
      count,
      place % length,
      maxima.byteOffset,
      indices.byteOffset,
    );
  }

  /** The largest value that the last `listBest` may have left out. */
  bound(): number {
    return this.maxima[0];
  }

  /** The address of a copy of the column. Columns that are asked for in order are copied several at a time. */
  private gather(column: number): number {
    const { leftCount, rightCount } = this.gains.matrix;
    const address = this.gathered.byteOffset;
    if (column < this.firstGathered || column >= this.endGathered) {
      const width = column === this.endGathered ? Math.min(COLUMNS_GATHERED, rightCount - column) : 1;
      this.kernel.gatherColumns(this.gains.matrix.address + 8 * column, 8 * rightCount, leftCount, width, address);
      this.firstGathered = column;
      this.endGathered = column + width;
    }
    return address + 8 * leftCount * (column - this.firstGathered);
  }
}
