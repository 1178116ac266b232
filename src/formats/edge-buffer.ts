import type { EdgeList } from '../model/edge-list.ts';
import type { VertexNames } from '../model/names.ts';
import type { Budget } from '../runtime/budget.ts';

/** The budget hears of a growing list this often. */
const ADMISSION_STEP = 2 ** 14;

/** Clearing would touch every page. Only what has been written is ever read. */
export function unclearedBuffer(byteCount: number): ArrayBufferLike {
  return typeof Buffer === 'undefined' ? new ArrayBuffer(byteCount) : Buffer.allocUnsafeSlow(byteCount).buffer;
}

/**
 * Collects edges. Its arrays are sized once, for the most that the body could hold: pages never written cost
 * nothing, where doubling would copy. A reader writes at index `count`, then calls `advance`.
 */
export class EdgeBuffer {
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array | null;
  count = 0;
  private ignored: Float64Array | undefined;
  private ignoredCount = 0;
  private readonly budget: Budget;
  private nextAdmission: number;

  constructor(mostEdges: number, isWeighted: boolean, budget: Budget) {
    const room = Math.min(Math.ceil(mostEdges), budget.limits.maxEdges) + 1;
    this.source = new Int32Array(unclearedBuffer(4 * room));
    this.target = new Int32Array(unclearedBuffer(4 * room));
    this.weight = isWeighted ? new Float64Array(unclearedBuffer(8 * room)) : null;
    this.budget = budget;
    this.nextAdmission = Math.min(ADMISSION_STEP, room);
  }

  advance(): void {
    if (++this.count < this.nextAdmission) return;
    this.budget.admitEdges(this.count);
    this.nextAdmission = Math.min(this.count + ADMISSION_STEP, this.source.length);
  }

  push(source: number, target: number, weight: number): void {
    this.source[this.count] = source;
    this.target[this.count] = target;
    if (this.weight !== null) this.weight[this.count] = weight;
    this.advance();
  }

  /** By edge, up to the last that has one. NaN where it has none. */
  get ignoredWeights(): Float64Array | undefined {
    return this.ignored?.subarray(0, this.ignoredCount);
  }

  keepIgnoredWeight(weight: number): void {
    this.ignored ??= new Float64Array(unclearedBuffer(8 * this.source.length));
    this.ignored.fill(Number.NaN, this.ignoredCount, this.count);
    this.ignored[this.count] = weight;
    this.ignoredCount = this.count + 1;
  }

  /** Copies the first `count` edges of a window. */
  append(window: { source: Int32Array; target: Int32Array; weight: Float64Array }, count: number): void {
    this.budget.admitEdges(this.count + count);
    this.source.set(window.source.subarray(0, count), this.count);
    this.target.set(window.target.subarray(0, count), this.count);
    this.weight?.set(window.weight.subarray(0, count), this.count);
    this.count += count;
  }

  ends(): { source: Int32Array; target: Int32Array } {
    return { source: this.source.subarray(0, this.count), target: this.target.subarray(0, this.count) };
  }

  /** The list, once the ends are vertices. */
  finish({ vertexCount, leftCount }: VertexNames): EdgeList {
    this.budget.admitEdges(this.count);
    const { source, target } = this.ends();
    return { vertexCount, leftCount, source, target, weight: this.weight?.subarray(0, this.count) ?? null };
  }
}
