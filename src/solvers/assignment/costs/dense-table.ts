import { degreeOf } from '../../../model/graph.ts';
import type { DenseGains } from '../../contract.ts';
import type { Side } from '../side.ts';
import { Arcs, GainTable, LEAST_DEGREE_FOR_SHORTLISTS, LONGEST_SHORTLIST } from './gain-table.ts';
import { SimdScanner } from './simd-scanner.ts';

export class DenseTable extends GainTable {
  readonly edgeCount: number;
  private readonly gains: DenseGains;
  private readonly scanner: SimdScanner;
  private readonly arcs: Arcs;

  constructor(gains: DenseGains) {
    const { leftCount, rightCount, cells } = gains.matrix;
    const scanner = new SimdScanner(gains);
    super(scanner.label, scanner.rate);
    const longest = Math.max(leftCount, rightCount);
    this.edgeCount = cells.length;
    this.gains = gains;
    this.scanner = scanner;
    this.arcs = new Arcs(new Int32Array(longest), new Float64Array(longest));
  }

  degreeOf(vertex: number): number {
    return degreeOf(this.gains.matrix, vertex);
  }

  prefersShortlists(side: Side): boolean {
    return this.degreeOf(side.start) >= LEAST_DEGREE_FOR_SHORTLISTS;
  }

  /** Each cell of a column costs a cache line, which is worth paying only if columns are far fewer than rows. */
  override isSlowToRescan(side: Side): boolean {
    const { leftCount, rightCount } = this.gains.matrix;
    return side.start === leftCount && leftCount < 8 * rightCount;
  }

  /** NaN for a forbidden pair. */
  gainOf(u: number, v: number): number {
    const { matrix, sign, offset } = this.gains;
    return sign * matrix.cells[Math.min(u, v) * matrix.rightCount + Math.max(u, v) - matrix.leftCount] - offset;
  }

  arcsOf(vertex: number): Arcs {
    const { head } = this.arcs;
    const degree = this.degreeOf(vertex);
    const first = this.firstNeighborOf(vertex);
    for (let index = 0; index < degree; index++) head[index] = first + index;
    return this.read(vertex, head, degree, 0, this.arcs);
  }

  arcsTo(vertex: number, targets: Int32Array, count: number): Arcs {
    return this.read(vertex, targets, count, 0, this.arcs);
  }

  override shortlist(vertex: number, count: number, time: number): Arcs {
    const { scanner } = this;
    if (this.degreeOf(vertex) < LEAST_DEGREE_FOR_SHORTLISTS) {
      return super.shortlist(vertex, count, time);
    }
    const found = scanner.listBest(vertex, count, time);
    const isTooLong = found > LONGEST_SHORTLIST;
    const arcs = this.read(
      vertex,
      scanner.indices,
      found,
      this.firstNeighborOf(vertex),
      isTooLong ? this.arcs : this.best,
    );
    if (isTooLong) return this.keepBest(arcs, vertex, count, time);
    arcs.bound = scanner.bound();
    return arcs;
  }

  private firstNeighborOf(vertex: number): number {
    const { leftCount } = this.gains.matrix;
    return vertex < leftCount ? leftCount : 0;
  }

  /** Fills `arcs` with the allowed pairs of the vertex and each targets[i] + shift. */
  private read(vertex: number, targets: Int32Array, count: number, shift: number, arcs: Arcs): Arcs {
    const { matrix, sign, offset } = this.gains;
    const { cells, leftCount, rightCount } = matrix;
    const { head, gain } = arcs;
    const isRow = vertex < leftCount;
    const origin = isRow ? vertex * rightCount - leftCount : vertex - leftCount;
    const stride = isRow ? 1 : rightCount;
    let end = 0;
    for (let index = 0; index < count; index++) {
      const neighbor = targets[index] + shift;
      const cell = cells[origin + neighbor * stride];
      head[end] = neighbor;
      gain[end] = sign * cell - offset;
      end += Number(!Number.isNaN(cell));
    }
    arcs.end = end;
    return arcs;
  }
}
