import type { RequestOptions } from '../../schemas/requests.ts';
import { invalid, type Place } from '../errors.ts';
import { NONE } from '../model/graph.ts';
import { counted } from '../model/names.ts';
import type { PointCloud } from '../model/points.ts';
import { type Budget, tooLarge } from '../runtime/budget.ts';

export const MOST_DIMENSIONS = 4096;
/** As it was read, in its metric's form, in the order of the solver and of the checker, and for their kernels. */
const BYTES_PER_COORDINATE = 64;

/** Points as they were given. */
export interface PointList extends Pick<PointCloud, 'vertexCount' | 'leftCount' | 'dimension' | 'coordinates'> {
  /** Of the coordinates, where a table has a header. */
  readonly titles?: readonly string[] | undefined;
  /** Where the file says how it is measured. */
  readonly own?: Pick<RequestOptions, 'metric' | 'round'>;
  /** Where a table's columns give them. */
  readonly calipers?: RequestOptions['calipers'];
}

/** Collects points of one length. */
export class PointBuffer {
  count = 0;
  dimension = NONE;
  private values = new Float64Array(0);
  private length = 0;
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  push(coordinate: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = coordinate;
  }

  /** Whether the point that was pushed last is as long as the first, and that is a length which is allowed. */
  endPoint(): boolean {
    if (this.count === 0) this.dimension = this.length;
    if (this.length !== (this.count + 1) * this.dimension || this.dimension < 1 || this.dimension > MOST_DIMENSIONS)
      return false;
    this.count++;
    return true;
  }

  /** Why `endPoint` refused. */
  misfit(what: string, place?: Place): Error {
    const has = `${what} has ${counted(this.length - this.count * this.dimension, 'coordinate')}`;
    const needed =
      this.count > 0 ? `the first point has ${this.dimension}` : `a point has from 1 to ${MOST_DIMENSIONS}`;
    return invalid(`${has}, but ${needed}.`, place);
  }

  /** The points of one buffer, or of the left side's and the right's. */
  static join([first, second]: readonly PointBuffer[]): PointList {
    const vertexCount = first.count + (second?.count ?? 0);
    first.admit(first.length + (second?.length ?? 0));
    first.budget.admitVertices(vertexCount);
    const coordinates = new Float64Array(first.length + (second?.length ?? 0));
    coordinates.set(first.values.subarray(0, first.length));
    if (second) coordinates.set(second.values.subarray(0, second.length), first.length);
    const dimension = Math.max(1, first.dimension, second?.dimension ?? 1);
    return { vertexCount, leftCount: second ? first.count : NONE, dimension, coordinates };
  }

  private admit(length: number): void {
    const { maxEdges } = this.budget.limits;
    if (length > maxEdges) throw tooLarge(`The points have at least ${length} coordinates`, maxEdges, 'MAX_EDGES');
  }

  private grow(): void {
    const { values, length, budget } = this;
    const step = Math.max(1024, length >> 1);
    this.admit(length);
    budget.admitVertices(this.count);
    budget.admitBytes(BYTES_PER_COORDINATE * step);
    this.values = new Float64Array(length + step);
    this.values.set(values);
  }
}
